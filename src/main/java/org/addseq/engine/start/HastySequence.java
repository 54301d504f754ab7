package org.addseq.engine.start;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.addseq.core.Feature;
import org.addseq.core.FrugalSequences;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Sequence;
import org.addseq.core.ShallowestTrees;
import org.addseq.core.Temporaries;
import org.addseq.engine.local.sets.DifferenceDescent;

/**
 * Stands in for the {@link FirstSequence} of a very large goal with options, where a time limit
 * leaves no room to compare several methods. It runs one that is sure to fit.
 */
final class HastySequence {
  private static final long WORK_PER_BIT = 400;

  /** How many times as long the first sequence can take, for each option and for temporaries. */
  private static final int TIMES_PER_OPTION = 4;

  private static final int TIMES_FOR_TEMPORARIES = 16;

  /** Under a depth limit, windows are split again and again until they fit. */
  private static final int TIMES_FOR_DEPTH = 4;

  private HastySequence() {}

  /** Returns about the most work that building one sequence takes. A long step takes longer. */
  private static long work(Goal goal) {
    return goal.reducedTargets().stream()
        .mapToLong(BigInteger::bitLength)
        .map(bits -> bits * (WORK_PER_BIT + bits / 3))
        .sum();
  }

  /** Returns about the least work in which a related goal yields a sequence for this one. */
  static long workOfDetour(Goal goal) {
    return 2 * work(goal);
  }

  /**
   * Returns about the most work that it spares: none for a plain goal, which has no quicker way.
   */
  static long workSpared(Goal goal) {
    long times =
        goal.limitsTemporaries()
            ? TIMES_FOR_TEMPORARIES
            : TIMES_PER_OPTION
                * Stream.of(Feature.GIVEN_POWERS, Feature.ORDER, Feature.SUBTRACTION)
                    .filter(option -> option.isUsedBy(goal))
                    .count();
    boolean retries = goal.limitsDepth() && goal.targets().size() < FirstSequence.MANY_TARGETS;
    return times * (retries ? TIMES_FOR_DEPTH : 1) * work(goal);
  }

  static Sequence of(Goal goal) {
    if (goal.limitsTemporaries()) {
      return withFewTemporaries(goal);
    }
    List<BigInteger> targets = goal.reducedTargets();
    if (Numbers.ceilLog2(targets.get(targets.size() - 1)) > goal.maxDepth()) {
      return ShallowestTrees.of(goal);
    }
    Goal plain = new Goal(targets, goal.weights(), goal.maxDepth());
    return targets.size() >= FirstSequence.MANY_TARGETS && !goal.limitsDepth()
        ? DifferenceDescent.of(plain.withMoreGiven(goal.given()))
        : FirstSequence.rough(plain);
  }

  private static Sequence withFewTemporaries(Goal goal) {
    int targets = goal.targets().size();
    // Few targets get windows, which hold their words beside the targets.
    if (targets >= FirstSequence.MANY_TARGETS || goal.maxTemporaries() > targets + 1) {
      Sequence free = of(goal.withMaxTemporaries(Goal.ANY_TEMPORARIES));
      if (Temporaries.fit(goal, free)) {
        return free;
      }
    }
    return FrugalSequences.quickest(goal);
  }
}
