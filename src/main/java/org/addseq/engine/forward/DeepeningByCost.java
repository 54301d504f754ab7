package org.addseq.engine.forward;

import org.addseq.core.Tally;
import org.addseq.engine.Incumbent;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Raises the limit by one binary step a round. If that is so cheap that round after round is the
 * same search, it goes straight to the best sequence.
 */
final class DeepeningByCost {
  private static final int MOST_SAME_ROUNDS = 8;

  private final PackedGoal task;
  private final Incumbent incumbent;
  private @Nullable ForwardRound round;
  private long lastNodes = -1;
  private int sameRounds;

  DeepeningByCost(PackedGoal task, Incumbent incumbent) {
    this.task = task;
    this.incumbent = incumbent;
  }

  /** Runs a wave, and returns whether another could add anything. */
  boolean step(Effort effort) {
    Tally bound = incumbent.bound();
    Tally best = incumbent.best().tally();
    if (round == null || !round.isOpenBetween(bound, best)) {
      Tally limit =
          sameRounds < MOST_SAME_ROUNDS
              ? task.earlier(best, task.operators.plusCheapestBinary(bound))
              : best;
      round = new ForwardRound(task, bound, limit, Budget.ANY_LENGTH, round);
    }
    ForwardRound.State state = round.wave(effort);
    round.found().ifPresent(incumbent::offer);
    if (state == ForwardRound.State.COMPLETE) {
      incumbent.raiseBound(round.limit());
      sameRounds = round.nodes() == lastNodes ? sameRounds + 1 : 0;
      lastNodes = round.nodes();
    }
    return state != ForwardRound.State.FAILED;
  }
}
