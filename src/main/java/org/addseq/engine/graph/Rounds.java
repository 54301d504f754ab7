package org.addseq.engine.graph;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.addseq.core.Sequence;
import org.addseq.engine.run.BudgetedSubtrees;
import org.addseq.engine.run.BudgetedSubtrees.Tree;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/** Numbered searches for a chain, each far longer than the last, that run in waves of tasks. */
final class Rounds {
  /** Each task repeats the way down to its branches, so a round is not cut much finer than this. */
  private static final int TASKS_PER_ROUND = 64;

  private static final long SHORTEST_TASK = Effort.MILLISECOND / 4;

  /** Even the largest walks lose little to tasks of this size, and a wave of them is soon over. */
  private static final long AMPLE_TASK = 20 * Effort.MILLISECOND;

  /** What a task found. */
  record Result(@Nullable Sequence chain) implements Serializable {}

  private final IntFunction<Tree<Result>> searches;
  private final int growth;
  private int round;
  private BudgetedSubtrees tasks = new BudgetedSubtrees(SHORTEST_TASK);
  private long likelyWork;
  private long earlierWork;

  /** Takes the number of the first, and about how many times the work of one the next takes. */
  Rounds(int first, int growth, IntFunction<Tree<Result>> searches) {
    this.searches = searches;
    this.growth = growth;
    round = first;
  }

  /** Returns the number of the present round. All before it have ended without a chain. */
  int round() {
    return round;
  }

  long spent() {
    return earlierWork + tasks.spent();
  }

  /** Returns an estimate for the whole of the present round. */
  long likelyWork() {
    return Math.max(likelyWork, tasks.spent());
  }

  /** Runs one wave. */
  Optional<Sequence> advance(Effort effort) {
    List<Sequence> found = new ArrayList<>();
    tasks.wave(
        searches.apply(round),
        effort,
        result -> {
          Optional.ofNullable(result.chain).ifPresent(found::add);
          return found.isEmpty();
        });
    if (tasks.isExhausted()) {
      round++;
      earlierWork += tasks.spent();
      likelyWork = growth * tasks.spent();
      tasks =
          new BudgetedSubtrees(
              Math.max(SHORTEST_TASK, Math.min(AMPLE_TASK, likelyWork / TASKS_PER_ROUND)));
    }
    return found.stream().findFirst();
  }
}
