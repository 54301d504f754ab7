package org.addseq.engine.ilp;

import static org.addseq.engine.SolverRuns.assertProves;
import static org.addseq.engine.SolverRuns.solve;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;

class CoveringSolverSlowTest {
  @Test
  void provesEveryCaseOfThePaperWithLittleWork() {
    assertProves(
        new CoveringSolver(), Reference.cases("paper-cases.tsv"), 100 * Effort.MILLISECOND);
  }

  @Test
  void provesEveryRandomCaseUpTo63() {
    assertProves(new CoveringSolver(), Reference.cases("random-63.tsv"), Effort.SECOND);
  }

  @Test
  void staysRightWhenItsQueueIsFull() {
    Solver cramped =
        new Solver("ojAlgo", PaperSolver.CAPABILITY) {
          @Override
          public Search begin(Incumbent incumbent) {
            var tree = new BranchAndBound(incumbent, CoveringRelaxation::new, 0, 2000);
            return (effort, turn) -> {
              tree.run(effort, turn);
              return true;
            };
          }
        };
    assertProves(cramped, Reference.cases("random-63.tsv").subList(0, 20), Effort.SECOND);
  }

  @Test
  void boundRisesWithEffort() {
    Goal goal = Goal.of(31, 38, 39, 43, 51, 55, 56).withMaxDepth(7);
    List<Integer> bounds = new ArrayList<>();
    for (long work = 100_000; work < Effort.SECOND; work *= 3) {
      bounds.add(solve(new CoveringSolver(), goal, Effort.ofWork(work)).bound().length());
    }
    assertThat(bounds).isSorted().contains(13, 14).endsWith(15);
  }

  @Test
  void takesTargetsBelow1024() {
    assertThat(new CoveringSolver().supports(Goal.of(3, 1023))).isTrue();
    assertThat(new CoveringSolver().supports(Goal.of(3, 1024))).isFalse();
  }
}
