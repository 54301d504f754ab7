package org.addseq.engine.graph;

import java.math.BigInteger;

/**
 * Shows that a prefix has no tail, by the equation that a tail must solve.
 *
 * <p>The target is the sum of c·x over the edges x that the tail takes from the prefix. Turn the
 * tail round, and it is one chain that holds all the coefficients c, with a step fewer for each
 * edge but the first (Olivos, 1981). Say that leaves R steps, of which s are small. Then each c is
 * one of the {@link SparseNumbers} for s, and none is above 2^R, 3/4·2^R, 15/32·2^R, 2^(R−2), … for
 * s = 0, 1, 2, 3, ….
 *
 * <p>The owed edges are known, and each start that could pay a debt is tried. For further edges, so
 * is each choice of runs that the slack allows, and an edge may come from anywhere in its run. That
 * asks less than a tail does, so only "no" is certain.
 */
final class TailEquation {
  /** For s small steps, the largest coefficient over 2^R. The last serves for every larger s. */
  static final double[] LARGEST = {1, 0.75, 15 / 32.0, 0.25, 0.125};

  private static final int WORK_PER_CHOICE = 45;

  private final GraphPrefix prefix;
  private final SparseSum sum;
  private final int targetOnes;
  private final double[] powersOfTwo = new double[GraphPrefix.MOST_STEPS];
  private final double targetSize;

  /** The run of each term of the sum. */
  private final int[] runs = new int[GraphPrefix.MOST_STEPS];

  TailEquation(BigInteger target, GraphPrefix prefix) {
    this.prefix = prefix;
    sum = new SparseSum(target.longValue());
    targetOnes = target.bitCount();
    targetSize = target.doubleValue();
    for (int i = 0; i < powersOfTwo.length; i++) {
      powersOfTwo[i] = Math.scalb(1 + GraphWalk.ROUNDING, i);
    }
  }

  /**
   * Returns false only if no tail has at most so many steps.
   *
   * @param debt see {@link GraphWalk#visit}
   * @param mostWork after which it gives up, and returns true
   */
  boolean mayHold(int steps, int owed, int debt, int mostWork) {
    sum.reset(mostWork);
    double size = addOwed(prefix.top);
    for (int i = prefix.top, left = owed; left > 0; ) {
      i = prefix.nextNotable[i];
      if (prefix.owed[i] > 0) {
        left -= prefix.owed[i];
        size += addOwed(i);
      }
    }
    if (debt == GraphWalk.NO_DEBT) {
      return withMoreEdges(prefix.runs - 1, steps - owed - 1, size);
    }
    for (int run = prefix.runOf[debt]; run >= 0; run--) {
      double start = (double) prefix.runStart[run];
      if (withEdgeFrom(run, start, prefix.runs - 1, steps - owed - 2, size)) {
        return true;
      }
    }
    return false;
  }

  int work() {
    return sum.work;
  }

  private double addOwed(int vertex) {
    int term = sum.terms++;
    runs[term] = prefix.runOf[vertex];
    sum.unit[term] = prefix.value[vertex];
    sum.edges[term] = prefix.owed[vertex];
    sum.size[term] = prefix.owed[vertex] * prefix.size[vertex];
    return sum.size[term];
  }

  private boolean withMoreEdges(int lastRun, int steps, double size) {
    if (steps < 0) {
      return false;
    }
    if (withTheseEdges(steps, size)) {
      return true;
    }
    if (steps == 0 || (size + prefix.size[prefix.top]) * powersOfTwo[steps - 1] < targetSize) {
      return false;
    }
    for (int run = lastRun; run >= 0; run--) {
      double end = prefix.runEnd[run];
      if ((size + end) * powersOfTwo[steps - 1] >= targetSize
          && withEdgeFrom(run, end, run, steps - 1, size)) {
        return true;
      }
    }
    return false;
  }

  /** Edges from one run share a term, in units of its start. */
  private boolean withEdgeFrom(int run, double edgeSize, int lastRun, int steps, double size) {
    int terms = sum.terms;
    int term = 0;
    while (term < terms && runs[term] != run) {
      term++;
    }
    if (term == terms) {
      runs[sum.terms++] = run;
      sum.size[term] = sum.edges[term] = 0;
    }
    long oldUnit = sum.unit[term];
    double oldSize = sum.size[term];
    sum.unit[term] = prefix.runStart[run];
    sum.size[term] += edgeSize;
    sum.edges[term]++;
    if (withMoreEdges(lastRun, steps, size + edgeSize)) {
      return true;
    }
    sum.edges[term]--;
    sum.size[term] = oldSize;
    sum.unit[term] = oldUnit;
    sum.terms = terms;
    return false;
  }

  private boolean withTheseEdges(int steps, double size) {
    sum.work += WORK_PER_CHOICE;
    if (sum.terms == 1) {
      return sum.isMultipleOfTop();
    }
    int unitOnes = 0;
    for (int term = 0; term < sum.terms; term++) {
      unitOnes += sum.edges[term] * Long.bitCount(sum.unit[term]);
    }
    sum.forgetTerms();
    // The top's term is in units of its start, if it has other edges from that run.
    int topSteps =
        steps
            + sum.edges[0]
            - 1
            + Long.numberOfTrailingZeros(prefix.value[prefix.top])
            - Long.numberOfTrailingZeros(sum.unit[0]);
    for (int small = 0; small < LARGEST.length; small++) {
      double largest = LARGEST[small] * powersOfTwo[steps];
      if (size * largest < targetSize) {
        break;
      }
      int ones = SparseNumbers.mostOnes(small);
      // A sum or a product has no more one bits than the sum or the product of those of its parts.
      if (unitOnes * ones >= targetOnes && sum.mayHold(largest, small, topSteps)) {
        return true;
      }
    }
    return false;
  }
}
