package org.addseq.engine.local.sets;

import static org.addseq.engine.local.sets.ResidueProgram.NONE;
import static org.addseq.engine.local.sets.ResidueProgram.UNUSED;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.run.WorkMeter;

/**
 * Simulated annealing for goals with options whose elements fit a long. With subtraction or an
 * order, elements do not ascend as {@link RewiringAnnealing} needs. So a move copies all that does
 * not depend on one element, and then makes the rest again from what is there, which can form no
 * circle. A move takes time linear in the length.
 */
public final class ResidueAnnealing {
  private static final int MOST_NEW_IN_A_ROW = 3;
  private static final int BRIDGE_TRIES = 8;
  private static final int PAIR_TRIES = 400;

  /** Temperatures to start from, in multipliers. */
  private static final double HOT = 0.3;

  private static final double LUKEWARM = 0.1;
  private static final int WORK_PER_MOVE = 150;
  private static final int WORK_PER_STEP = 1000;

  private final SplittableRandom random;
  private ResidueProgram current;
  private ResidueProgram trial;
  private long banned;

  private ResidueAnnealing(Goal goal, Sequence start, SplittableRandom random) {
    this.random = random;
    current = ResidueProgram.of(goal, start);
    trial = new ResidueProgram(goal);
  }

  /** Returns whether the goal is small enough. */
  public static boolean suits(Goal goal) {
    return goal.reducedTargets().stream().allMatch(ResidueProgram::isSmall);
  }

  /** Returns the best sequence met while the meter runs, which is no worse than the start. */
  public static Sequence anneal(
      Goal goal, Sequence start, SplittableRandom random, WorkMeter meter) {
    if (start.length() == 0 || !ResidueProgram.holds(start)) {
      return start;
    }
    meter.count((long) WORK_PER_STEP * start.length());
    Sequence best = new ResidueAnnealing(goal, start, random).anneal(meter);
    return goal.weights().compare(best.tally(), start.tally()) < 0 ? best : start;
  }

  private Sequence anneal(WorkMeter meter) {
    int[] due = current.deadlines();
    double cost = current.cost(due);
    double least = cost;
    ResidueProgram best = new ResidueProgram(current.goal);
    copyApartFrom(NONE, due, best);
    // Heat only helps if there is time to cool: each element must get many moves.
    double heat = meter.remaining() < 10_000.0 * current.size * current.size ? LUKEWARM : HOT;
    while (meter.isRunning() && cost > 0) {
      if (move(due)) {
        int[] trialDue = trial.deadlines();
        double trialCost = trial.cost(trialDue);
        double temperature = heat * (1 - 0.6 * meter.progress());
        if (trialCost <= cost - temperature * StrictMath.log(1 - random.nextDouble())) {
          ResidueProgram old = current;
          current = trial;
          trial = old;
          due = trialDue;
          cost = trialCost;
        }
      }
      if (cost < least) {
        least = cost;
        copyApartFrom(NONE, due, best);
      }
      meter.count(WORK_PER_MOVE + current.work + trial.work + best.work);
      current.work = trial.work = best.work = 0;
    }
    return best.toSequence();
  }

  /** Copies what is in use and does not depend on an element, and returns where each part went. */
  private int[] copyApartFrom(int victim, int[] due, ResidueProgram copy) {
    copy.clear();
    int[] place = new int[current.size];
    for (int i = 0; i < place.length; i++) {
      if (i < current.inputs) {
        place[i] = i;
      } else {
        place[i] = i == victim || due[i] == UNUSED ? NONE : repeat(i, place, copy);
      }
    }
    return place;
  }

  private int repeat(int step, int[] place, ResidueProgram copy) {
    return copy.join(
        place[current.left[step]], place[current.right[step]], current.subtracts(step));
  }

  private boolean move(int[] due) {
    int victim = current.inputs + random.nextInt(current.size - current.inputs);
    if (due[victim] == UNUSED) {
      return false;
    }
    int[] place = copyApartFrom(victim, due, trial);
    boolean isTarget = Arrays.binarySearch(current.targets, current.residue[victim]) >= 0;
    boolean stays = isTarget || random.nextInt(4) == 0;
    banned = stays ? 0 : current.residue[victim];
    for (int i = stays ? victim : victim + 1; i < place.length; i++) {
      if (place[i] == NONE && due[i] != UNUSED) {
        place[i] = trial.find(current.residue[i], due[i]);
        if (place[i] == NONE && i != victim) {
          place[i] = repeat(i, place, trial);
        }
        if (place[i] == NONE) {
          place[i] = make(current.residue[i], due[i], MOST_NEW_IN_A_ROW);
        }
        if (place[i] == NONE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Makes a residue by a depth, by way of at most so many new elements. */
  private int make(long residue, int due, int newElements) {
    if (residue <= 0 || residue == banned || due < 0) {
      return NONE;
    }
    int made = trial.find(residue, due);
    // Now and then a pair is passed over, since a new element may serve others too.
    if (made == NONE && (newElements < MOST_NEW_IN_A_ROW || random.nextInt(8) > 0)) {
      int tries = Math.min(trial.size, PAIR_TRIES);
      made = trial.joinAnyPair(residue, due, random.nextInt(trial.size), tries);
    }
    for (int tries = 0; made == NONE && newElements > 0 && tries <= BRIDGE_TRIES; tries++) {
      made = bridge(residue, due, tries < BRIDGE_TRIES ? 0 : newElements - 1);
    }
    return made;
  }

  /** Makes a residue from its half, or from a random element and what that leaves. */
  private int bridge(long residue, int due, int newElements) {
    if (trial.halfOf(residue) > 0 && random.nextInt(newElements > 0 ? 2 : 6) == 0) {
      int half = make(trial.halfOf(residue), due - 1, newElements);
      return trial.join(half, half, false);
    }
    int part = random.nextInt(trial.size);
    if (trial.depth[part] >= due) {
      return NONE;
    }
    long known = trial.residue[part];
    if (!trial.goal.subtraction() || (known < residue && random.nextBoolean())) {
      return trial.join(part, make(trial.residueOf(residue - known), due - 1, newElements), false);
    }
    return known > residue
        ? trial.join(part, make(known - residue, due - 1, newElements), true)
        : trial.join(make(trial.residueOf(residue + known), due - 1, newElements), part, true);
  }
}
