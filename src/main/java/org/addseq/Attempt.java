package org.addseq;

import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Outcome.Source;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Effort;
import org.addseq.engine.Incumbent;
import org.addseq.engine.ShallowestOperands;
import org.addseq.engine.Solver;
import org.addseq.engine.plan.FirstSequence;

/** The work on one goal, with a record of who deserves the credit for it. */
final class Attempt {
  private static final String HEURISTIC = "a heuristic";
  private static final String COUNTING = "a counting bound";

  final Incumbent incumbent;
  private final Engine engine;
  private boolean builtFirst;
  private Source finder;
  private Source prover;

  /** Starts an attempt. The engine answers for the first sequence and the counting bound. */
  Attempt(Goal goal, Engine engine) {
    incumbent = new Incumbent(goal, this::first);
    this.engine = engine;
    finder = credit(engine, HEURISTIC);
    prover = credit(engine, COUNTING);
  }

  private static Source credit(Engine engine, String label) {
    return new Source(engine.name(), label, false);
  }

  private Sequence first() {
    builtFirst = true;
    return FirstSequence.of(incumbent.goal());
  }

  /** Lets the first sequence compete with one that was taken from another attempt. */
  void offerFirst() {
    if (!builtFirst && incumbent.peek().isPresent() && incumbent.offer(first())) {
      finder = credit(engine, HEURISTIC);
    }
  }

  boolean isProven() {
    return incumbent.peek().isPresent() && incumbent.isProven();
  }

  /** Raises the bound to what counting gives. */
  void count() {
    raiseBound(CountingBound.of(incumbent.goal()), credit(engine, COUNTING));
  }

  /** Runs a solver, unless there is nothing left to prove. */
  void run(Solver solver, Engine solving, String label, Effort effort) {
    if (isProven()) {
      return;
    }
    Optional<Sequence> sequence = incumbent.peek();
    Tally bound = incumbent.bound();
    try {
      solver.improve(incumbent, effort);
    } finally {
      // A solver that is stopped has earned its credit too.
      if (!incumbent.peek().equals(sequence)) {
        finder = credit(solving, label);
      }
      if (!incumbent.bound().equals(bound)) {
        prover = credit(solving, label);
      }
    }
  }

  void makeShallowest() {
    incumbent.replace(ShallowestOperands.of(incumbent.goal(), incumbent.best()));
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

  /**
   * Takes the bound of an attempt with a looser depth limit, which allows every sequence of ours.
   */
  void takeBound(Attempt looser) {
    raiseBound(looser.incumbent.bound(), looser.prover);
  }

  private void raiseBound(Tally proven, Source source) {
    Tally before = incumbent.bound();
    incumbent.raiseBound(proven);
    if (!incumbent.bound().equals(before)) {
      prover = source;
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
