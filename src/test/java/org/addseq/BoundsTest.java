package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Row;

class BoundsTest {
  @Test
  void showsEachFormulaAndItsValueBesideTheLengthFound() {
    Bounds bounds = sequence(255).bounds();
    assertThat(bounds.lower()).isEqualTo(10);
    assertThat(bounds.upper()).isEqualTo(14);
    assertThat(bounds.toString())
        .containsPattern("⌈log₂ n⌉ +8 ")
        .containsPattern("Schönhage .* − 2.13 +8.86 +length is at least 9")
        .containsPattern("length found +10 +proven optimal")
        .containsPattern("⌊log₂ n⌋ \\+ g\\(n\\) − 1 +14 ")
        .containsPattern("Brauer .* asymptotic")
        .containsPattern("Yao .* asymptotic");
  }

  @Test
  void theHeadlineNamesTheBestLowerBound() {
    assertThat(sequence(15).bounds().toString())
        .contains("at least 5 (Knuth–Thurber)")
        .containsPattern("Knuth–Thurber .* 5 +length is at least 5");
    assertThat(sequence(16).bounds().toString()).contains("at least 4 (doubling)");
    assertThat(sequence(15, 17).bounds().toString()).contains("at least 6 (target to target)");
  }

  @Test
  void everyRowIsTrueOfWhatItBounds() {
    Random random = new Random(7);
    for (int i = 0; i < 100; i++) {
      Problem problem = new Problem(RandomGoals.mixed(random, 4, 40)).engine(Engine.SEARCH);
      double shortest = problem.minimizeLength().solve().length();
      double cheapest = problem.solve().cost();
      for (Row row : problem.bounds().table()) {
        double optimum = row.getString("quantity").equals("steps") ? shortest : cheapest;
        if (row.getString("kind").equals("lower")) {
          assertThat(row.getDouble("value")).isLessThanOrEqualTo(optimum);
        } else if (row.getString("kind").equals("upper")) {
          assertThat(row.getDouble("value")).isGreaterThanOrEqualTo(optimum);
        }
      }
    }
  }

  @Test
  void servesTheSmallestAndVeryLargeTargets() {
    assertThat(sequence(1).bounds().toString()).contains("needs n ≥ 4").doesNotContain("NaN");
    assertThat(sequence("2^1279 - 1").timeLimit(Duration.ofMillis(50)).bounds().toString())
        .contains("not proven optimal", "1287.19")
        .doesNotContain("Infinity");
  }

  @Test
  void chartsTheKnownLengthsBetweenTheirBounds() {
    List<List<String>> known = Reference.rows("shortest-chain-lengths.tsv");
    XYDataset data = sequence(200).bounds().chart().getXYPlot().getDataset();
    assertThat(data.getItemCount(0)).isEqualTo(200);
    for (int i = 0; i < 200; i++) {
      assertThat(data.getYValue(0, i))
          .isEqualTo(Double.parseDouble(known.get(i).get(1)))
          .isBetween(Math.max(data.getYValue(2, i), data.getYValue(3, i)), data.getYValue(1, i));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sequence(1_000_000).bounds().chart())
        .withMessageContaining("up to 2048");
  }
}
