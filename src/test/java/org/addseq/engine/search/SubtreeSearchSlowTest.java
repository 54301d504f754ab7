package org.addseq.engine.search;

import static org.addseq.engine.search.BranchingStrategy.FIRST;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Weights;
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

  private static Optional<Solved> solved(Goal goal, long work) {
    return Optional.of(SolverRuns.solve(new SearchSolver(), goal, Effort.ofWork(work)))
        .filter(Outcome::isOptimal)
        .map(best -> new Solved(goal, Question.of(goal, Prices.of(goal).price(best.bound()))));
  }

  private static List<Solved> seeded(int goals, int largest) {
    Random random = new Random(16);
    return Stream.generate(() -> RandomGoals.mixed(random, 5, largest))
        .filter(goal -> goal.leastDepth() > 0)
        .flatMap(goal -> solved(goal, MOST_WORK).stream())
        .limit(goals)
        .toList();
  }

  /** One lost branch seldom changes the least price, but it does change the count of optima. */
  @Test
  void losesNoOptimumWhateverIsLearnedBetweenItsWaves() {
    List<Solved> goals = seeded(Integer.getInteger("cut.cases", 100), 100);
    assertThat(goals.stream().filter(one -> comparesCounts(one, MOST_WORK)).count())
        .isGreaterThan(50);
  }

  /** Few goals show it if a remembered price raises a bound further than a new one would. */
  @Test
  void theMemoTakesNoBranchAway() {
    Goal goal = Goal.of(29, 32, 79, 159).withWeights(Weights.of(2, 1));
    assertThat(comparesCounts(solved(goal, Effort.SECOND).orElseThrow(), Effort.SECOND)).isTrue();
  }

  /** Returns whether the search without tasks was short enough to compare with. */
  private static boolean comparesCounts(Solved one, long work) {
    ElementSets uncut = new ElementSets(ROOM);
    Workspace plain = new Knowledge(one.goal).workspace;
    Effort effort = Effort.ofWork(work);
    if (plain.search(search -> search.collecting(uncut).ask(one.question, FIRST, effort))
        != Answer.Without.NONE) {
      return false;
    }
    for (BranchingStrategy strategy : BranchingStrategy.allFor(one.question, plain.prices)) {
      if (!strategy.takesTargetsInTurn()) {
        assertThat(countInTasks(one.goal, one.question, strategy))
            .as("%s %s", one.goal, strategy)
            .isEqualTo(uncut.size());
      }
    }
    return true;
  }

  /** There is room for few snapshots of this table, and each wave sees a new one taken. */
  @Test
  void startsAgainWhenItsSnapshotIsDropped() {
    Solved large = solved(Goal.of(47, 133, 133 << 14), Effort.STANDARD).orElseThrow();
    Knowledge knowledge = new Knowledge(large.goal);
    ElementSets uncut = new ElementSets(ROOM);
    knowledge.workspace.search(
        search -> search.collecting(uncut).ask(large.question, FIRST, Effort.standard()));
    int first = knowledge.takeSnapshot();
    TableRefiner refiner = new TableRefiner(knowledge.workspace, large.question.within(99));
    Runnable refine =
        () -> {
          if (knowledge.snapshot(first).isPresent()) {
            IntStream.range(0, 30).forEach(block -> refiner.step(Effort.standard()));
            knowledge.takeSnapshot();
          }
        };
    ElementSets sets = new ElementSets(ROOM);
    TinyTasks.ask(knowledge, large.question, FIRST, Wanted.all(sets), refine);
    assertThat(knowledge.snapshot(first)).isEmpty();
    assertThat(sets.size()).isEqualTo(uncut.size());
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
    for (Solved one : seeded(100, 150)) {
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
