package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class MethodsTest {
  @Test
  void setsEachMethodBesideTheOptimum() {
    Methods methods = sequence(15).minimizeCost(2, 1).methods();
    assertThat(methods.table().stringColumn("method").asList())
        .startsWith("binary")
        .contains("m-ary", "sliding window", "factor", "power tree", "continued fractions")
        .endsWith("optimum");
    assertThat(methods.toString())
        .containsPattern("binary +3 +3 +6 +9 +\\+2 +1, 2, 3, 6, 7, 14, 15")
        .containsPattern("factor +2 +3 +5 +7 +optimal");
  }

  @Test
  void everyRowAgreesWithItsSolution() {
    Methods methods = sequence(23, 41, 67).minimizeCost(1, 0.8).engine(Engine.SEARCH).methods();
    Table table = methods.table();
    assertThat(methods.names()).contains("Yao", "Bos-Coster").hasSize(table.rowCount() - 1);
    for (Row row : table.dropRows(table.rowCount() - 1)) {
      Solution solution = methods.solution(row.getString("method"));
      assertThat(row.getInt("multipliers")).isEqualTo(solution.multipliers());
      assertThat(row.getInt("squarers")).isEqualTo(solution.squarers());
      assertThat(row.getInt("length")).isEqualTo(solution.length());
      assertThat(row.getInt("depth")).isEqualTo(solution.depth());
      assertThat(row.getDouble("cost")).isEqualTo(solution.cost());
      assertThat(row.getBoolean("optimal")).isEqualTo(solution.isOptimal());
    }
  }

  @Test
  void aMethodIsCreditedWithItsSequenceAndTheEngineWithTheProof() {
    Methods methods = sequence(15).engine(Engine.SEARCH).methods();
    Solution binary = methods.solution("Binary");
    assertThat(binary.isOptimal()).isFalse();
    assertThat(binary.lowerBound()).isEqualTo(5);
    assertThat(binary.engine()).isEqualTo(Engine.AUTO);
    assertThat(binary.toString()).contains("found by the binary method");
    Solution tree = methods.solution("powerTree");
    assertThat(tree.isOptimal()).isTrue();
    assertThat(tree.toString()).contains("found by the power tree method");
  }

  @Test
  void aMethodThatIsTooDeepSaysSo() {
    Methods methods = sequence(15).maxDepth(4).methods();
    assertThat(methods.toString()).containsPattern("(?m)^binary .* too deep: the limit is 4$");
    assertThat(methods.table().booleanColumn("feasible").countTrue()).isEqualTo(2);
    assertThat(methods.solution("right-to-left binary").isOptimal()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> methods.solution("binary"))
        .withMessageContaining("the depth is 6 and the limit is 4");
  }

  @Test
  void aMethodThatCannotServeTheSizeSaysSo() {
    Methods methods = sequence("2^255 - 21").timeLimit(Duration.ofMillis(50)).methods();
    assertThat(methods.toString())
        .containsPattern("(?m)^power tree .* too large")
        .contains("best found")
        .doesNotContain("optimal");
    assertThat(methods.table().intColumn("length").countMissing()).isEqualTo(2);
    assertThat(methods.solution("binary").length()).isEqualTo(254 + 252);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> methods.solution("factor"))
        .withMessageContaining("too large");
  }

  @Test
  void anUnknownNameGetsTheList() {
    Methods methods = sequence(1).methods();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> methods.solution("Yao"))
        .withMessageContaining("choose one of binary, ");
    assertThatIllegalArgumentException().isThrownBy(() -> methods.solution(null));
  }

  @Test
  void aSequenceStandsUnderItsMethodWhereANarrowWindowShowsIt() {
    List<Output> shown = new ArrayList<>();
    Displays.show(sequence(15).methods(), shown::add);
    assertThat(Jsoup.parse(shown.get(0).html()).select("td:first-child").eachText())
        .startsWith("binary 1, 2, 3, 6, 7, 14, 15");
    assertThat(shown.get(0).text()).containsPattern("binary .* 1, 2, 3, 6, 7, 14, 15");
  }

  @Test
  void showsTheTableAndThenTheChart() {
    List<Output> shown = new ArrayList<>();
    Displays.show(sequence(33).minimizeCost(2, 1).methods(), shown::add);
    assertThat(shown).hasSize(2);
    assertThat(shown.get(0).data().get("text/html")).contains("<table");
    assertThat(shown.get(1).text())
        .contains("multipliers: 1 at binary", "squarers: 5 at", "depth: 6 at", "cost: 7 at");
  }
}
