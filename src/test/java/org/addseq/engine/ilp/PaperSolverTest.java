package org.addseq.engine.ilp;

import static org.addseq.engine.SolverRuns.assertProves;
import static org.addseq.engine.SolverRuns.solve;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.engine.run.Effort;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;

class PaperSolverTest {
  @Test
  void provesTheLargerSetsOfTableOne() {
    assertProves(
        PaperSolver.withCuts(),
        Reference.cases("paper-cases.tsv").subList(18, 24),
        Effort.STANDARD);
  }

  @Test
  void agreesWithTheCoveringModelUpTo34() {
    Random random = new Random(3);
    for (int i = 0; i < 25; i++) {
      Goal goal = RandomGoals.mixed(random, 10, 34);
      Outcome paper = solve(PaperSolver.withCuts(), goal, Effort.standard());
      Outcome covering = solve(new CoveringSolver(), goal, Effort.standard());
      assertThat(paper.isOptimal()).as("%s", goal).isTrue();
      assertThat(goal.weights().compare(paper.bound(), covering.bound())).as("%s", goal).isZero();
    }
  }
}
