package org.addseq.engine.graph;

/**
 * Asks whether the target is a sum of units times coefficients that are bounded and {@link
 * SparseNumbers sparse}. It takes the largest unit first, whose coefficient the others leave little
 * room, and skips those that would need a coefficient with too many ones for the next. For the last
 * two it also uses their greatest common divisor. The target and what is left of it are unsigned.
 */
final class SparseSum {
  private static final int CANDIDATES_BEFORE_GCD = 4;

  /** Below this, a double gives the quotient of a product nearly enough for a long to mend it. */
  private static final long LARGEST_MODULUS = 1L << 52;

  private static final int WORK_PER_CANDIDATE = 8;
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
  private final int[] sets = new int[GraphPrefix.MOST_STEPS];
  private int mostWork;
  private boolean isOrdered;
  private int smallSteps;
  private int topSteps;
  private long mostOfTop;

  /** Of the last two units, or 0 until it is needed. */
  private long gcd;

  private long modulus;
  private long inverse;
  private double inverseShare;

  SparseSum(long target) {
    this.target = target;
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
   * @param small the small steps of the chain that holds the coefficients of all edges
   * @param steps the length of a chain for the top's coefficient, over all its edges
   */
  boolean mayHold(double largest, int small, int steps) {
    if (!isOrdered) {
      orderBySize();
    }
    smallSteps = small;
    topSteps = steps;
    double rest = 0;
    for (int at = terms - 1; at >= 0; at--) {
      double most = size[order[at]] * largest;
      mostOfTerm[at] = atLeast(most);
      mostOfRest[at] = atLeast(rest);
      sets[at] = SparseNumbers.sumsOf(edges[order[at]], small);
      rest += most;
    }
    return mayAddUpTo(target, 0, mostOfTop);
  }

  private void orderBySize() {
    for (int term = 1; term < terms; term++) {
      int at = term;
      for (; at > 1 && size[order[at - 1]] < size[term]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = term;
    }
    mostOfTop = divide(target - 1, unit[0]);
    isOrdered = true;
  }

  /** Returns an unsigned number that no integer up to this size exceeds. */
  private static long atLeast(double size) {
    return size < 0x1p63 ? (long) size : -1;
  }

  /** Tries the coefficients of one term, from an unsigned first one down. */
  private boolean mayAddUpTo(long total, int at, long first) {
    long step = unit[order[at]];
    long nextStep = unit[order[at + 1]];
    long mostLeft = mostOfRest[at];
    boolean isLastPair = at == terms - 2;
    long coefficient = first;
    if (Long.compareUnsigned(coefficient * step, mostOfTerm[at]) > 0) {
      coefficient = divide(mostOfTerm[at], step);
    }
    if (coefficient < 0) {
      return true;
    }
    long residue = -1;
    for (int seen = 0; coefficient > 0; seen++) {
      work += WORK_PER_CANDIDATE;
      if (isLastPair && residue < 0 && (gcd != 0 || seen >= CANDIDATES_BEFORE_GCD)) {
        residue = residueOf(total);
        if (residue < 0) {
          return false;
        }
      }
      if (residue >= 0 && modulus > 1) {
        if (coefficient < residue) {
          return false;
        }
        coefficient -= (coefficient - residue) % modulus;
      }
      long member = SparseNumbers.floor(at == 0 ? setOfTop(coefficient) : sets[at], coefficient);
      long left = total - member * step;
      if (member == 0 || Long.compareUnsigned(left, mostLeft) > 0) {
        return false;
      }
      if (work > mostWork) {
        return true;
      }
      work += WORK_PER_CANDIDATE;
      coefficient = member - 1;
      long quotient = divide(isLastPair ? left : left - 1, nextStep);
      long next = SparseNumbers.floor(sets[at + 1], quotient);
      if (Long.compareUnsigned(left - next * nextStep, mostOfRest[at + 1]) <= 0) {
        if (isLastPair || mayAddUpTo(left, at + 1, next)) {
          return true;
        }
      } else if (left >= 0) {
        // Every coefficient of the next term up to the quotient leaves too much, now and later.
        long nextTerm = SparseNumbers.above(sets[at + 1], quotient) * nextStep;
        if (Long.compareUnsigned(nextTerm, total) >= 0
            || Long.compareUnsigned(nextTerm, mostOfTerm[at + 1]) > 0) {
          return false;
        }
        coefficient = Math.min(coefficient, divide(total - nextTerm, step));
      }
    }
    return false;
  }

  private static long divide(long unsigned, long divisor) {
    return unsigned >= 0 ? unsigned / divisor : Long.divideUnsigned(unsigned, divisor);
  }

  /** Its own chain is the stronger limit, unless the coefficient is small. */
  private int setOfTop(long coefficient) {
    int own = topSteps - (Long.SIZE - 1 - Long.numberOfLeadingZeros(coefficient));
    return own <= smallSteps + 1 ? SparseNumbers.sumsOf(1, own) : sets[0];
  }

  /**
   * Returns what the last coefficient but one must be modulo {@link #modulus}, for the last unit to
   * divide the rest, or -1 if none will do.
   */
  private long residueOf(long total) {
    if (gcd == 0) {
      invert(unit[order[terms - 2]], unit[order[terms - 1]]);
    }
    long quotient = gcd == 1 ? total : divide(total, gcd);
    if (quotient * gcd != total) {
      return -1;
    }
    work += WORK_PER_CANDIDATE;
    long reduced =
        quotient >= 0 && quotient < LARGEST_MODULUS
            ? quotient
            : Long.remainderUnsigned(quotient, modulus);
    long times = (long) ((double) reduced * inverseShare);
    long nearly = reduced * inverse - times * modulus;
    return nearly >= 0 && nearly < modulus ? nearly : Math.floorMod(nearly, modulus);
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
    inverseShare = (double) inverse / (double) modulus;
  }
}
