package org.addseq.engine;

import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.engine.run.Effort;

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

  /** Prepares the work on a supported goal. It does none yet. */
  public abstract Search begin(Incumbent incumbent);

  /** Works alone until the incumbent is proven, the effort is spent or nothing is left to try. */
  public final void improve(Incumbent incumbent, Effort effort) {
    if (supports(incumbent.goal())) {
      Search search = begin(incumbent);
      long before = effort.spent();
      while (search.advance(effort, Math.max(Effort.MILLISECOND, effort.spent() - before))
          && !incumbent.isProven()
          && !effort.isSpent()) {}
    }
  }

  /**
   * One solver's work on one goal, in turns. Between them, other solvers may improve the incumbent.
   * A trade-off keeps dozens of these at once, so each holds little memory between its turns.
   */
  public interface Search {
    /**
     * Goes on from the last turn, and returns whether a further one could add anything. What it
     * does depends on the incumbent and the turns alone. After the effort has ended, it offers and
     * proves nothing that more effort would not.
     *
     * @param turn the work after which it returns, at the next point from which it can go on. It
     *     always gets somewhere, however short the turn.
     */
    boolean advance(Effort effort, long turn);

    /**
     * Returns the work so far as a multiple of what is worth trying at default effort, given when
     * it last gained. A call ends early once this passes its own multiple for every search.
     */
    default double staleness() {
      return 0;
    }
  }
}
