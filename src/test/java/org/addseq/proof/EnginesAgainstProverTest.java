package org.addseq.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.engine.Solver;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.forward.ForwardSolver;
import org.addseq.engine.graph.GraphSolver;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

/** The prover shares no rule with the exact engines, so it catches one that prunes too much. */
class EnginesAgainstProverTest {
  @Test
  void search() {
    assertConfirmed(SearchSolver::new, 200, random -> RandomGoals.mixed(random, 4, 160));
  }

  @Test
  void forwardSearch() {
    assertConfirmed(ForwardSolver::new, 100, random -> RandomGoals.mixed(random, 3, 63));
  }

  @Test
  void graphs() {
    assertConfirmed(GraphSolver::new, 100, random -> RandomGoals.plain(random, 1, 700));
  }

  @Test
  void integerPrograms() {
    assertConfirmed(CoveringSolver::new, 30, random -> RandomGoals.mixed(random, 4, 50));
    assertConfirmed(PaperSolver::withCuts, 10, random -> RandomGoals.mixed(random, 3, 24));
    assertConfirmed(PaperSolver::withoutCuts, 10, random -> RandomGoals.mixed(random, 3, 20));
  }

  private static void assertConfirmed(
      Supplier<Solver> engine, int goals, Function<Random, Goal> draw) {
    Random random = new Random(goals);
    for (int i = 0; i < goals; i++) {
      Goal goal = draw.apply(random);
      Outcome outcome = SolverRuns.solve(engine.get(), goal, Effort.standard());
      assertThat(outcome.isOptimal()).as("%s", goal).isTrue();
      assertThat(new Prover(Prover.STANDARD_WORK).prove(goal, outcome.bound()))
          .as("%s", goal)
          .isPresent();
    }
  }
}
