package org.addseq.engine.plan;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome.Source;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;

/**
 * One turn of one solver.
 *
 * @param credited the engine that a result of this turn names
 * @param share its part of the effort that is left
 * @param worthwhile whether to take the turn for a goal that the solver supports
 */
record Stage(
    Solver solver, EngineId credited, UnaryOperator<Effort> share, Predicate<Goal> worthwhile) {
  /** Returns a turn that may use all the effort that is left. */
  static Stage of(Solver solver, EngineId credited) {
    return new Stage(solver, credited, effort -> effort, goal -> true);
  }

  Stage taking(double fraction) {
    return new Stage(solver, credited, effort -> effort.fraction(fraction), worthwhile);
  }

  Stage atMost(long work) {
    return new Stage(solver, credited, effort -> share.apply(effort).atMost(work), worthwhile);
  }

  Stage onlyFor(Predicate<Goal> goals) {
    return new Stage(solver, credited, share, goals);
  }

  boolean appliesTo(Goal goal) {
    return solver.supports(goal) && worthwhile.test(goal);
  }

  Source source() {
    return new Source(credited, solver.label(), false);
  }
}
