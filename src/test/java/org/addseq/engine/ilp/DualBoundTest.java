package org.addseq.engine.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.addseq.engine.ilp.LinearConstraint.Sense;
import org.addseq.engine.run.Effort;
import org.junit.jupiter.api.Test;

/** Covers the edges of a triangle with its corners: 1.5 in fractions, and 2 in whole numbers. */
class DualBoundTest {
  private static final double[] COSTS = {1, 1, 1, 4};
  private static final List<LinearConstraint> ROWS =
      List.of(
          LinearConstraint.sum(new int[] {0, 1, 3}, Sense.EQUAL, 1),
          LinearConstraint.sum(new int[] {1, 2}, Sense.AT_LEAST, 1),
          new LinearConstraint(new int[] {0, 2}, new int[] {-1, -1}, Sense.AT_MOST, -1));

  private static VariableBox box() {
    VariableBox box = new VariableBox(COSTS.length);
    Arrays.fill(box.upper, 1);
    return box;
  }

  @Test
  void meetsTheOptimumWithTheMultipliersOfOjAlgo() {
    DualBound bound = LinearProgram.solve(COSTS, ROWS, box(), Effort.standard()).bound();
    assertThat(bound.value()).isBetween(1.499, 1.5);
    assertThat(bound.whole()).isEqualTo(2);
    assertThat(bound.wholeIf(1, 3)).isEqualTo(5);
    assertThat(bound.wholeIf(0, 3)).isEqualTo(2);
  }

  @Test
  void neverPassesTheOptimumWhateverTheMultipliers() {
    double[] junk = {0, 0.5, -0.5, 1, -1, 0.5000001, 1e300, Double.NaN, Double.NEGATIVE_INFINITY};
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double[] multipliers = random.ints(3, 0, junk.length).mapToDouble(j -> junk[j]).toArray();
      assertThat(DualBound.of(COSTS, ROWS, multipliers, box()).value()).isLessThanOrEqualTo(1.5);
    }
  }

  @Test
  void isWeakButTrueWithNoEffort() {
    LinearProgram.Point point = LinearProgram.solve(COSTS, ROWS, box(), Effort.ofWork(0));
    assertThat(point.optimal()).isFalse();
    assertThat(point.bound().whole()).isZero();
  }
}
