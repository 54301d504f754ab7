package org.addseq.engine.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.testing.Exponents;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.addseq.testing.ShapedGoals;
import org.junit.jupiter.api.Test;

class FirstSequenceTest {
  @Test
  void meetsGoalsOfEveryShape() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      verified(ShapedGoals.next(random));
    }
  }

  @Test
  void meetsTheLeastDepthOfEverySmallTarget() {
    for (int target = 1; target <= 520; target++) {
      Goal goal = Goal.of(target);
      verified(goal.withMaxDepth(goal.leastDepth()));
    }
  }

  @Test
  void comesNearTheOptimumOfSmallSets() {
    double cost = 0;
    double optimum = 0;
    for (Reference.Case known : Reference.cases("random-63.tsv")) {
      cost += known.goal().weights().cost(verified(known.goal()).tally()).doubleValue();
      optimum += known.cost().doubleValue();
    }
    assertThat(cost / optimum).isBetween(1.0, 1.06);
  }

  @Test
  void spendsOneStepOnEachTargetOfARange() {
    Goal range = Goal.of(LongStream.rangeClosed(1, 1000).toArray());
    assertThat(verified(range).length()).isEqualTo(999);
    assertThat(verified(range.withMaxDepth(10)).length()).isEqualTo(999);
    assertThat(verified(range.withWeights(Weights.of(2, 1))).tally().squarers()).isEqualTo(500);
  }

  @Test
  void doublesWhereverTheHalfIsThere() {
    Random random = new Random(5);
    for (int i = 0; i < 100; i++) {
      Sequence sequence = verified(RandomGoals.plain(random, 3, 127));
      assertThat(sequence.steps())
          .filteredOn(step -> !step.value().testBit(0) && !step.isSquarer())
          .noneMatch(step -> sequence.elements().contains(step.value().shiftRight(1)));
    }
  }

  @Test
  void avoidsSquarersThatAreDear() {
    Goal goal = Goal.of(List.of(Exponents.random(new Random(2), 256)));
    assertThat(verified(goal.withWeights(Weights.of(1, 3))).tally().squarers()).isLessThan(5);
  }

  @Test
  void countsDownARangeWhereSubtractionIsCheap() {
    Goal range = Goal.of(LongStream.rangeClosed(1, 3000).toArray()).withSubtraction();
    Goal cheap = range.withWeights(range.weights().withSubtraction(0.5));
    assertThat(verified(cheap).tally().subtractions()).isGreaterThan(2980);
    assertThat(verified(cheap.withMaxDepth(14)).tally().subtractions()).isGreaterThan(2000);
  }

  @Test
  void meetsGoalsOfEveryShapeWithCheapSubtraction() {
    Random random = new Random(6);
    for (int i = 0; i < 150; i++) {
      Goal goal = RandomGoals.withOptions(random, 30, 5000).withSubtraction();
      verified(goal.withWeights(goal.weights().withSubtraction(0.25)));
    }
  }

  @Test
  void aSmallGivenPowerDoesNotSplitTheLastDigit() {
    Goal goal =
        Goal.of(List.of(new BigInteger("17883447292939585393")))
            .withMoreGiven(List.of(Given.of(3, 0), Given.of(1000, 0)));
    Goal richer = goal.withMoreGiven(List.of(Given.of(77, 0)));
    assertThat(GivenRadix.of(richer).orElseThrow().simpler())
        .isEqualTo(GivenRadix.of(goal).orElseThrow().simpler());
  }

  @Test
  void servesTheLargestInputs() {
    BigInteger longest = Exponents.random(new Random(3), Limits.BITS);
    assertThat(verified(Goal.of(List.of(longest))).length())
        .isLessThan(Exponents.bestSlidingWindow(longest));
    Goal most = RandomGoals.plain(new Random(3), Limits.TARGETS, 1 << 30);
    assertThat(verified(most).length()).isLessThan(3 * Limits.TARGETS);
  }

  private static Sequence verified(Goal goal) {
    Sequence sequence = FirstSequence.of(goal);
    assertThat(Verifier.fault(goal, sequence)).as("%s", goal).isEmpty();
    return sequence;
  }
}
