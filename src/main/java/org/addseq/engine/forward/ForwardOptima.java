package org.addseq.engine.forward;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.OptimaCount;
import org.addseq.engine.OptimaList;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.Effort;

/**
 * The optima of a goal with options, from a search that goes on past each. It may meet a set of
 * elements twice, so it keeps them. A list runs the search anew for each batch.
 */
public final class ForwardOptima implements OptimaCount, OptimaList {
  private static final long MOST_BYTES = 48 << 20;
  private static final int BYTES_PER_SET = 120;
  private static final int FIRST_BATCH = 16;
  private static final int MOST_BATCH_STEPS = 1 << 17;

  private final Goal goal;
  private final Tally optimum;
  private final PackedGoal task;
  private final long mostSets;
  private final Set<LongBuffer> seen = new HashSet<>();
  private final Queue<Sequence> batch = new ArrayDeque<>();
  private volatile int count;
  private boolean complete;

  /** Starts from a proven outcome whose goal the {@link ForwardSolver} takes. */
  public ForwardOptima(Outcome proven) {
    goal = proven.goal();
    optimum = proven.sequence().tally();
    task = new PackedGoal(goal, Arithmetic.onExponents(goal));
    mostSets = MOST_BYTES / (BYTES_PER_SET + (long) Long.BYTES * optimum.length());
  }

  @Override
  public boolean finish(Effort effort) {
    search(effort, prefix -> true);
    return complete;
  }

  @Override
  public long count() {
    return Math.max(1, count);
  }

  @Override
  public Optional<Sequence> next(Effort effort) {
    if (batch.isEmpty() && !complete) {
      int size = Math.min(FIRST_BATCH + 3 * count, MOST_BATCH_STEPS / (1 + optimum.length()));
      search(effort, prefix -> batch.add(prefix.sequence()) && batch.size() < size);
    }
    return Optional.ofNullable(batch.poll());
  }

  @Override
  public boolean isComplete() {
    return complete && batch.isEmpty();
  }

  /** Takes what to do with each new optimum, which says whether to go on. */
  private void search(Effort effort, Predicate<Prefix> onNew) {
    Budget budget = Budget.tying(goal.weights(), optimum);
    ForwardSearch search =
        new ForwardSearch(
            task,
            budget,
            Branches.all(),
            effort,
            prefix -> {
              boolean goOn = !seen.add(LongBuffer.wrap(prefix.made())) || onNew.test(prefix);
              count = seen.size();
              return goOn && count <= mostSets ? Optional.of(budget) : Optional.empty();
            });
    complete = count <= mostSets && search.run() && !search.overflowed();
    if (!complete && batch.isEmpty() && !effort.isSpent()) {
      throw new IllegalStateException(
          "This goal is too large to go through all its optimal sequences, of which %s were found: use solve() for one."
              .formatted(count()));
    }
  }
}
