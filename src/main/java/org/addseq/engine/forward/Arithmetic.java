package org.addseq.engine.forward;

import java.io.Serializable;
import java.math.BigInteger;
import org.addseq.core.Goal;

/**
 * The numbers that a search works with, and what that lets it assume.
 *
 * @param order the order, {@link #NO_ORDER}, or {@link #HUGE_ORDER} for any that no sum reaches
 * @param wraps whether values are remainders, from 1 to the order, and not the exponents themselves
 */
record Arithmetic(long order, boolean wraps, boolean subtracts) implements Serializable {
  /** A search that would pass this value proves nothing. The sum of two fits a long. */
  static final long LARGEST = Long.MAX_VALUE / 2;

  private static final long NO_ORDER = 0;
  private static final long HUGE_ORDER = Long.MAX_VALUE;

  static Arithmetic onExponents(Goal goal) {
    long order = goal.order().min(BigInteger.valueOf(HUGE_ORDER)).longValueExact();
    return new Arithmetic(order, false, goal.subtraction());
  }

  /**
   * Works on remainders where that keeps the optimum. Of two elements with one remainder, the
   * shallower can stand in for the other. That may turn a multiplier into a squarer, which must not
   * cost more, and it could make a difference negative, so there must be none.
   */
  static Arithmetic forOptimum(Goal goal) {
    Arithmetic exponents = onExponents(goal);
    boolean wraps =
        goal.hasOrder()
            && exponents.order <= LARGEST
            && !goal.subtraction()
            && goal.weights().squarer().compareTo(goal.weights().multiplier()) <= 0;
    return new Arithmetic(exponents.order, wraps, goal.subtraction());
  }

  /**
   * Lets any remainder be subtracted from any. If a squarer costs no more than a multiplier, every
   * sequence has an image here that ranks no later. The converse fails, so this gives only bounds.
   */
  static Arithmetic relaxed(long order) {
    return new Arithmetic(order, true, true);
  }

  boolean hasOrder() {
    return order != NO_ORDER;
  }

  /** Returns whether every operand is below its result and no element need pass the targets. */
  boolean ascends() {
    return !subtracts && !hasOrder();
  }

  /** Returns whether no result exceeds the sum of its operands. */
  boolean boundedBySums() {
    return !(wraps && subtracts);
  }

  /** Returns whether a target is served by one value only. */
  boolean servesUniquely() {
    return wraps || !hasOrder();
  }

  /** Returns whether only odd values serve for an odd target. */
  boolean keepsParity() {
    return order % 2 == 0;
  }

  /** Returns the least target that a value serves for. */
  long reduced(long value) {
    return hasOrder() && value > order ? (value - 1) % order + 1 : value;
  }

  long sum(long a, long b) {
    long sum = a + b;
    return wraps && sum > order ? sum - order : sum;
  }

  /** Returns a − b, which is no element unless it is positive. */
  long difference(long a, long b) {
    return wraps && a <= b ? a - b + order : a - b;
  }
}
