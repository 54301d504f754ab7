package org.addseq.teach;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Interrupts;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.engine.run.Effort;

/**
 * The steps by which the elements of a list could make each other, in any order. An element is
 * known by its place among the {@link #values}.
 */
final class StepTable {
  static final int NEVER = Integer.MAX_VALUE;

  /** Bounds the memory. Only a dense list has more sums, and it needs few of them. */
  private static final int MOST_SUMS = 1 << 17;

  private static final long SIFTING_WORK = 200 * Effort.MILLISECOND;
  private static final int WORK_PER_WAY = 10;

  /** A step, or an input, which has itself for both operands. */
  record Way(StepKind kind, int result, int left, int right) {}

  final Goal goal;
  final List<BigInteger> list;

  /** What is written or given, ascending and distinct. */
  final BigInteger[] values;

  final BitSet written = new BitSet();

  /** For each element, the ways that make it, the cheapest first. */
  final List<List<Way>> making = new ArrayList<>();

  /** For each element, the steps that have it as an operand. */
  final List<List<Way>> using = new ArrayList<>();

  /** For each element, the depth at which it is given, or {@link #NEVER}. */
  final int[] givenDepths;

  /** Whether some sums were left out. */
  boolean isPartial;

  private final List<Way> inputsByDepth = new ArrayList<>();
  private final Map<StepKind, Integer> ranks;

  /** Takes a list of positive numbers that starts with 1. */
  StepTable(Goal goal, List<BigInteger> list) {
    this.goal = goal;
    this.list = list;
    ranks = StepKind.ranks(goal.weights());
    values =
        Stream.concat(list.stream(), goal.given().stream().map(Given::value))
            .sorted()
            .distinct()
            .toArray(BigInteger[]::new);
    list.forEach(value -> written.set(place(value)));
    givenDepths = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      making.add(new ArrayList<>());
      using.add(new ArrayList<>());
      givenDepths[i] = NEVER;
    }
    Stream.concat(Stream.of(Given.ONE), goal.given().stream())
        .sorted(Comparator.comparingInt(Given::depth))
        .forEach(this::addInput);
    addSums();
    making.forEach(ways -> ways.sort(Comparator.comparingInt(this::rank)));
    if (goal.subtraction()) {
      dropCircles();
    }
  }

  int place(BigInteger value) {
    return Arrays.binarySearch(values, value);
  }

  /** Returns a number that compares as the cost does. */
  int rank(Way way) {
    return requireNonNull(ranks.get(way.kind));
  }

  private void addInput(Given power) {
    int at = place(power.value());
    Way input = new Way(StepKind.GIVEN, at, at, at);
    givenDepths[at] = power.depth();
    making.get(at).add(input);
    inputsByDepth.add(input);
  }

  /** Remainders rule out nearly all pairs without arithmetic on long numbers. */
  private void addSums() {
    BigInteger modulus = BigInteger.valueOf(4_294_967_291L);
    long prime = modulus.longValue();
    long[] rests = Stream.of(values).mapToLong(value -> value.mod(modulus).longValue()).toArray();
    long[] sortedRests = Arrays.stream(rests).sorted().toArray();
    int sums = 0;
    for (int sum = 1, half = 0; sum < values.length; sum++) {
      while (values[half].shiftLeft(1).compareTo(values[sum]) < 0) {
        half++;
      }
      Interrupts.check();
      int mostSums = sums + (MOST_SUMS - sums) / (values.length - sum);
      for (int large = half; large < sum; large++) {
        long rest = Math.floorMod(rests[sum] - rests[large], prime);
        int small =
            Arrays.binarySearch(sortedRests, rest) < 0
                ? -1
                : place(values[sum].subtract(values[large]));
        if (small >= 0 && sums >= mostSums && large < sum - 1) {
          isPartial = true;
          // The next smaller element still gets its turn: a list may be made from the top down.
          large = sum - 2;
        } else if (small >= 0) {
          sums++;
          addSum(sum, large, small);
        }
      }
    }
  }

  private void addSum(int sum, int large, int small) {
    add(new Way(large == small ? StepKind.SQUARER : StepKind.MULTIPLIER, sum, large, small));
    if (goal.subtraction() && large != small) {
      add(new Way(StepKind.SUBTRACTION, large, sum, small));
      add(new Way(StepKind.SUBTRACTION, small, sum, large));
    }
  }

  private void add(Way step) {
    if (step.result > 0 && written.get(step.result)) {
      making.get(step.result).add(step);
      using.get(step.left).add(step);
      if (step.right != step.left) {
        using.get(step.right).add(step);
      }
    }
  }

  /** Drops the steps with an operand that needs their own result, as most differences have. */
  private void dropCircles() {
    Effort effort = Effort.ofWork(SIFTING_WORK);
    for (int i = 1; i < values.length && !effort.isSpent(); i++) {
      int result = i;
      if (making.get(result).size() > 1) {
        Program without = new Program(way -> way.result != result, NEVER, effort);
        Predicate<Way> circles =
            way ->
                way.result == result
                    && way.kind != StepKind.GIVEN
                    && Math.max(without.depths[way.left], without.depths[way.right]) == NEVER;
        for (Way way : making.get(result).stream().filter(circles).toList()) {
          making.get(result).remove(way);
          using.get(way.left).remove(way);
          using.get(way.right).remove(way);
        }
      }
    }
  }

  /** Returns the sequence of some ways, which must make their own operands. */
  Sequence sequence(Collection<Way> ways) {
    SequenceBuilder builder = new SequenceBuilder();
    for (Way way : ways) {
      switch (way.kind) {
        case GIVEN -> builder.given(new Given(values[way.result], givenDepths[way.result]));
        case SQUARER, MULTIPLIER -> builder.add(values[way.left], values[way.right]);
        case SUBTRACTION -> builder.subtract(values[way.left], values[way.right]);
      }
    }
    return builder.build(ways.stream().map(way -> values[way.result]).toList());
  }

  /** Every element that some allowed ways make, each at its least depth and then most cheaply. */
  final class Program {
    final int[] depths = new int[values.length];

    /** One for each element that is made, by rising depth. */
    final List<Way> ways = new ArrayList<>();

    /** The depth limit holds for steps, and not for inputs. */
    Program(Predicate<Way> allowed, int maxDepth, Effort effort) {
      Arrays.fill(depths, NEVER);
      Way[] best = new Way[values.length];
      boolean[] settled = new boolean[values.length];
      Deque<Way> inputs = new ArrayDeque<>(inputsByDepth.stream().filter(allowed).toList());
      for (Way input : inputs) {
        best[input.result] = input;
        depths[input.result] = givenDepths[input.result];
      }
      Deque<Way> steps = new ArrayDeque<>();
      long work = values.length;
      while (!steps.isEmpty() || !inputs.isEmpty()) {
        boolean stepIsNext =
            inputs.isEmpty()
                || (!steps.isEmpty()
                    && depths[steps.element().result] < givenDepths[inputs.element().result]);
        int next = (stepIsNext ? steps : inputs).remove().result;
        if (settled[next]) {
          continue;
        }
        settled[next] = true;
        ways.add(best[next]);
        work += WORK_PER_WAY * (2L + using.get(next).size());
        int depth = depths[next] + 1;
        for (Way way : using.get(next)) {
          boolean isReady = settled[way.left] && settled[way.right];
          if (isReady && depth <= Math.min(maxDepth, depths[way.result]) && allowed.test(way)) {
            if (depth < depths[way.result]) {
              steps.add(way);
            } else if (rank(way) >= rank(best[way.result])) {
              continue;
            }
            depths[way.result] = depth;
            best[way.result] = way;
          }
        }
      }
      effort.spend(work);
    }
  }
}
