package org.addseq.engine.ilp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.addseq.engine.ilp.LinearProgram.Point;
import org.addseq.engine.ilp.PaperModel.Constraint;
import org.addseq.engine.run.Effort;

/**
 * Solves the linear program of the paper's model, but shows ojAlgo a row only once a solution
 * breaks it. Most rows never bind, and a pivot takes time in the square of their number. A solution
 * that breaks no row is optimal for them all.
 */
final class LazyRows {
  private final double[] costs;
  private final List<LinearConstraint> essential = new ArrayList<>();

  /** Rows that join together, since a solution that loses one pair for k moves on to the next. */
  private final List<List<LinearConstraint>> groups = new ArrayList<>();

  private final long scanWork;

  LazyRows(PaperModel model, BigDecimal[] costs) {
    this.costs = Arrays.stream(costs).mapToDouble(BigDecimal::doubleValue).toArray();
    model.forEachConstraint(this::file);
    scanWork = 20L * model.constraints();
  }

  private void file(Constraint constraint) {
    ConstraintFamily family = constraint.family();
    if (family == ConstraintFamily.SUM
        || family == ConstraintFamily.TARGET
        || family == ConstraintFamily.CUT) {
      essential.add(constraint.row());
      return;
    }
    if (constraint.i() == 1
        || (family != ConstraintFamily.USE_I && family != ConstraintFamily.USE_J)) {
      groups.add(new ArrayList<>());
    }
    groups.get(groups.size() - 1).add(constraint.row());
  }

  /**
   * Adds rows to {@code active} until the solution breaks none, its bound passes the cutoff, or the
   * effort is spent. The point is optimal only in the first case.
   */
  Point solve(VariableBox box, List<LinearConstraint> active, long cutoff, Effort effort) {
    if (active.isEmpty()) {
      active.addAll(essential);
    }
    Set<LinearConstraint> known = new HashSet<>(active);
    Point point = LinearProgram.solve(costs, active, box, effort);
    while (point.optimal() && addBroken(point.values(), known, active)) {
      Point partial = new Point(point.values(), point.bound(), false);
      if (point.bound().whole() > cutoff || !effort.spend(scanWork)) {
        return partial;
      }
      point = LinearProgram.solve(costs, active, box, effort);
      if (!point.optimal() && point.bound().value() < partial.bound().value()) {
        return partial;
      }
    }
    return point;
  }

  private boolean addBroken(
      double[] values, Set<LinearConstraint> known, List<LinearConstraint> active) {
    int before = active.size();
    for (List<LinearConstraint> group : groups) {
      if (!known.contains(group.get(0)) && isBroken(group, values)) {
        known.add(group.get(0));
        active.addAll(group);
      }
    }
    return active.size() > before;
  }

  private static boolean isBroken(List<LinearConstraint> group, double[] values) {
    for (LinearConstraint row : group) {
      if (row.violation(values) > LinearProgram.NOISE) {
        return true;
      }
    }
    return false;
  }
}
