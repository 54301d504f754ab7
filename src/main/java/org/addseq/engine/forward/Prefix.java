package org.addseq.engine.forward;

import static org.addseq.engine.forward.Operators.MULTIPLIER;
import static org.addseq.engine.forward.Operators.SQUARER;
import static org.addseq.engine.forward.Operators.SUBTRACTION;

import java.math.BigInteger;
import java.util.Arrays;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Tally;
import org.addseq.engine.forward.PackedGoal.Input;
import org.addseq.engine.forward.Ways.Way;

/** The inputs and the steps of the current branch. */
final class Prefix {
  static final int CAPACITY = 1280;

  final long[] values = new long[CAPACITY];
  final int[] depths = new int[CAPACITY];

  /** The steps of each kind. */
  final int[] counts = new int[Operators.KINDS];

  private final PackedGoal task;
  private final Way[] steps = new Way[CAPACITY];
  private final boolean[] helper = new boolean[CAPACITY];
  private final int[] uses = new int[CAPACITY];
  private final boolean[] served;
  private final int[] familySizes;
  private final int inputs;
  private int size;

  Prefix(PackedGoal task) {
    this.task = task;
    served = new boolean[task.targets.length];
    familySizes = new int[task.families.size()];
    for (Input input : task.inputs) {
      resize(task.families.of(input.value()), 1);
      values[size] = input.value();
      depths[size++] = input.depth();
    }
    inputs = size;
  }

  int size() {
    return size;
  }

  int length() {
    return size - inputs;
  }

  boolean isMissing(int target) {
    return target != PackedGoal.NO_TARGET && !served[target];
  }

  boolean lacksFamily(int family) {
    return family != Families.NONE && familySizes[family] == 0;
  }

  boolean isUnusedHelper(int index) {
    return helper[index] && uses[index] == 0;
  }

  void push(Way way) {
    way.taken = true;
    steps[size] = way;
    values[size] = way.value;
    depths[size] = way.depth;
    helper[size] = !isMissing(way.target);
    if (!helper[size]) {
      served[way.target] = true;
    }
    uses[way.left]++;
    uses[way.right]++;
    counts[way.kind]++;
    resize(way.family, 1);
    size++;
  }

  void pop() {
    Way way = steps[--size];
    way.taken = false;
    if (!helper[size]) {
      served[way.target] = false;
    }
    uses[way.left]--;
    uses[way.right]--;
    counts[way.kind]--;
    resize(way.family, -1);
  }

  private void resize(int family, int change) {
    if (family != Families.NONE) {
      familySizes[family] += change;
    }
  }

  Tally tally() {
    return new Tally(counts[MULTIPLIER], counts[SQUARER], counts[SUBTRACTION]);
  }

  /** Returns the values of the steps, ascending. */
  long[] made() {
    long[] made = Arrays.copyOfRange(values, inputs, size);
    Arrays.sort(made);
    return made;
  }

  /** Runs the steps on unreduced exponents, and keeps those that the targets need. */
  Sequence sequence() {
    SequenceBuilder builder = new SequenceBuilder();
    BigInteger[] exponents = new BigInteger[size];
    for (int i = 0; i < inputs; i++) {
      exponents[i] = task.inputs.get(i).power().value();
    }
    for (int i = inputs; i < size; i++) {
      BigInteger left = exponents[steps[i].left];
      BigInteger right = exponents[steps[i].right];
      exponents[i] =
          steps[i].kind == SUBTRACTION ? builder.subtract(left, right) : builder.add(left, right);
    }
    // The inputs come last, so that a power which was made again is taken from its step.
    task.inputs.forEach(input -> builder.given(input.power()));
    return builder.build(
        task.reducedTargets.stream()
            .map(target -> exponents[serving(target.longValueExact())])
            .toList());
  }

  private int serving(long target) {
    int index = 0;
    while (task.arithmetic.reduced(values[index]) != target) {
      index++;
    }
    return index;
  }
}
