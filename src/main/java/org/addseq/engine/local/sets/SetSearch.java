package org.addseq.engine.local.sets;

import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.local.rounds.LocalMethod.Find;
import org.addseq.engine.local.rounds.LocalMethod.Run;
import org.addseq.engine.run.WorkMeter;

/**
 * A run of the search for sets and short targets. It builds a sequence afresh by {@link
 * BeamDescent} and rewires it, or with options anneals the best one by {@link ResidueAnnealing}.
 */
public record SetSearch(Goal goal, Sequence best) implements Run<Find> {
  /** Up to this size, a plain descent to the elements that fit a long is a small part of all. */
  public static final int SHORT_BITS = 96;

  /** A run builds up to three sequences, however small its quota. */
  private static final long FIXED_WORK_PER_STEP = 5_000;

  @Override
  public Find run(SplittableRandom random, WorkMeter meter) {
    Sequence found =
        goal.isPlain()
            ? rebuilt(random, meter)
            : ResidueAnnealing.anneal(goal, best, random, meter);
    return goal.weights().compare(found.tally(), best.tally()) < 0 ? new Find(found) : Find.NOTHING;
  }

  private Sequence rebuilt(SplittableRandom random, WorkMeter meter) {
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
