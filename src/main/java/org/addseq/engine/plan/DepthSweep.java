package org.addseq.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Interrupts;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.Progress;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;

/**
 * Solves one goal under many depth limits with one effort. A sequence serves every limit that it
 * fits in, and a bound serves every tighter limit, so most depths need little work or none.
 */
public final class DepthSweep {
  /** From this far above the first depth, depths a third apart are worked on first. */
  private static final int DENSE_DEPTHS = 8;

  /** Each worked depth may keep a sequence of its own, and a sequence can be tens of megabytes. */
  private static final long MOST_BYTES = 80_000_000;

  private final EngineId engine;
  private final Goal goal;
  private final Effort effort;
  private final Map<SolverKind, Solver> solvers = new EnumMap<>(SolverKind.class);
  private final NavigableMap<Integer, Depth> depths = new TreeMap<>();
  private final Attempt unlimited;
  private volatile Attempt atWork;
  private boolean isSharing;

  /** The work under one limit, whose clock runs as those within a {@link Plan} do. */
  private static final class Depth {
    final Plan plan;
    double clock;

    Depth(Plan plan) {
      this.plan = plan;
    }
  }

  public DepthSweep(EngineId engine, Goal goal, Effort effort) {
    this.engine = engine;
    this.goal = goal;
    this.effort = effort;
    unlimited = attempt(Goal.ANY_DEPTH);
    atWork = unlimited;
  }

  /** Starts from a result for the same targets and weights. */
  void know(Outcome outcome) {
    attempt(outcome.goal().maxDepth()).take(outcome);
    shareBounds();
  }

  /** Returns the curve up to the first depth that is as good as any, within the given ends. */
  public TradeoffCurve untilFlat(int leastEnd, int mostEnd) {
    solve(goal.leastDepth(), mostEnd);
    int flat =
        depths.values().stream()
            .map(depth -> depth.plan.asked.incumbent.best())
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
    Attempt point = Attempt.of(goal.withMaxDepth(maxDepth), engine);
    learn(point);
    return point;
  }

  private void learn(Attempt attempt) {
    for (Depth depth : depths.values()) {
      Attempt other = depth.plan.asked;
      other.incumbent.peek().ifPresent(sequence -> attempt.takeSequence(other, sequence));
    }
    depths
        .tailMap(attempt.goal().maxDepth(), true)
        .values()
        .forEach(depth -> attempt.takeBound(depth.plan.asked));
  }

  private void solve(int from, int to) {
    Progress.during(this::status, () -> takeTurns(from, to));
    for (Depth depth : depths.values()) {
      if (depth.clock > 0 || depth.plan.asked.equals(unlimited)) {
        depth.plan.finish(effort);
      }
    }
    shareBounds();
  }

  private String status() {
    Goal limited = atWork.goal();
    return limited.limitsDepth() ? "depth " + limited.maxDepth() : "any depth";
  }

  private void takeTurns(int from, int to) {
    Depth any = requireNonNull(depths.get(Goal.ANY_DEPTH));
    if (!effort.isSpent() && any.plan.isOpen()) {
      takeTurn(any, 1);
    }
    unlimited.incumbent.best();
    // The shallowest sequence fits every limit, so each has an answer however early effort ends.
    attempt(from).incumbent.best();
    while (!effort.isSpent()) {
      int end = Math.max(from, Math.min(to, unlimited.incumbent.best().depth()));
      addWorkedDepths(from, end);
      // Where proofs come easily, the depths in between deserve theirs.
      OptionalInt between = depthBetweenDifferentOptima(from, end);
      if (between.isPresent()) {
        attempt(between.getAsInt());
        continue;
      }
      // Deep limits go first, as their bounds serve the rest.
      List<Depth> open = new ArrayList<>(List.of(any));
      open.addAll(depths.subMap(from, true, end, true).descendingMap().values());
      open.removeIf(depth -> !depth.plan.isOpen());
      if (open.stream().noneMatch(depth -> effort.hasPatienceFor(depth.plan.staleness()))) {
        return;
      }
      Depth next = Collections.min(open, Comparator.comparingDouble(depth -> depth.clock));
      double others = Math.max(1, open.size() - 1);
      takeTurn(
          next,
          next.equals(any)
              ? Math.max(1, others * Schedule.ANY_DEPTH / (1 - Schedule.ANY_DEPTH))
              : 1);
    }
  }

  private void takeTurn(Depth depth, double weight) {
    atWork = depth.plan.asked;
    long before = effort.spent();
    if (depth.clock == 0 && atWork.hasSequence()) {
      effort.spend(FirstSequence.workOfDetour(atWork.goal()));
      atWork.offerFirst();
    }
    if (depth.plan.isOpen()) {
      Progress.during(
          () -> Progress.status(depth.plan.asked.incumbent), () -> depth.plan.takeTurn(effort));
    }
    depth.clock += (1 + effort.spent() - before) * Math.max(1, depth.plan.staleness()) / weight;
    shareBounds();
  }

  private OptionalInt depthBetweenDifferentOptima(int from, int end) {
    for (int low : depths.subMap(from, end).keySet()) {
      Attempt shallower = attempt(low);
      Attempt deeper = requireNonNull(depths.higherEntry(low)).getValue().plan.asked;
      if (shallower.isProven()
          && deeper.isProven()
          && goal.weights().compare(shallower.incumbent.bound(), deeper.incumbent.bound()) > 0) {
        int high = Math.min(end, deeper.incumbent.best().depth());
        if (low + 1 < high) {
          // A late given power makes one drop after a long flat stretch, best met from above.
          return OptionalInt.of(goal.given().isEmpty() ? low + 1 : high - 1);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Adds the depths that get work of their own; the others inherit from their neighbours. */
  private void addWorkedDepths(int from, int end) {
    List<Integer> worked = new ArrayList<>();
    for (int above = 0; from + above < end; above += above < DENSE_DEPTHS ? 1 : above / 3) {
      worked.add(from + above);
    }
    worked.add(end);
    long stepBytes = 150L + goal.largest().bitLength() / 16;
    long affordable = 1 + MOST_BYTES / (1 + stepBytes * attempt(from).incumbent.best().length());
    int stride = (int) ((worked.size() + affordable - 1) / affordable);
    for (int i = worked.size() - 1; i >= 0 && depths.size() < affordable + 2; i -= stride) {
      attempt(worked.get(i));
    }
  }

  private Attempt attempt(int limit) {
    Depth depth = depths.get(limit);
    if (depth == null) {
      depth = new Depth(new Plan(engine, goal.withMaxDepth(limit), solvers));
      Attempt attempt = depth.plan.asked;
      depth.plan.heed(effort);
      learn(attempt);
      attempt.onGain(() -> shareSequence(attempt));
      depths.put(limit, depth);
    }
    return depth.plan.asked;
  }

  private void shareSequence(Attempt giver) {
    if (isSharing) {
      return;
    }
    isSharing = true;
    try {
      Sequence sequence = giver.shallowest();
      depths.values().stream()
          .map(depth -> depth.plan.asked)
          .filter(taker -> !taker.equals(giver))
          .forEach(taker -> taker.takeSequence(giver, sequence));
    } finally {
      isSharing = false;
    }
  }

  private void shareBounds() {
    Attempt looser = unlimited;
    for (Depth depth : depths.descendingMap().values()) {
      depth.plan.asked.takeBound(looser);
      looser = depth.plan.asked;
    }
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
