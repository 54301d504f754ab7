package org.addseq;

import static org.addseq.AddSeq.polynomial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class PolynomialTradeoffSlowTest {
  private static final String SPARSE =
      "5x^56 - 2x^55 + 0.75x^51 - x^43 + 3x^39 + 0.5x^38 - x^31 + 1";

  private static Polynomial quick(String text) {
    return polynomial(text).engine(Engine.SEARCH);
  }

  /** The rows have 16 terms: dense, even, odd, and odd with a constant. */
  @ParameterizedTest
  @CsvSource({
    "Horner, 1, 0, '', 15, 30",
    "Estrin, 1, 0, '', 18, 8",
    "Estrin, 2, 0, '', 19, 9",
    "Estrin, 2, 1, '', 20, 10",
    "Estrin, 2, 1, +7, 20, 11",
    "Paterson-Stockmeyer, 1, 0, '', 18, 10",
    "Paterson-Stockmeyer, 2, 1, '', 20, 12"
  })
  void aSchemeHasItsTextbookFigures(
      String scheme, int stride, int offset, String constant, int cost, int depth) {
    String text =
        IntStream.range(0, 16)
            .mapToObj(i -> "3x^" + (offset + stride * i))
            .collect(Collectors.joining("+", "", constant));
    Row row = quick(text).scheme(scheme).table().row(0);

    assertThat(row.getDouble("cost")).isEqualTo(cost);
    assertThat(row.getInt("depth")).isEqualTo(depth);
  }

  @Test
  void everyRowCanBeChosenByItsNameAndDrawn() {
    Table table = quick(SPARSE).minimizeCost(2, 1).tradeoff().table();

    assertThat(String.join("; ", table.stringColumn("method").asList()))
        .contains(
            "sequence of depth 6", "Horner", "Estrin", "Stockmeyer, blocks of", "term by term");
    for (Row row : table) {
      Polynomial chosen = quick(SPARSE).minimizeCost(2, 1).scheme(row.getString("method"));
      Row own = chosen.table().row(0);

      assertThat(own.getString("method")).isEqualTo(row.getString("method"));
      assertThat(own.getDouble("cost")).isEqualTo(row.getDouble("cost"));
      assertThat(chosen.diagram().toString()).contains("in depth " + row.getInt("depth") + ", by");
      assertThat(chosen.evaluate(-1.0)).isEqualTo(6.75);
    }
  }

  @Test
  void atGivesTheCheapestRowWithinADepth() {
    PolynomialTradeoff tradeoff = quick(SPARSE).minimizeCost(2, 1).tradeoff();
    Table table = tradeoff.table();
    int least = table.row(0).getInt("depth");

    for (Row row : table) {
      int depth = row.getInt("depth");
      Row chosen = tradeoff.at(depth).table().row(0);
      Table within = table.where(table.intColumn("depth").isLessThanOrEqualTo(depth));

      assertThat(chosen.getDouble("cost")).isEqualTo(within.doubleColumn("cost").min());
      assertThat(row.getBoolean("unbeaten"))
          .isEqualTo(
              chosen.getDouble("cost") == row.getDouble("cost") && chosen.getInt("depth") == depth);
    }
    assertThat(tradeoff.toString()).doesNotContain("optimal");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tradeoff.at(least - 1))
        .withMessageContaining("try at(" + least + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "7", "x", "-x", "x/2", "x^2 + 1", "-x^64 - x"})
  void aTinyPolynomialHasEveryScheme(String text) {
    Table table = quick(text).tradeoff().table();

    assertThat(table.rowCount()).isGreaterThanOrEqualTo(5);
    for (String name : table.stringColumn("method")) {
      assertThat(quick(text).scheme(name).diagram().toSvg()).contains("</svg>");
    }
  }

  @Test
  void aPowerOfTwoIsAShiftWithNoCostOrDepth() {
    assertThat(quick("4x^2 - x/8 + 3").diagram().toString())
        .contains("0 multipliers, 1 squarer, 2 adders and 2 shifts in depth 2", "|× 4|", "{3 −}");
  }

  @Test
  void aBubbleMarksTheSideThatIsSubtracted() {
    assertThat(firstBubble("x^2 - x")).isNotEmpty().isNotEqualTo(firstBubble("x - x^2"));
    assertThat(firstBubble("x^2 + x")).isEmpty();
  }

  private static Optional<String> firstBubble(String text) {
    return quick(text)
        .diagram()
        .toSvg()
        .lines()
        .filter(line -> line.startsWith("<circle"))
        .findFirst();
  }

  @Test
  void savesItsChart(@TempDir Path folder) {
    Path file = folder.resolve("schemes.svg");
    quick("3x^3 + x + 1").tradeoff().save(file);

    assertThat(file).content().contains("whole circuits", "Estrin");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "fastest", "Horner 3", "Paterson 1", "Paterson 99999999999", "Paterson 2 3"})
  void refusesAnUnknownScheme(String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> quick("x").scheme(name))
        .withMessageContaining("Paterson–Stockmeyer");
  }
}
