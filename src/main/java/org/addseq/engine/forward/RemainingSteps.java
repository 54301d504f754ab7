package org.addseq.engine.forward;

import static org.addseq.core.Numbers.doublings;

import java.util.Arrays;
import org.addseq.engine.forward.PackedGoal.Input;
import org.addseq.engine.forward.Ways.Way;

/** Lower bounds on the steps that an optimal sequence takes after a prefix. */
final class RemainingSteps {
  private final PackedGoal task;
  private final Prefix prefix;
  private final boolean ascends;
  private final boolean grows;
  private final boolean[] maySquare;
  private final int mostDigits;

  /** For each target, the largest input below it. */
  private final long[] inputBelow;

  /** For each target, the steps from it to the last, where operands ascend. */
  private final int[] stepsAfter;

  /** For each number of steps, the least element from which they reach the largest target. */
  private final long[] leastLargest = new long[Integer.SIZE + 1];

  /** One for each length of the prefix. */
  private final Summary[] summaries = new Summary[Prefix.CAPACITY + 1];

  private static final class Summary {
    long largest;
    long second;
    long largestMade;
    int digits;
    int missing;

    /** The missing targets that no squarer makes, and the {@link Families} with no element. */
    int dueBinaries;

    int leastMissing;
    int firstAboveLargest;
    int unusedHelpers;
  }

  RemainingSteps(PackedGoal task, Prefix prefix) {
    this.task = task;
    this.prefix = prefix;
    ascends = task.arithmetic.ascends();
    grows = task.arithmetic.boundedBySums();
    long[] targets = task.targets;
    maySquare = new boolean[targets.length];
    inputBelow = new long[targets.length];
    stepsAfter = new int[targets.length];
    Summary start = summary(0);
    int digits = 0;
    for (int i = 0; i < targets.length; i++) {
      maySquare[i] = task.depthRules.maySquare(i);
      start.dueBinaries += maySquare[i] ? 0 : 1;
      digits = Math.max(digits, digits(targets[i]));
      for (Input input : task.inputs) {
        inputBelow[i] = input.value() < targets[i] ? input.value() : inputBelow[i];
      }
    }
    mostDigits = task.arithmetic.hasOrder() ? 0 : digits;
    for (int i = targets.length - 1; i > 0; i--) {
      stepsAfter[i - 1] =
          stepsAfter[i] + doublings(Math.max(targets[i - 1], inputBelow[i]), targets[i]);
    }
    Arrays.setAll(leastLargest, steps -> (task.largest - 1) / mostGrowth(steps) + 1);
    for (int family = 0; family < task.families.size(); family++) {
      start.dueBinaries += prefix.lacksFamily(family) ? 1 : 0;
    }
    start.missing = targets.length;
    task.inputs.forEach(input -> include(start, start, input.value()));
  }

  int missing() {
    return summaries[prefix.length()].missing;
  }

  long leastMissing() {
    return task.targets[summaries[prefix.length()].leastMissing];
  }

  /** Returns the most steps that the budget leaves, or a negative number. */
  int room(Budget budget) {
    Summary now = summaries[prefix.length()];
    return room(now, prefix.length(), binaries(now), budget);
  }

  /**
   * Returns a value below which the next step leaves the largest target out of reach. It only
   * spares {@link #allows} the ways that it would refuse.
   */
  long leastUseful(int room) {
    long largest = summaries[prefix.length()].largest;
    if (!grows || largest >= task.largest || room > Integer.SIZE) {
      return 1;
    }
    return largest >= leastLargest[room - 1] ? 1 : leastLargest[room - 1];
  }

  /** Sums up the prefix as it will be after one more step. Call it before that is pushed. */
  void prepare(Way way) {
    Summary now = summaries[prefix.length()];
    Summary next = summary(prefix.length() + 1);
    boolean serves = prefix.isMissing(way.target);
    include(now, next, way.value);
    next.largestMade = Math.max(now.largestMade, way.value);
    next.missing = now.missing - (serves ? 1 : 0);
    next.dueBinaries =
        now.dueBinaries
            - ((serves && !maySquare[way.target]) || prefix.lacksFamily(way.family) ? 1 : 0);
    next.leastMissing = now.leastMissing + (way.target == now.leastMissing ? 1 : 0);
    next.unusedHelpers =
        now.unusedHelpers
            + (serves ? 0 : 1)
            - (prefix.isUnusedHelper(way.left) ? 1 : 0)
            - (way.right != way.left && prefix.isUnusedHelper(way.right) ? 1 : 0);
  }

  /** Returns whether an optimal sequence within the budget may take this step next. */
  boolean allows(Way way, Budget budget) {
    prepare(way);
    Summary next = summaries[prefix.length() + 1];
    int binaries = binaries(next);
    prefix.counts[way.kind]++;
    int room = room(next, prefix.length() + 1, binaries, budget);
    prefix.counts[way.kind]--;
    if (next.missing == 0) {
      return room >= 0 && next.unusedHelpers == 0;
    }
    return room >= next.missing
        && (!ascends || room >= stepsByRanges(next))
        && (!grows || next.largest >= task.largest || reachesLargest(next, room, binaries));
  }

  /**
   * Only a sum raises the largest element, which tells more if a subtraction is the cheapest step.
   * Any of those sums may be one of the binary steps.
   */
  private int room(Summary at, int length, int binaries, Budget budget) {
    int room = budget.room(prefix.counts, length, binaries);
    if (task.operators.cheapest != Operators.SUBTRACTION || !grows) {
      return room;
    }
    int sums = doublings(at.largest, task.largest);
    prefix.counts[task.operators.cheapestSum] += sums;
    int besides = budget.room(prefix.counts, length + sums, Math.max(0, binaries - sums));
    prefix.counts[task.operators.cheapestSum] -= sums;
    return besides < 0 ? besides : Math.min(room, sums + besides);
  }

  private void include(Summary now, Summary next, long value) {
    next.second = Math.max(now.second, Math.min(now.largest, value));
    next.largest = Math.max(now.largest, value);
    next.digits = Math.max(now.digits, digits(value));
    int above = now.firstAboveLargest;
    while (above < task.targets.length && task.targets[above] <= value) {
      above++;
    }
    next.firstAboveLargest = above;
  }

  /**
   * An optimal sequence uses every helper. Of the unused helpers and the steps to come, only the
   * missing targets may stay unused, and only a binary step lowers their number, by one at most.
   * With no order, a squarer keeps the number of digits and a binary step at most doubles it.
   */
  private int binaries(Summary at) {
    int forDigits = at.digits < mostDigits ? doublings(at.digits, mostDigits) : 0;
    return Math.max(forDigits, Math.max(at.dueBinaries, at.unusedHelpers - at.missing));
  }

  /** Returns the fewest nonzero binary digits, which may be −1 where there is subtraction. */
  private int digits(long value) {
    return Long.bitCount(task.arithmetic.subtracts() ? value ^ (3 * value) : value);
  }

  /**
   * Where operands ascend, the steps between one target and the next are theirs alone, and each at
   * most doubles the largest element below the next. This needs all steps so far to be below the
   * least missing target.
   */
  private int stepsByRanges(Summary at) {
    long target = task.targets[at.leastMissing];
    return at.largestMade >= target
        ? 0
        : doublings(Math.max(at.largestMade, inputBelow[at.leastMissing]), target)
            + stepsAfter[at.leastMissing];
  }

  /**
   * No step more than doubles the largest element, and whatever serves for the largest target is at
   * least that target. A step that makes a target below the largest element does not raise it.
   */
  private boolean reachesLargest(Summary at, int room, int binaries) {
    int above = task.targets.length - at.firstAboveLargest;
    int rising = task.arithmetic.servesUniquely() ? room - (at.missing - above) : room;
    if (rising < doublings(at.largest, task.largest)) {
      return false;
    }
    return room >= stepsWithBinaries(at, binaries)
        && (room > Integer.SIZE || at.largest >= leastLargest[room]);
  }

  /**
   * Let a ≥ b ≥ a/2 bound the two largest elements. After a binary step a + b and a do, and after
   * any step 2a and 2b. Scaling commutes with the first, so the binary steps may be counted first.
   */
  private int stepsWithBinaries(Summary at, int binaries) {
    long a = 2 * at.largest;
    long b = Math.max(2 * at.second, at.largest);
    long wanted = 2 * task.largest;
    for (int i = 0; i < binaries && a < wanted; i++) {
      a += b;
      b = a - b;
    }
    return binaries + doublings(a, wanted);
  }

  /**
   * Bounds a number y with at most z trailing zeros that step r makes, in units of the largest
   * element so far. From r = z + 2 on, y ≤ 3·2^(r−2): two different elements add up to no more, and
   * a squarer doubles such a number for z − 1.
   *
   * <p>Also y ≤ 2^(r−1) + c, with c = 2^(z+1), and again a squarer follows by induction. A binary
   * step has an operand with at most z zeros, from step k. If k is 0 or r − 1, add the largest
   * other element. Otherwise y ≤ Y(2^(r−1−k) + 1), where Y bounds the elements after step k: 2^k up
   * to k = z + 1, then 3·2^(k−2), and from z + 3 on 2^(k−1) + c. Each stays within the claim.
   */
  private long mostGrowth(int steps) {
    long doubled = 1L << steps;
    long lowBit = Long.lowestOneBit(task.largest);
    return task.arithmetic.hasOrder() || doubled < 4 * Math.max(1, lowBit)
        ? doubled
        : Math.min(doubled / 4 * 3, doubled / 2 + 2 * lowBit);
  }

  private Summary summary(int length) {
    if (summaries[length] == null) {
      summaries[length] = new Summary();
    }
    return summaries[length];
  }
}
