package org.addseq.engine;

import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Step;

/** Chooses among the ways to make the same elements, where a solver's choice was arbitrary. */
public final class ShallowestOperands {
  private static final int LONGEST = 12_000;

  private ShallowestOperands() {}

  /** Returns about the most work that {@link #of} takes. */
  public static long work(Sequence sequence) {
    return 2L * sequence.length() * sequence.length();
  }

  /**
   * Makes each element as shallow as it can be at no extra cost, by a squarer on a tie, so that 4
   * is 2 + 2 rather than 3 + 1. Neither cost nor any depth goes up. The work is quadratic, so very
   * long sequences and those of large numbers stay as they are, as do those of a goal that is not
   * plain or that limits temporaries.
   */
  public static Sequence of(Goal goal, Sequence sequence) {
    if (!goal.isPlain()
        || goal.limitsTemporaries()
        || sequence.length() > LONGEST
        || goal.largest().bitLength() >= Long.SIZE - 1) {
      return sequence;
    }
    List<Step> steps = sequence.steps();
    int squarerVersusMultiplier = goal.weights().squarer().compareTo(goal.weights().multiplier());
    long[] values = new long[steps.size() + 1];
    int[] depths = new int[values.length];
    long[] lefts = new long[values.length];
    values[0] = 1;
    boolean changed = false;
    for (int k = 1; k < values.length; k++) {
      Step step = steps.get(k - 1);
      boolean maySquare = squarerVersusMultiplier <= 0 || step.isSquarer();
      boolean mayMultiply = squarerVersusMultiplier >= 0 || !step.isSquarer();
      values[k] = step.value().longValueExact();
      lefts[k] = values[largerOperand(values, depths, k, maySquare, mayMultiply)];
      changed |= lefts[k] != step.left().longValueExact();
    }
    if (!changed) {
      return sequence;
    }
    SequenceBuilder builder = new SequenceBuilder();
    for (int k = 1; k < values.length; k++) {
      builder.add(lefts[k], values[k] - lefts[k]);
    }
    return builder.build(goal.targets());
  }

  /**
   * Finds the shallowest pair of the ascending values for value k, and of those the most even.
   * Returns the index of its larger operand, and sets {@code depths[k]}, to the largest int if
   * there is no pair.
   */
  public static int largerOperand(
      long[] values, int[] depths, int k, boolean maySquare, boolean mayMultiply) {
    int larger = 0;
    depths[k] = Integer.MAX_VALUE;
    for (int i = 0, j = k - 1; i <= j; ) {
      long sum = values[i] + values[j];
      int depth = 1 + Math.max(depths[i], depths[j]);
      if (sum == values[k] && depth <= depths[k] && (i == j ? maySquare : mayMultiply)) {
        depths[k] = depth;
        larger = j;
      }
      if (sum < values[k]) {
        i++;
      } else {
        j--;
      }
    }
    return larger;
  }
}
