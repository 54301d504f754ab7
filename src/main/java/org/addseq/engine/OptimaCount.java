package org.addseq.engine;

import org.addseq.engine.run.Effort;

/** Counts the optimal sequences of a goal, as distinct sets of made elements. */
public interface OptimaCount {
  /** Counts, and returns whether the count was complete before the effort ran out. */
  boolean finish(Effort effort);

  /** Returns how many optima are known so far, the proven one at least. Any thread may ask. */
  long count();
}
