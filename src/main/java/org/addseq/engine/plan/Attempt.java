package org.addseq.engine.plan;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Outcome.Source;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.ShallowestOperands;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;

/** The work on one goal, with a record of who deserves the credit for it. */
final class Attempt {
  final Incumbent incumbent;
  private final EngineId engine;
  private boolean builtFirst;
  private Effort timing = Effort.standard();
  private Source finder;
  private Source prover;

  /** Starts an attempt. The engine answers for the first sequence and the counting bound. */
  Attempt(Goal goal, EngineId engine) {
    incumbent = new Incumbent(goal, this::first);
    this.engine = engine;
    finder = heuristic();
    prover = counting().source();
  }

  private Source heuristic() {
    return new Source(engine, "a heuristic", false);
  }

  private Stage counting() {
    return Stage.of(CountingBound.IN_FULL, engine);
  }

  private Sequence first() {
    builtFirst = true;
    return FirstSequence.of(incumbent.goal(), timing);
  }

  /** Has the work outside the stages, such as the first sequence, heed an effort's time limit. */
  void heed(Effort effort) {
    timing = effort.isTimed() ? effort : timing;
  }

  /** Lets the first sequence compete with one that was taken from another attempt. */
  void offerFirst() {
    if (!builtFirst && incumbent.peek().isPresent() && incumbent.offer(first())) {
      finder = heuristic();
    }
  }

  boolean isProven() {
    return incumbent.peek().isPresent() && incumbent.isProven();
  }

  /** Raises the bound to what counting gives. */
  void count() {
    run(counting(), Effort.standard());
  }

  /** Runs a stage, unless it is not for this goal or there is nothing left to prove. */
  void run(Stage stage, Effort effort) {
    heed(effort);
    if (isProven() || !stage.appliesTo(incumbent.goal())) {
      return;
    }
    if (stage.solver().needsSequence() && incumbent.isProven()) {
      // Asking built the first sequence, which meets the bound.
      return;
    }
    Optional<Sequence> sequence = incumbent.peek();
    Tally bound = incumbent.bound();
    try {
      stage.solver().improve(incumbent, stage.share().apply(effort));
    } finally {
      // A solver that is stopped has earned its credit too.
      if (!incumbent.peek().equals(sequence)) {
        finder = stage.source();
      }
      if (!incumbent.bound().equals(bound)) {
        prover = stage.source();
      }
    }
  }

  void makeShallowest() {
    Sequence best = incumbent.best();
    if (timing.hasTimeFor(ShallowestOperands.work(best))) {
      incumbent.replace(ShallowestOperands.of(incumbent.goal(), best));
    }
  }

  /** Takes another attempt's sequence, if it is better and within this depth limit. */
  void takeSequence(Attempt other) {
    Optional<Sequence> theirs = other.incumbent.peek();
    if (theirs.isEmpty() || theirs.get().depth() > incumbent.goal().maxDepth()) {
      return;
    }
    if (incumbent.peek().isEmpty()) {
      incumbent.replace(theirs.get());
      finder = other.finder;
    } else if (incumbent.offer(theirs.get())) {
      finder = other.finder;
    }
  }

  /** Takes what the sequence of an attempt at a poorer goal leads to, if that is better. */
  void takeSequence(Attempt poorer, UnaryOperator<Sequence> lift) {
    if (poorer.incumbent.peek().map(lift).filter(incumbent::offer).isPresent()) {
      finder = poorer.finder;
    }
  }

  /** Takes the bound of an attempt with looser limits, which allow every sequence of ours. */
  void takeBound(Attempt looser) {
    Tally before = incumbent.bound();
    incumbent.raiseBound(looser.incumbent.bound());
    if (!incumbent.bound().equals(before)) {
      prover = looser.prover;
    }
  }

  /** Starts from an earlier result for the same goal. */
  void take(Outcome earlier) {
    incumbent.replace(earlier.sequence());
    incumbent.raiseBound(earlier.bound());
    finder = earlier.source();
    prover = earlier.source();
  }

  Source source() {
    return incumbent.isProven() ? prover : finder;
  }

  Outcome outcome() {
    return new Outcome(incumbent.goal(), incumbent.best(), incumbent.bound(), source());
  }
}
