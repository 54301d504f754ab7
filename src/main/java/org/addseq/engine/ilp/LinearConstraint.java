package org.addseq.engine.ilp;

import java.util.Arrays;

/** A linear constraint with integer factors. Rows may share their arrays, and never change them. */
final class LinearConstraint {
  /** How the sum of a row's terms relates to its limit. */
  enum Sense {
    AT_MOST,
    EQUAL,
    AT_LEAST
  }

  final int[] columns;
  final int[] factors;
  final Sense sense;
  final int limit;

  LinearConstraint(int[] columns, int[] factors, Sense sense, int limit) {
    this.columns = columns;
    this.factors = factors;
    this.sense = sense;
    this.limit = limit;
  }

  /** Returns the row that compares a plain sum of columns with a number. */
  static LinearConstraint sum(int[] columns, Sense sense, int limit) {
    return new LinearConstraint(columns, ones(columns.length), sense, limit);
  }

  /** Returns the row that compares a plain sum of columns with one more column. */
  static LinearConstraint sumAgainst(int[] columns, Sense sense, int other) {
    int[] all = Arrays.copyOf(columns, columns.length + 1);
    int[] factors = ones(all.length);
    all[columns.length] = other;
    factors[columns.length] = -1;
    return new LinearConstraint(all, factors, sense, 0);
  }

  private static int[] ones(int count) {
    int[] ones = new int[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Returns the factor that turns the row into one of the form "at most" or "equal". */
  int sign() {
    return sense == Sense.AT_LEAST ? -1 : 1;
  }

  /** Returns by how much the values break the row; a negative result is room to spare. */
  double violation(double[] values) {
    double excess = -limit;
    for (int i = 0; i < columns.length; i++) {
      excess += factors[i] * values[columns[i]];
    }
    return sense == Sense.EQUAL ? Math.abs(excess) : sign() * excess;
  }
}
