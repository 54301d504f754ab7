package org.addseq.engine.local.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.engine.Incumbent;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.local.rounds.PassSearch;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.addseq.testing.Exponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PrefixChainSearchSlowTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "1, 0.8", "3, 0", "1000, 1"})
  void makesSequencesForExponentsOfEveryShape(double multiplier, double squarer) {
    Random random = new Random(16);
    int gains = 0;
    for (int bits : new int[] {40, 47, 63, 64, 65, 130, 700}) {
      BigInteger dense = Exponents.random(random, bits);
      BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE).shiftLeft(bits);
      BigInteger sparse = dense.and(Exponents.random(random, bits)).shiftLeft(bits / 4);
      for (BigInteger exponent : List.of(dense, ones.add(dense), sparse)) {
        Goal goal = Goal.of(List.of(exponent)).withWeights(Weights.of(multiplier, squarer));
        Sequence best = afterOnePass(goal, 10 * Effort.MILLISECOND);
        assertThat(Verifier.fault(goal, best)).as("%s", goal).isEmpty();
        gains += best.equals(SolverRuns.binary(goal)) ? 0 : 1;
      }
    }
    assertThat(gains).as("gains").isGreaterThanOrEqualTo(5);
  }

  @Test
  void aTripledTopGivesASequenceOfTheCostThatItsBeamCounted() {
    Random random = new Random(3);
    int finished = 0;
    for (int trial = 0; trial < 200; trial++) {
      BigInteger exponent = Exponents.random(random, 50 + trial).shiftLeft(trial % 3);
      LeadingBits top = new LeadingBits(exponent, 12, true, 1);
      WorkMeter meter = new WorkMeter(Effort.standard(), Effort.SECOND);
      ChainJoins joins =
          JoinFinder.rank(List.of(top), 1, 0, new SplittableRandom(1), Effort.standard());
      List<PrefixChain> chains =
          IntStream.range(0, joins.size()).mapToObj(rank -> joins.chain(rank, meter)).toList();
      SharedBeam.Finish finish =
          new SharedBeam().split(chains, 2 * exponent.bitLength(), 16, meter);
      if (finish == null) {
        continue;
      }
      finished++;
      Sequence sequence = finish.pool().build(List.of(exponent));
      assertThat(Verifier.fault(Goal.of(List.of(exponent)), sequence)).isEmpty();
      assertThat(sequence.length()).as("%s", exponent).isLessThanOrEqualTo((int) finish.cost());
    }
    assertThat(finished).isGreaterThan(150);
  }

  @Test
  void leavesDearSquarersToOtherMethods() {
    Goal goal =
        Goal.of(List.of(Exponents.random(new Random(1), 200))).withWeights(Weights.of(1, 2));
    assertThat(afterOnePass(goal, Effort.SECOND)).isEqualTo(SolverRuns.binary(goal));
  }

  /** The release, which only annealed, needed 422 steps with 70 times the work. */
  @Test
  void beatsAnnealingOnTheP384ScalarAndRepeatsItself() {
    BigInteger exponent =
        Exponents.known().stream()
            .filter(known -> known.name().equals("p384_scalar"))
            .findFirst()
            .orElseThrow()
            .exponent();
    Goal goal = Goal.of(List.of(exponent));
    Sequence best = afterOnePass(goal, 200 * Effort.MILLISECOND);
    assertThat(best.length()).isLessThan(422);
    assertThat(afterOnePass(goal, 200 * Effort.MILLISECOND)).isEqualTo(best);
  }

  @Test
  void keepsUpWhileItIsOnlyALittleBehind() {
    Goal goal = Goal.of(List.of(Exponents.random(new Random(1), 700)));
    Sequence good = afterOnePass(goal, 600 * Effort.MILLISECOND);
    assertThat(afterOnePass(goal, 100 * Effort.MILLISECOND).length()).isGreaterThan(good.length());
    PassSearch search = PrefixChainSearch.of(new Incumbent(goal, () -> good)).orElseThrow();
    assertThat(search.keepsUp()).isFalse();
    runPass(search, 100 * Effort.MILLISECOND);
    assertThat(search.keepsUp()).isTrue();
  }

  private static Sequence afterOnePass(Goal goal, long work) {
    Incumbent incumbent = new Incumbent(goal, () -> SolverRuns.binary(goal));
    PrefixChainSearch.of(incumbent).ifPresent(search -> runPass(search, work));
    return incumbent.best();
  }

  private static void runPass(PassSearch search, long work) {
    Effort effort = Effort.standard();
    search.begin(work);
    while (search.wave(effort, work - effort.spent())) {}
  }
}
