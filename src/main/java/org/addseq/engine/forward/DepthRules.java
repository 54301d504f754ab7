package org.addseq.engine.forward;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.addseq.engine.forward.PackedGoal.Input;

/** What holds for the depth of elements in every sequence of a task. */
final class DepthRules implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_LISTED = 256;
  private static final int MOST_SHIFT = 28;
  private static final long WORK_PER_PAIR = 30;

  private final PackedGoal task;
  private final int[] earliest;
  private final int[] earliestSquare;

  /** No element exceeds this times 2^depth, as no input does; 0 if that is of no use. */
  private final long density;

  private long work;

  DepthRules(PackedGoal task) {
    this.task = task;
    earliest = new int[task.targets.length];
    earliestSquare = new int[earliest.length];
    long densest =
        task.inputs.stream()
            .mapToLong(input -> ((input.value() - 1) >> Math.min(input.depth(), Long.SIZE - 1)) + 1)
            .max()
            .orElseThrow();
    boolean useful =
        task.arithmetic.boundedBySums()
            && task.maxDepth <= MOST_SHIFT
            && densest <= Arithmetic.LARGEST >> MOST_SHIFT;
    density = useful ? densest : 0;
    if (task.stepDepth > 0) {
      listByDepth();
    }
  }

  long work() {
    return work;
  }

  /** Returns a depth that no element which serves for the target is shallower than. */
  int earliest(int target) {
    return earliest[target];
  }

  boolean maySquare(int target) {
    return earliestSquare[target] <= task.maxDepth
        && !(task.arithmetic.keepsParity() && task.targets[target] % 2 == 1);
  }

  /**
   * Returns whether a helper can lead to a target. Let an element's shortfall be density × 2^depth
   * less its value. No result exceeds the sum of its operands, so none has less shortfall than
   * either; and no target has more than the least one would have at the depth limit.
   */
  boolean mayHelp(long value, int depth) {
    return depth < task.maxDepth
        && (density == 0
            || (density << depth) - value <= (density << task.maxDepth) - task.targets[0]);
  }

  /** Lists all values of each depth while they are few. What is not listed is deeper. */
  private void listByDepth() {
    Arrays.fill(earliest, Integer.MAX_VALUE);
    Arrays.fill(earliestSquare, Integer.MAX_VALUE);
    Set<Long> values = new HashSet<>();
    int depth = 0;
    while (true) {
      for (Input input : task.inputs) {
        if (input.depth() == depth) {
          values.add(input.value());
        }
      }
      for (long value : values) {
        lower(earliest, value, depth);
        lower(earliestSquare, task.arithmetic.sum(value, value), depth + 1);
      }
      if (depth == Math.min(task.maxDepth, MOST_SHIFT)
          || values.size() > MOST_LISTED
          || values.stream().anyMatch(value -> value > Arithmetic.LARGEST / 2)) {
        break;
      }
      addResults(values);
      depth++;
    }
    for (int target = 0; target < earliest.length; target++) {
      earliest[target] = Math.min(earliest[target], depth + 1);
      earliestSquare[target] = Math.min(earliestSquare[target], depth + 2);
      while (density > 0 && density << earliest[target] < task.targets[target]) {
        earliest[target]++;
      }
    }
  }

  private void lower(int[] depths, long value, int depth) {
    int target = task.targetOf(value);
    if (target != PackedGoal.NO_TARGET) {
      depths[target] = Math.min(depths[target], depth);
    }
  }

  private void addResults(Set<Long> values) {
    Arithmetic arithmetic = task.arithmetic;
    long[] operands = values.stream().mapToLong(Long::longValue).toArray();
    for (long a : operands) {
      for (long b : operands) {
        if (a <= b && (!arithmetic.ascends() || a + b <= task.largest)) {
          values.add(arithmetic.sum(a, b));
        }
        if (arithmetic.subtracts() && arithmetic.difference(a, b) > 0) {
          values.add(arithmetic.difference(a, b));
        }
      }
    }
    work += WORK_PER_PAIR * operands.length * operands.length;
  }
}
