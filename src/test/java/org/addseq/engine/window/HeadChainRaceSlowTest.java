package org.addseq.engine.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.engine.Effort;
import org.addseq.engine.Incumbent;
import org.addseq.engine.SolverRuns;
import org.addseq.testing.Exponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HeadChainRaceSlowTest {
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
        Sequence best = race(goal, 10 * Effort.MILLISECOND);
        assertThat(Verifier.fault(goal, best)).as("%s", goal).isEmpty();
        gains += best.equals(SolverRuns.binary(goal)) ? 0 : 1;
      }
    }
    assertThat(gains).as("races won").isGreaterThanOrEqualTo(5);
  }

  @Test
  void leavesDearSquarersToOtherMethods() {
    Goal goal =
        Goal.of(List.of(Exponents.random(new Random(1), 200))).withWeights(Weights.of(1, 2));
    assertThat(race(goal, Effort.SECOND)).isEqualTo(SolverRuns.binary(goal));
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
    Sequence best = race(goal, 100 * Effort.MILLISECOND);
    assertThat(best.length()).isLessThan(422);
    assertThat(race(goal, 100 * Effort.MILLISECOND)).isEqualTo(best);
  }

  private static Sequence race(Goal goal, long work) {
    Incumbent incumbent = new Incumbent(goal, () -> SolverRuns.binary(goal));
    HeadChainRace.of(incumbent, new SplittableRandom(1))
        .ifPresent(race -> race.run(Effort.ofWork(work)));
    return incumbent.best();
  }
}
