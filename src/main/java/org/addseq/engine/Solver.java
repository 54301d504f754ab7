package org.addseq.engine;

import org.addseq.core.Capability;
import org.addseq.core.Goal;

/**
 * An anytime method: it offers better sequences and bounds for as long as its effort lasts. It
 * never sees a goal that it has not declared itself capable of.
 */
public abstract class Solver {
  private final String label;
  private final Capability capability;

  /** Takes words that fit "proven optimal by …" and "found by …". */
  protected Solver(String label, Capability capability) {
    this.label = label;
    this.capability = capability;
  }

  public final String label() {
    return label;
  }

  public final boolean supports(Goal goal) {
    return capability.covers(goal);
  }

  /** Returns whether it starts from a sequence, which is then built first and not to its credit. */
  public boolean needsSequence() {
    return true;
  }

  /** Works on the incumbent's goal if that is supported, and otherwise changes nothing. */
  public final void improve(Incumbent incumbent, Effort effort) {
    if (supports(incumbent.goal())) {
      work(incumbent, effort);
    }
  }

  /**
   * Returns when the incumbent is proven, the effort is spent, or the method has nothing to add.
   * What it does depends on the incumbent and the effort alone, never on timing or core count.
   */
  protected abstract void work(Incumbent incumbent, Effort effort);
}
