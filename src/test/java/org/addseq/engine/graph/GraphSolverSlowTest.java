package org.addseq.engine.graph;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.addseq.Engine;
import org.addseq.Solution;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lengths are from large-lengths.tsv. */
class GraphSolverSlowTest {
  @ParameterizedTest
  @CsvSource({
    "2597275, 26, AUTO",
    "3187103, 26, SEARCH",
    "750989406, 34, AUTO",
    "4294967295, 36, SEARCH"
  })
  void provesTargetsWithFiveSmallSteps(long target, int length, Engine engine) {
    Solution solution = sequence(target).engine(engine).solve();
    assertThat(solution.length()).isEqualTo(length);
    assertThat(solution.isOptimal()).isTrue();
    assertThat(solution.engine()).isEqualTo(Engine.SEARCH);
  }

  @Test
  void findsWhatItCannotProve() {
    Solution solution = sequence(142_771_387_391L).effort(0.4).solve();
    assertThat(solution.length()).isEqualTo(45);
    assertThat(solution.isOptimal()).isFalse();
  }

  @Test
  void takesAll64Bits() {
    BigInteger target = new BigInteger("c0000000c0c00f03", 16);
    Solution solution = sequence(target).solve();
    assertThat(solution.isOptimal()).isTrue();
    assertThat(solution.lowerBound()).isGreaterThan(CountingBound.length(target));
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 99", "1, 2, 99", "1, 1, 32", "3, 0, 33"})
  void boundsTheCostByTheLength(double multiplier, double squarer, int depth) {
    long target = 4_294_967_295L;
    Solution solution =
        sequence(target).minimizeCost(multiplier, squarer).maxDepth(depth).effort(0.1).solve();
    Weights weights = Weights.of(multiplier, squarer);
    Goal goal = Goal.of(target).withWeights(weights);
    assertThat(solution.lowerBound())
        .isEqualTo(weights.cost(CountingBound.withLength(goal, 36)).doubleValue());
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "1, 2", "1, 0.8", "3, 0"})
  void neverBoundsAboveTheProvenCost(double multiplier, double squarer) {
    for (long target = 371; target < 1200; target += 37) {
      Goal goal = Goal.of(target).withWeights(Weights.of(multiplier, squarer));
      Outcome best = SolverRuns.solve(new SearchSolver(), goal, Effort.standard());
      Outcome bounded = SolverRuns.solve(new GraphSolver(), goal, Effort.standard());
      assertThat(best.isOptimal()).isTrue();
      assertThat(goal.weights().compare(bounded.bound(), best.bound()))
          .as("%s", goal)
          .isNotPositive();
    }
  }
}
