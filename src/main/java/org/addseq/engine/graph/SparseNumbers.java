package org.addseq.engine.graph;

/**
 * Sets of numbers that hold all whose chains have few small steps. A set is named by the most one
 * bits of a member, or is {@link #TWO_SMALL_STEPS}.
 */
final class SparseNumbers {
  static final int TWO_SMALL_STEPS = -1;

  private SparseNumbers() {}

  /** Returns the most one bits of a number whose chain has so many small steps. */
  static int mostOnes(int smallSteps) {
    return smallSteps > 3 ? Long.SIZE : 1 << Math.max(0, smallSteps);
  }

  /** Returns a set for the sums of so many such numbers, each times any power of two. */
  static int sumsOf(int numbers, int smallSteps) {
    return numbers == 1 && smallSteps == 2 ? TWO_SMALL_STEPS : numbers * mostOnes(smallSteps);
  }

  /** Returns the largest member up to an unsigned number. */
  static long floor(int set, long number) {
    if (set == TWO_SMALL_STEPS) {
      return floorOfTwoSmallSteps(number);
    }
    if (Long.bitCount(number) <= set) {
      return number;
    }
    long rest = number;
    for (int i = 0; i < set; i++) {
      rest ^= Long.highestOneBit(rest);
    }
    return number ^ rest;
  }

  /** Returns a number above this one, with no member between them. */
  static long above(int set, long number) {
    long below = floor(set == TWO_SMALL_STEPS ? 4 : set, number);
    return below == number ? number + 1 : below + Long.lowestOneBit(below);
  }

  /**
   * Three one bits may lie anywhere. For four, at A > B > C > D, the gaps A − B and C − D are
   * equal, or the first is one more, or they are 3 and 1, or they are 5 and 1 with B − C = 1
   * (Knuth, TAOCP 4.6.3, Theorem C).
   */
  private static long floorOfTwoSmallSteps(long number) {
    long a = Long.highestOneBit(number);
    long b = Long.highestOneBit(number ^ a);
    long c = Long.highestOneBit(number ^ a ^ b);
    long rest = number ^ a ^ b ^ c;
    if (rest == 0) {
      return number;
    }
    int gap = Long.numberOfTrailingZeros(a) - Long.numberOfTrailingZeros(b);
    long fourth = c >>> gap | (gap > 1 ? c >>> (gap - 1) : 0);
    if (gap == 3 || (gap == 5 && b == 2 * c)) {
      fourth |= c >>> 1;
    }
    return a | b | c | Long.highestOneBit(fourth & (2 * Long.highestOneBit(rest) - 1));
  }
}
