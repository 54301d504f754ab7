package org.addseq.engine.search;

import static org.addseq.engine.search.BranchingStrategy.WITH_PREFIXES;
import static org.assertj.core.api.Assertions.assertThat;

import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Effort;
import org.junit.jupiter.api.Test;

class PrefixPricesSlowTest {
  @Test
  void neverRefuteASequenceWhenTheEffortEnds() {
    Goal goal = Goal.of(87, 149, 211, 239);
    Workspace workspace = new Knowledge(goal).workspace;
    Question question = Question.of(goal, solve(goal).sequence().length());
    PrefixPrices prefixes = new PrefixPrices(workspace.prices, new PrefixMemo(), Effort.SECOND);
    Answer answer = Answer.Without.UNKNOWN;
    for (long work = 0; answer == Answer.Without.UNKNOWN; work += 200) {
      Effort effort = Effort.ofWork(work);
      answer = workspace.search(prefixes, search -> search.ask(question, WITH_PREFIXES, effort));
    }
    assertThat(answer).isInstanceOf(Answer.Found.class);
  }

  @Test
  void proveTenTargetsBelow1024() {
    assertThat(solve(Goal.of(64, 127, 293, 295, 334, 360, 568, 727, 902, 997)).isOptimal())
        .isTrue();
  }

  private static Outcome solve(Goal goal) {
    return SolverRuns.solve(new SearchSolver(), goal, Effort.standard());
  }
}
