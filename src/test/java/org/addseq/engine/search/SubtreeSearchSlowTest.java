package org.addseq.engine.search;

import static org.addseq.engine.search.BranchingStrategy.FIRST;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.engine.Prices;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Effort;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

class SubtreeSearchSlowTest {
  private static final long ROOM = 64 << 20;

  /** Only what takes no longer without tasks is cut, so that the tests stay quick. */
  private static final long MOST_WORK = 5 * Effort.MILLISECOND;

  private record Solved(Goal goal, Question question) {}

  private static List<Solved> solved(int goals, int largest) {
    Random random = new Random(16);
    return Stream.generate(() -> RandomGoals.mixed(random, 5, largest))
        .filter(goal -> goal.leastDepth() > 0)
        .map(goal -> SolverRuns.solve(new SearchSolver(), goal, Effort.ofWork(MOST_WORK)))
        .filter(Outcome::isOptimal)
        .map(
            best ->
                new Solved(
                    best.goal(),
                    Question.of(best.goal(), Prices.of(best.goal()).price(best.bound()))))
        .limit(goals)
        .toList();
  }

  /** One lost branch seldom changes the least price, but it does change the count of optima. */
  @Test
  void losesNoOptimumWhateverIsLearnedBetweenItsWaves() {
    int compared = 0;
    for (Solved one : solved(Integer.getInteger("cut.cases", 100), 100)) {
      ElementSets uncut = new ElementSets(ROOM);
      Workspace plain = new Knowledge(one.goal).workspace;
      Effort effort = Effort.ofWork(MOST_WORK);
      if (plain.search(search -> search.collecting(uncut).ask(one.question, FIRST, effort))
          == Answer.Without.NONE) {
        compared++;
        for (BranchingStrategy strategy : BranchingStrategy.allFor(one.question, plain.prices)) {
          if (!strategy.takesTargetsInTurn()) {
            assertThat(countInTasks(one.goal, one.question, strategy))
                .as("%s %s", one.goal, strategy)
                .isEqualTo(uncut.size());
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  /** Meanwhile the table is refined, and a looser question fills the memo. */
  private static int countInTasks(Goal goal, Question question, BranchingStrategy strategy) {
    Knowledge knowledge = new Knowledge(goal);
    Question looser = question.within(question.limit() + knowledge.goalPrices.multiplier());
    TableRefiner refiner = new TableRefiner(knowledge.workspace, looser);
    SubtreeSearch other =
        new SubtreeSearch(knowledge, looser, strategy, Wanted.ANY, MOST_WORK / 100);
    Runnable betweenWaves =
        () -> {
          other.step(Effort.standard());
          for (int block = 0; block < 8; block++) {
            refiner.step(Effort.standard());
          }
        };
    ElementSets sets = new ElementSets(ROOM);
    assertThat(TinyTasks.ask(knowledge, question, strategy, Wanted.all(sets), betweenWaves))
        .isEqualTo(Answer.Without.NONE);
    return sets.size();
  }

  /** The order of {@code allOptimal()} rests on this. */
  @Test
  void findsTheFirstSequenceOfTheUncutSearch() {
    for (Solved one : solved(100, 150)) {
      Knowledge knowledge = new Knowledge(one.goal);
      Answer uncut =
          knowledge.workspace.search(
              search -> search.ask(one.question, FIRST, Effort.ofWork(MOST_WORK)));
      if (uncut instanceof Answer.Found first) {
        assertThat(TinyTasks.ask(knowledge, one.question, FIRST, Wanted.FIRST))
            .isInstanceOfSatisfying(
                Answer.Found.class,
                found -> assertThat(found.sequence()).isEqualTo(first.sequence()));
      }
    }
  }
}
