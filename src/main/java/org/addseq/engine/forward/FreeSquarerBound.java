package org.addseq.engine.forward;

import java.math.BigDecimal;
import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;
import org.addseq.engine.run.Effort;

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

  private final PackedGoal task;

  /** The bound cannot pass this, as a sequence or its relaxation has these binary steps. */
  private Tally reached;

  private FreeSquarerBound(PackedGoal task, Tally reached) {
    this.task = task;
    this.reached = reached;
  }

  /** Returns a tally without squarers that no sequence would rank before if squarers were free. */
  static Tally of(Goal goal, Tally known, Effort effort) {
    Weights weights = goal.weights();
    Goal free =
        goal.withWeights(new Weights(weights.multiplier(), BigDecimal.ZERO, weights.subtraction()));
    Tally counted = withoutSquarers(CountingBound.of(free));
    long order =
        goal.hasOrder()
            ? Arithmetic.onExponents(goal).order()
            : 1L << (goal.largest().bitLength() + SPARE_BITS);
    if (order > Arithmetic.LARGEST) {
      return counted;
    }
    PackedGoal task = new PackedGoal(free, Arithmetic.relaxed(order));
    effort.spend(task.work());
    return new FreeSquarerBound(task, withoutSquarers(known)).raise(counted, effort);
  }

  private Tally raise(Tally from, Effort effort) {
    Tally bound = from;
    while (task.weights.compare(bound, reached) < 0) {
      Tally limit = task.earlier(task.operators.plusCheapestBinary(bound), reached);
      Budget budget = Budget.before(task.weights, limit, Budget.ANY_LENGTH);
      ForwardSearch search =
          new ForwardSearch(
              task,
              budget,
              effort,
              prefix -> {
                reached = withoutSquarers(prefix.tally());
                return Optional.of(budget.before(reached));
              });
      if (!search.run() || task.weights.compare(reached, bound) <= 0) {
        break;
      }
      bound = task.earlier(limit, reached);
    }
    return bound;
  }

  private static Tally withoutSquarers(Tally tally) {
    return new Tally(tally.multipliers(), 0, tally.subtractions());
  }
}
