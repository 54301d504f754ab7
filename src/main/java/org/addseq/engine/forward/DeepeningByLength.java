package org.addseq.engine.forward;

import java.math.BigDecimal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.Incumbent;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * With subtraction and free squarers, there is no end to the branches within a cost. So the length
 * rises instead, and a {@link FreeSquarerBound} on the binary steps rules out all that is longer.
 */
final class DeepeningByLength {
  /** No length proves anything without the bound. After this lead, the two get equal work. */
  private static final long LEAD_OF_BOUND = 10 * Effort.MILLISECOND;

  private final PackedGoal task;
  private final Incumbent incumbent;
  private final FreeSquarerBound binaries;
  private @Nullable ForwardRound round;
  private long owedToBound = LEAD_OF_BOUND;
  private boolean hasFailed;

  /** No sequence of up to so many steps beats the best. */
  private int searched;

  DeepeningByLength(PackedGoal task, Incumbent incumbent) {
    this.task = task;
    this.incumbent = incumbent;
    binaries = new FreeSquarerBound(incumbent.goal(), incumbent.best().tally());
  }

  /** Runs a wave, and returns whether another could add anything. */
  boolean step(Effort effort) {
    long before = effort.spent();
    if (binaries.mayRise() && (owedToBound > 0 || hasFailed)) {
      binaries.step(effort);
      owedToBound -= effort.spent() - before;
    } else {
      raiseLength(effort);
      owedToBound += effort.spent() - before;
    }
    incumbent.raiseBound(binaries.bound());
    Tally best = incumbent.best().tally();
    if (searched > 0 && nothingLongerBeats(best, searched, binaries.bound(), task.weights)) {
      incumbent.raiseBound(best);
    }
    return !hasFailed || binaries.mayRise();
  }

  private void raiseLength(Effort effort) {
    Tally best = incumbent.best().tally();
    if (round == null || !round.isOpenBetween(incumbent.bound(), best)) {
      round = new ForwardRound(task, incumbent.bound(), best, searched + 1, round);
    }
    ForwardRound.State state = round.wave(effort);
    round.found().ifPresent(incumbent::offer);
    searched += state == ForwardRound.State.COMPLETE ? 1 : 0;
    hasFailed = state == ForwardRound.State.FAILED;
  }

  /** What beats the best has few binary steps, so if it is long it has many squarers. */
  private static boolean nothingLongerBeats(Tally best, int longest, Tally least, Weights weights) {
    BigDecimal cost = weights.cost(best);
    BigDecimal mostBinaries =
        cost.divideToIntegralValue(weights.multiplier().min(weights.subtraction()));
    BigDecimal squarers =
        BigDecimal.valueOf(longest + 1L).subtract(mostBinaries).max(BigDecimal.ZERO);
    int byCost = weights.cost(least).add(weights.squarer().multiply(squarers)).compareTo(cost);
    return byCost > 0 || (byCost == 0 && longest + 1 >= best.length());
  }
}
