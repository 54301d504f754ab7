package org.addseq.engine.graph;

/**
 * Asks whether the target is a sum of units times coefficients that are bounded and have few one
 * bits. It takes the largest unit first, whose coefficient the others leave little room. For the
 * last two it also uses their greatest common divisor. The target and what is left of it are
 * unsigned.
 */
final class SparseSum {
  private static final int CANDIDATES_BEFORE_GCD = 2;

  /** Below this, a double gives the quotient of a product nearly enough for a long to mend it. */
  private static final long LARGEST_MODULUS = 1L << 52;

  private static final int WORK_PER_CANDIDATE = 9;
  private static final int WORK_PER_GCD = 100;

  /** Term 0 is the top's. */
  int terms;

  final long[] unit = new long[GraphPrefix.MOST_STEPS];
  final int[] edges = new int[GraphPrefix.MOST_STEPS];

  /** The most that the edges of each term add up to. */
  final double[] size = new double[GraphPrefix.MOST_STEPS];

  int work;

  private final long target;
  private final int[] order = new int[GraphPrefix.MOST_STEPS];
  private final long[] mostOfTerm = new long[GraphPrefix.MOST_STEPS];
  private final long[] mostOfRest = new long[GraphPrefix.MOST_STEPS];
  private int mostWork;
  private boolean isOrdered;
  private int onesPerEdge;
  private int topSteps;

  /** Of the last two units, or 0 until it is needed. */
  private long gcd;

  private long modulus;
  private long inverse;

  SparseSum(long target) {
    this.target = target;
  }

  /** Returns the most one bits of a number whose chain has so many small steps. */
  static int mostOnes(int smallSteps) {
    return smallSteps > 3 ? Long.SIZE : 1 << Math.max(0, smallSteps);
  }

  void reset(int newMostWork) {
    terms = 0;
    work = 0;
    mostWork = newMostWork;
  }

  /** Must follow any change to the terms. */
  void forgetTerms() {
    isOrdered = false;
    gcd = 0;
  }

  boolean isMultipleOfTop() {
    return Long.remainderUnsigned(target, unit[0]) == 0;
  }

  /**
   * Returns false only if there are no such coefficients for two or more terms.
   *
   * @param largest the most that the coefficient of an edge may be
   * @param ones the most one bits that it may have
   * @param steps the length of a chain for the top's coefficient, over all its edges
   */
  boolean mayHold(double largest, int ones, int steps) {
    if (!isOrdered) {
      orderBySize();
    }
    onesPerEdge = ones;
    topSteps = steps;
    double rest = 0;
    for (int at = terms - 1; at >= 0; at--) {
      double most = size[order[at]] * largest;
      mostOfTerm[at] = atLeast(most);
      mostOfRest[at] = atLeast(rest);
      rest += most;
    }
    return mayAddUpTo(target, 0);
  }

  private void orderBySize() {
    for (int term = 1; term < terms; term++) {
      int at = term;
      for (; at > 1 && size[order[at - 1]] < size[term]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = term;
    }
    isOrdered = true;
  }

  /** Returns an unsigned number that no integer up to this size exceeds. */
  private static long atLeast(double size) {
    return size < 0x1p63 ? (long) size : -1;
  }

  private boolean mayAddUpTo(long total, int at) {
    work += WORK_PER_CANDIDATE;
    long step = unit[order[at]];
    int ones = onesPerEdge * edges[order[at]];
    boolean isLastPair = at == terms - 2;
    long most = Long.compareUnsigned(total, mostOfTerm[at]) <= 0 ? total - 1 : mostOfTerm[at];
    long coefficient = most >= 0 ? most / step : Long.divideUnsigned(most, step);
    if (coefficient < 0) {
      return true;
    }
    long residue = -1;
    for (int seen = 0; coefficient > 0; coefficient--, seen++) {
      if (Long.compareUnsigned(total - coefficient * step, mostOfRest[at]) > 0) {
        return false;
      }
      if (isLastPair && residue < 0 && (gcd != 0 || seen >= CANDIDATES_BEFORE_GCD)) {
        residue = residueOf(total);
        if (residue < 0) {
          return false;
        }
      }
      if (residue >= 0) {
        if (coefficient < residue) {
          return false;
        }
        coefficient -= (coefficient - residue) % modulus;
      }
      coefficient =
          highestOnes(coefficient, at == 0 ? Math.min(ones, onesOfTop(coefficient)) : ones);
      long left = total - coefficient * step;
      if (coefficient == 0 || Long.compareUnsigned(left, mostOfRest[at]) > 0) {
        return false;
      }
      work += WORK_PER_CANDIDATE;
      if (work > mostWork || (isLastPair ? isLastTerm(left) : mayAddUpTo(left, at + 1))) {
        return true;
      }
    }
    return false;
  }

  private int onesOfTop(long coefficient) {
    return mostOnes(topSteps - (Long.SIZE - 1 - Long.numberOfLeadingZeros(coefficient)));
  }

  /** Returns the largest number up to this one that has at most so many one bits. */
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

  private boolean isLastTerm(long left) {
    int term = order[terms - 1];
    long coefficient = left >= 0 ? left / unit[term] : Long.divideUnsigned(left, unit[term]);
    return coefficient * unit[term] == left
        && Long.bitCount(coefficient) <= onesPerEdge * edges[term];
  }

  /**
   * Returns what the last coefficient but one must be modulo {@link #modulus}, for the last unit to
   * divide the rest, or -1 if none will do.
   */
  private long residueOf(long total) {
    if (gcd == 0) {
      invert(unit[order[terms - 2]], unit[order[terms - 1]]);
    }
    long quotient = gcd == 1 ? total : Long.divideUnsigned(total, gcd);
    if (quotient * gcd != total) {
      return -1;
    }
    work += WORK_PER_CANDIDATE;
    long reduced = Long.remainderUnsigned(quotient, modulus);
    long nearly = (long) ((double) reduced * (double) inverse / (double) modulus);
    return Math.floorMod(reduced * inverse - nearly * modulus, modulus);
  }

  /** Euclid's extended algorithm. */
  private void invert(long number, long other) {
    work += WORK_PER_GCD;
    long factor = 1;
    long nextFactor = 0;
    long remainder = number;
    for (long next = other; next != 0; ) {
      long quotient = remainder / next;
      long after = remainder - quotient * next;
      remainder = next;
      next = after;
      long afterFactor = factor - quotient * nextFactor;
      factor = nextFactor;
      nextFactor = afterFactor;
    }
    gcd = remainder;
    // Every number fits a modulus of 1.
    modulus = other / gcd < LARGEST_MODULUS ? other / gcd : 1;
    inverse = Math.floorMod(factor, modulus);
  }
}
