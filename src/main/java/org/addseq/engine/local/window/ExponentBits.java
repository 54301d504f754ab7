package org.addseq.engine.local.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A target, and where its bits run. */
final class ExponentBits {
  /** So many equal bits in a row are cheaper per bit than any window makes random ones. */
  private static final int LONG_RUN = 16;

  /** A signed split may carry into so many positions above the top bit. */
  private static final int SPILL = 3;

  final BigInteger value;

  /** For each position, the first from there up that lies in a long run of equal bits. */
  final int[] nextRun;

  /** The lengths of the long runs of ones, from the top. */
  final List<Integer> longRuns = new ArrayList<>();

  final int bitsOutsideRuns;

  private final int highestZero;
  private BigInteger lastHead = BigInteger.ZERO;
  private BitReader lastRest;

  ExponentBits(BigInteger value) {
    this.value = value;
    lastRest = new BitReader(value);
    highestZero =
        BigInteger.ONE
                .shiftLeft(value.bitLength())
                .subtract(value)
                .subtract(BigInteger.ONE)
                .bitLength()
            - 1;
    nextRun = new int[value.bitLength() + SPILL];
    int next = value.bitLength() + Long.SIZE;
    Arrays.fill(nextRun, next);
    int outside = 0;
    for (int end = value.bitLength(); end > 0; ) {
      int start = end - 1;
      while (start > 0 && value.testBit(start - 1) == value.testBit(start)) {
        start--;
      }
      boolean isLong = end - start >= LONG_RUN;
      if (isLong && value.testBit(start)) {
        longRuns.add(end - start);
      }
      for (; end > start; end--) {
        next = isLong ? end - 1 : next;
        outside += isLong ? 0 : 1;
        nextRun[end - 1] = next;
      }
    }
    bitsOutsideRuns = outside;
  }

  /**
   * Returns the depth by which windows must be done. With no level to spare, each leading one takes
   * a level of its own at the very end.
   */
  int wordDeadline(int maxDepth) {
    return maxDepth > value.bitLength() ? maxDepth : highestZero + 1;
  }

  /**
   * Returns the distance from the exponent to its head. The last answer is kept, as the head seldom
   * changes.
   */
  BitReader without(BigInteger shiftedHead) {
    if (!shiftedHead.equals(lastHead)) {
      lastHead = shiftedHead;
      lastRest = new BitReader(value.subtract(shiftedHead).abs());
    }
    return lastRest;
  }
}
