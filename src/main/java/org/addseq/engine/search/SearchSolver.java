package org.addseq.engine.search;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.WEIGHTS;

import java.util.Optional;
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
 * bound. An instance keeps its {@link Knowledge} while it is given the same goal but for its depth
 * limit, which is how the depths of a trade-off share work; it serves one thread.
 */
public final class SearchSolver extends Solver {
  /** The search keeps about 20 bytes for every number up to the largest target. */
  public static final Capability CAPABILITY =
      Capability.of(SEVERAL_TARGETS, WEIGHTS, DEPTH_LIMIT)
          .upToBits(23)
          .upToTargets(PartialSequence.CAPACITY / 2);

  private static final long WORK_PER_TABLE_ENTRY = 15;

  private @Nullable Goal lastGoal;
  private @Nullable Knowledge lastKnowledge;

  public SearchSolver() {
    super("exact search", CAPABILITY);
  }

  @Override
  public boolean needsSequence() {
    return false;
  }

  @Override
  public Search begin(Incumbent incumbent) {
    return new Search() {
      private @Nullable Deepening deepening;

      @Override
      public boolean advance(Effort effort, long turn) {
        Goal goal = incumbent.goal();
        if (deepening == null) {
          if (goal.leastDepth() == 0) {
            return false;
          }
          if (effort.isSpent()) {
            return true;
          }
          if (incumbent.bound().length() == 0) {
            incumbent.raiseBound(CountingBound.of(goal));
          }
          if (incumbent.peek().isPresent() && incumbent.isProven()) {
            return false;
          }
          deepening = new Deepening(incumbent, knowledgeOf(goal, effort));
        }
        return deepening.advance(effort, turn);
      }
    };
  }

  private Knowledge knowledgeOf(Goal goal, Effort effort) {
    Goal atAnyDepth = goal.withMaxDepth(Goal.ANY_DEPTH);
    if (lastKnowledge == null || !atAnyDepth.equals(lastGoal)) {
      lastGoal = atAnyDepth;
      lastKnowledge = new Knowledge(goal);
      effort.spend(WORK_PER_TABLE_ENTRY * goal.largest().longValue());
    }
    return lastKnowledge;
  }

  private static final class Deepening {
    private final Incumbent incumbent;
    private final Knowledge knowledge;
    private final Prices prices;
    private final PriceInterval interval;
    private @Nullable EscalatingSearch search;

    Deepening(Incumbent incumbent, Knowledge knowledge) {
      this.incumbent = incumbent;
      this.knowledge = knowledge;
      prices = knowledge.goalPrices;
      interval = new PriceInterval(prices.multiplier(), 0, PriceInterval.NO_SEQUENCE);
    }

    boolean advance(Effort effort, long turn) {
      interval.narrow(
          prices.price(incumbent.bound()),
          incumbent
              .peek()
              .map(best -> prices.price(best.tally()))
              .orElse(PriceInterval.NO_SEQUENCE));
      long before = effort.spent();
      while (!interval.isClosed()) {
        // A question goes on unless another solver has answered it.
        if (search == null || !interval.holds(search.limit())) {
          Question question = Question.of(incumbent.goal(), interval.nextLimit());
          search = new EscalatingSearch(knowledge, question, Wanted.ANY);
        }
        Optional<Answer> answer = search.step(effort);
        if (answer.isPresent() && !learn(search.limit(), answer.get())) {
          return false;
        }
        if (effort.isSpent() || effort.spent() - before >= turn) {
          break;
        }
      }
      return !interval.isClosed();
    }

    private boolean learn(long limit, Answer answer) {
      boolean says = interval.learn(limit, answer);
      if (answer instanceof Answer.Found found) {
        incumbent.replace(found.sequence());
      } else if (says) {
        incumbent.raiseBound(prices.leastTallyFrom(interval.low()));
      }
      return says;
    }
  }
}
