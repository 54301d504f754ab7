package org.addseq.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.Solver;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.run.Effort;
import org.addseq.testing.BruteForce;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * For each pruning rule, a goal that goes wrong if the rule is off by one or loses a condition.
 * Random goals seldom show such a fault, so a new rule gets a row: plant the fault, and keep the
 * first goal whose answer changes.
 */
class PruningRulesTest {
  private static final int LARGEST_FOR_BRUTE_FORCE = 25;

  @ParameterizedTest(name = "{0}: {1}")
  @CsvFileSource(resources = "/pruning-rules.csv", delimiter = '|', numLinesToSkip = 1)
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void keepsTheOptimum(
      String owner, String rule, String targets, double multiplier, double squarer, Integer depth) {
    Goal goal = goal(targets, multiplier, squarer, depth);
    Tally optimum = optimum(goal);
    switch (owner) {
      case "CountingBound" -> {
        Outcome counted = SolverRuns.solve(CountingBound.IN_FULL, goal, Effort.standard());
        assertThat(goal.weights().compare(counted.bound(), optimum)).as(rule).isNotPositive();
      }
      case "BinaryChoices",
          "BoxPropagation",
          "BranchAndBound",
          "CoveringRelaxation",
          "EarliestDepths" ->
          assertProves(new CoveringSolver(), goal, optimum);
      case "PaperRelaxation" -> assertProves(PaperSolver.withCuts(), goal, optimum);
      case "LawlerEnumeration" -> SearchSolverSlowTest.assertListsEveryOptimum(goal);
      default -> assertSearchFinds(goal, optimum);
    }
  }

  /** Faults in {@code tryStretch} show on these goals, for which the ILP is too slow here. */
  @ParameterizedTest
  @CsvSource({"332 408, 5, 1, , 3, 9", "47 133, 2, 3, , 8, 2", "12 16 32 39 57, 5, 1, 8, 4, 7"})
  void keepsAKnownOptimum(
      String targets,
      double multiplier,
      double squarer,
      Integer depth,
      int multipliers,
      int squarers) {
    assertSearchFinds(goal(targets, multiplier, squarer, depth), new Tally(multipliers, squarers));
  }

  private static Goal goal(String targets, double multiplier, double squarer, Integer depth) {
    return Goal.of(Arrays.stream(targets.split(" ")).mapToLong(Long::parseLong).toArray())
        .withWeights(Weights.of(multiplier, squarer))
        .withMaxDepth(depth == null ? Goal.ANY_DEPTH : depth);
  }

  private static void assertSearchFinds(Goal goal, Tally optimum) {
    BranchingStrategySlowTest.assertEveryStrategyFinds(goal, Prices.of(goal).price(optimum));
    assertProves(new SearchSolver(), goal, optimum);
  }

  /** Only the search's rules need goals beyond brute force, so the ILP is independent of them. */
  private static Tally optimum(Goal goal) {
    if (goal.largest().intValue() <= LARGEST_FOR_BRUTE_FORCE) {
      return new BruteForce(goal).best();
    }
    Outcome outcome = SolverRuns.solve(new CoveringSolver(), goal, Effort.standard());
    assertThat(outcome.isOptimal()).isTrue();
    return outcome.bound();
  }

  private static void assertProves(Solver solver, Goal goal, Tally optimum) {
    Incumbent incumbent = new Incumbent(goal, () -> SolverRuns.binary(goal));
    incumbent.replace(SolverRuns.binary(goal));
    solver.improve(incumbent, Effort.standard());
    assertThat(goal.weights().compare(incumbent.bound(), optimum)).as("bound").isZero();
    assertThat(goal.weights().compare(incumbent.best().tally(), optimum)).as("sequence").isZero();
  }
}
