package org.addseq.engine.plan;

import java.time.Duration;
import org.addseq.core.Allowance;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * All that a user asks: what to solve, with which engine, and how hard to try.
 *
 * @param times the multiple of the default effort, which is 1 under a time limit
 */
public record Request(
    Goal asked,
    boolean leastDepthFirst,
    EngineId engine,
    double times,
    @Nullable Duration timeLimit) {
  public static Request of(Goal goal) {
    return new Request(goal, false, EngineId.AUTO, 1, null);
  }

  /** Returns the goal with the depth limit that holds. */
  public Goal goal() {
    return leastDepthFirst ? asked.withMaxDepth(asked.leastDepth()) : asked;
  }

  /** Returns a fresh effort; under a time limit, its clock starts now. */
  public Effort effort() {
    return timeLimit == null ? Effort.standard(times) : Effort.ofTime(timeLimit);
  }

  public Allowance allowance() {
    return new Allowance(times, timeLimit, false);
  }

  public Request withAsked(Goal other) {
    return new Request(other, leastDepthFirst, engine, times, timeLimit);
  }

  public Request withLeastDepthFirst(boolean first) {
    return new Request(asked, first, engine, times, timeLimit);
  }

  public Request withEngine(EngineId other) {
    return new Request(asked, leastDepthFirst, other, times, timeLimit);
  }

  public Request withTimeLimit(@Nullable Duration limit) {
    return new Request(asked, leastDepthFirst, engine, 1, limit);
  }

  public Request withTimes(double multiple) {
    return new Request(asked, leastDepthFirst, engine, multiple, null);
  }
}
