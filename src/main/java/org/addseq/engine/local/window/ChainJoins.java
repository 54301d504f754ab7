package org.addseq.engine.local.window;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.addseq.engine.run.WorkMeter;

/** A list of {@link PrefixChain}s, each packed into a long as the join of two short chains. */
final class ChainJoins implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int PAIR_BITS = 24;
  private static final int TOP_BITS = 6;
  private static final int WORK_PER_ELEMENT = 45;

  private final List<LeadingBits> tops;
  private final ShortChainTree halves;
  private final long[] joins;

  ChainJoins(List<LeadingBits> tops, ShortChainTree halves, long[] joins) {
    this.tops = tops;
    this.halves = halves;
    this.joins = joins;
  }

  /** Packs a join, so that joins sort by their grade. Takes two {@link PairIndex#pair}s. */
  static long join(long grade, int top, int lower, int upper) {
    return ((grade << TOP_BITS | top) << PAIR_BITS | lower) << PAIR_BITS | upper;
  }

  static long grade(long join) {
    return join >>> (2 * PAIR_BITS + TOP_BITS);
  }

  int size() {
    return joins.length;
  }

  PrefixChain chain(int rank, WorkMeter meter) {
    int upper = (int) joins[rank] & ((1 << PAIR_BITS) - 1);
    int lower = (int) (joins[rank] >>> PAIR_BITS) & ((1 << PAIR_BITS) - 1);
    LeadingBits top = tops.get((int) (joins[rank] >>> (2 * PAIR_BITS)) & ((1 << TOP_BITS) - 1));
    int[] low = halves.elements(PairIndex.chainOf(lower));
    int[] high = halves.elements(PairIndex.chainOf(upper));
    int x = low[low.length - 1];
    int y = PairIndex.smallerOf(lower, low);
    int q = PairIndex.smallerOf(upper, high);
    boolean crossed = high[high.length - 1] * x + q * y != top.prefix;
    // What each element of the second half is multiplied by, as far as is known.
    int[] factors = new int[high.length];
    factors[high.length - 1] = crossed ? y : x;
    if (q > 0) {
      factors[Arrays.binarySearch(high, q)] = crossed ? x : y;
    }
    int[] elements = Arrays.copyOf(low, low.length + high.length - (q > 0 ? 0 : 1));
    int count = low.length;
    for (int i = high.length - 1; i > 0; i--) {
      int other = Arrays.binarySearch(high, high[i] - high[i - 1]);
      for (int operand : new int[] {other, i - 1}) {
        if (factors[operand] > 0) {
          elements[count++] = factors[operand] + factors[i];
        }
        factors[operand] += factors[i];
      }
    }
    meter.count((long) WORK_PER_ELEMENT * count);
    return new PrefixChain(top, elements, halves.squarer);
  }
}
