package org.addseq.engine.plan;

import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.engine.CountingBound;

/** Gives a sequence that no engine made its due, and the engine the credit for any proof. */
public final class Credit {
  private Credit() {}

  /**
   * Returns the outcome of another sequence for a solved goal.
   *
   * @param maker fits "found by …"
   */
  public static Outcome to(String maker, Sequence sequence, Outcome solved) {
    Outcome.Source engine = solved.source();
    Outcome.Source source =
        solved.goal().weights().compare(sequence.tally(), solved.bound()) == 0
            ? new Outcome.Source(engine.engine(), engine.label() + ", found by " + maker, false)
            : Outcome.Source.unaided(maker);
    return new Outcome(solved.goal(), sequence, solved.bound(), source);
  }

  /** The same with the bound that counting gives. */
  public static Outcome withoutSearch(String maker, Sequence sequence, Goal goal) {
    Outcome.Source counting =
        new Outcome.Source(EngineId.SEARCH, CountingBound.IN_FULL.label(), false);
    return to(maker, sequence, new Outcome(goal, sequence, CountingBound.of(goal), counting));
  }
}
