package org.addseq.engine.local.sets;

import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.RoundSearch;
import org.addseq.engine.run.WorkMeter;

/** The search for sets: builds a sequence afresh by {@link BeamDescent}, then rewires it. */
public record SetSearch(Goal goal) implements RoundSearch {
  /** Up to this size, a plain descent to the elements that fit a long is a small part of all. */
  public static final int SHORT_BITS = 96;

  /** A round builds up to three sequences, however small its quota. */
  private static final long FIXED_WORK_PER_STEP = 5_000;

  @Override
  public Sequence improve(Sequence best, SplittableRandom random, WorkMeter meter) {
    if (!meter.hasTimeFor(FIXED_WORK_PER_STEP * best.length())) {
      return best;
    }
    boolean descends =
        !goal.limitsDepth()
            && !EditableSequence.isSmall(goal.largest())
            && goal.largest().bitLength() <= SHORT_BITS;
    Sequence frame = descends ? DifferenceDescent.of(goal) : best;
    Sequence fresh = BeamDescent.rebuild(goal, frame, random, meter.share(2));
    // A fresh sequence that is a little worse may still rewire into a better one.
    boolean promising =
        goal.weights().compare(fresh.tally(), best.tally()) <= 0
            || fresh.length() <= best.length() + random.nextInt(4);
    return RewiringAnnealing.anneal(goal, promising ? fresh : best, random, meter.share(1));
  }
}
