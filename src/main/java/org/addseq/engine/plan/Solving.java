package org.addseq.engine.plan;

import java.util.Optional;
import java.util.function.Function;
import org.addseq.core.EngineId;
import org.addseq.core.Interrupts;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.plan.ResultCache.Result;
import org.addseq.engine.run.Effort;

/** Solves a problem so that no work is lost: finished work is cached, and stopped work is kept. */
public final class Solving {
  /** Quicker work is done again, so that a loop over small problems pushes nothing out. */
  private static final long NANOS_WORTH_KEEPING = 5_000_000;

  private static final int MOST_CHARTED_DEPTHS = 2_000;

  /** The chart under an answer is an extra, so it gets less effort than the answer. */
  private static final long CHART_WORK = Effort.SECOND;

  private Solving() {}

  public static Outcome answer(Request request) {
    Optional<Outcome> known = ResultCache.SHARED.get(request).map(Result::answer);
    if (known.isPresent()) {
      return LastStop.afterSolving(request, known.get(), () -> unlessStopped(known.get()));
    }
    long start = System.nanoTime();
    Outcome answer = afresh(request, request.engine(), request.effort());
    keepIfSlow(request, new Result(answer, null), start);
    return answer;
  }

  public static Outcome afresh(Request request, EngineId engine, Effort effort) {
    Planner planner = new Planner(engine);
    Attempt attempt = planner.begin(request.goal());
    LastStop.whileSolving(request, () -> attempt, () -> planner.advance(attempt, effort));
    return attempt.outcome();
  }

  /** Solves at every depth up to the first that is as good as any, or to the asked limit. */
  public static Sweep untilFlat(Request request) {
    return sweep(request, depths -> depths.untilFlat(0, request.asked().maxDepth()));
  }

  public static Sweep between(Request request, int fromDepth, int toDepth) {
    return sweep(request, depths -> depths.between(fromDepth, toDepth));
  }

  private static Sweep sweep(Request request, Function<DepthSweep, TradeoffCurve> work) {
    DepthSweep depths = new DepthSweep(request.engine(), request.asked(), request.effort());
    TradeoffCurve curve =
        LastStop.whileSolving(
            request, () -> depths.within(request.goal().maxDepth()), () -> work.apply(depths));
    return new Sweep(curve, depths.unlimited());
  }

  /** Returns the curve to draw under an answer, unless it would have too many depths. */
  public static Optional<TradeoffCurve> chart(Request request, Outcome answer) {
    int lastDepth = request.asked().leastDepth() + MOST_CHARTED_DEPTHS;
    if (answer.sequence().depth() > lastDepth) {
      return Optional.empty();
    }
    Optional<TradeoffCurve> known =
        ResultCache.SHARED
            .get(request)
            .filter(result -> result.answer().equals(answer))
            .map(Result::chart);
    if (known.isPresent()) {
      return known;
    }
    long start = System.nanoTime();
    // The chart names no engine, so it may take the fastest; it goes on past the depth limit.
    EngineId engine = request.engine() == EngineId.AUTO ? EngineId.SEARCH : request.engine();
    DepthSweep depths =
        new DepthSweep(engine, request.asked(), request.effort().atMost(CHART_WORK));
    depths.know(answer);
    TradeoffCurve curve =
        LastStop.afterSolving(
            request, answer, () -> depths.untilFlat(answer.sequence().depth(), lastDepth));
    keepIfSlow(request, new Result(answer, curve), start);
    return Optional.of(curve);
  }

  /** Returns what is known of a problem with no search. */
  static Attempt known(Request request) {
    Attempt attempt = new Planner(request.engine()).begin(request.goal());
    ResultCache.SHARED.get(request).map(Result::answer).ifPresent(attempt::take);
    return attempt;
  }

  /** A loop of cached solves must heed the stop button too. */
  private static Outcome unlessStopped(Outcome answer) {
    Interrupts.check();
    return answer;
  }

  private static void keepIfSlow(Request request, Result result, long start) {
    if (System.nanoTime() - start >= NANOS_WORTH_KEEPING) {
      ResultCache.SHARED.put(request, result);
    }
  }

  /** A curve, and the result with no depth limit. */
  public record Sweep(TradeoffCurve curve, Outcome unlimited) {}
}
