package org.addseq.teach;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.engine.plan.Credit;
import org.addseq.teach.WrittenChain.Standing;
import org.jspecify.annotations.Nullable;

/** Sets a chain against the best answer, for which it solves at most once, and only if it must. */
public final class Marking {
  private final WrittenChain reading;
  private final Supplier<Outcome> solver;
  private @Nullable Outcome best;

  public Marking(WrittenChain reading, Supplier<Outcome> solver) {
    this.reading = reading;
    this.solver = Suppliers.memoize(solver::get);
  }

  public Standing standing() {
    if (!reading.isValid()) {
      return Standing.INVALID;
    }
    // A list with unused elements is beaten by its own remainder, which takes no search to see.
    Standing againstItself = reading.against(reading.usedSteps().tally(), Tally.NONE);
    return againstItself != Standing.OPEN
        ? againstItself
        : reading.against(best().sequence().tally(), best().bound());
  }

  /** Returns a valid chain itself. Only for short targets is a search's bound worth the wait. */
  public Outcome own() {
    Goal goal = reading.goal();
    return goal.largest().bitLength() <= Long.SIZE
        ? Credit.to("you", reading.usedSteps(), solver.get())
        : Credit.withoutSearch("you", reading.usedSteps(), goal);
  }

  /** Returns the best answer known. Without a proof, the chain itself can beat the engine's. */
  public synchronized Outcome best() {
    if (best == null) {
      Outcome solved = solver.get();
      boolean listWins =
          reading.isValid()
              && solved
                      .goal()
                      .weights()
                      .compare(reading.usedSteps().tally(), solved.sequence().tally())
                  < 0;
      best = listWins ? Credit.to("you", reading.usedSteps(), solved) : solved;
    }
    return best;
  }
}
