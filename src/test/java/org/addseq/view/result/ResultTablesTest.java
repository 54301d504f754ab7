package org.addseq.view.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.testing.DisplayExamples;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.addseq.view.page.TableView;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;

class ResultTablesTest {
  @Test
  void stepsCanBeAnalysed() {
    Table steps = ResultTables.steps(DisplayExamples.opening());
    assertThat(steps.where(steps.booleanColumn("target").isTrue()).longColumn("value").asList())
        .containsExactly(23L, 41L, 67L);
    assertThat(steps.longColumn("left").add(steps.longColumn("right")).asDoubleArray())
        .isEqualTo(steps.longColumn("value").asDoubleArray());
    assertThat(steps.stringColumn("operator").countOccurrences("squarer")).isEqualTo(5);
    assertThat(steps.intColumn("depth").max()).isEqualTo(8);
  }

  @Test
  void exponentsAreExactOnBothSidesOfTheLargestLong() {
    assertThat(
            ResultTables.steps(DisplayExamples.shallowest(Goal.of(Long.MAX_VALUE)))
                .longColumn("value")
                .asList())
        .endsWith(Long.MAX_VALUE);
    Outcome larger = DisplayExamples.shallowest(Goal.of(List.of(BigInteger.TWO.pow(63))));
    assertThat(ResultTables.steps(larger).stringColumn("value").asList())
        .startsWith("2")
        .endsWith("9223372036854775808");
  }

  @Test
  void byDepthIsAColumnOfThePapersTable() {
    Table table = ResultTables.byDepth(DisplayExamples.setA().points().get(0));
    assertThat(table.stringColumn("elements").asList())
        .containsExactly(
            "1", "2", "3, 4", "7, 8", "15, 16", "19, 24, 31, 32", "38, 39, 43, 51, 55, 56");
    assertThat(table.intColumn("squarers").asList()).containsExactly(0, 1, 1, 1, 1, 1, 1);
  }

  @Test
  void curvesHaveARowForEachDepth() {
    assertThat(ResultTables.curve(DisplayExamples.setA()).intColumn("operators").asList())
        .containsExactly(17, 15, 14, 13);
    Table both =
        ResultTables.comparison(
            List.of(DisplayExamples.setA(), new TradeoffCurve(List.of(DisplayExamples.opening()))));
    assertThat(both.intColumn("max depth").asList()).containsExactly(6, 7, 8, 9, 8);
    assertThat(both.getString(4, "set")).startsWith("(b) 23, 41, 67");
    assertThat(both.doubleColumn("cost").getDouble(4)).isEqualTo(15);
  }

  @Test
  void aTableWithNoRowsSaysSo() {
    assertThat(TableView.of(ResultTables.steps(DisplayExamples.proven(Goal.of(1)))).text())
        .endsWith("The table has no rows.");
    assertThat(TableView.of(Table.create()).text()).isEqualTo("The table has no rows.");
  }

  @Test
  void cellsReadTheSameInEveryLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      Table table =
          Table.create(
              "<b>",
              DoubleColumn.create("d", 1 / 3.0, 1234567.0, Double.NaN),
              FloatColumn.create("f", 0.1f, 2f, Float.POSITIVE_INFINITY),
              IntColumn.create("i", 1, -20, 30000),
              LongColumn.create("l", 1, 2, Long.MAX_VALUE),
              StringColumn.create("s", "<i>", "", "7".repeat(77)));
      assertThat(DisplayExamples.html(TableView.of(table)).select("p, tbody tr").eachText())
          .containsExactly(
              "<b>",
              "0.333333 0.1 1 1 <i>",
              "1234567 2 -20 2",
              "Infinity 30000 9223372036854775807 777777…777777 (77 digits)");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aColumnsOwnFormatIsKept() {
    DoubleColumn share = DoubleColumn.create("share", new double[] {0.25});
    share.setPrintFormatter(NumberColumnFormatter.percent(0));
    assertThat(TableView.of(Table.create(share)).text()).contains("25").contains("%");
  }

  @Test
  void aWideTableIsCutAndSaysSo() {
    Table table = Table.create();
    IntStream.range(0, 100)
        .forEach(i -> table.addColumns(IntColumn.create("c" + i, new int[] {i})));
    Output output = DisplayExamples.shown(screen -> Displays.show(table, screen)).get(0);
    assertThat(DisplayExamples.html(output).select("th")).hasSize(30);
    assertThat(output.text()).endsWith("Showing the first 30 of 100 columns.");
  }
}
