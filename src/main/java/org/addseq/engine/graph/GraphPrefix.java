package org.addseq.engine.graph;

import java.math.BigInteger;
import org.addseq.core.AdditionPool;

/**
 * The vertices so far, ascending, and the edges of the one that is being summed. A vertex below the
 * target is used twice, so it is at most half of it and fits a signed long.
 */
final class GraphPrefix {
  /** A target of 64 bits has a chain of fewer steps, and a vertex takes at least one. */
  static final int MOST_STEPS = 128;

  final long[] value = new long[MOST_STEPS];

  /** The values again, for bounds. */
  final double[] size = new double[MOST_STEPS];

  /** Two less the uses so far. */
  final int[] owed = new int[MOST_STEPS];

  final boolean[] isDouble = new boolean[MOST_STEPS];

  /** The next vertex down that is a start or may owe an edge, or -1. */
  final int[] nextNotable = new int[MOST_STEPS];

  /** The largest start up to each vertex. */
  final int[] lastStart = new int[MOST_STEPS];

  final int[] runOf = new int[MOST_STEPS];
  final long[] runStart = new long[MOST_STEPS];
  final double[] runEnd = new double[MOST_STEPS];
  int runs = 1;
  int top;

  private final int[] edges = new int[2 * MOST_STEPS];
  private final int[] edgesEnd = new int[MOST_STEPS];
  private int edgeCount;

  GraphPrefix() {
    value[0] = runStart[0] = 1;
    size[0] = runEnd[0] = 1;
    owed[0] = 2;
    nextNotable[0] = -1;
  }

  void addEdge(int from) {
    edges[edgeCount++] = from;
    owed[from]--;
  }

  void removeEdge() {
    owed[edges[--edgeCount]]++;
  }

  /** Makes a vertex of the edges that were added since the last one. */
  void push(long sum, boolean doubles) {
    int below = top++;
    value[top] = sum;
    size[top] = (double) sum;
    owed[top] = 2;
    isDouble[top] = doubles;
    edgesEnd[top] = edgeCount;
    nextNotable[top] = owed[below] > 0 || !isDouble[below] ? below : nextNotable[below];
    lastStart[top] = doubles ? lastStart[below] : top;
    if (doubles) {
      runOf[top] = runOf[edges[edgeCount - 1]];
    } else {
      runStart[runs] = sum;
      runOf[top] = runs++;
    }
    runEnd[runOf[top]] = size[top];
  }

  void pop() {
    if (isDouble[top]) {
      runEnd[runOf[top]] /= 2;
    } else {
      runs--;
    }
    top--;
  }

  /** Returns whether a double, or else a start, owes an edge among the vertices up to this one. */
  boolean owes(boolean ofDouble, int upTo) {
    for (int i = upTo; i >= 0; i = nextNotable[i]) {
      if (owed[i] > 0 && isDouble[i] == ofDouble) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether two vertices below the top add up to it in fewer steps than it takes, or with a
   * smaller addend. Then no normal chain has this prefix.
   */
  boolean hasBetterPairForTop() {
    int first = edgesEnd[top - 1];
    long addend = edgesEnd[top] - first > 2 ? Long.MAX_VALUE : value[edges[first + 1]];
    for (int large = top - 1, small = 0; large >= small; ) {
      long missing = value[top] - value[large];
      if (missing == value[small] && (large == small || missing < addend)) {
        return true;
      }
      if (missing > value[small]) {
        small++;
      } else {
        large--;
      }
    }
    return false;
  }

  /** Returns the steps of all vertices, and of the sum that is begun. */
  AdditionPool steps() {
    AdditionPool pool = new AdditionPool();
    for (int vertex = 1; vertex <= top; vertex++) {
      addSum(pool, edgesEnd[vertex - 1], edgesEnd[vertex]);
    }
    addSum(pool, edgesEnd[top], edgeCount);
    return pool;
  }

  /** Adds from the smallest up, which is shallow, and squares where an edge comes twice. */
  private void addSum(AdditionPool pool, int from, int to) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = to - 1; i >= from; i--) {
      BigInteger term = BigInteger.valueOf(value[edges[i]]);
      if (i > from && edges[i - 1] == edges[i]) {
        term = pool.shift(term, 1);
        i--;
      }
      sum = pool.add(sum, term);
    }
  }
}
