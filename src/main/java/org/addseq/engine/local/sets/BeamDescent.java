package org.addseq.engine.local.sets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.engine.Prices;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * {@link DifferenceDescent} as a beam search, for the elements of a sequence that fit a long. It
 * tries many ways to take the largest wanted value apart, and keeps the sets that look cheapest to
 * finish: those whose values, and the gaps between them, take the fewest bits to write down. Time
 * is length × width × targets.
 */
public final class BeamDescent {
  private static final int MOST_PARTS = 16;

  /** What a wanted value is expected to cost, in steps: so much, and so much more for each bit. */
  private static final double STEPS_PER_VALUE = 0.5;

  private static final double STEPS_PER_BIT = 0.2;

  /** What a one bit costs on top in a value that has no depth to spare. */
  private static final double STEPS_PER_LATE_BIT = 0.4;

  /** What a trailing zero saves if squarers are free. */
  private static final double FREE_ZERO = 0.12;

  /** Numbers below this are all about equally easy to make. */
  private static final int SMALL = 16;

  /** Stands for the index of the part in a move that doubles. */
  private static final int HALF = -1;

  private static final int WIDEST = 40_000;

  /** Bounds the memory of a layer, in wanted values. */
  private static final int MOST_VALUES = 2_000_000;

  /**
   * How many times as long as the sequence to beat a descent may get. Where halving is dear, a beam
   * can take off small parts for billions of steps.
   */
  private static final int MOST_TIMES_LONGER = 4;

  private static final int WORK_PER_STATE = 1200;
  private static final int WORK_PER_VALUE = 3;

  /** A step, and those that were chosen before it. */
  private record Link(long part, long rest, @Nullable Link before) {}

  /** The values still wanted, ascending from 1, and the depth by which each is due. */
  @SuppressWarnings("ArrayRecordComponent") // States are never compared.
  private record State(
      long[] wanted, int[] due, long hash, double cost, double costToGo, @Nullable Link link) {}

  private record Move(
      State from, int partIndex, long rest, long hash, double cost, double costToGo) {
    double score() {
      return cost + costToGo;
    }
  }

  private final double squarer;
  private final double savedByZero;
  private final double gapShare;
  private final int width;
  private final PriorityQueue<Move> moves =
      new PriorityQueue<>(Comparator.comparingDouble(Move::score).reversed());
  private final Set<Long> seen = new HashSet<>();

  private BeamDescent(Prices prices, double gapShare, int width) {
    this.squarer = (double) prices.squarer() / prices.multiplier();
    this.savedByZero = FREE_ZERO * Math.max(0, 1 - squarer);
    this.gapShare = gapShare;
    this.width = width;
  }

  /** Returns a new sequence, or the given one if the meter's quota or effort is too small. */
  public static Sequence rebuild(
      Goal goal, Sequence start, SplittableRandom random, WorkMeter meter) {
    EditableSequence editable = EditableSequence.of(start, goal);
    Prices prices = Prices.of(goal);
    // Powers of two are shallow and take only squarers, but the search would not make them unasked.
    boolean addsPowers = goal.limitsDepth() || prices.squarer() < prices.multiplier();
    int powers = addsPowers ? random.nextInt(2 * goal.largest().bitLength()) : 0;
    NavigableMap<Long, Integer> required = editable.required();
    for (int power = 1;
        power <= Math.min(powers, Long.SIZE - 2) && 1L << power < required.lastKey();
        power++) {
      required.putIfAbsent(1L << power, EditableSequence.OPTIONAL);
    }
    long[] wanted = required.keySet().stream().mapToLong(Long::longValue).toArray();
    int[] due =
        required.values().stream().mapToInt(depth -> Math.min(depth, goal.maxDepth())).toArray();
    long workPerState = WORK_PER_STATE + (long) WORK_PER_VALUE * wanted.length;
    long affordable = meter.remaining() / (editable.size * workPerState);
    int width = (int) Math.min(affordable, Math.min(WIDEST, MOST_VALUES / wanted.length));
    double gapShare = 0.25 + 0.4 * random.nextDouble();
    int mostSteps = MOST_TIMES_LONGER * (editable.size + wanted.length);
    Link last =
        width == 0
            ? null
            : new BeamDescent(prices, gapShare, width)
                .run(new State(wanted, due, 0, 0, 0, null), mostSteps, workPerState, meter);
    if (last == null) {
      return start;
    }
    SequenceBuilder builder = new SequenceBuilder();
    for (Link link = last; link != null; link = link.before) {
      builder.add(link.part, link.rest);
    }
    builder.addAll(start);
    return builder.build(goal.targets());
  }

  private @Nullable Link run(State first, int mostSteps, long workPerState, WorkMeter meter) {
    List<State> layer = List.of(first);
    Link best = null;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps <= mostSteps && !layer.isEmpty(); steps++) {
      for (State state : layer) {
        if (state.cost < leastCost && state.wanted.length == 1) {
          best = state.link;
          leastCost = state.cost;
        } else if (state.cost < leastCost) {
          expand(state);
        }
        if (!meter.count(workPerState)) {
          return best;
        }
      }
      layer = closeLayer();
    }
    return best;
  }

  private void expand(State state) {
    long[] wanted = state.wanted;
    int top = wanted.length - 1;
    if (wanted[top] % 2 == 0) {
      consider(state, HALF, wanted[top] / 2);
    }
    // Within depth d nothing exceeds 2^d.
    long most = 1L << Math.min(state.due[top] - 1, Long.SIZE - 2);
    int found = Arrays.binarySearch(wanted, 0, top, most);
    int largest = found >= 0 ? found : -2 - found;
    for (int i = largest;
        i > largest - MOST_PARTS && i >= 0 && wanted[top] - wanted[i] <= most;
        i--) {
      consider(state, i, wanted[top] - wanted[i]);
    }
  }

  /** Weighs making the largest value of a rest and a part that is wanted anyway, or of halves. */
  private void consider(State state, int partIndex, long rest) {
    long[] wanted = state.wanted;
    int top = wanted.length - 1;
    int due = state.due[top] - 1;
    double costToGo =
        state.costToGo
            - costToGo(wanted[top], log2(wanted[top] - wanted[top - 1]))
            - deadlineCost(wanted[top], due + 1);
    long hash = state.hash - mix(wanted[top]);
    int above = -1 - Arrays.binarySearch(wanted, 0, top, rest);
    if (above > 0) {
      double bits = log2(rest - wanted[above - 1]);
      if (above < top) {
        bits += log2(wanted[above] - rest) - log2(wanted[above] - wanted[above - 1]);
      }
      costToGo += costToGo(rest, bits) + deadlineCost(rest, due);
      hash += mix(rest);
    } else {
      costToGo += addedDeadlineCost(state, -1 - above, due);
    }
    if (partIndex != HALF && wanted[partIndex] != rest) {
      costToGo += addedDeadlineCost(state, partIndex, due);
    }
    double cost = state.cost + (2 * rest == wanted[top] ? squarer : 1);
    if ((moves.size() < width || cost + costToGo < moves.element().score())
        && seen.add(hash + Double.hashCode((float) (cost + costToGo)))) {
      moves.add(new Move(state, partIndex, rest, hash, cost, costToGo));
      if (moves.size() > width) {
        moves.remove();
      }
    }
  }

  private double costToGo(long value, double gapBits) {
    double bits = gapShare * gapBits + (1 - gapShare) * log2(value);
    return STEPS_PER_VALUE + STEPS_PER_BIT * bits - savedByZero * Long.numberOfTrailingZeros(value);
  }

  /** Returns what a value is expected to cost more for being due so soon. */
  private static double deadlineCost(long value, int due) {
    return due >= Long.SIZE - 1
        ? 0
        : STEPS_PER_LATE_BIT * (Long.bitCount(value) - 1) * value / (1L << due);
  }

  private static double addedDeadlineCost(State state, int index, int due) {
    long value = state.wanted[index];
    return due >= state.due[index]
        ? 0
        : deadlineCost(value, due) - deadlineCost(value, state.due[index]);
  }

  /** Returns the states that the kept moves lead to, best first. */
  private List<State> closeLayer() {
    State[] states = new State[moves.size()];
    while (!moves.isEmpty()) {
      State state = apply(moves.remove());
      states[moves.size()] = state;
    }
    seen.clear();
    return List.of(states);
  }

  private static State apply(Move move) {
    State old = move.from;
    int top = old.wanted.length - 1;
    int found = Arrays.binarySearch(old.wanted, 0, top, move.rest);
    int restIndex = found >= 0 ? found : -1 - found;
    long[] wanted = Arrays.copyOf(old.wanted, found >= 0 ? top : top + 1);
    int[] due = Arrays.copyOf(old.due, wanted.length);
    int operandsDue = old.due[top] - 1;
    if (move.partIndex != HALF) {
      due[move.partIndex] = Math.min(due[move.partIndex], operandsDue);
    }
    if (found < 0) {
      System.arraycopy(wanted, restIndex, wanted, restIndex + 1, top - restIndex);
      System.arraycopy(due, restIndex, due, restIndex + 1, top - restIndex);
      wanted[restIndex] = move.rest;
    }
    due[restIndex] = found < 0 ? operandsDue : Math.min(due[restIndex], operandsDue);
    Link link = new Link(old.wanted[top] - move.rest, move.rest, old.link);
    return new State(wanted, due, move.hash, move.cost, move.costToGo, link);
  }

  /** A straight line between powers of two: quick, and the same on every machine. */
  private static double log2(long value) {
    return Double.doubleToRawLongBits((double) (value + SMALL)) * 0x1p-52 - 1023;
  }

  private static long mix(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }
}
