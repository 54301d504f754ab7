package org.addseq.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.addseq.core.Goal;
import org.addseq.core.Verifier;
import org.addseq.engine.BranchShare;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

/**
 * Easy problems never reach the refined table, the lanes or most strategies, so these force them.
 */
class BranchingStrategySlowTest {
  @Test
  void everyStrategyAgreesWithBruteForce() {
    Random random = new Random(11);
    for (int i = 0; i < 150; i++) {
      Goal goal = RandomGoals.mixed(random, 4, 22);
      assertEveryStrategyFinds(goal, Prices.of(goal).price(new BruteForce(goal).best()));
    }
  }

  @Test
  void everyStrategyAgreesWithOjAlgo() {
    Random random = new Random(12);
    for (int i = 0; i < Integer.getInteger("strategy.cases", 80); i++) {
      Goal goal = RandomGoals.mixed(random, 5, 50);
      Incumbent incumbent = new Incumbent(goal, () -> FirstSequence.of(goal));
      new CoveringSolver().improve(incumbent, Effort.standard());
      assertThat(incumbent.isProven()).as("%s", goal).isTrue();
      assertEveryStrategyFinds(goal, Prices.of(goal).price(incumbent.best().tally()));
    }
  }

  /** Asks at the optimum and just below it, before and after the table is refined. */
  static void assertEveryStrategyFinds(Goal goal, long optimum) {
    if (goal.leastDepth() == 0) {
      return;
    }
    OperatorPrices prices = new OperatorPrices(Prices.of(goal));
    ChainTable table = new ChainTable(prices, goal.largest().intValue());
    BackwardSearch search = new BackwardSearch(prices, table);
    Question question = Question.of(goal, optimum);
    assertEveryStrategyAnswers(goal, search, question);
    new TableRefiner(prices, table, lane -> search)
        .refine(question.within(2 * optimum), Effort.standard());
    assertEveryStrategyAnswers(goal, search, question);
  }

  private static void assertEveryStrategyAnswers(
      Goal goal, BackwardSearch search, Question question) {
    OperatorPrices prices = new OperatorPrices(Prices.of(goal));
    long optimum = question.limit();
    for (BranchingStrategy strategy : BranchingStrategy.allFor(question, prices)) {
      assertThat(askLanes(search, question.within(optimum - 1), strategy))
          .as("%s %s", goal, strategy)
          .containsOnly(Answer.Without.NONE);
      assertThat(askLanes(search, question, strategy))
          .as("%s %s", goal, strategy)
          .filteredOn(Answer.Found.class::isInstance)
          .map(Answer.Found.class::cast)
          .isNotEmpty()
          .allSatisfy(
              found -> {
                assertThat(Verifier.fault(goal, found.sequence())).isEmpty();
                assertThat(Prices.of(goal).price(found.sequence().tally())).isEqualTo(optimum);
              });
    }
  }

  private static List<Answer> askLanes(
      BackwardSearch search, Question question, BranchingStrategy strategy) {
    return BranchShare.race(
        Effort.standard(),
        (share, effort) -> {
          synchronized (search) {
            return search.ask(question, strategy, share, effort);
          }
        },
        answer -> false);
  }
}
