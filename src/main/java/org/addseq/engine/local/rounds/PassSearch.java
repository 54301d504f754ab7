package org.addseq.engine.local.rounds;

import org.addseq.engine.run.Effort;

/** A search that cuts one long pass into waves itself, and offers what it finds. */
public interface PassSearch {
  /** Begins a pass of about so much work. It does none yet. */
  void begin(long work);

  /** Runs the next wave of a pass that has so much work left, and returns whether it goes on. */
  boolean wave(Effort effort, long left);

  /** Returns whether it is near enough to the best sequence that a longer pass may beat that. */
  boolean keepsUp();
}
