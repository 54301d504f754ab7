package org.addseq.engine.forward;

import static java.util.Comparator.comparingInt;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/** A goal in machine numbers, without the targets that are given in time. */
final class PackedGoal implements Serializable {
  private static final long serialVersionUID = 1L;

  static final int NO_TARGET = -1;
  private static final int MOST_INDEXED = 1 << 12;
  private static final long WORK = 20_000;
  private static final long WORK_PER_NUMBER = 500;

  final Arithmetic arithmetic;
  final Weights weights;
  final Operators operators;
  final int maxDepth;

  /** What a step adds to the depth. With no limit it is 0, so that depth tells no ways apart. */
  final int stepDepth;

  /** Ascending by value. */
  final List<Input> inputs;

  /** All the targets, given or not. */
  final List<BigInteger> reducedTargets;

  /** Reduced and ascending. */
  final long[] targets;

  final long largest;
  final DepthRules depthRules;
  final Families families;
  private final int[] targetByValue;

  record Input(long value, int depth, Given power) implements Serializable {}

  PackedGoal(Goal goal, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    weights = goal.weights();
    operators = new Operators(weights);
    maxDepth = goal.maxDepth();
    stepDepth = goal.limitsDepth() ? 1 : 0;
    Map<Long, Input> byValue = new TreeMap<>();
    Stream.concat(Stream.of(Given.ONE), usable(goal))
        .map(this::input)
        .sorted(comparingInt(input -> input.power.depth()))
        .forEach(input -> byValue.putIfAbsent(input.value, input));
    inputs = List.copyOf(byValue.values());
    long[] served =
        inputs.stream().mapToLong(input -> arithmetic.reduced(input.value)).sorted().toArray();
    reducedTargets = List.copyOf(goal.reducedTargets());
    targets =
        reducedTargets.stream()
            .mapToLong(target -> arithmetic.reduced(target.longValueExact()))
            .filter(target -> Arrays.binarySearch(served, target) < 0)
            .distinct()
            .sorted()
            .toArray();
    largest = targets.length == 0 ? 0 : targets[targets.length - 1];
    targetByValue = new int[(int) Math.min(largest + 1, MOST_INDEXED)];
    Arrays.setAll(targetByValue, this::search);
    depthRules = new DepthRules(this);
    families = new Families(this);
  }

  /** Returns the work that it took to make this task. */
  long work() {
    return WORK + WORK_PER_NUMBER * (inputs.size() + targets.length) + depthRules.work();
  }

  Tally earlier(Tally a, Tally b) {
    return weights.compare(a, b) <= 0 ? a : b;
  }

  /** Leaves out what comes too late and, where operands ascend, what is past every target. */
  static Stream<Given> usable(Goal goal) {
    boolean mayPass = goal.subtraction() || goal.hasOrder();
    return goal.given().stream()
        .filter(power -> power.depth() <= goal.maxDepth())
        .filter(power -> mayPass || power.value().compareTo(goal.largest()) <= 0);
  }

  private Input input(Given power) {
    BigInteger exponent = power.value();
    long value = exponent.longValueExact();
    return new Input(
        arithmetic.wraps() ? arithmetic.reduced(value) : value, stepDepth * power.depth(), power);
  }

  /** Returns the index of the target that a value serves for, or {@link #NO_TARGET}. */
  int targetOf(long value) {
    long reduced = arithmetic.reduced(value);
    if (reduced < targetByValue.length) {
      return targetByValue[(int) reduced];
    }
    return reduced > largest ? NO_TARGET : search(reduced);
  }

  private int search(long reduced) {
    return Math.max(NO_TARGET, Arrays.binarySearch(targets, reduced));
  }
}
