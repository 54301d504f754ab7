package org.addseq.engine.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.ShallowestTrees;
import org.addseq.core.Tally;
import org.addseq.engine.Incumbent;
import org.addseq.engine.run.Effort;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;

class CoveringWithGivenPowersTest {
  private static final Tally UNREACHED = new Tally(100, 100);
  private static final List<Reference.Case> KNOWN =
      Reference.options().stream()
          .filter(known -> !known.goal().given().isEmpty())
          .filter(known -> !known.goal().hasOrder() && !known.goal().subtraction())
          .toList();

  @Test
  void provesTheKnownCases() {
    assertThat(KNOWN).hasSizeGreaterThan(20);
    for (Reference.Case known : KNOWN) {
      Outcome outcome = solve(known.goal(), Effort.SECOND);

      assertThat(outcome.isOptimal()).as("%s", known).isTrue();
      assertThat(outcome.cost()).as("%s", known).isEqualByComparingTo(known.cost());
      assertThat(outcome.sequence().length()).as("%s", known).isEqualTo(known.operators());
    }
  }

  @Test
  void boundIsTrueWhereverTheEffortEnds() {
    int open = 0;
    for (Reference.Case known : KNOWN) {
      for (long work = 10_000; work < 5 * Effort.MILLISECOND; work *= 7) {
        Outcome outcome = solve(known.goal(), work);

        assertThat(outcome.lowerBound()).as("%s", known).isLessThanOrEqualTo(known.cost());
        open += !outcome.isOptimal() && outcome.lowerBound().signum() > 0 ? 1 : 0;
      }
    }
    assertThat(open).as("bounds short of a proof").isGreaterThan(10);
  }

  /** Some given powers are targets, too large, late, or deeper than the largest target is large. */
  @Test
  void agreesWithBruteForce() {
    Random random = new Random(14);
    int madeAgain = 0;
    for (int round = 0; round < 240; round++) {
      Goal goal =
          RandomGoals.mixed(random, 4, round % 3 == 0 ? 8 : 20).withMaxDepth(Goal.ANY_DEPTH);
      int late = round % 4 == 0 ? 25 : 0;
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        int value = 2 + random.nextInt(goal.largest().intValue() + 1);
        goal = goal.withMoreGiven(List.of(Given.of(value, late + random.nextInt(5))));
      }
      if (round % 5 > 0) {
        goal = goal.withMaxDepth(Math.max(late, goal.leastDepth()) + random.nextInt(3));
      }
      Tally best = bruteForce(goal, new TreeMap<>(Map.of(1, 0)), 2, Tally.NONE, UNREACHED);
      Outcome outcome = solve(goal, Effort.SECOND);

      assertThat(outcome.isOptimal()).as("%s", goal).isTrue();
      assertThat(goal.weights().compare(outcome.sequence().tally(), best)).as("%s", goal).isZero();
      List<BigInteger> given = goal.given().stream().map(Given::value).toList();
      madeAgain +=
          outcome.sequence().steps().stream().anyMatch(step -> given.contains(step.value()))
              ? 1
              : 0;
    }
    assertThat(madeAgain).as("optima that make a given power again").isGreaterThan(5);
  }

  /**
   * Leaves out each number from k on, takes it as given, or makes it from any pair. Nothing passes
   * the largest target, so this needs no limit on the length.
   */
  private static Tally bruteForce(
      Goal goal, Map<Integer, Integer> depths, int k, Tally tally, Tally known) {
    if (goal.weights().compare(tally, known) >= 0) {
      return known;
    } else if (k > goal.largest().intValue()) {
      return tally;
    }
    List<Map.Entry<Integer, Tally>> ways = new ArrayList<>();
    goal.given().stream()
        .filter(power -> power.value().intValue() == k)
        .forEach(power -> ways.add(Map.entry(power.depth(), tally)));
    for (int i = 1; i <= k / 2; i++) {
      if (depths.containsKey(i) && depths.containsKey(k - i)) {
        int squarers = 2 * i == k ? 1 : 0;
        Tally more = new Tally(tally.multipliers() + 1 - squarers, tally.squarers() + squarers);
        ways.add(Map.entry(1 + Math.max(depths.get(i), depths.get(k - i)), more));
      }
    }
    boolean target = goal.targets().contains(BigInteger.valueOf(k));
    Tally best = target ? known : bruteForce(goal, depths, k + 1, tally, known);
    for (Map.Entry<Integer, Tally> way : ways) {
      if (way.getKey() <= goal.maxDepth()) {
        depths.put(k, way.getKey());
        best = bruteForce(goal, depths, k + 1, way.getValue(), best);
        depths.remove(k);
      }
    }
    return best;
  }

  @Test
  void neitherModelTakesWhatItHasNoMeaningFor() {
    Goal large = Goal.of(5000);
    for (Goal goal :
        List.of(
            large.withMoreGiven(List.of(Given.of(3, 0))),
            large.withOrder(BigInteger.TEN),
            large.withSubtraction())) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new PaperModel(goal, true))
          .withMessageStartingWith("The paper's model does not allow for");
    }
    assertThat(new CoveringSolver().supports(Goal.of(31).withSubtraction())).isFalse();
    assertThat(new CoveringSolver().supports(Goal.of(31).withOrder(BigInteger.TEN))).isFalse();
  }

  private static Outcome solve(Goal goal, long work) {
    Incumbent incumbent = new Incumbent(goal, () -> ShallowestTrees.of(goal));
    new CoveringSolver().improve(incumbent, Effort.ofWork(work));
    return new Outcome(goal, incumbent.best(), incumbent.bound(), Outcome.Source.unaided("a test"));
  }
}
