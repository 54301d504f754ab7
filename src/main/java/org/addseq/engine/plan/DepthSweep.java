package org.addseq.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Interrupts;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.Progress;
import org.addseq.engine.run.Effort;

/**
 * Solves one goal under many depth limits with one effort. A sequence serves every limit that it
 * fits in, and a bound serves every tighter limit, so most depths need little work or none.
 */
public final class DepthSweep {
  /** From this far above the first depth, depths a third apart are worked on first. */
  private static final int DENSE_DEPTHS = 8;

  /** Each worked depth may keep a sequence of its own, and a sequence can be tens of megabytes. */
  private static final long MOST_BYTES = 80_000_000;

  private final Planner planner;
  private final Goal goal;
  private final Effort effort;
  private final NavigableMap<Integer, Attempt> attempts = new TreeMap<>();
  private final Attempt unlimited;

  public DepthSweep(EngineId engine, Goal goal, Effort effort) {
    planner = new Planner(engine);
    this.goal = goal;
    this.effort = effort;
    unlimited = attempt(Goal.ANY_DEPTH);
  }

  /** Starts from a result for the same targets and weights. */
  void know(Outcome outcome) {
    attempt(outcome.goal().maxDepth()).take(outcome);
    share();
  }

  /** Returns the curve up to the first depth that is as good as any, within the given ends. */
  public TradeoffCurve untilFlat(int leastEnd, int mostEnd) {
    solve(goal.leastDepth(), mostEnd);
    int flat =
        attempts.values().stream()
            .map(attempt -> attempt.incumbent.best())
            .filter(
                best ->
                    goal.weights().compare(best.tally(), unlimited.incumbent.best().tally()) <= 0)
            .mapToInt(best -> best.depth())
            .min()
            .orElseThrow();
    return curve(
        goal.leastDepth(),
        Math.max(goal.leastDepth(), Math.min(Math.max(flat, leastEnd), mostEnd)));
  }

  TradeoffCurve between(int from, int to) {
    solve(from, to);
    return curve(from, to);
  }

  /** Returns the result with no depth limit. */
  Outcome unlimited() {
    return unlimited.outcome();
  }

  /** Returns the best that the sweep knows so far under a depth limit. It does no work. */
  Attempt within(int maxDepth) {
    Attempt point = planner.begin(goal.withMaxDepth(maxDepth));
    attempts.values().forEach(point::takeSequence);
    attempts.tailMap(maxDepth, true).values().forEach(point::takeBound);
    return point;
  }

  private void solve(int from, int to) {
    advance(unlimited, effort.fraction(0.3));
    int end = Math.max(from, Math.min(to, unlimited.incumbent.best().depth()));
    // The shallowest sequence fits every limit, so each has an answer however early effort ends.
    attempt(from).incumbent.best();
    workedDepths(from, end).forEach(this::attempt);
    share();
    // Deep limits go first, as their bounds serve the rest; a second round spends what is left.
    for (int round = 0; round < 2; round++) {
      List<Attempt> open =
          new ArrayList<>(attempts.subMap(from, true, to, true).descendingMap().values());
      open.removeIf(Attempt::isProven);
      for (int i = 0; i < open.size(); i++) {
        advance(open.get(i), effort.fraction(1.0 / (open.size() - i)));
      }
      if (effort.remaining() < effort.spent() / 2) {
        break;
      }
    }
    // Where proofs come easily, the depths in between deserve theirs.
    for (int i = 0; i < end - from && !effort.isSpent(); i++) {
      // A late given power makes one drop after a long flat stretch, which is best met from above.
      int depth = goal.given().isEmpty() ? from + i : end - 1 - i;
      if (!attempts.containsKey(depth) && liesBetweenDifferentOptima(depth)) {
        Attempt between = attempt(depth);
        share();
        advance(between, effort.fraction(0.5));
      }
    }
    // As a part, the effort also covers the poorer goals, which would else get theirs on top.
    advance(unlimited, effort.fraction(1));
  }

  private boolean liesBetweenDifferentOptima(int depth) {
    Attempt shallower = requireNonNull(attempts.floorEntry(depth)).getValue();
    Attempt deeper = requireNonNull(attempts.ceilingEntry(depth)).getValue();
    return shallower.isProven()
        && deeper.isProven()
        && (goal.given().isEmpty() || deeper.incumbent.best().depth() > depth)
        && goal.weights().compare(shallower.incumbent.bound(), deeper.incumbent.bound()) > 0;
  }

  /** Returns the depths that get work of their own; the others inherit from their neighbours. */
  private List<Integer> workedDepths(int from, int end) {
    List<Integer> depths = new ArrayList<>();
    for (int above = 0; from + above < end; above += above < DENSE_DEPTHS ? 1 : above / 3) {
      depths.add(from + above);
    }
    depths.add(end);
    long stepBytes = 150L + goal.largest().bitLength() / 16;
    long affordable = 1 + MOST_BYTES / (1 + stepBytes * attempt(from).incumbent.best().length());
    int stride = (int) ((depths.size() + affordable - 1) / affordable);
    return IntStream.iterate(depths.size() - 1, i -> i >= 0, i -> i - stride)
        .mapToObj(depths::get)
        .toList();
  }

  private void advance(Attempt attempt, Effort part) {
    if (attempt.isProven() || (part.isSpent() && attempt.incumbent.peek().isPresent())) {
      return;
    }
    Goal limited = attempt.incumbent.goal();
    Progress.watch(
        () -> limited.limitsDepth() ? "depth " + limited.maxDepth() : "any depth",
        () -> {
          attempt.offerFirst();
          return planner.advance(attempt, part);
        });
    share();
  }

  private void share() {
    for (Attempt taker : attempts.values()) {
      for (Attempt giver : attempts.values()) {
        taker.takeSequence(giver);
        if (giver.incumbent.goal().maxDepth() > taker.incumbent.goal().maxDepth()) {
          taker.takeBound(giver);
        }
      }
    }
  }

  private Attempt attempt(int depth) {
    return attempts.computeIfAbsent(depth, limit -> planner.begin(goal.withMaxDepth(limit)));
  }

  private TradeoffCurve curve(int from, int to) {
    List<Outcome> points = new ArrayList<>();
    for (long depth = from; depth <= to; depth++) {
      Interrupts.check();
      Attempt point = within((int) depth);
      Outcome last = points.isEmpty() ? null : points.get(points.size() - 1);
      points.add(
          last != null && last.sequence().equals(point.incumbent.best())
              ? last.at((int) depth, point.incumbent.bound(), point.source())
              : point.outcome());
    }
    return new TradeoffCurve(points);
  }
}
