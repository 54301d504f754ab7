package org.addseq.engine.run;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.addseq.engine.run.Branches.Range;

/**
 * Cuts a depth-first search into tasks, with no knowledge of its shape (Avis and Jordan, mts,
 * 2021). A task walks some subtrees until its budget is spent, and hands back those that it did not
 * reach. The first gets the whole tree, so a short search is one task.
 */
public final class BudgetedSubtrees {
  /** A wave takes this part of the work so far, so one that a find ends has cost little. */
  private static final double WAVE_SHARE = 0.25;

  /** So many full tasks make a wave, which keeps some dozens of workers busy to its end. */
  private static final int TASKS_PER_WAVE = 512;

  private static final int MOST_TASKS_PER_WAVE = 8192;
  private static final int FEWEST_TASKS_PER_WAVE = 8;
  private static final long LONGEST_TASK = 250 * Effort.MILLISECOND;

  /** A search as a value, with the duties of a {@link Task}. */
  public interface Tree<R extends Serializable> extends Serializable {
    R walk(Branches branches, Effort effort);

    default long bytes() {
      return 0;
    }
  }

  private record Walked<R extends Serializable>(R result, List<Range> rest)
      implements Serializable {}

  private record Walk<R extends Serializable>(Tree<R> tree, Range range, long budget)
      implements Task<Walked<R>> {
    @Override
    public long bytes() {
      return tree.bytes();
    }

    @Override
    public Walked<R> run(Effort effort) {
      Branches branches = new Branches(range, effort, budget);
      R result = tree.walk(branches, effort);
      // The search may have given up anywhere at the end of the call, so all of it stays open.
      return new Walked<>(result, effort.isSpent() ? List.of(range) : branches.rest());
    }
  }

  private final long shortestTask;
  private final Deque<Range> open = new ArrayDeque<>(List.of(Range.WHOLE));
  private long spent;

  /** Takes the least budget of a task: far more than the way down to its subtrees costs. */
  public BudgetedSubtrees(long shortestTask) {
    this.shortestTask = shortestTask;
  }

  /** Returns whether every branch has been walked, and no result has ended the search. */
  public boolean isExhausted() {
    return open.isEmpty();
  }

  public long spent() {
    return spent;
  }

  /**
   * Runs the next wave, from the first open subtrees. The tree must have the same branches in every
   * wave, but may have learned to fail them sooner.
   *
   * @param merge returns false for a result after which the search need not go on, such as a find.
   *     That task stays open, so the tree is never exhausted.
   */
  public <R extends Serializable> void wave(
      Tree<R> tree, Effort effort, Predicate<? super R> merge) {
    long share = (long) (WAVE_SHARE * spent);
    long budget = Math.max(shortestTask, Math.min(LONGEST_TASK, share / TASKS_PER_WAVE));
    long work =
        Math.max(FEWEST_TASKS_PER_WAVE * budget, Math.min(share, MOST_TASKS_PER_WAVE * budget));
    long before = effort.spent();
    List<Range> rest = new ArrayList<>();
    try {
      Scheduler.run(
          open.stream().map(range -> new Walk<>(tree, range, budget)).toList(),
          effort,
          walked -> {
            if (!merge.test(walked.result)) {
              return false;
            }
            open.removeFirst();
            rest.addAll(walked.rest);
            return effort.spent() - before < work;
          });
    } finally {
      // A search may go on after the stop button, and must not have lost a branch.
      for (int i = rest.size() - 1; i >= 0; i--) {
        open.addFirst(rest.get(i));
      }
    }
    spent += effort.spent() - before;
  }
}
