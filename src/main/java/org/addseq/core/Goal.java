package org.addseq.core;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * What to solve. Every goal has a solution.
 *
 * @param targets ascending and distinct; may hold 1
 * @param weights what the operators cost
 * @param maxDepth the depth limit, or {@link #ANY_DEPTH}
 */
public record Goal(List<BigInteger> targets, Weights weights, int maxDepth) {
  public static final int ANY_DEPTH = Integer.MAX_VALUE;

  public Goal {
    targets = ascending(targets);
    BigInteger largest = targets.get(targets.size() - 1);
    int leastDepth = Numbers.ceilLog2(largest);
    if (maxDepth < leastDepth) {
      throw new IllegalArgumentException(
          "No sequence reaches %s within depth %s: the least possible depth is %s, so use maxDepth(%s) or more."
              .formatted(Numbers.brief(largest), maxDepth, leastDepth, leastDepth));
    }
  }

  /** Returns the goal of a shortest sequence of any depth. */
  public static Goal of(Collection<BigInteger> targets) {
    return new Goal(List.copyOf(targets), Weights.UNIT, ANY_DEPTH);
  }

  public static Goal of(long... targets) {
    BigInteger[] values = new BigInteger[targets.length];
    Arrays.setAll(values, i -> BigInteger.valueOf(targets[i]));
    return new Goal(Arrays.asList(values), Weights.UNIT, ANY_DEPTH);
  }

  public Goal withTargets(List<BigInteger> newTargets) {
    return new Goal(newTargets, weights, maxDepth);
  }

  public Goal withWeights(Weights newWeights) {
    return new Goal(targets, newWeights, maxDepth);
  }

  public Goal withMaxDepth(int newMaxDepth) {
    return new Goal(targets, weights, newMaxDepth);
  }

  public BigInteger largest() {
    return targets.get(targets.size() - 1);
  }

  public int leastDepth() {
    return Numbers.ceilLog2(largest());
  }

  public boolean limitsDepth() {
    return maxDepth != ANY_DEPTH;
  }

  private static List<BigInteger> ascending(List<BigInteger> targets) {
    if (targets.isEmpty()) {
      throw new IllegalArgumentException(
          "There are no targets: give at least one, as in sequence(23, 41, 67).");
    }
    List<BigInteger> distinct = isAscending(targets) ? List.copyOf(targets) : sorted(targets);
    checkSize(distinct);
    if (distinct.get(0).signum() <= 0) {
      throw new IllegalArgumentException(
          "Multiplying x by itself never gives the exponent %s: use targets of 1 or more."
              .formatted(Numbers.brief(distinct.get(0))));
    }
    return distinct;
  }

  /** The points of a trade-off share one list, which matters when both are long. */
  private static boolean isAscending(List<BigInteger> targets) {
    for (int i = 1; i < targets.size(); i++) {
      if (targets.get(i - 1).compareTo(targets.get(i)) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static List<BigInteger> sorted(List<BigInteger> targets) {
    BigInteger[] sorted = targets.toArray(new BigInteger[0]);
    Arrays.sort(sorted);
    int count = 1;
    for (int i = 1; i < sorted.length; i++) {
      if (!sorted[i].equals(sorted[count - 1])) {
        sorted[count++] = sorted[i];
      }
    }
    return List.of(Arrays.copyOf(sorted, count));
  }

  private static void checkSize(List<BigInteger> targets) {
    if (targets.size() > Limits.TARGETS) {
      throw new IllegalArgumentException(
          "There are %s targets and the limit is %s: split them into smaller sets."
              .formatted(targets.size(), Limits.TARGETS));
    }
    long totalBits = 0;
    long squaredBits = 0;
    for (BigInteger target : targets) {
      long bits = target.bitLength();
      if (bits > Limits.BITS) {
        throw new IllegalArgumentException(
            "A target has %s bits and the limit is %s: use a smaller one."
                .formatted(bits, Limits.BITS));
      }
      totalBits += bits;
      squaredBits += bits * bits;
    }
    if (totalBits > Limits.TOTAL_BITS) {
      throw new IllegalArgumentException(
          "The targets have %s bits in all and the limit is %s: split them into smaller sets."
              .formatted(totalBits, Limits.TOTAL_BITS));
    }
    if (squaredBits > Limits.SQUARED_BITS) {
      throw new IllegalArgumentException(
          "These %s targets are too large to solve together (their squared bit lengths add up to %s, the limit is %s): split them into smaller sets."
              .formatted(targets.size(), squaredBits, Limits.SQUARED_BITS));
    }
  }
}
