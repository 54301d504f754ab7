package org.addseq.engine.forward;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/** The kinds of step, as indices, and how their costs compare. */
final class Operators implements Serializable {
  private static final long serialVersionUID = 1L;

  static final int MULTIPLIER = 0;
  static final int SQUARER = 1;
  static final int SUBTRACTION = 2;
  static final int KINDS = 3;

  /** Stands where a kind is expected for an input, which is cheaper than any step. */
  static final int INPUT = 3;

  final int cheapestBinary;
  final int cheapestSum;
  final int cheapest;
  private final BigDecimal[] costs;
  private final int[] ranks = {0, 0, 0, -1};

  /** Without subtraction, its weight is the multiplier's, so it is never the cheapest. */
  Operators(Weights weights) {
    costs = new BigDecimal[] {weights.multiplier(), weights.squarer(), weights.subtraction()};
    for (int kind = 0; kind < KINDS; kind++) {
      BigDecimal own = costs[kind];
      ranks[kind] = (int) Arrays.stream(costs).filter(cost -> cost.compareTo(own) < 0).count();
    }
    cheapestBinary = ranks[SUBTRACTION] < ranks[MULTIPLIER] ? SUBTRACTION : MULTIPLIER;
    cheapestSum = ranks[SQUARER] < ranks[MULTIPLIER] ? SQUARER : MULTIPLIER;
    cheapest = ranks[SQUARER] <= ranks[cheapestBinary] ? SQUARER : cheapestBinary;
  }

  BigDecimal cost(int kind) {
    return costs[kind];
  }

  /** Returns a number that compares as the cost does. */
  int rank(int kind) {
    return ranks[kind];
  }

  Tally plusCheapestBinary(Tally tally) {
    int subtractions = cheapestBinary == SUBTRACTION ? 1 : 0;
    return new Tally(
        tally.multipliers() + 1 - subtractions,
        tally.squarers(),
        tally.subtractions() + subtractions);
  }
}
