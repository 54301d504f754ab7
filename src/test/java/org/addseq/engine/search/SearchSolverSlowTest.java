package org.addseq.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.ShallowestTrees;
import org.addseq.core.Weights;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.SolverInTasks;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Effort;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchSolverSlowTest {
  private static Outcome solve(Goal goal, Effort effort) {
    return SolverRuns.solve(new SearchSolver(), goal, effort);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper-cases.tsv", "random-63.tsv", "random-255.tsv"})
  void provesEveryReferenceRow(String file) {
    SolverRuns.assertProves(new SearchSolver(), Reference.cases(file), Effort.STANDARD);
  }

  @Test
  void provesShortestChains() {
    List<List<String>> rows = Reference.rows("shortest-chain-lengths.tsv");
    Stream.concat(rows.stream().limit(400), new Random(3).ints(60, 0, 10_000).mapToObj(rows::get))
        .forEach(
            row -> {
              Outcome outcome = solve(Goal.of(Long.parseLong(row.get(0))), Effort.standard());
              assertThat(outcome.isOptimal()).as(row.get(0)).isTrue();
              assertThat(outcome.sequence().length())
                  .as(row.get(0))
                  .isEqualTo(Integer.parseInt(row.get(1)));
            });
  }

  @Test
  void listsTheSameOptimaAsBruteForce() {
    Random random = new Random(5);
    List<Weights> odd =
        List.of(Weights.of(1, 1 / 3.0), Weights.of(1, 1e-9), Weights.of(1, 50), Weights.of(2, 3));
    for (int i = 0; i < 300; i++) {
      Goal mixed = RandomGoals.mixed(random, 4, 20);
      Goal goal = i % 4 == 0 ? mixed.withWeights(odd.get(random.nextInt(odd.size()))) : mixed;
      assertListsEveryOptimum(goal);
    }
  }

  static void assertListsEveryOptimum(Goal goal) {
    Outcome outcome = solve(goal, Effort.standard());
    assertThat(outcome.isOptimal()).as("%s", goal).isTrue();
    LawlerEnumeration optima = new LawlerEnumeration(outcome);
    Set<List<Integer>> listed = new HashSet<>();
    Effort effort = Effort.standard();
    for (Optional<Sequence> next = optima.next(effort);
        next.isPresent();
        next = optima.next(effort)) {
      assertThat(new Outcome(goal, next.get(), outcome.bound(), outcome.source()).isOptimal())
          .isTrue();
      assertThat(listed.add(next.get().elements().stream().map(Number::intValue).toList()))
          .isTrue();
    }
    assertThat(optima.isComplete()).isTrue();
    assertThat(listed).as("%s", goal).isEqualTo(new BruteForce(goal).optima());
    assertCounts(outcome, listed.size());
  }

  @Test
  void countsWhatItListsBeyondBruteForce() {
    Random random = new Random(11);
    for (int i = 0; i < 150; i++) {
      Outcome outcome = solve(RandomGoals.mixed(random, 3, 90), Effort.standard());
      LawlerEnumeration optima = new LawlerEnumeration(outcome);
      long listed = 0;
      while (optima.next(Effort.standard()).isPresent()) {
        listed++;
      }
      assertCounts(outcome, listed);
    }
  }

  @Test
  void tasksThatFillTheirMemoryStillCountExactly() {
    assertCounts(solve(Goal.of(191), Effort.standard()), 9787);
  }

  /** Counts with all the memory, and with so little that questions must be split. */
  private static void assertCounts(Outcome proven, long expected) {
    for (OptimumCounter counter :
        List.of(new OptimumCounter(proven), new OptimumCounter(proven, 8 * expected))) {
      assertThat(counter.finish(Effort.standard())).isTrue();
      assertThat(counter.count()).as("%s", proven.goal()).isEqualTo(expected);
    }
  }

  @Test
  void boundsStayTrueWhereverTheEffortEnds() {
    Random random = new Random(7);
    for (Reference.Case known : Reference.cases("random-255.tsv")) {
      Outcome outcome = solve(known.goal(), Effort.ofWork(1L << random.nextInt(24)));
      assertThat(outcome.lowerBound()).isLessThanOrEqualTo(known.cost());
      assertThat(outcome.isOptimal() && outcome.cost().compareTo(known.cost()) != 0).isFalse();
    }
  }

  @Test
  void tasksGiveOneResult() {
    SolverInTasks.assertOneResult(SearchSolver::new, Goal.of(197, 375, 476, 584, 811));
    SolverInTasks.assertOneResult(
        SearchSolver::new, Goal.of(12, 163, 187, 228, 233).withMaxDepth(10));
  }

  @Test
  void depthsThatTakeTurnsProveWhatEachDoesAlone() {
    Goal goal = Goal.of(97, 375, 476, 584).withWeights(Weights.of(2, 1));
    SearchSolver shared = new SearchSolver();
    List<Incumbent> depths =
        IntStream.range(0, 4)
            .mapToObj(spare -> goal.withMaxDepth(goal.leastDepth() + spare))
            .map(limited -> new Incumbent(limited, () -> ShallowestTrees.of(limited)))
            .toList();
    List<Solver.Search> open = new ArrayList<>(depths.stream().map(shared::begin).toList());
    Effort effort = Effort.standard();
    Random random = new Random(8);
    while (!open.isEmpty() && !effort.isSpent()) {
      int next = random.nextInt(open.size());
      if (!open.get(next).advance(effort, 1)) {
        open.remove(next);
      }
    }
    for (Incumbent depth : depths) {
      assertThat(depth.isProven()).isTrue();
      assertThat(depth.best().tally())
          .isEqualTo(solve(depth.goal(), Effort.standard()).sequence().tally());
    }
  }

  @Test
  void keepsToAPartOfTheEffort() {
    long part = 20 * Effort.MILLISECOND;
    Goal hard = Goal.of(1561, 1890, 2123, 2318, 3094);
    for (Goal goal : List.of(hard, hard.withMaxDepth(14), Goal.of(1_000_003, 777_777))) {
      Effort effort = Effort.standard();
      solve(goal, effort.atMost(part));
      assertThat(effort.spent()).isBetween(part, 2 * part);
    }
  }
}
