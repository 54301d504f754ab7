package org.addseq.engine.ilp;

import java.util.List;

/**
 * A lower bound that holds whatever the simplex method got wrong.
 *
 * <p>Add to the objective any multiples u ≥ 0 of the rows Ax − b ≤ 0. That cannot raise it at a
 * feasible point, so its least value over the box is a lower bound. The simplex method only
 * suggests u; the sum is made here, in exact fixed-point arithmetic. See Neumaier and Shcherbina,
 * "Safe bounds in linear and mixed-integer linear programming" (2004).
 */
final class DualBound {
  private static final long ONE = 1L << 22;

  /** Keeps every sum within a long while the rows' terms add up to less than 2^26. */
  private static final double LARGEST_MULTIPLIER = 1 << 14;

  private final long[] reducedCosts;
  private final long least;

  /** Takes any multipliers at all, one for each row. No variable of the box may be negative. */
  static DualBound of(
      double[] costs, List<LinearConstraint> rows, double[] multipliers, VariableBox box) {
    long[] reduced = new long[costs.length];
    for (int j = 0; j < costs.length; j++) {
      reduced[j] = (long) Math.floor(costs[j] * ONE);
    }
    long least = 0;
    for (int i = 0; i < multipliers.length; i++) {
      LinearConstraint row = rows.get(i);
      double floor = row.sense == LinearConstraint.Sense.EQUAL ? -LARGEST_MULTIPLIER : 0;
      double clamped = Math.min(LARGEST_MULTIPLIER, Math.max(floor, multipliers[i]));
      long multiplier = row.sign() * Math.round(clamped * ONE);
      least -= multiplier * row.limit;
      for (int t = 0; multiplier != 0 && t < row.columns.length; t++) {
        reduced[row.columns[t]] += multiplier * row.factors[t];
      }
    }
    for (int j = 0; j < costs.length; j++) {
      least += reduced[j] * (reduced[j] > 0 ? box.lower[j] : box.upper[j]);
    }
    return new DualBound(reduced, least);
  }

  private DualBound(long[] reducedCosts, long least) {
    this.reducedCosts = reducedCosts;
    this.least = least;
  }

  double value() {
    return (double) least / ONE;
  }

  /** Returns the bound on a cost that is a whole number. */
  long whole() {
    return roundUp(least);
  }

  /** Returns the bound for the points at which some free 0-1 variables all have the value. */
  long wholeIf(int value, int... variables) {
    long raised = least;
    for (int variable : variables) {
      raised += Math.max(0, value == 1 ? reducedCosts[variable] : -reducedCosts[variable]);
    }
    return roundUp(raised);
  }

  private static long roundUp(long fixedPoint) {
    return -Math.floorDiv(-fixedPoint, ONE);
  }
}
