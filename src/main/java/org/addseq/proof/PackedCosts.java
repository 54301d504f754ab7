package org.addseq.proof;

import java.math.BigDecimal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/**
 * Exact costs in a long, whatever digits the weights have. A cost is a count of multipliers and one
 * of squarers, either of which may be negative. Costs add and subtract as longs do.
 */
final class PackedCosts {
  static final long MULTIPLIER = 1L << Integer.SIZE;
  static final long SQUARER = 1;

  /** More than the counts of two costs can differ by. */
  private static final int MOST = 1 << 22;

  private final long multiplier;
  private final long squarer;

  /**
   * Finds small weights that rank costs as these do. The walk down the Stern–Brocot tree ends at
   * their ratio, or so deep that no ratio of two counts lies between.
   */
  PackedCosts(Weights weights) {
    BigDecimal m = weights.multiplier();
    BigDecimal s = weights.squarer();
    long[] below = {1, 0};
    long[] above = {0, s.signum()};
    while (s.signum() > 0
        && m.compareTo(s) != 0
        && Math.max(below[0] + above[0], below[1] + above[1]) <= MOST) {
      long[] mediant = {below[0] + above[0], below[1] + above[1]};
      if (s.compareTo(m) < 0) {
        m = m.subtract(s);
        above = mediant;
      } else {
        s = s.subtract(m);
        below = mediant;
      }
    }
    multiplier = below[0] + above[0];
    squarer = below[1] + above[1];
  }

  static long pack(Tally tally) {
    return tally.multipliers() * MULTIPLIER + tally.squarers() * SQUARER;
  }

  static Tally unpack(long cost) {
    return new Tally((int) ((cost - (int) cost) >> Integer.SIZE), (int) cost);
  }

  boolean atLeast(long cost, long other) {
    long difference = cost - other;
    int squarers = (int) difference;
    return ((difference - squarers) >> Integer.SIZE) * multiplier + squarers * squarer >= 0;
  }
}
