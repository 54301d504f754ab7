package org.addseq.engine.plan;

import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.addseq.core.Capability;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.engine.OptimaCount;
import org.addseq.engine.OptimaList;
import org.addseq.engine.Progress;
import org.addseq.engine.forward.ForwardOptima;
import org.addseq.engine.forward.ForwardSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.LawlerEnumeration;
import org.addseq.engine.search.OptimumCounter;
import org.addseq.engine.search.SearchSolver;

/** Lists or counts the optimal sequences of a request, and fails sooner than stop short. */
public final class OptimalSequences {
  private static final int TRAITS =
      Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;

  private final Request request;

  public OptimalSequences(Request request) {
    Goal goal = request.goal();
    if (goal.limitsTemporaries()) {
      throw new IllegalArgumentException(
          "Listing optimal sequences does not allow for a limit on temporaries: leave that out, and filter allOptimal() by temporaries().");
    }
    if (!goal.isPlain() && !ForwardSolver.takes(goal)) {
      throw new IllegalArgumentException(
          "Listing optimal sequences needs exact search, which takes up to %s targets of up to %s bits and %s given powers of up to %s: use solve() for one sequence."
              .formatted(
                  ForwardSolver.CAPABILITY.targets(),
                  ForwardSolver.CAPABILITY.bits(),
                  ForwardSolver.MOST_GIVEN,
                  ForwardSolver.GIVEN_BITS));
    }
    Capability search = SearchSolver.CAPABILITY;
    if (goal.isPlain() && !search.covers(goal)) {
      throw new IllegalArgumentException(
          "Listing optimal sequences needs exact search, which takes up to %s targets of up to %s bits: use solve() for one sequence."
              .formatted(search.targets(), search.bits()));
    }
    this.request = request;
  }

  public long count() {
    Effort effort = request.effort();
    Outcome proven = prove(effort);
    OptimaCount counter =
        proven.goal().isPlain() ? new OptimumCounter(proven) : new ForwardOptima(proven);
    return LastStop.afterSolving(request, proven, () -> count(counter, effort));
  }

  private long count(OptimaCount counter, Effort effort) {
    if (!Progress.watch(
        () -> counter.count() + " optimal sequences so far", () -> counter.finish(effort))) {
      throw cutShort(counter.count());
    }
    return counter.count();
  }

  public Stream<Outcome> stream() {
    return StreamSupport.stream(() -> new Walk(prove(request.effort())), TRAITS, false);
  }

  private Outcome prove(Effort effort) {
    Outcome outcome = Solving.afresh(request, EngineId.SEARCH, effort);
    if (!outcome.isOptimal()) {
      throw ranOut("before any sequence was proven optimal");
    }
    return outcome;
  }

  private IllegalStateException cutShort(long count) {
    return ranOut("after %s optimal sequences, and there may be more".formatted(count));
  }

  private IllegalStateException ranOut(String when) {
    return new IllegalStateException(
        "The %s ran out %s: give the problem more, as in %s."
            .formatted(
                request.timeLimit() == null ? "effort" : "time",
                when,
                request.allowance().longer()));
  }

  private final class Walk extends Spliterators.AbstractSpliterator<Outcome> {
    private final Outcome proven;
    private final OptimaList optima;
    private long count;

    Walk(Outcome proven) {
      super(Long.MAX_VALUE, TRAITS);
      this.proven = proven;
      optima = proven.goal().isPlain() ? new LawlerEnumeration(proven) : new ForwardOptima(proven);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Outcome> action) {
      Optional<Sequence> next = LastStop.afterSolving(request, proven, this::search);
      if (next.isEmpty()) {
        if (!optima.isComplete()) {
          throw cutShort(count);
        }
        return false;
      }
      count++;
      action.accept(new Outcome(proven.goal(), next.get(), proven.bound(), proven.source()));
      return true;
    }

    private Optional<Sequence> search() {
      return Progress.watch(
          () -> count + " optimal sequences so far", () -> optima.next(request.effort()));
    }
  }
}
