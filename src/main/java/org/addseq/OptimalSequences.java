package org.addseq;

import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.engine.Effort;
import org.addseq.engine.Progress;
import org.addseq.engine.search.LawlerEnumeration;
import org.addseq.engine.search.SearchSolver;

/** Lists or counts the optimal sequences of a problem, and fails sooner than stop short. */
final class OptimalSequences {
  private static final String MORE_TIME =
      "allow more time, as in timeLimit(Duration.ofMinutes(5)).";
  private static final int TRAITS =
      Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;

  private final Problem problem;

  OptimalSequences(Problem problem) {
    if (!SearchSolver.canTake(problem.goal())) {
      throw new IllegalArgumentException(
          "Listing optimal sequences needs exact search, which takes %s: use solve() for one sequence."
              .formatted(SearchSolver.REACH));
    }
    this.problem = problem;
  }

  long count() {
    Effort effort = problem.effort();
    Outcome proven = prove(effort);
    return LastStop.afterSolving(
        problem, proven, () -> count(new LawlerEnumeration(proven), effort));
  }

  private static long count(LawlerEnumeration optima, Effort effort) {
    AtomicLong count = new AtomicLong();
    return Progress.watch(
        () -> count + " optimal sequences so far",
        () -> {
          while (optima.next(effort).isPresent()) {
            count.incrementAndGet();
          }
          if (!optima.isComplete()) {
            throw cutShort(count.get());
          }
          return count.get();
        });
  }

  Stream<Solution> stream() {
    return StreamSupport.stream(() -> new Walk(prove(problem.effort())), TRAITS, false);
  }

  private Outcome prove(Effort effort) {
    Outcome outcome = Solving.afresh(problem, Engine.SEARCH, effort);
    if (!outcome.isOptimal()) {
      throw new IllegalStateException(
          "The effort ran out before any sequence was proven optimal: " + MORE_TIME);
    }
    return outcome;
  }

  private static IllegalStateException cutShort(long count) {
    return new IllegalStateException(
        "The effort ran out after %s optimal sequences, and there may be more: %s"
            .formatted(count, MORE_TIME));
  }

  private final class Walk extends Spliterators.AbstractSpliterator<Solution> {
    private final Outcome proven;
    private final LawlerEnumeration optima;
    private long count;

    Walk(Outcome proven) {
      super(Long.MAX_VALUE, TRAITS);
      this.proven = proven;
      optima = new LawlerEnumeration(proven);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Solution> action) {
      Optional<Sequence> next = LastStop.afterSolving(problem, proven, this::search);
      if (next.isEmpty()) {
        if (!optima.isComplete()) {
          throw cutShort(count);
        }
        return false;
      }
      count++;
      action.accept(
          new Solution(
              problem, new Outcome(proven.goal(), next.get(), proven.bound(), proven.source())));
      return true;
    }

    private Optional<Sequence> search() {
      return Progress.watch(
          () -> count + " optimal sequences so far", () -> optima.next(problem.effort()));
    }
  }
}
