package org.addseq.engine.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.addseq.core.FrugalSequences;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Temporaries;
import org.addseq.engine.local.sets.BeamDescent;
import org.addseq.engine.local.sets.DifferenceDescent;
import org.addseq.engine.local.sets.EditableSequence;
import org.addseq.engine.local.sets.GreedyAscent;
import org.addseq.engine.local.sets.RewiringAnnealing;
import org.addseq.engine.local.window.WindowMethod;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;

/** A good sequence for any goal, for an engine to start from: the best of a few quick methods. */
public final class FirstSequence {
  /** From this many targets on, sharing among them beats windows. */
  static final int MANY_TARGETS = 16;

  private static final int FEWEST_WINDOW_BITS = 24;

  /** Above this size, there is time to build only the sequence that is likely to win. */
  static final int HUGE_BITS = 2048;

  private static final long POLISH_PER_STEP = 10_000;
  private static final long MOST_POLISH = 2 * Effort.MILLISECOND;

  private FirstSequence() {}

  /** Returns a sequence within the goal's limits. Only a time limit can change which. */
  public static Sequence of(Goal goal, Effort effort) {
    return effort.hasTimeFor(HastySequence.workSpared(goal)) ? of(goal) : HastySequence.of(goal);
  }

  /** The same with no time limit. */
  public static Sequence of(Goal goal) {
    if (goal.limitsTemporaries()) {
      return withFewTemporaries(goal);
    }
    return goal.isPlain() ? polished(goal, candidates(goal)) : FirstWithOptions.of(goal);
  }

  /** Returns about the least work in which a related goal yields a sequence for this one. */
  public static long workOfDetour(Goal goal) {
    return HastySequence.workOfDetour(goal);
  }

  private static Sequence withFewTemporaries(Goal goal) {
    List<Sequence> candidates = new ArrayList<>(FrugalSequences.of(goal));
    if (goal.targets().size() > 1 && goal.largest().bitLength() <= HUGE_BITS) {
      // Each of its steps trades one wanted value for another, so it holds one for each target.
      Sequence differences = DifferenceDescent.of(goal);
      if (differences.depth() <= goal.maxDepth() && Temporaries.fit(goal, differences)) {
        candidates.add(differences);
      }
    }
    return bestOf(candidates, goal);
  }

  /** The same with no polish, for a goal that only stands in for a richer one. */
  static Sequence rough(Goal goal) {
    return goal.isPlain() ? bestOf(candidates(goal), goal) : FirstWithOptions.rough(goal);
  }

  private static List<Sequence> candidates(Goal goal) {
    int targets = goal.targets().size();
    int bits = goal.largest().bitLength();
    boolean few = targets < MANY_TARGETS;
    List<Sequence> candidates = new ArrayList<>();
    if (few && bits >= FEWEST_WINDOW_BITS) {
      WindowMethod windows =
          targets == 1
              ? WindowMethod.sharingWords(goal, FirstSequence::of)
              : WindowMethod.sharingPowers(goal, FirstSequence::of);
      windows.first().ifPresent(candidates::add);
    }
    // A descent through many targets is at least about as deep as they are many.
    if (few ? bits <= HUGE_BITS : goal.maxDepth() > bits + targets / 2) {
      candidates.add(DifferenceDescent.of(goal));
    }
    if (few && goal.weights().squarer().compareTo(goal.weights().multiplier()) > 0) {
      candidates.add(GreedyAscent.onFibonacciNumbers(goal));
    }
    candidates.removeIf(sequence -> sequence.depth() > goal.maxDepth());
    if (candidates.isEmpty() || (few && bits < FEWEST_WINDOW_BITS)) {
      candidates.add(GreedyAscent.onPowersOfTwo(goal));
    }
    return candidates;
  }

  private static Sequence polished(Goal goal, List<Sequence> candidates) {
    Sequence best = bestOf(candidates, goal);
    long polish = POLISH_PER_STEP * best.length();
    if (polish > MOST_POLISH || !EditableSequence.isSmall(goal.largest())) {
      return best;
    }
    SplittableRandom random = new SplittableRandom(0);
    WorkMeter meter = new WorkMeter(Effort.standard(), polish);
    candidates.add(BeamDescent.rebuild(goal, best, random, meter.share(2)));
    return RewiringAnnealing.anneal(goal, bestOf(candidates, goal), random, meter.share(1));
  }

  static Sequence bestOf(List<Sequence> candidates, Goal goal) {
    return Collections.min(candidates, Comparator.comparing(Sequence::tally, goal.weights()));
  }
}
