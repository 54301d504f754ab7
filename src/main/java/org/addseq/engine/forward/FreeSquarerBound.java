package org.addseq.engine.forward;

import java.math.BigDecimal;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the cost of the binary steps, however many squarers there are. It searches the {@link
 * Arithmetic#relaxed relaxation} on remainders, which are finitely many. A goal with no order is
 * taken modulo a power of two, which every sequence for it also meets.
 */
final class FreeSquarerBound {
  /**
   * How far the power of two is above the targets. More gives a tighter bound, and a slower one.
   */
  private static final int SPARE_BITS = 4;

  private final Goal free;
  private final long order;
  private @Nullable PackedGoal task;
  private @Nullable ForwardRound round;
  private Tally bound;

  /** The bound cannot pass this, as a sequence or its relaxation has these binary steps. */
  private Tally reached;

  FreeSquarerBound(Goal goal, Tally known) {
    Weights weights = goal.weights();
    free =
        goal.withWeights(new Weights(weights.multiplier(), BigDecimal.ZERO, weights.subtraction()));
    bound = withoutSquarers(CountingBound.of(free));
    order =
        goal.hasOrder()
            ? Arithmetic.onExponents(goal).order()
            : 1L << (goal.largest().bitLength() + SPARE_BITS);
    reached = order > Arithmetic.LARGEST ? bound : withoutSquarers(known);
  }

  /** Returns a tally without squarers that no sequence would rank before if squarers were free. */
  Tally bound() {
    return bound;
  }

  boolean mayRise() {
    return free.weights().compare(bound, reached) < 0;
  }

  void step(Effort effort) {
    if (task == null) {
      task = new PackedGoal(free, Arithmetic.relaxed(order));
      effort.spend(task.work());
    }
    if (round == null || !round.isOpenBetween(bound, reached)) {
      Tally limit = task.earlier(task.operators.plusCheapestBinary(bound), reached);
      round = new ForwardRound(task, bound, limit, Budget.ANY_LENGTH, round);
    }
    Tally asked = round.limit();
    ForwardRound.State state = round.wave(effort);
    if (!round.limit().equals(asked)) {
      reached = round.limit();
    }
    if (state == ForwardRound.State.FAILED) {
      reached = bound;
    } else if (state == ForwardRound.State.COMPLETE && mayRise()) {
      bound = round.limit();
    }
  }

  static Tally withoutSquarers(Tally tally) {
    return new Tally(tally.multipliers(), 0, tally.subtractions());
  }
}
