package org.addseq.engine.forward;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.SolverInTasks;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.BudgetedSubtrees;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.TaskLog;
import org.junit.jupiter.api.Test;

class ForwardRoundTest {
  /** Lists the elements of each optimum, as often as the search meets it. */
  private record Optima(PackedGoal task, Tally optimum)
      implements BudgetedSubtrees.Tree<ArrayList<String>> {
    @Override
    public ArrayList<String> walk(Branches branches, Effort effort) {
      ArrayList<String> met = new ArrayList<>();
      Budget budget = Budget.tying(task.weights, optimum);
      new ForwardSearch(
              task,
              budget,
              branches,
              effort,
              prefix -> {
                met.add(Arrays.toString(prefix.made()));
                return Optional.of(budget);
              })
          .run();
      return met;
    }
  }

  @Test
  void tinyTasksMeetEachOptimumAsOftenAsOneSearch() {
    Random random = new Random(21);
    int cut = 0;
    for (int i = 0; i < 200; i++) {
      Goal goal = RandomGoals.withOptions(random, 3, 60);
      Outcome best =
          SolverRuns.solve(new ForwardSolver(), goal, Effort.ofWork(10 * Effort.MILLISECOND));
      Optima optima =
          new Optima(new PackedGoal(goal, Arithmetic.onExponents(goal)), best.sequence().tally());
      Effort little = Effort.ofWork(2 * Effort.MILLISECOND);
      List<String> uncut = optima.walk(Branches.all(), little);
      if (best.isOptimal() && !little.isSpent()) {
        List<String> met = new ArrayList<>();
        BudgetedSubtrees subtrees = new BudgetedSubtrees(1);
        Effort effort = Effort.standard();
        int waves = 0;
        for (; !subtrees.isExhausted(); waves++) {
          subtrees.wave(optima, effort, some -> met.addAll(some) || some.isEmpty());
        }
        cut += waves > 1 ? 1 : 0;
        assertThat(met.stream().sorted().toList().equals(uncut.stream().sorted().toList()))
            .as("%s", goal)
            .isTrue();
      }
    }
    assertThat(cut).isGreaterThan(30);
  }

  /** Under these weights a round holds several costs, so finds in later tasks begin new rounds. */
  @Test
  void roundsInTasksAgreeWithBackwardSearch() {
    Random random = new Random(22);
    int cut = 0;
    for (int i = 0; i < 60; i++) {
      Goal goal =
          RandomGoals.plain(random, 3, 400).withWeights(Weights.of(1, i % 2 == 0 ? 0.3 : 0.8));
      TaskLog log = new TaskLog();
      Outcome forward =
          SolverRuns.solve(
              new ForwardSolver(), goal, Effort.ofWork(Effort.SECOND / 10).keeping(log));
      Outcome backward = SolverRuns.solve(new SearchSolver(), goal, Effort.standard());
      assertThat(backward.cost()).as("%s", goal).isBetween(forward.lowerBound(), forward.cost());
      cut += forward.isOptimal() && log.tasks() > 20 ? 1 : 0;
    }
    assertThat(cut).isGreaterThan(10);
  }

  @Test
  void tasksGiveOneResult() {
    Goal goal = Goal.of(91, 173, 211).withSubtraction();
    SolverInTasks.assertOneResult(ForwardSolver::new, goal.withWeights(Weights.of(1, 0.8)));
    SolverInTasks.assertOneResult(
        ForwardSolver::new, Goal.of(171, 299).withSubtraction().withWeights(Weights.of(1, 0)));
  }
}
