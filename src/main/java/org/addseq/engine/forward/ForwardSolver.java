package org.addseq.engine.forward;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.GIVEN_POWERS;
import static org.addseq.core.Feature.ORDER;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.SUBTRACTION;
import static org.addseq.core.Feature.WEIGHTS;

import java.math.BigDecimal;
import java.util.Optional;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;

/** Exact search for any mix of options. Every limit that is refuted raises the lower bound. */
public final class ForwardSolver extends Solver {
  public static final Capability CAPABILITY =
      Capability.of(SEVERAL_TARGETS, WEIGHTS, DEPTH_LIMIT, GIVEN_POWERS, ORDER, SUBTRACTION)
          .upToBits(Integer.SIZE)
          .upToTargets(1024);

  public static final int MOST_GIVEN = 128;
  public static final int GIVEN_BITS = 60;

  /** With this many squarers to one binary step, cost hardly limits the length. */
  private static final BigDecimal NEARLY_FREE = BigDecimal.valueOf(8);

  /** A depth limit this near the least limits the length well enough. */
  private static final int TIGHT_DEPTH = 3;

  private static final int MOST_SAME_ROUNDS = 8;

  public ForwardSolver() {
    super("exact search", CAPABILITY);
  }

  /** Returns whether the goal is within {@link #CAPABILITY} and its given powers fit too. */
  public static boolean takes(Goal goal) {
    return CAPABILITY.covers(goal)
        && PackedGoal.usable(goal).count() <= MOST_GIVEN
        && PackedGoal.usable(goal).allMatch(power -> power.value().bitLength() <= GIVEN_BITS);
  }

  @Override
  protected void work(Incumbent incumbent, Effort effort) {
    Goal goal = incumbent.goal();
    CountingBound.IN_FULL.improve(incumbent, effort);
    if (incumbent.isProven() || effort.isSpent() || !takes(goal)) {
      return;
    }
    PackedGoal task = new PackedGoal(goal, Arithmetic.forOptimum(goal));
    effort.spend(task.work());
    if (hardlyLimitsLength(goal)) {
      raiseLength(task, incumbent, effort);
    } else {
      raiseCost(task, incumbent, effort);
    }
  }

  private static boolean hardlyLimitsLength(Goal goal) {
    Operators operators = new Operators(goal.weights());
    BigDecimal manySquarers = goal.weights().squarer().multiply(NEARLY_FREE);
    return goal.subtraction()
        && manySquarers.compareTo(operators.cost(operators.cheapestBinary)) <= 0
        && goal.maxDepth() > goal.leastDepth() + TIGHT_DEPTH;
  }

  /**
   * The limit rises by one binary step. If that is so cheap that round after round is the same
   * search, it goes straight to the best sequence.
   */
  private static void raiseCost(PackedGoal task, Incumbent incumbent, Effort effort) {
    Weights weights = task.weights;
    long lastNodes = -1;
    int sameRounds = 0;
    while (!incumbent.isProven()) {
      Tally limit = incumbent.best().tally();
      if (sameRounds < MOST_SAME_ROUNDS) {
        limit = task.earlier(limit, task.operators.plusCheapestBinary(incumbent.bound()));
      }
      ForwardSearch search =
          improving(task, incumbent, Budget.before(weights, limit, Budget.ANY_LENGTH), effort);
      if (!search.run()) {
        return;
      }
      incumbent.raiseBound(task.earlier(limit, incumbent.best().tally()));
      sameRounds = search.nodes() == lastNodes ? sameRounds + 1 : 0;
      lastNodes = search.nodes();
    }
  }

  /**
   * With subtraction and free squarers, there is no end to the branches within a cost. So the
   * length rises instead, and a bound on the binary steps rules out all that is longer.
   */
  private static void raiseLength(PackedGoal task, Incumbent incumbent, Effort effort) {
    Weights weights = task.weights;
    Tally binaries =
        FreeSquarerBound.of(incumbent.goal(), incumbent.best().tally(), effort.fraction(0.5));
    incumbent.raiseBound(binaries);
    for (int longest = 1; !incumbent.isProven(); longest++) {
      Budget budget = Budget.before(weights, incumbent.best().tally(), longest);
      if (!improving(task, incumbent, budget, effort).run()) {
        return;
      }
      Tally best = incumbent.best().tally();
      if (nothingLongerBeats(best, longest, binaries, weights)) {
        incumbent.raiseBound(best);
      }
    }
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

  private static ForwardSearch improving(
      PackedGoal task, Incumbent incumbent, Budget budget, Effort effort) {
    return new ForwardSearch(
        task,
        budget,
        effort,
        prefix -> {
          incumbent.offer(prefix.sequence(incumbent.goal().reducedTargets()));
          return incumbent.isProven()
              ? Optional.empty()
              : Optional.of(budget.before(incumbent.best().tally()));
        });
  }
}
