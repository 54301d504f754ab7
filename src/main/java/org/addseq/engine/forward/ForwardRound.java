package org.addseq.engine.forward;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.BudgetedSubtrees;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ForwardSearch} for the best sequence that ranks before a limit, cut into tasks.
 *
 * <p>A find tightens the budget, and that changes the branches. So it ends the round, and the next
 * begins at the root. The first task has the whole tree, and a short round is no more than that.
 */
final class ForwardRound {
  private static final long SHORTEST_TASK = Effort.MILLISECOND / 2;

  /** A round that takes less than this is quicker uncut. */
  private static final long LONGEST_UNCUT = 8 * Effort.MILLISECOND;

  /** Few rounds take more than so many times the last. */
  private static final int GROWTH = 64;

  private static final long LONGEST_FIRST_TASK = Effort.SECOND / 2;

  /** A task is at least so many times as long as the way down to its branches. */
  private static final int WAYS_DOWN_PER_TASK = 8;

  enum State {
    OPEN,
    /** Nothing ranks before the {@link #limit}. */
    COMPLETE,
    /** A find has lowered the limit, and a new round must go on from that. */
    OVERTAKEN,
    /** It proves nothing, as a branch was too large to hold. */
    FAILED
  }

  /** A relaxation has no sequence, and its tally counts no squarers. */
  private record Find(Tally tally, @Nullable Sequence sequence) implements Serializable {}

  private record Walked(
      @Nullable Find best, boolean isStopped, boolean overflowed, long nodes, long wayDown)
      implements Serializable {}

  private record Tree(PackedGoal task, Tally floor, Tally limit, int longest, long bytes)
      implements BudgetedSubtrees.Tree<Walked> {
    @Override
    public Walked walk(Branches branches, Effort effort) {
      List<Find> finds = new ArrayList<>();
      Budget budget = Budget.before(task.weights, limit, longest);
      ForwardSearch search =
          new ForwardSearch(
              task,
              budget,
              branches,
              effort,
              prefix -> {
                Find find = find(prefix);
                finds.add(find);
                return task.weights.compare(find.tally, floor) <= 0
                    ? Optional.empty()
                    : Optional.of(budget.before(find.tally));
              });
      boolean isStopped = !search.run();
      Find best = finds.isEmpty() ? null : finds.get(finds.size() - 1);
      return new Walked(
          best, isStopped, search.overflowed(), search.nodes(), search.longestWayDown());
    }

    private Find find(Prefix prefix) {
      if (!task.arithmetic.boundedBySums()) {
        return new Find(FreeSquarerBound.withoutSquarers(prefix.tally()), null);
      }
      Sequence sequence = prefix.sequence();
      return new Find(sequence.tally(), sequence);
    }
  }

  private final PackedGoal task;
  private final Tally floor;
  private final int longest;
  private Tally limit;
  private long shortestTask;
  private BudgetedSubtrees subtrees;
  private State state = State.OPEN;
  private @Nullable Sequence found;
  private boolean overflowed;
  private long nodes;
  private long wayDown;

  /** Takes a bound that is known already, at which a find ends the search. */
  ForwardRound(
      PackedGoal task, Tally floor, Tally limit, int longest, @Nullable ForwardRound last) {
    this.task = task;
    this.floor = floor;
    this.limit = limit;
    this.longest = longest;
    shortestTask =
        last == null
            ? SHORTEST_TASK
            : Math.max(last.shortestTask, Math.min(LONGEST_UNCUT, GROWTH * last.subtrees.spent()));
    subtrees = new BudgetedSubtrees(shortestTask);
  }

  /** Returns whether it has more to do, and a bound or a sequence has not told its outcome. */
  boolean isOpenBetween(Tally bound, Tally best) {
    return state == State.OPEN
        && task.weights.compare(bound, limit) < 0
        && task.weights.compare(limit, best) <= 0;
  }

  Tally limit() {
    return limit;
  }

  Optional<Sequence> found() {
    return Optional.ofNullable(found);
  }

  long nodes() {
    return nodes;
  }

  State wave(Effort effort) {
    boolean isFirst = nodes == 0;
    // What a branch holds took about a unit of work for each byte.
    long bytes = Math.min(ForwardSearch.MOST_BYTES, wayDown);
    subtrees.wave(
        new Tree(task, floor, limit, longest, bytes),
        effort,
        walked -> merge(walked, effort) || (isFirst && !walked.isStopped));
    if (subtrees.isExhausted()) {
      state = overflowed ? State.FAILED : State.COMPLETE;
    } else if (isFirst && state == State.OPEN && isTooShort()) {
      shortestTask = Math.min(LONGEST_FIRST_TASK, 2 * WAYS_DOWN_PER_TASK * wayDown);
      subtrees = new BudgetedSubtrees(shortestTask);
      nodes = 0;
    }
    return state;
  }

  private boolean isTooShort() {
    return shortestTask < Math.min(LONGEST_FIRST_TASK, WAYS_DOWN_PER_TASK * wayDown);
  }

  /** Returns whether the other tasks still matter. */
  private boolean merge(Walked walked, Effort effort) {
    nodes += walked.nodes;
    wayDown = Math.max(wayDown, walked.wayDown);
    overflowed |= walked.overflowed;
    if (walked.best != null) {
      limit = walked.best.tally;
      found = walked.best.sequence;
      state = task.weights.compare(limit, floor) <= 0 ? State.COMPLETE : State.OVERTAKEN;
    } else if (walked.isStopped && !effort.isSpent()) {
      state = State.FAILED;
    }
    return state == State.OPEN && !effort.isSpent();
  }
}
