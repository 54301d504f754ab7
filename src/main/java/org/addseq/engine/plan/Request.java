package org.addseq.engine.plan;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.addseq.core.Allowance;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Weights;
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

  /** Returns whether the long work is cut into tasks, which a checkpoint can keep. */
  public boolean worksInTasks() {
    Goal goal = goal().withMaxTemporaries(Goal.ANY_TEMPORARIES);
    EngineId working = Schedule.of(engine, goal).engine();
    return working == EngineId.SEARCH || working == EngineId.WINDOWS;
  }

  /** Returns all that decides the list of tasks, which the effort does not. */
  public List<String> problemLines() {
    Weights weights = asked.weights();
    return List.of(
        "targets " + asked.targets().stream().map(String::valueOf).collect(joining(" ")),
        "cost " + Numbers.plain(weights.multiplier()) + "," + Numbers.plain(weights.squarer()),
        "given "
            + (asked.given().isEmpty()
                ? "none"
                : asked.given().stream()
                    .map(power -> power.value() + "@" + power.depth())
                    .collect(joining(","))),
        "modulo " + (asked.hasOrder() ? asked.order() : "none"),
        "subtraction " + (asked.subtraction() ? Numbers.plain(weights.subtraction()) : "none"),
        "max-depth "
            + (asked.limitsDepth() ? asked.maxDepth() : "none")
            + (leastDepthFirst ? ", least first" : ""),
        "max-temporaries " + (asked.limitsTemporaries() ? asked.maxTemporaries() : "none"),
        "engine " + engine.name().toLowerCase(Locale.ROOT));
  }

  /** Returns about the most memory that solving takes on one thread. */
  public long bytes() {
    return Schedule.of(engine, goal()).bytes(goal());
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
