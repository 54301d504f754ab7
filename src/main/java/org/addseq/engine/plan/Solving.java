package org.addseq.engine.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.addseq.core.EngineId;
import org.addseq.core.Interrupts;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.Progress;
import org.addseq.engine.plan.ResultCache.Result;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Journal;
import org.addseq.engine.run.Workers;

/** Solves a problem so that no work is lost: finished work is cached, and stopped work is kept. */
public final class Solving {
  /** Quicker work is done again, so that a loop over small problems pushes nothing out. */
  private static final long NANOS_WORTH_KEEPING = 5_000_000;

  private static final int MOST_CHARTED_DEPTHS = 2_000;

  /** Says where the tasks of a request are kept, given what is asked of it. */
  public interface Journals {
    Journal open(Request request, String question);
  }

  private static final ThreadLocal<Journals> CHECKPOINT = new ThreadLocal<>();

  private Solving() {}

  /** Runs work that solves once, and keeps its tasks elsewhere than in memory. */
  public static <T> T withCheckpoint(Journals checkpoint, Supplier<T> work) {
    CHECKPOINT.set(checkpoint);
    try {
      return work.get();
    } finally {
      CHECKPOINT.remove();
    }
  }

  /** Runs work with an effort that goes on from what an earlier call, of any effort, has done. */
  private static <T> T resuming(Request request, String question, Function<Effort, T> work) {
    Journals checkpoint = CHECKPOINT.get();
    if (checkpoint != null) {
      Journal file = checkpoint.open(request, question);
      return work.apply(request.effort().keeping(file));
    }
    return ResultCache.SHARED.withJournal(
        List.of(request.withTimes(1), question),
        journal -> work.apply(request.effort().keeping(journal)));
  }

  public static Outcome answer(Request request) {
    Optional<Outcome> known = ResultCache.SHARED.get(request).map(Result::answer);
    if (known.isPresent() && CHECKPOINT.get() == null) {
      return LastStop.afterSolving(request, known.get(), () -> unlessStopped(known.get()));
    }
    long start = System.nanoTime();
    Outcome answer =
        resuming(request, "solution", effort -> afresh(request, request.engine(), effort));
    keepIfSlow(request, new Result(answer, null), start);
    return answer;
  }

  public static Outcome afresh(Request request, EngineId engine, Effort effort) {
    Plan plan = new Plan(engine, request.goal(), new EnumMap<>(SolverKind.class));
    Supplier<String> status = () -> Progress.status(plan.asked.incumbent);
    return LastStop.whileSolving(
            request, () -> plan.asked, () -> Progress.watch(status, () -> plan.run(effort)))
        .outcome();
  }

  /** Solves requests side by side, each with its own effort. */
  public static List<Outcome> answers(List<Request> requests) {
    List<Outcome> answers = new ArrayList<>();
    long bytes = requests.stream().mapToLong(Request::bytes).max().orElse(0);
    return Progress.watch(
        () -> "problem " + (answers.size() + 1) + " of " + requests.size(),
        () -> {
          Workers.inOrder(requests.size(), true, bytes, i -> answer(requests.get(i)), answers::add);
          return answers;
        });
  }

  /** Solves at every depth up to the first that is as good as any, or to the asked limit. */
  public static Sweep untilFlat(Request request) {
    return sweep(request, "trade-off", depths -> depths.untilFlat(0, request.asked().maxDepth()));
  }

  public static Sweep between(Request request, int fromDepth, int toDepth) {
    return sweep(
        request,
        "trade-off from " + fromDepth + " to " + toDepth,
        depths -> depths.between(fromDepth, toDepth));
  }

  private static Sweep sweep(
      Request request, String question, Function<DepthSweep, TradeoffCurve> work) {
    return resuming(
        request,
        question,
        effort -> {
          DepthSweep depths = new DepthSweep(request.engine(), request.asked(), effort);
          TradeoffCurve curve =
              LastStop.whileSolving(
                  request,
                  () -> depths.within(request.goal().maxDepth()),
                  () -> work.apply(depths));
          return new Sweep(curve, depths.unlimited());
        });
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
        new DepthSweep(engine, request.asked(), request.effort().afresh(Schedule.CHART_WORK));
    depths.know(answer);
    TradeoffCurve curve =
        LastStop.afterSolving(
            request, answer, () -> depths.untilFlat(answer.sequence().depth(), lastDepth));
    keepIfSlow(request, new Result(answer, curve), start);
    return Optional.of(curve);
  }

  /** Returns what is known of a problem with no search. */
  static Attempt known(Request request) {
    Attempt attempt = Attempt.of(request.goal(), request.engine());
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
