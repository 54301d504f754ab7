package org.addseq.engine.start;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.ShallowestTrees;
import org.addseq.engine.GivenPowers;
import org.addseq.engine.local.sets.DifferenceDescent;
import org.addseq.engine.local.sets.GreedyAscent;
import org.addseq.engine.local.sets.ResidueAnnealing;
import org.addseq.engine.local.sets.TargetClosure;
import org.addseq.engine.local.window.WindowMethod;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;

/** The {@link FirstSequence} for a goal with given powers, an order or subtraction. */
final class FirstWithOptions {
  private static final int FEWEST_WINDOW_BITS = 10;

  /** Up to this many bits in all, a method that seldom wins is quick enough to try. */
  private static final int FEW_BITS = 20_000;

  private static final long POLISH_PER_STEP = 20_000;
  private static final long MOST_POLISH = 4 * Effort.MILLISECOND;

  private FirstWithOptions() {}

  static Sequence of(Goal goal) {
    Sequence rough = rough(goal);
    if (!ResidueAnnealing.suits(goal)) {
      return rough;
    }
    Sequence best =
        FirstSequence.bestOf(List.of(rough, TargetClosure.completedBy(goal, rough)), goal);
    long polish = POLISH_PER_STEP * best.length();
    return polish > MOST_POLISH
        ? best
        : ResidueAnnealing.anneal(
            goal, best, new SplittableRandom(0), new WorkMeter(Effort.standard(), polish));
  }

  static Sequence rough(Goal goal) {
    List<Sequence> candidates = new ArrayList<>();
    if (goal.hasOrder()) {
      Representatives.of(goal).forEach(choice -> candidates.add(choice.first()));
    } else if (goal.given().isEmpty()) {
      addWindows(goal, candidates);
      if (isWorthMore(goal, candidates)) {
        Restatement.withoutSubtraction(goal).ifPresent(plain -> candidates.add(0, plain.first()));
      }
    } else {
      addForGiven(goal, candidates);
    }
    candidates.removeIf(sequence -> sequence.depth() > goal.maxDepth());
    if (candidates.isEmpty() || (!goal.given().isEmpty() && hasFewBits(goal))) {
      candidates.add(GivenPowers.usedIn(goal, ShallowestTrees.of(goal)));
    }
    return FirstSequence.bestOf(candidates, goal);
  }

  private static void addForGiven(Goal goal, List<Sequence> candidates) {
    List<Sequence> own = new ArrayList<>();
    addWindows(goal, own);
    Restatement.withoutGiven(goal)
        .filter(poorer -> isWorthMore(goal, own))
        .ifPresent(
            poorer -> {
              candidates.add(poorer.first());
              if (goal.limitsDepth() || hasFewBits(goal)) {
                own.add(GreedyAscent.onPowersOfTwo(goal));
              }
            });
    GivenRadix.of(goal).ifPresent(digits -> candidates.add(digits.first()));
    if (goal.targets().size() > 1 || goal.largest().bitLength() <= FirstSequence.HUGE_BITS) {
      own.add(DifferenceDescent.of(goal));
    }
    own.stream()
        .filter(sequence -> sequence.depth() <= goal.maxDepth())
        .forEach(sequence -> candidates.add(GivenPowers.usedIn(goal, sequence)));
  }

  private static void addWindows(Goal goal, List<Sequence> candidates) {
    int targets = goal.targets().size();
    if (targets >= FirstSequence.MANY_TARGETS
        || goal.largest().bitLength() < FEWEST_WINDOW_BITS * Math.min(targets, 3)) {
      return;
    }
    WindowMethod windows =
        targets == 1 || !goal.given().isEmpty()
            ? WindowMethod.sharingWords(goal, FirstSequence::of)
            : WindowMethod.sharingPowers(goal, FirstSequence::of);
    windows.first().ifPresent(candidates::add);
  }

  /** For one huge target, windows that fit are likely to win, and a second method takes long. */
  private static boolean isWorthMore(Goal goal, List<Sequence> windows) {
    return goal.targets().size() > 1
        || goal.largest().bitLength() <= FirstSequence.HUGE_BITS
        || windows.stream().allMatch(sequence -> sequence.depth() > goal.maxDepth());
  }

  private static boolean hasFewBits(Goal goal) {
    return goal.reducedTargets().stream().mapToInt(BigInteger::bitLength).sum() <= FEW_BITS;
  }
}
