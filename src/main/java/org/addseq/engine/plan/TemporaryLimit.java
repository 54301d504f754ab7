package org.addseq.engine.plan;

import static org.addseq.core.EngineId.WINDOWS;

import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.StepOrder;
import org.addseq.engine.local.registers.RegisterSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;

/**
 * The plan for a goal that limits its temporaries. The engine solves it without the limit, which
 * gives the only bound. If that sequence holds too many in any order tried, local search takes
 * over.
 */
final class TemporaryLimit {
  private static final long OPENING = 25 * Effort.MILLISECOND;

  private TemporaryLimit() {}

  static Attempt run(Attempt attempt, Planner planner, Effort effort) {
    Goal goal = attempt.incumbent.goal();
    attempt.heed(effort);
    // A long target is not solved at once, and a stop should find more than the binary method.
    if (goal.largest().bitLength() > Integer.SIZE) {
      attempt.count();
      attempt.run(
          Stage.of(new RegisterSolver(Optional::empty), WINDOWS).taking(0.1).atMost(OPENING),
          effort);
    }
    if (!effort.hasTimeFor(FirstSequence.workOfDetour(goal))) {
      attempt.count();
      return attempt;
    }
    Attempt free = planner.begin(goal.withMaxTemporaries(Goal.ANY_TEMPORARIES));
    try {
      // With all the effort that it would get alone, a limit that does not bind costs no step.
      planner.run(
          free, effort.isWhole() ? effort.again() : effort.fraction(0.5), new PoorerGoals());
    } finally {
      attempt.takeBound(free);
      attempt.takeSequence(free, sequence -> StepOrder.fitted(goal, sequence));
    }
    Sequence model = free.incumbent.best();
    if (goal.weights().compare(model.tally(), attempt.incumbent.best().tally()) < 0
        && !leavesNoChoice(goal)) {
      Stage search = Stage.of(new RegisterSolver(() -> Optional.of(model)), WINDOWS);
      attempt.run(effort.isWhole() ? search.taking(0.5) : search, effort);
    }
    return attempt;
  }

  /** With one variable and x, a step doubles or adds 1, and the binary method does that best. */
  private static boolean leavesNoChoice(Goal goal) {
    return goal.maxTemporaries() == 1
        && goal.isPlain()
        && goal.weights().squarer().compareTo(goal.weights().multiplier()) <= 0;
  }
}
