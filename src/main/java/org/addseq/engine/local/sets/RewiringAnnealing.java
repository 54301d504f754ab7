package org.addseq.engine.local.sets;

import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.Prices;
import org.addseq.engine.run.WorkMeter;

/**
 * Simulated annealing on the elements of a sequence that fit a long. A move bans one element and
 * makes its users in another way, with new elements where no two old ones add up; then all that is
 * no longer needed goes. A move takes time linear in the length.
 */
public final class RewiringAnnealing {
  private static final int MOST_NEW_IN_A_ROW = 4;
  private static final int BRIDGE_TRIES = 12;
  private static final int PAIR_TRIES = 400;

  /** Temperatures to start from, in multipliers. */
  private static final double HOT = 0.25;

  private static final double LUKEWARM = 0.12;
  private static final int WORK_PER_ELEMENT = 8;
  private static final int WORK_PER_LOOKUP = 28;
  private static final int WORK_PER_MOVE = 150;

  private final Goal goal;
  private final Prices prices;
  private final SplittableRandom random;
  private EditableSequence current;
  private EditableSequence trial = new EditableSequence();
  private int[] deadline = new int[0];
  private long banned;
  private long work;

  private RewiringAnnealing(Goal goal, Sequence start, SplittableRandom random) {
    this.goal = goal;
    this.prices = Prices.of(goal);
    this.random = random;
    this.current = EditableSequence.of(start, goal);
  }

  /** Returns the best sequence met while the meter runs, which is no worse than the start. */
  public static Sequence anneal(
      Goal goal, Sequence start, SplittableRandom random, WorkMeter meter) {
    if (start.length() < 2) {
      return start;
    }
    return new RewiringAnnealing(goal, start, random).anneal(meter).toSequence(start, goal);
  }

  private EditableSequence anneal(WorkMeter meter) {
    long price = current.prune(prices);
    EditableSequence best = new EditableSequence();
    best.copyFrom(current);
    long bestPrice = price;
    // Heat only helps if there is time to cool: each element must get many moves.
    double sweeps = meter.remaining() / (10.0 * WORK_PER_ELEMENT * current.size * current.size);
    double heat = prices.multiplier() * (sweeps < 100 ? LUKEWARM : HOT);
    while (meter.isRunning()) {
      work = WORK_PER_MOVE + (long) WORK_PER_ELEMENT * current.size;
      long trialPrice = move() ? trial.prune(prices) : Long.MAX_VALUE;
      meter.count(work);
      double temperature = heat * (1 - 0.6 * meter.progress());
      if (trialPrice <= price
          || trialPrice < price - temperature * StrictMath.log(1 - random.nextDouble())) {
        EditableSequence old = current;
        current = trial;
        trial = old;
        price = trialPrice;
      }
      if (price < bestPrice) {
        bestPrice = price;
        best.copyFrom(current);
      }
    }
    best.tidy(prices, !goal.limitsDepth());
    return best;
  }

  private boolean move() {
    trial.copyFrom(current);
    findDeadlines();
    int victim = 1 + random.nextInt(current.size - 1);
    if (current.due[victim] != EditableSequence.OPTIONAL || random.nextInt(4) == 0) {
      banned = 0;
      return make(current.value[victim], deadline[victim], MOST_NEW_IN_A_ROW);
    }
    banned = current.value[victim];
    for (int user = victim + 1; user < current.size; user++) {
      if ((current.left[user] == victim || current.right[user] == victim)
          && !make(current.value[user], deadline[user], MOST_NEW_IN_A_ROW)) {
        return false;
      }
    }
    return true;
  }

  /** Finds how deep each element may lie, given those that use it. */
  private void findDeadlines() {
    if (deadline.length < current.size) {
      deadline = new int[2 * current.size];
    }
    System.arraycopy(current.due, 0, deadline, 0, current.size);
    if (goal.limitsDepth()) {
      for (int i = current.size - 1; i > 0; i--) {
        deadline[current.left[i]] = Math.min(deadline[current.left[i]], deadline[i] - 1);
        deadline[current.right[i]] = Math.min(deadline[current.right[i]], deadline[i] - 1);
      }
      work += 3L * current.size;
    }
  }

  /** Makes a value within a depth, by way of at most so many new elements. */
  private boolean make(long value, int depth, int newElements) {
    if (value < 2 || value == banned || depth < 1) {
      return false;
    }
    // The cheaper squarers are, the more often a run of them is tried before all else.
    if (value % 2 == 0
        && random.nextLong(2 * prices.multiplier()) < prices.multiplier() - prices.squarer()
        && makeByDoubling(value, depth, newElements)) {
      return true;
    }
    // Now and then a pair is passed over, since a new element may serve others too.
    if ((newElements < MOST_NEW_IN_A_ROW || random.nextInt(8) > 0) && makeFromPair(value, depth)) {
      return true;
    }
    if (newElements == 0) {
      return false;
    }
    for (int tries = 0; tries < BRIDGE_TRIES; tries++) {
      long part = somePart(value, depth - 1);
      long rest = value - part;
      if (part > 0 && rest > 1 && rest != banned && makeFromPair(rest, depth - 1)) {
        trial.join(part, rest);
        return true;
      }
    }
    long part = value % 2 == 0 && random.nextBoolean() ? value / 2 : somePart(value, depth - 1);
    if (part == 0 || !make(value - part, depth - 1, newElements - 1)) {
      return false;
    }
    trial.join(part, value - part);
    return true;
  }

  /** Doubles up from the nearest value that is there, or else from the odd part. */
  private boolean makeByDoubling(long value, int depth, int newElements) {
    long half = value / 2;
    int index = trial.indexOf(half);
    work += WORK_PER_LOOKUP;
    boolean hasHalf;
    if (index >= 0) {
      hasHalf = isUsable(index, depth - 1);
    } else if (half % 2 == 0) {
      hasHalf = makeByDoubling(half, depth - 1, newElements);
    } else {
      hasHalf = newElements > 0 && make(half, depth - 1, newElements - 1);
    }
    if (hasHalf) {
      trial.join(half, half);
    }
    return hasHalf;
  }

  /** Returns a usable element below the value, or its half, or 0 after a bad draw. */
  private long somePart(long value, int depth) {
    int below = countBelow(value);
    int kind = random.nextInt(8);
    if (kind == 0 && value % 2 == 0) {
      return value / 2;
    }
    int index = below - 1 - random.nextInt(kind < 3 ? Math.min(below, 4) : below);
    return isUsable(index, depth) ? trial.value[index] : 0;
  }

  private boolean makeFromPair(long value, int depth) {
    int from = countBelow((value + 1) / 2);
    int count = countBelow(value) - from;
    if (count == 0) {
      return false;
    }
    boolean halfFirst = prices.squarer() < prices.multiplier() && random.nextInt(4) > 0;
    int offset = halfFirst ? 0 : random.nextInt(count);
    for (int tries = Math.min(count, PAIR_TRIES); tries > 0; tries--) {
      int larger = from + offset;
      offset = offset + 1 == count ? 0 : offset + 1;
      if (isUsable(larger, depth - 1)) {
        work += WORK_PER_LOOKUP;
        int smaller = trial.indexOf(value - trial.value[larger]);
        if (smaller >= 0 && isUsable(smaller, depth - 1)) {
          trial.join(trial.value[larger], trial.value[smaller]);
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUsable(int index, int depth) {
    return trial.depth[index] <= depth && trial.value[index] != banned;
  }

  private int countBelow(long value) {
    work += WORK_PER_LOOKUP;
    int index = trial.indexOf(value);
    return index < 0 ? -index - 1 : index;
  }
}
