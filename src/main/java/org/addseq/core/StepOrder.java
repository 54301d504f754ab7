package org.addseq.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.addseq.core.Sequence.Operation;

/** Runs the same steps in another order, which changes the temporaries and nothing else. */
public final class StepOrder {
  private StepOrder() {}

  /**
   * Returns the steps that some elements need, each as late as it can be: the wishes are met in
   * turn, and a right operand is made only once the left one is there.
   */
  public static int[] onDemand(
      int inputs, int size, IntUnaryOperator left, IntUnaryOperator right, int[] wishes) {
    boolean[] made = new boolean[size];
    Arrays.fill(made, 0, inputs, true);
    int[] order = new int[size];
    int[] waiting = new int[size];
    int count = 0;
    for (int wish : wishes) {
      waiting[0] = wish;
      for (int top = made[wish] ? -1 : 0; top >= 0; ) {
        int step = waiting[top];
        int first = left.applyAsInt(step);
        int missing = made[first] ? right.applyAsInt(step) : first;
        if (made[missing]) {
          made[step] = true;
          order[count++] = step;
          top--;
        } else {
          waiting[++top] = missing;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** Returns the steps that some elements need, as {@link #onDemand} orders them. */
  public static Sequence following(Sequence sequence, List<Integer> wishes) {
    int[] order =
        onDemand(
            sequence.inputs(),
            sequence.size(),
            sequence::left,
            sequence::right,
            wishes.stream().mapToInt(wish -> wish).toArray());
    int[] moved = IntStream.range(0, sequence.size()).toArray();
    List<Operation> operations = new ArrayList<>();
    for (int step : order) {
      moved[step] = sequence.inputs() + operations.size();
      operations.add(
          new Operation(
              moved[sequence.left(step)],
              moved[sequence.right(step)],
              sequence.isSubtraction(step)));
    }
    return new Sequence(sequence.given(), operations);
  }

  /** Returns the sequence if it is within the goal's temporaries, else the best of a few orders. */
  public static Sequence fitted(Goal goal, Sequence sequence) {
    if (Temporaries.fit(goal, sequence)) {
      return sequence;
    }
    List<Integer> outputs = new ArrayList<>(goal.outputs(sequence));
    Sequence best = sequence;
    for (int turn = 0; turn < 2; turn++) {
      Sequence other = following(sequence, outputs);
      best = Temporaries.of(goal, other) < Temporaries.of(goal, best) ? other : best;
      Collections.reverse(outputs);
    }
    return best;
  }
}
