package org.addseq.engine;

import java.util.SplittableRandom;
import org.addseq.core.Sequence;
import org.addseq.engine.run.WorkMeter;

/** A search that runs in rounds, on one thread at a time. */
public interface RoundSearch {
  /** Works for as long as the meter runs, and returns a sequence that may or may not be better. */
  Sequence improve(Sequence best, SplittableRandom random, WorkMeter meter);
}
