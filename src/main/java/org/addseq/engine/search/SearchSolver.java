package org.addseq.engine.search;

import org.addseq.core.Goal;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Effort;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Exact search by iterative deepening on the price: every limit that is refuted raises the lower
 * bound. An instance keeps its table while it is given the same targets and weights, which is how
 * the depths of a trade-off share work; it serves one thread.
 */
public final class SearchSolver implements Solver {
  private static final int LARGEST_TARGET_BITS = 23;
  private static final int MOST_TARGETS = PartialSequence.CAPACITY / 2;

  /** What {@link #canTake} asks for, in words. */
  public static final String REACH =
      "up to " + MOST_TARGETS + " targets of up to " + LARGEST_TARGET_BITS + " bits";

  private @Nullable Goal lastGoal;
  private @Nullable EscalatingSearch lastOracle;

  /** The search keeps about 20 bytes for every number up to the largest target. */
  public static boolean canTake(Goal goal) {
    return goal.largest().bitLength() <= LARGEST_TARGET_BITS
        && goal.targets().size() <= MOST_TARGETS;
  }

  @Override
  public void improve(Incumbent incumbent, Effort effort) {
    Goal goal = incumbent.goal();
    if (!canTake(goal) || goal.leastDepth() == 0 || effort.isSpent()) {
      return;
    }
    if (incumbent.bound().length() == 0) {
      incumbent.raiseBound(CountingBound.of(goal));
    }
    if (incumbent.peek().isPresent() && incumbent.isProven()) {
      return;
    }
    EscalatingSearch oracle = oracle(goal, effort);
    Prices prices = oracle.prices;
    long high =
        incumbent.peek().map(best -> prices.price(best.tally())).orElse(PriceInterval.NO_SEQUENCE);
    PriceInterval bracket = new PriceInterval(oracle.tariff, prices.price(incumbent.bound()), high);
    Question question = Question.of(goal, 0);
    while (!bracket.isClosed()) {
      long limit = bracket.nextLimit();
      Answer answer = oracle.ask(question.within(limit), effort);
      if (!bracket.learn(limit, answer)) {
        return;
      }
      if (answer instanceof Answer.Found found) {
        incumbent.replace(found.sequence());
      } else {
        incumbent.raiseBound(prices.leastTallyFrom(bracket.low()));
      }
    }
  }

  private EscalatingSearch oracle(Goal goal, Effort effort) {
    if (lastOracle == null
        || lastGoal == null
        || !lastGoal.targets().equals(goal.targets())
        || !lastGoal.weights().equals(goal.weights())) {
      lastGoal = goal;
      lastOracle = new EscalatingSearch(goal);
      effort.spend(15 * goal.largest().longValue());
    }
    return lastOracle;
  }
}
