package org.addseq.engine.plan;

import java.time.Duration;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.engine.Effort;
import org.jspecify.annotations.Nullable;

/** All that a user asks: what to solve, with which engine, and how hard to try. */
public record Request(
    Goal asked, boolean leastDepthFirst, EngineId engine, @Nullable Duration timeLimit) {
  public static Request of(Goal goal) {
    return new Request(goal, false, EngineId.AUTO, null);
  }

  /** Returns the goal with the depth limit that holds. */
  public Goal goal() {
    return leastDepthFirst ? asked.withMaxDepth(asked.leastDepth()) : asked;
  }

  /** Returns a fresh effort; under a time limit, its clock starts now. */
  public Effort effort() {
    return timeLimit == null ? Effort.standard() : Effort.ofTime(timeLimit);
  }

  public Request withAsked(Goal other) {
    return new Request(other, leastDepthFirst, engine, timeLimit);
  }

  public Request withLeastDepthFirst(boolean first) {
    return new Request(asked, first, engine, timeLimit);
  }

  public Request withEngine(EngineId other) {
    return new Request(asked, leastDepthFirst, other, timeLimit);
  }

  public Request withTimeLimit(@Nullable Duration limit) {
    return new Request(asked, leastDepthFirst, engine, limit);
  }
}
