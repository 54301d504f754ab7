package org.addseq.testing;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Weights;

/** Seeded goals for property tests and benchmarks. */
public final class RandomGoals {
  private static final List<Weights> WEIGHTS =
      List.of(
          Weights.UNIT,
          Weights.of(2, 1),
          Weights.of(1, 0.8),
          Weights.of(10, 1),
          Weights.of(3, 0),
          Weights.of(1, 2));

  private RandomGoals() {}

  /** Returns a shortest-sequence goal with this many draws from 1 to {@code largest}. */
  public static Goal plain(Random random, int targets, int largest) {
    return Goal.of(random.ints(targets, 1, largest + 1).asLongStream().toArray());
  }

  /** Returns a goal with mixed weights; half have a depth limit within 2 of the least. */
  public static Goal mixed(Random random, int maxTargets, int largest) {
    Goal goal =
        plain(random, 1 + random.nextInt(maxTargets), largest)
            .withWeights(WEIGHTS.get(random.nextInt(WEIGHTS.size())));
    return random.nextBoolean() ? goal : goal.withMaxDepth(goal.leastDepth() + random.nextInt(3));
  }

  /**
   * Returns a goal with any mix of weights, given powers, an order, subtraction and a depth limit.
   */
  public static Goal withOptions(Random random, int mostTargets, int largest) {
    Goal goal = mixed(random, mostTargets, largest).withMaxDepth(Goal.ANY_DEPTH);
    int options = 1 + random.nextInt(7);
    for (int count = (options & 1) * (1 + random.nextInt(3)); count > 0; count--) {
      int depth = random.nextBoolean() ? 0 : random.nextInt(5);
      goal =
          goal.withMoreGiven(List.of(Given.of(2 + random.nextInt(largest + largest / 2), depth)));
    }
    if ((options & 2) != 0) {
      goal = goal.withOrder(BigInteger.valueOf(1 + random.nextInt(largest + largest / 2)));
    }
    if ((options & 4) != 0) {
      double cost =
          goal.weights().multiplier().doubleValue()
              * new double[] {1, 1, 0.25, 1.5, 3}[random.nextInt(5)];
      goal = goal.withSubtraction().withWeights(goal.weights().withSubtraction(cost));
    }
    return random.nextBoolean() ? goal : goal.withMaxDepth(goal.leastDepth() + random.nextInt(2));
  }
}
