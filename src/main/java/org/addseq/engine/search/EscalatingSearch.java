package org.addseq.engine.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question, in steps. It first gives a {@link BackwardSearch} a little work, on this
 * thread. If that does not suffice it refines the {@link ChainTable} and tries again, and at last
 * searches in tasks, with the fastest {@link BranchingStrategy}.
 */
final class EscalatingSearch {
  private static final long WORK_BEFORE_REFINING = Effort.MILLISECOND / 5;
  private static final long WORK_BEFORE_TASKS = 2 * Effort.MILLISECOND;

  /** Going through the pairs for a number, several times, takes so much work for each. */
  private static final long WORK_PER_NUMBER = 20;

  /** Refining pays only for a question that takes this part of what refining took last time. */
  private static final int PARTS_OF_REFINING = 4;

  /** The tasks of a wave cannot share prefix prices, which at this length costs about a tenth. */
  private static final long SHORTEST_TASK = 2 * Effort.MILLISECOND;

  private final Knowledge knowledge;
  private final Question question;
  private final Wanted wanted;

  private final Deque<Function<Effort, Optional<Answer>>> stages =
      new ArrayDeque<>(
          List.of(
              effort -> plain(WORK_BEFORE_REFINING + workOfPairs(), effort),
              this::inTasksWhileCheaperThanRefining,
              this::refine,
              effort -> plain(WORK_BEFORE_TASKS, effort),
              this::chooseStrategy,
              this::inTasks));

  /** The work on this question so far. */
  private long work;

  private @Nullable TableRefiner refiner;
  private @Nullable StrategyTrials trials;
  private @Nullable SubtreeSearch subtrees;
  private BranchingStrategy strategy = BranchingStrategy.FIRST;

  EscalatingSearch(Knowledge knowledge, Question question, Wanted wanted) {
    this.knowledge = knowledge;
    this.question = question;
    this.wanted = wanted;
  }

  long limit() {
    return question.limit();
  }

  Answer finish(Effort effort) {
    Optional<Answer> answer = Optional.empty();
    while (answer.isEmpty() && !effort.isSpent()) {
      answer = step(effort);
    }
    return answer.orElse(Answer.Without.UNKNOWN);
  }

  /** Does a little more, and returns the answer if it has one. "Unknown" is then final. */
  Optional<Answer> step(Effort effort) {
    long before = effort.spent();
    Optional<Answer> answer = stages.getFirst().apply(effort);
    work += effort.spent() - before;
    knowledge.work += effort.spent() - before;
    return answer;
  }

  private Optional<Answer> nextStage() {
    stages.removeFirst();
    subtrees = null;
    return Optional.empty();
  }

  private long workOfPairs() {
    return WORK_PER_NUMBER * knowledge.workspace.table.largest();
  }

  private Optional<Answer> plain(long most, Effort effort) {
    Answer answer =
        knowledge.workspace.search(
            search ->
                search.collecting(wanted.sets()).ask(question, strategy, effort.atMost(most)));
    if (answer != Answer.Without.UNKNOWN || wanted.lacksRoom()) {
      return Optional.of(answer);
    }
    return effort.isSpent() ? Optional.empty() : nextStage();
  }

  private Optional<Answer> inTasksWhileCheaperThanRefining(Effort effort) {
    return work + WORK_BEFORE_REFINING < knowledge.refiningWork / PARTS_OF_REFINING
        ? inTasks(effort)
        : nextStage();
  }

  private Optional<Answer> refine(Effort effort) {
    if (question.limit() == knowledge.refinedLimit
        && question.maxDepth() == knowledge.refinedDepth) {
      return nextStage();
    }
    if (refiner == null) {
      refiner = new TableRefiner(knowledge.workspace, question);
    }
    if (!refiner.step(effort)) {
      knowledge.refinedLimit = question.limit();
      knowledge.refinedDepth = question.maxDepth();
      knowledge.refiningWork = refiner.spent();
      return nextStage();
    }
    return Optional.empty();
  }

  private Optional<Answer> chooseStrategy(Effort effort) {
    if (trials == null) {
      trials = new StrategyTrials(knowledge, question);
    }
    Optional<BranchingStrategy> fastest = trials.step(effort);
    strategy = fastest.orElse(strategy);
    return fastest.isPresent() ? nextStage() : Optional.empty();
  }

  private Optional<Answer> inTasks(Effort effort) {
    if (subtrees == null) {
      long shortest = SHORTEST_TASK + workOfPairs();
      subtrees = new SubtreeSearch(knowledge, question, strategy, wanted, shortest);
    }
    return subtrees.step(effort);
  }
}
