package org.addseq.engine.graph;

/**
 * Sets of numbers that hold all whose chains have few small steps. A set is named by the most one
 * bits of a member, or is {@link #TWO_SMALL_STEPS}.
 */
final class SparseNumbers {
  static final int TWO_SMALL_STEPS = -1;

  private SparseNumbers() {}

  /** With s small steps it is 2^s, proven for s up to 3 (Knuth, TAOCP 4.6.3; Thurber, 1973). */
  static int mostOnes(int smallSteps) {
    return smallSteps > 3 ? Long.SIZE : 1 << Math.max(0, smallSteps);
  }

  /** Returns a set for the sums of so many such numbers, each times any power of two. */
  static int sumsOf(int numbers, int smallSteps) {
    return numbers == 1 && smallSteps == 2 ? TWO_SMALL_STEPS : numbers * mostOnes(smallSteps);
  }

  /** Returns the largest member up to an unsigned number. */
  static long floor(int set, long number) {
    if (set != TWO_SMALL_STEPS) {
      return highestOnes(number, set);
    }
    long three = highestOnes(number, 3);
    return three == number
        ? number
        : three | Long.highestOneBit(fourthOnes(three) & bitsUpTo(number ^ three));
  }

  /** Returns a number above this one, with no member between them. */
  static long above(int set, long number) {
    long highest = highestOnes(number, set == TWO_SMALL_STEPS ? 3 : set);
    if (highest == number) {
      return number + 1;
    }
    long fourth = set == TWO_SMALL_STEPS ? fourthOnes(highest) & ~bitsUpTo(number ^ highest) : 0;
    return highest + Long.lowestOneBit(highest | fourth);
  }

  private static long highestOnes(long number, int ones) {
    if (Long.bitCount(number) <= ones) {
      return number;
    }
    long rest = number;
    for (int i = 0; i < ones; i++) {
      rest ^= Long.highestOneBit(rest);
    }
    return number ^ rest;
  }

  private static long bitsUpTo(long number) {
    return -1L >>> Long.numberOfLeadingZeros(number);
  }

  /**
   * With two small steps, three one bits may lie anywhere. Returns the places for a fourth: at A >
   * B > C > D, the gaps A − B and C − D are equal, or the first is one more, or they are 3 and 1,
   * or they are 5 and 1 with B − C = 1 (Knuth, TAOCP 4.6.3, Theorem C).
   */
  private static long fourthOnes(long three) {
    long c = Long.lowestOneBit(three);
    long b = Long.lowestOneBit(three ^ c);
    int gap = Long.numberOfLeadingZeros(b) - Long.numberOfLeadingZeros(three);
    long places = c >>> gap | c >>> Math.max(1, gap - 1);
    return gap == 3 || (gap == 5 && b == 2 * c) ? places | c >>> 1 : places;
  }
}
