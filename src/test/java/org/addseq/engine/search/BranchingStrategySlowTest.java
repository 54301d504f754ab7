package org.addseq.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.addseq.core.Goal;
import org.addseq.core.Verifier;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

/**
 * Easy problems never reach the refined table, the tasks or most strategies, so these force them.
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
    Knowledge knowledge = new Knowledge(goal);
    Question question = Question.of(goal, optimum);
    assertEveryStrategyAnswers(goal, knowledge, question);
    TinyTasks.refine(knowledge, question.within(2 * optimum));
    assertEveryStrategyAnswers(goal, knowledge, question);
  }

  private static void assertEveryStrategyAnswers(
      Goal goal, Knowledge knowledge, Question question) {
    long optimum = question.limit();
    for (BranchingStrategy strategy :
        BranchingStrategy.allFor(question, knowledge.workspace.prices)) {
      assertThat(TinyTasks.ask(knowledge, question.within(optimum - 1), strategy, Wanted.ANY))
          .as("%s %s", goal, strategy)
          .isEqualTo(Answer.Without.NONE);
      assertThat(TinyTasks.ask(knowledge, question, strategy, Wanted.ANY))
          .as("%s %s", goal, strategy)
          .isInstanceOfSatisfying(
              Answer.Found.class,
              found -> {
                assertThat(Verifier.fault(goal, found.sequence())).isEmpty();
                assertThat(Prices.of(goal).price(found.sequence().tally())).isEqualTo(optimum);
              });
    }
  }
}
