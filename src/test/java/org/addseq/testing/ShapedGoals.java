package org.addseq.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.addseq.core.Given;
import org.addseq.core.Goal;

/** Seeded goals with the runs, gaps and sizes at which the heuristics change their ways. */
public final class ShapedGoals {
  private static final int[] BITS = {1, 2, 9, 24, 61, 62, 63, 64, 65, 97, 128, 200};
  private static final int[] TARGETS = {1, 1, 1, 2, 3, 7, 17, 50};
  private static final int[] SPARE_DEPTH = {0, 0, 1, 2, 8, 1000};

  private ShapedGoals() {}

  public static Goal next(Random random) {
    int bits = pick(random, BITS);
    List<BigInteger> targets = new ArrayList<>(List.of(exponent(random, bits)));
    for (int more = pick(random, TARGETS) - 1; more > 0; more--) {
      targets.add(exponent(random, random.nextBoolean() ? bits : 1 + random.nextInt(bits)));
    }
    Goal goal = Goal.of(targets).withWeights(RandomGoals.mixed(random, 1, 1).weights());
    return random.nextInt(3) == 0
        ? goal
        : goal.withMaxDepth(goal.leastDepth() + pick(random, SPARE_DEPTH));
  }

  /** Returns such a goal with any mix of given powers, an order and subtraction. */
  public static Goal withOptions(Random random) {
    Goal plain = next(random);
    int bits = plain.largest().bitLength();
    Goal goal = plain.withMaxDepth(Goal.ANY_DEPTH);
    int options = 1 + random.nextInt(7);
    for (int count = (options & 1) * (1 + random.nextInt(4)); count > 0; count--) {
      BigInteger value =
          random.nextBoolean()
              ? plain.largest().shiftRight(random.nextInt(bits))
              : exponent(random, 1 + random.nextInt(bits + 2));
      int depth = random.nextBoolean() ? 0 : random.nextInt(bits + 3);
      goal = goal.withMoreGiven(List.of(new Given(value, depth)));
    }
    if ((options & 2) != 0) {
      goal = goal.withOrder(exponent(random, Math.max(1, bits + 2 - random.nextInt(8))));
    }
    if ((options & 4) != 0) {
      double cost = new double[] {1, 0.2, 2, 30}[random.nextInt(4)];
      goal = goal.withSubtraction().withWeights(goal.weights().withSubtraction(cost));
    }
    return plain.limitsDepth()
        ? goal.withMaxDepth(goal.leastDepth() + plain.maxDepth() - plain.leastDepth())
        : goal;
  }

  /** Returns a number of so many bits, made of stretches of zeros, of ones and of noise. */
  public static BigInteger exponent(Random random, int bits) {
    BigInteger value = BigInteger.ONE;
    while (value.bitLength() < bits) {
      int length = 1 + random.nextInt(bits - value.bitLength());
      BigInteger stretch =
          switch (random.nextInt(3)) {
            case 0 -> BigInteger.ZERO;
            case 1 -> BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE);
            default -> Exponents.random(random, length);
          };
      value = value.shiftLeft(length).add(stretch);
    }
    return value;
  }

  private static int pick(Random random, int[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
