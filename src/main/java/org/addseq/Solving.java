package org.addseq;

import java.util.Optional;
import java.util.function.Supplier;
import org.addseq.core.Interrupts;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.Effort;
import org.addseq.engine.plan.ResultCache;
import org.addseq.engine.plan.ResultCache.Result;

/** Solves a problem so that no work is lost: finished work is cached, and stopped work is kept. */
final class Solving {
  /** Quicker work is done again, so that a loop over small problems pushes nothing out. */
  private static final long NANOS_WORTH_KEEPING = 5_000_000;

  private Solving() {}

  static Outcome answer(Problem problem) {
    Optional<Outcome> known = ResultCache.SHARED.get(problem).map(Result::answer);
    if (known.isPresent()) {
      return LastStop.afterSolving(problem, known.get(), () -> unlessStopped(known.get()));
    }
    long start = System.nanoTime();
    Outcome answer = afresh(problem, problem.engine(), problem.effort());
    keepIfSlow(problem, new Result(answer, null), start);
    return answer;
  }

  static Outcome afresh(Problem problem, Engine engine, Effort effort) {
    Planner planner = new Planner(engine);
    Attempt attempt = planner.begin(problem.goal());
    LastStop.whileSolving(problem, () -> attempt, () -> planner.advance(attempt, effort));
    return attempt.outcome();
  }

  /** Returns the curve to draw under an answer, from the cache or else from the sweep. */
  static TradeoffCurve chart(Problem problem, Outcome answer, Supplier<TradeoffCurve> sweep) {
    Optional<TradeoffCurve> known =
        ResultCache.SHARED
            .get(problem)
            .filter(result -> result.answer().equals(answer))
            .map(Result::chart);
    if (known.isPresent()) {
      return known.get();
    }
    long start = System.nanoTime();
    TradeoffCurve curve = LastStop.afterSolving(problem, answer, sweep);
    keepIfSlow(problem, new Result(answer, curve), start);
    return curve;
  }

  /** Returns what is known of a problem with no search. */
  static Attempt known(Problem problem) {
    Attempt attempt = new Planner(problem.engine()).begin(problem.goal());
    ResultCache.SHARED.get(problem).map(Result::answer).ifPresent(attempt::take);
    return attempt;
  }

  /** A loop of cached solves must heed the stop button too. */
  private static Outcome unlessStopped(Outcome answer) {
    Interrupts.check();
    return answer;
  }

  private static void keepIfSlow(Problem problem, Result result, long start) {
    if (System.nanoTime() - start >= NANOS_WORTH_KEEPING) {
      ResultCache.SHARED.put(problem, result);
    }
  }
}
