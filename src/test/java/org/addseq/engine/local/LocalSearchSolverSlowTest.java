package org.addseq.engine.local;

import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.engine.start.FirstSequence;
import org.addseq.testing.Exponents;
import org.addseq.testing.Reference;
import org.addseq.testing.ShapedGoals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class LocalSearchSolverSlowTest {
  private static final Goal RANDOM_256 = randomGoal(1, 256);

  @ParameterizedTest
  @MethodSource("org.addseq.testing.Exponents#known")
  void needsLittleWorkToMatchPublishedChains(Exponents.Known known) {
    assertThat(solve(Goal.of(List.of(known.exponent())), 300).length())
        .isLessThanOrEqualTo(known.published());
  }

  @Test
  void beatsTheBestSlidingWindowAt4096Bits() {
    Goal goal = randomGoal(1, 4096);
    assertThat(solve(goal, 200).length())
        .isLessThan(Exponents.bestSlidingWindow(goal.largest()) - 30);
  }

  @Test
  void meetsGoalsOfEveryShape() {
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      solve(ShapedGoals.next(random), 16);
    }
  }

  @Test
  void findsTheOptimumOfMostSmallSets() {
    List<Reference.Case> cases = Reference.cases("random-255.tsv");
    long optimal =
        cases.stream()
            .filter(
                known ->
                    known
                            .goal()
                            .weights()
                            .cost(solve(known.goal(), 20).tally())
                            .compareTo(known.cost())
                        == 0)
            .count();
    assertThat(optimal).isGreaterThanOrEqualTo(cases.size() * 3L / 4);
  }

  @Test
  void paysLittleForTheLeastDepth() {
    Goal shallow = RANDOM_256.withMaxDepth(RANDOM_256.leastDepth());
    assertThat(solve(shallow, 200).length()).isLessThan(solve(RANDOM_256, 200).length() + 25);
  }

  @Test
  void tradesFreeSquarersForMultipliers() {
    Goal goal = randomGoal(5, 20);
    assertThat(solve(goal.withWeights(Weights.of(1, 0)), 60).tally().multipliers())
        .isLessThan(solve(goal, 60).tally().multipliers());
  }

  @Test
  void sharesSquarersAmongUnrelatedTargets() {
    assertThat(solve(randomGoal(3, 256), 200).length()).isLessThan(256 + 3 * 60);
  }

  @Test
  void sharesWordsAmongRelatedTargets() {
    BigInteger prime = BigInteger.TWO.pow(255).subtract(BigInteger.valueOf(19));
    BigInteger inverse = prime.subtract(BigInteger.TWO);
    BigInteger root = prime.add(BigInteger.valueOf(3)).shiftRight(3);
    assertThat(solve(Goal.of(List.of(inverse, root)), 300).length()).isLessThan(272);
  }

  @Test
  void growsStaleSoonOnAnEasyGoalButNotOnAHardOne() {
    assertThat(stalenessAfterASecond(Goal.of(7))).isGreaterThan(1);
    assertThat(stalenessAfterASecond(RANDOM_256)).isLessThan(0.2);
  }

  @Test
  void endsAtAnInterrupt() {
    Incumbent incumbent = new Incumbent(RANDOM_256, () -> FirstSequence.of(RANDOM_256));
    Thread solving = Thread.currentThread();
    Effort effort = Effort.ofTime(Duration.ofHours(1));
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(solving::interrupt);
    assertThatThrownBy(() -> new LocalSearchSolver(SearchSolver::new).improve(incumbent, effort))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static double stalenessAfterASecond(Goal goal) {
    Solver.Search search =
        new LocalSearchSolver(SearchSolver::new)
            .begin(new Incumbent(goal, () -> FirstSequence.of(goal)));
    search.advance(Effort.standard(), Effort.SECOND);
    return search.staleness();
  }

  private static Goal randomGoal(int targets, int bits) {
    Random random = new Random(bits);
    return Goal.of(Stream.generate(() -> Exponents.random(random, bits)).limit(targets).toList());
  }

  private static Sequence solve(Goal goal, int milliseconds) {
    return solve(goal, Effort.ofWork(milliseconds * MILLISECOND));
  }

  private static Sequence solve(Goal goal, Effort effort) {
    Incumbent incumbent = new Incumbent(goal, () -> FirstSequence.of(goal));
    new LocalSearchSolver(SearchSolver::new).improve(incumbent, effort);
    assertThat(Verifier.fault(goal, incumbent.best())).as("%s", goal).isEmpty();
    return incumbent.best();
  }
}
