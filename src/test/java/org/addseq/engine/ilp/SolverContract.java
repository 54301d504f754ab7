package org.addseq.engine.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.Effort;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every solver in this package owes. */
abstract class SolverContract {
  /** Takes every solver here far longer than any effort that a test gives it. */
  private static final Goal HARD = Goal.of(163, 191, 211, 239, 251).withWeights(Weights.of(5, 4));

  abstract Solver solver();

  Outcome solve(Goal goal, Effort effort) {
    return solve(solver(), goal, effort);
  }

  /** Starts from the binary method, so that the solver has to find the optimum itself. */
  static Outcome solve(Solver solver, Goal goal, Effort effort) {
    Incumbent incumbent = new Incumbent(goal, () -> binary(goal));
    solver.improve(incumbent, effort);
    Outcome.Source source = new Outcome.Source(EngineId.ILP, "ojAlgo", false);
    return new Outcome(goal, incumbent.best(), incumbent.bound(), source);
  }

  private static Sequence binary(Goal goal) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : goal.targets()) {
      BigInteger sum = BigInteger.ZERO;
      BigInteger power = BigInteger.ONE;
      for (int bit = 0; bit < target.bitLength(); bit++, power = builder.add(power, power)) {
        if (target.testBit(bit)) {
          sum = sum.signum() == 0 ? power : builder.add(sum, power);
        }
      }
    }
    return builder.build(goal.targets());
  }

  static void assertProves(Solver solver, List<Reference.Case> cases, long work) {
    assertThat(cases).isNotEmpty();
    for (Reference.Case known : cases) {
      Outcome outcome = solve(solver, known.goal(), Effort.ofWork(work));
      assertThat(outcome.isOptimal()).as("%s", known).isTrue();
      assertThat(outcome.cost()).as("%s", known).isEqualByComparingTo(known.cost());
      assertThat(outcome.sequence().length()).as("%s", known).isEqualTo(known.operators());
    }
  }

  private void assertAgreesWithBruteForce(Goal goal) {
    Outcome outcome = solve(goal, Effort.standard());
    assertThat(outcome.isOptimal()).as("%s", goal).isTrue();
    assertThat(goal.weights().compare(outcome.sequence().tally(), new BruteForce(goal).best()))
        .as("%s", goal)
        .isZero();
  }

  @Test
  void agreesWithBruteForce() {
    Random random = new Random(1);
    for (int i = 0; i < 120; i++) {
      assertAgreesWithBruteForce(RandomGoals.mixed(random, 5, 22));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0",
    "1, 1e-9",
    "1e-9, 1",
    "1, 0.3333333333333333",
    "1, 0.5000000001",
    "1, 0.9999999999",
    "1, 3",
    "7, 7",
    "1e300, 1e-300"
  })
  void ranksAwkwardWeightsExactly(double multiplier, double squarer) {
    Random random = new Random(2);
    for (int i = 0; i < 12; i++) {
      assertAgreesWithBruteForce(
          RandomGoals.mixed(random, 4, 20).withWeights(Weights.of(multiplier, squarer)));
    }
  }

  @Test
  void provesTheSmallestGoals() {
    for (int target = 1; target <= 5; target++) {
      Goal goal = Goal.of(target).withWeights(Weights.of(2, 1));
      assertAgreesWithBruteForce(goal);
      assertAgreesWithBruteForce(goal.withMaxDepth(goal.leastDepth()));
      assertAgreesWithBruteForce(goal.withMaxDepth(Integer.MAX_VALUE - 1));
    }
  }

  @Test
  void boundIsTrueWhereverTheEffortEnds() {
    int open = 0;
    for (Reference.Case known : Reference.cases("random-63.tsv").subList(0, 18)) {
      for (long work = 10_000; work < 30 * Effort.MILLISECOND; work *= 7) {
        Outcome outcome = solve(known.goal(), Effort.ofWork(work));
        assertThat(known.cost()).as("%s", known).isBetween(outcome.lowerBound(), outcome.cost());
        if (outcome.isOptimal()) {
          assertThat(outcome.sequence().length()).as("%s", known).isEqualTo(known.operators());
        } else if (outcome.lowerBound().signum() > 0) {
          open++;
        }
      }
    }
    assertThat(open).as("unproven results with a bound").isGreaterThan(10);
  }

  @Test
  void keepsToItsWorkAndRepeatsItself() {
    long work = 100 * Effort.MILLISECOND;
    Effort first = Effort.ofWork(work);
    Effort second = Effort.ofWork(work);
    Outcome outcome = solve(HARD, first);
    assertThat(outcome.isOptimal()).isFalse();
    assertThat(solve(HARD, second)).isEqualTo(outcome);
    assertThat(second.spent()).isEqualTo(first.spent()).isBetween(work, 2 * work);
  }

  @Test
  void claimsNoProofWhenTheClockStopsIt() {
    assertThat(solve(HARD, Effort.ofTime(Duration.ofMillis(30))).isOptimal()).isFalse();
  }

  @Test
  void stopsAtAnInterrupt() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> solve(HARD, Effort.standard()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void leavesALargeTargetAlone() {
    Effort effort = Effort.standard();
    Outcome outcome = solve(Goal.of(List.of(BigInteger.TEN.pow(30))), effort);
    assertThat(outcome.bound()).isEqualTo(Tally.NONE);
    assertThat(effort.spent()).isZero();
  }
}
