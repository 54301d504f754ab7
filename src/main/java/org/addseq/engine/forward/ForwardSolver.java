package org.addseq.engine.forward;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.GIVEN_POWERS;
import static org.addseq.core.Feature.ORDER;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.SUBTRACTION;
import static org.addseq.core.Feature.WEIGHTS;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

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
  public Search begin(Incumbent incumbent) {
    return new Search() {
      private @Nullable Predicate<Effort> step;

      @Override
      public boolean advance(Effort effort, long turn) {
        long before = effort.spent();
        if (step == null) {
          Goal goal = incumbent.goal();
          incumbent.raiseBound(CountingBound.of(goal));
          if (incumbent.isProven() || !takes(goal)) {
            return false;
          }
          PackedGoal task = new PackedGoal(goal, Arithmetic.forOptimum(goal));
          step =
              hardlyLimitsLength(goal)
                  ? new DeepeningByLength(task, incumbent)::step
                  : new DeepeningByCost(task, incumbent)::step;
          effort.spend(task.work());
        }
        boolean goesOn = !incumbent.isProven();
        while (goesOn && !effort.isSpent()) {
          goesOn = step.test(effort) && !incumbent.isProven();
          if (effort.spent() - before >= turn) {
            break;
          }
        }
        return goesOn;
      }
    };
  }

  private static boolean hardlyLimitsLength(Goal goal) {
    Operators operators = new Operators(goal.weights());
    BigDecimal manySquarers = goal.weights().squarer().multiply(NEARLY_FREE);
    return goal.subtraction()
        && manySquarers.compareTo(operators.cost(operators.cheapestBinary)) <= 0
        && goal.maxDepth() > goal.leastDepth() + TIGHT_DEPTH;
  }
}
