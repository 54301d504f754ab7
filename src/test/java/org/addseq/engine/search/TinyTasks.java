package org.addseq.engine.search;

import java.util.Optional;
import org.addseq.engine.run.Effort;

/** Cuts searches far finer than the solver does, so that easy goals show a fault in the cut. */
final class TinyTasks {
  private static final long BUDGET = 2_000;

  private TinyTasks() {}

  static Answer ask(
      Knowledge knowledge, Question question, BranchingStrategy strategy, Wanted wanted) {
    return ask(knowledge, question, strategy, wanted, () -> {});
  }

  static Answer ask(
      Knowledge knowledge,
      Question question,
      BranchingStrategy strategy,
      Wanted wanted,
      Runnable betweenWaves) {
    SubtreeSearch search = new SubtreeSearch(knowledge, question, strategy, wanted, BUDGET);
    Effort effort = Effort.standard(100);
    Optional<Answer> answer = search.step(effort);
    while (answer.isEmpty()) {
      betweenWaves.run();
      answer = search.step(effort);
    }
    return answer.get();
  }

  static void refine(Knowledge knowledge, Question question) {
    TableRefiner refiner = new TableRefiner(knowledge.workspace, question);
    while (refiner.step(Effort.standard())) {}
  }
}
