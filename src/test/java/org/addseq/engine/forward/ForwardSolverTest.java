package org.addseq.engine.forward;

import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.addseq.engine.run.Effort.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.addseq.core.Feature;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.testing.BruteForceWithOptions;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;

class ForwardSolverTest {
  /** Any of the seven mixes of options, with or without weights, a limit and several targets. */
  private static final int COMBINATIONS = 7 * 8;

  private static Outcome solve(Goal goal, long work) {
    return SolverRuns.solve(new ForwardSolver(), goal, Effort.ofWork(work));
  }

  @Test
  void findsTheSameOptimaAsBruteForceInEveryCombination() {
    Random random = new Random(14);
    Set<List<Feature>> compared = new HashSet<>();
    int open = 0;
    for (int i = 0; i < 2000; i++) {
      Goal goal = RandomGoals.withOptions(random, 3, 20);
      Outcome outcome = solve(goal, 20 * MILLISECOND);
      open += outcome.isOptimal() ? 0 : 1;
      if (comparesInFull(outcome)) {
        compared.add(Arrays.stream(Feature.values()).filter(f -> f.isUsedBy(goal)).toList());
      }
    }
    assertThat(compared).hasSize(COMBINATIONS);
    assertThat(open).as("free squarers with a dear subtraction may stay open").isLessThan(20);
  }

  /** Checks the bounds, and all optima if they are short enough for brute force. */
  private static boolean comparesInFull(Outcome outcome) {
    Goal goal = outcome.goal();
    int longest = (goal.subtraction() ? 6 : 7) - goal.given().size();
    BruteForceWithOptions brute = new BruteForceWithOptions(goal, longest);
    Tally best = brute.best().orElse(outcome.sequence().tally());
    assertThat(goal.weights().compare(outcome.bound(), best)).as("%s", goal).isNotPositive();
    if (!outcome.isOptimal() || outcome.sequence().length() > longest) {
      return false;
    }
    assertThat(listed(outcome)).as("%s", goal).containsExactlyInAnyOrderElementsOf(brute.optima());
    return true;
  }

  private static List<List<Long>> listed(Outcome proven) {
    ForwardOptima optima = new ForwardOptima(proven);
    List<List<Long>> sets = new ArrayList<>();
    for (Optional<Sequence> next = optima.next(Effort.standard());
        next.isPresent();
        next = optima.next(Effort.standard())) {
      Outcome verified = new Outcome(proven.goal(), next.get(), proven.bound(), proven.source());
      assertThat(verified.isOptimal()).isTrue();
      sets.add(next.get().steps().stream().map(s -> s.value().longValueExact()).sorted().toList());
    }
    assertThat(optima.isComplete()).isTrue();
    return sets;
  }

  @Test
  void ranksExactlyUnderAwkwardWeights() {
    double[] costs = {1e-300, 1e-9, 1 / 3.0, 0.5000000001, 0.9999999999, 1, 2, 1e300};
    Random random = new Random(3);
    int inFull = 0;
    for (int i = 0; i < 150; i++) {
      double[] drawn = random.ints(3, 0, costs.length).mapToDouble(at -> costs[at]).toArray();
      Weights weights = Weights.of(drawn[0], drawn[1]).withSubtraction(drawn[2]);
      Goal goal = RandomGoals.withOptions(random, 2, 12).withWeights(weights);
      inFull += comparesInFull(solve(goal, 5 * MILLISECOND)) ? 1 : 0;
    }
    assertThat(inFull).isGreaterThan(100);
  }

  /** Random goals seldom catch a slip in these rules. */
  @Test
  void agreesWithBruteForceWhereARuleIsTight() {
    Goal forcedOnlyAtTheLeastDepth =
        Goal.of(11, 21)
            .withOrder(BigInteger.valueOf(21))
            .withMoreGiven(List.of(Given.of(31, 4)))
            .withMaxDepth(5);
    Goal cheapestBetweenTwoLimits =
        Goal.of(7).withSubtraction().withWeights(Weights.of(1, 0).withSubtraction(1.5));
    assertThat(comparesInFull(solve(forcedOnlyAtTheLeastDepth, SECOND))).isTrue();
    assertThat(comparesInFull(solve(cheapestBetweenTwoLimits, SECOND))).isTrue();
  }

  @Test
  void provesTheReferenceGoals() {
    SolverRuns.assertProves(new ForwardSolver(), Reference.options(), SECOND / 10);
  }

  @Test
  void provesTheKnownLengthsWithSubtraction() {
    List<Reference.Case> cases = new ArrayList<>();
    for (List<String> row : Reference.rows("signed-lengths.tsv")) {
      Goal goal = Goal.of(Long.parseLong(row.get(0))).withSubtraction();
      cases.add(new Reference.Case(goal, new BigDecimal(row.get(1)), Integer.parseInt(row.get(1))));
    }
    SolverRuns.assertProves(new ForwardSolver(), cases, SECOND / 10);
  }

  @Test
  void boundIsTrueWhereverTheEffortEnds() {
    int open = 0;
    for (Reference.Case known : Reference.options()) {
      for (long work = 1; work < MILLISECOND; work = 3 * work + 60_000) {
        Outcome outcome = solve(known.goal(), work);
        assertThat(known.cost()).as("%s", known).isBetween(outcome.lowerBound(), outcome.cost());
        open += outcome.isOptimal() ? 0 : 1;
      }
    }
    assertThat(open).isGreaterThan(100);
  }

  /** These sequences are too long for brute force. */
  @Test
  void aTargetUnderAnOrderCostsAsMuchAsItsBestRepresentative() {
    Random random = new Random(5);
    for (int i = 0; i < 40; i++) {
      int order = 100 + random.nextInt(100);
      int target = 1 + random.nextInt(order);
      Goal plain = Goal.of(target).withWeights(Weights.of(1, i % 2 == 0 ? 0.5 : 1.25));
      int depth = plain.leastDepth() + random.nextInt(3);
      Tally best =
          IntStream.iterate(target, n -> n <= 1 << depth, n -> n + order)
              .mapToObj(n -> Goal.of(n).withWeights(plain.weights()).withMaxDepth(depth))
              .map(goal -> SolverRuns.solve(new SearchSolver(), goal, Effort.standard()).bound())
              .min(plain.weights())
              .orElseThrow();
      Goal goal = plain.withOrder(BigInteger.valueOf(order)).withMaxDepth(depth);
      Outcome outcome = solve(goal, SECOND);
      assertThat(outcome.isOptimal()).as("%s", goal).isTrue();
      assertThat(goal.weights().compare(outcome.bound(), best)).as("%s", goal).isZero();
      assertThat(goal.weights().compare(CountingBound.of(goal), best)).isNotPositive();
    }
  }

  @Test
  void makesAGivenPowerAgainWhereThatIsShallower() {
    Goal goal = Goal.of(4, 8).withMoreGiven(List.of(Given.of(4, 3)));
    assertThat(solve(goal.withMaxDepth(4), SECOND).sequence()).hasToString("[8 = 4 + 4]");
    assertThat(solve(goal.withMaxDepth(3), SECOND).sequence())
        .hasToString("[2 = 1 + 1, 4 = 2 + 2, 8 = 4 + 4]");
  }

  /** 2 generates the units modulo 101, and 51 is its 99th power. */
  @Test
  void freeSquarersMayPassAnyMachineNumber() {
    Goal goal = Goal.of(51).withWeights(Weights.of(1, 0)).withOrder(BigInteger.valueOf(101));
    Outcome outcome = solve(goal, SECOND);
    assertThat(outcome.isOptimal()).isTrue();
    assertThat(outcome.sequence().tally()).isEqualTo(new Tally(0, 99));
  }

  /** The same optimum is out of reach on the exponents themselves, which a subtraction needs. */
  @Test
  void claimsNoProofOfWhatItCannotHold() {
    Goal goal = Goal.of(51).withWeights(Weights.of(1, 0)).withOrder(BigInteger.valueOf(101));
    assertThat(solve(goal.withSubtraction(), SECOND).lowerBound()).isZero();
    // Squaring the given power gives 2^60 + 1000, which serves for the target.
    Goal inOneStep =
        Goal.of(1001)
            .withSubtraction()
            .withOrder(BigInteger.valueOf((1L << 60) - 1))
            .withMoreGiven(List.of(Given.of((1L << 59) + 500, 0)));
    assertThat(solve(inOneStep, 10 * MILLISECOND).lowerBound()).isOne();
  }
}
