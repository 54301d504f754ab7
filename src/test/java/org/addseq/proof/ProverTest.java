package org.addseq.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

class ProverTest {
  private static final List<Weights> AWKWARD =
      List.of(
          Weights.of(1, 1 / 3.0),
          Weights.of(1, 1 - 2 / 3.0),
          Weights.of(0.1 + 0.2, 0.3),
          Weights.of(1e300, 1e-300),
          Weights.of(1e-300, 1e300),
          Weights.of(1, 1000));

  private static Prover prover() {
    return new Prover(Prover.STANDARD_WORK);
  }

  @Test
  void provesTheLeastCostAndRefutesAnyMore() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Goal mixed = RandomGoals.mixed(random, 3, 20);
      Goal goal = i % 10 == 0 ? mixed.withWeights(AWKWARD.get(i / 10 % AWKWARD.size())) : mixed;
      Tally best = new BruteForce(goal).best();
      assertThat(prover().prove(goal, best).orElseThrow().reason(Demand.of(goal)).cost())
          .as("%s", goal)
          .isEqualByComparingTo(goal.weights().cost(best));
      Tally more = best.plus(new Tally(1, 0));
      assertThat(goal.weights().cost(prover().attempt(goal, more).cheaper().orElseThrow()))
          .isGreaterThanOrEqualTo(goal.weights().cost(best))
          .isLessThan(goal.weights().cost(more));
    }
  }

  @Test
  void packedCostsRankAsTheWeightsDo() {
    for (Weights weights : AWKWARD) {
      PackedCosts costs = new PackedCosts(weights);
      for (int multipliers : new int[] {-640_000, -3, -1, 0, 1, 2, 100_000}) {
        for (int squarers : new int[] {-300_000, -6, -3, -1, 0, 1, 3, 640_000}) {
          Tally tally = new Tally(multipliers, squarers);
          assertThat(PackedCosts.unpack(PackedCosts.pack(tally))).isEqualTo(tally);
          assertThat(costs.atLeast(PackedCosts.pack(tally), 0))
              .as("%s at %s", tally, weights)
              .isEqualTo(weights.cost(tally).signum() >= 0);
        }
      }
    }
  }

  @Test
  void aFalseBoundIsAnInternalFault() {
    assertThatThrownBy(() -> prover().prove(Goal.of(15), new Tally(3, 3)))
        .isInstanceOf(InternalFault.class)
        .hasMessageContainingAll("at least 6", "costs 5");
  }

  @Test
  void walksTheArgumentFor15() {
    Demand goal = Demand.of(Goal.of(15));
    Proof proof = prover().prove(Goal.of(15), new Tally(3, 2)).orElseThrow();
    assertThat(proof.lemmas()).containsExactly(new Proof.Lemma(BigDecimal.valueOf(5), goal));
    assertThat(proof.splits(goal).map(split -> split.rest() + ": " + split.reason().cost()))
        .containsExactly("14: 4", "2 13: 4", "3 12: 4", "4 11: 4", "5 10: 4", "6 9: 4", "7 8: 4");
  }

  @Test
  void aSmallMemberSettlesALargeSetButCannotRefuteIt() {
    BigInteger fifteen = BigInteger.valueOf(15);
    Goal goal = Goal.of(List.of(fifteen, fifteen.shiftLeft(500)));
    Proof proof = prover().prove(goal, new Tally(3, 502)).orElseThrow();
    assertThat(proof.reason(Demand.of(goal)).cost()).isEqualByComparingTo("505");
    Goal dearer = Goal.of(List.of(fifteen, fifteen.shiftLeft(500).subtract(BigInteger.ONE)));
    assertThat(prover().prove(dearer, new Tally(4, 502))).isEmpty();
  }

  @Test
  void endsAtItsBudgetAndAtTheStopButton() {
    assertThat(new Prover(10_000).prove(Goal.of(607), new Tally(13, 0))).isEmpty();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> prover().prove(Goal.of(607), new Tally(13, 0)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
