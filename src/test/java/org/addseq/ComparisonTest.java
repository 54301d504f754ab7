package org.addseq;

import static org.addseq.AddSeq.compare;
import static org.addseq.AddSeq.sequence;
import static org.addseq.AddSeq.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.view.chart.AltText;
import org.addseq.view.chart.PanelGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class ComparisonTest {
  @Test
  void problemsTradeoffsAndCollectionsGiveTheSameComparison() {
    Problem a = sequence(15);
    Problem b = sequence(23, 41);

    assertThat(compare(a, b).toString())
        .isEqualTo(compare(a.tradeoff(), b.tradeoff()).toString())
        .isEqualTo(compare(List.of(a, b.tradeoff())).toString());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compare(List.of(15, 23)))
        .withMessageContaining("sequence(23, 41)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compare(List.of()))
        .withMessageContaining("nothing to compare");
  }

  @Test
  void weightsPutCostOnTheChart() {
    assertThat(AltText.of(compare(sequence(15), sequence(15).minimizeCost(2, 1)).chart()))
        .contains("Cost versus depth", "(a) 15: 6 at 4, 5 at 5.", "9 at 4, 7 at 5.");
  }

  @Test
  void twelveSetsGetAPanelAndARowEach(@TempDir Path folder) {
    Comparison twelve = compare(IntStream.range(20, 32).mapToObj(n -> sequence(n)).toList());

    assertThat(twelve.chart().getPlot()).isInstanceOf(PanelGrid.class);
    assertThat(twelve.toString().lines()).anyMatch(line -> line.matches("\\(l\\) 31 +8 +7"));
    twelve.save(folder.resolve("twelve.svg"));
    assertThat(folder.resolve("twelve.svg")).content().contains("(a) 20", "(l) 31");
  }

  @Test
  void aSummaryHasEachProblemsOptionsFiguresAndProof() {
    Table table =
        summary(
            List.of(
                sequence("1..9, 23").engine(Engine.SEARCH),
                sequence(15).minimizeCost(2, 0.5).maxDepth(4).engine(Engine.PAPER)));

    assertThat(table.write().toString("csv").lines())
        .containsExactly(
            "targets,multiplier cost,squarer cost,max depth,operators,multipliers,squarers,depth,cost,lower bound,optimal,engine",
            "\"1..9, 23\",1.0,1.0,,10,5,5,5,10.0,10.0,true,SEARCH",
            "15,2.0,0.5,4,6,3,3,4,7.5,7.5,true,PAPER");
    assertThat(summary(List.of()).rowCount()).isZero();
  }
}
