package org.addseq.engine.search;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.WEIGHTS;

import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Exact search by iterative deepening on the price: every limit that is refuted raises the lower
 * bound. An instance keeps its table while it is given the same goal but for its depth limit, which
 * is how the depths of a trade-off share work; it serves one thread.
 */
public final class SearchSolver extends Solver {
  /** The search keeps about 20 bytes for every number up to the largest target. */
  public static final Capability CAPABILITY =
      Capability.of(SEVERAL_TARGETS, WEIGHTS, DEPTH_LIMIT)
          .upToBits(23)
          .upToTargets(PartialSequence.CAPACITY / 2);

  private @Nullable Goal lastGoal;
  private @Nullable EscalatingSearch lastSearch;

  public SearchSolver() {
    super("exact search", CAPABILITY);
  }

  @Override
  public boolean needsSequence() {
    return false;
  }

  @Override
  protected void work(Incumbent incumbent, Effort effort) {
    Goal goal = incumbent.goal();
    if (goal.leastDepth() == 0 || effort.isSpent()) {
      return;
    }
    if (incumbent.bound().length() == 0) {
      CountingBound.IN_FULL.improve(incumbent, effort);
    }
    if (incumbent.peek().isPresent() && incumbent.isProven()) {
      return;
    }
    EscalatingSearch search = searchFor(goal, effort);
    Prices prices = search.goalPrices;
    long high =
        incumbent.peek().map(best -> prices.price(best.tally())).orElse(PriceInterval.NO_SEQUENCE);
    PriceInterval interval =
        new PriceInterval(prices.multiplier(), prices.price(incumbent.bound()), high);
    Question question = Question.of(goal, 0);
    while (!interval.isClosed()) {
      long limit = interval.nextLimit();
      Answer answer = search.ask(question.within(limit), effort);
      if (!interval.learn(limit, answer)) {
        return;
      }
      if (answer instanceof Answer.Found found) {
        incumbent.replace(found.sequence());
      } else {
        incumbent.raiseBound(prices.leastTallyFrom(interval.low()));
      }
    }
  }

  private EscalatingSearch searchFor(Goal goal, Effort effort) {
    Goal atAnyDepth = goal.withMaxDepth(Goal.ANY_DEPTH);
    if (lastSearch == null || !atAnyDepth.equals(lastGoal)) {
      lastGoal = atAnyDepth;
      lastSearch = new EscalatingSearch(goal);
      effort.spend(15 * goal.largest().longValue());
    }
    return lastSearch;
  }
}
