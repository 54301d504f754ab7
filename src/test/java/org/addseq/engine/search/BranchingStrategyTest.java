package org.addseq.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.addseq.core.Goal;
import org.addseq.core.Verifier;
import org.addseq.engine.Effort;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.plan.FirstSequence;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

/**
 * Easy problems never reach the refined table, the lanes or most strategies, so these force them.
 */
class BranchingStrategyTest {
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

  private static void assertEveryStrategyFinds(Goal goal, long optimum) {
    if (goal.leastDepth() == 0) {
      return;
    }
    OperatorPrices tariff = new OperatorPrices(Prices.of(goal));
    ChainTable table = new ChainTable(tariff, goal.largest().intValue());
    BackwardSearch probe = new BackwardSearch(tariff, table);
    Question question = Question.of(goal, optimum);
    new TableRefiner(tariff, table, lane -> probe)
        .refine(question.within(2 * optimum), Effort.standard());
    for (BranchingStrategy strategy : BranchingStrategy.allFor(question, tariff)) {
      assertThat(askLanes(probe, question.within(optimum - 1), strategy))
          .as("%s %s", goal, strategy)
          .containsOnly(Answer.Without.NONE);
      assertThat(askLanes(probe, question, strategy))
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
      BackwardSearch probe, Question question, BranchingStrategy strategy) {
    List<Answer> answers = new ArrayList<>();
    for (int number = 0; number < Effort.LANES; number++) {
      BranchShare lane = new BranchShare(new AtomicLong(Long.MAX_VALUE), number, 1);
      answers.add(probe.ask(question, strategy, lane, Effort.standard()));
    }
    return answers;
  }
}
