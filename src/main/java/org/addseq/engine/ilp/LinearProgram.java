package org.addseq.engine.ilp;

import java.util.Arrays;
import java.util.List;
import org.addseq.engine.run.Effort;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * Minimises a cost over rows and a box with ojAlgo's dual simplex method. This is the only class
 * that calls ojAlgo, and it takes nothing on trust: see {@link DualBound}.
 */
final class LinearProgram {
  static {
    // Without this, ojAlgo prints a notice about hardware profiles when it loads.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  /** How far the simplex method's values may be off. */
  static final double NOISE = 1e-6;

  /** The most entries in ojAlgo's dense tableau: 80 MB. A larger program is left unsolved. */
  private static final long MOST_CELLS = 10_000_000;

  /** A tableau with more entries than this no longer fits a processor's cache. */
  private static final long CACHED_CELLS = 1_000_000;

  /** The simplex method stalls among equal costs, so ojAlgo sees each changed by up to this. */
  private static final double PERTURBATION = 1e-4;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** Ends a solve that cycles. */
  private static final int PIVOTS_PER_ROW = 20;

  private final double[] costs;
  private final List<LinearConstraint> rows;
  private final VariableBox box;

  /** The variable behind each of ojAlgo's columns: the free ones that some row uses. */
  private final int[] variableOf;

  /** The row behind each of ojAlgo's rows: those that a point of the box can break. */
  private final int[] rowOf;

  private long terms;

  /** Solves as far as the effort allows. No cost may be negative. */
  static Point solve(double[] costs, List<LinearConstraint> rows, VariableBox box, Effort effort) {
    return new LinearProgram(costs, rows, box).solve(effort);
  }

  private LinearProgram(double[] costs, List<LinearConstraint> rows, VariableBox box) {
    this.costs = costs;
    this.rows = rows;
    this.box = box;
    int[] kept = new int[rows.size()];
    int count = 0;
    boolean[] used = new boolean[costs.length];
    // ojAlgo numbers the inequalities before the equalities.
    for (boolean equalities : new boolean[] {false, true}) {
      for (int i = 0; i < rows.size(); i++) {
        LinearConstraint row = rows.get(i);
        if ((row.sense == LinearConstraint.Sense.EQUAL) == equalities && canBreak(row)) {
          kept[count++] = i;
          for (int column : row.columns) {
            used[column] = true;
            terms += box.isFree(column) ? 1 : 0;
          }
        }
      }
    }
    rowOf = Arrays.copyOf(kept, count);
    int[] variables = new int[costs.length];
    count = 0;
    for (int j = 0; j < costs.length; j++) {
      if (used[j] && box.isFree(j)) {
        variables[count++] = j;
      }
    }
    variableOf = Arrays.copyOf(variables, count);
  }

  private boolean canBreak(LinearConstraint row) {
    int most = -row.sign() * row.limit;
    boolean anyFree = false;
    for (int t = 0; t < row.columns.length; t++) {
      int factor = row.sign() * row.factors[t];
      most += factor * (factor > 0 ? box.upper : box.lower)[row.columns[t]];
      anyFree |= box.isFree(row.columns[t]);
    }
    return anyFree && (most > 0 || row.sense == LinearConstraint.Sense.EQUAL);
  }

  private Point solve(Effort effort) {
    double[] values = new double[costs.length];
    Arrays.setAll(values, j -> box.lower[j]);
    double[] multipliers = new double[rows.size()];
    effort.spend(50L * (costs.length + rows.size()));
    boolean optimal =
        rowOf.length == 0 || (cells() <= MOST_CELLS && simplex(values, multipliers, effort));
    return new Point(values, DualBound.of(costs, rows, multipliers, box), optimal);
  }

  private long cells() {
    return (long) rowOf.length * (rowOf.length + variableOf.length);
  }

  /** Estimates a pivot's nanoseconds: it scans a row and a column, and updates part of the rest. */
  private long pivotWork() {
    long update = 3 * terms / 2 + cells() / 100 + Math.max(0, cells() - CACHED_CELLS) / 10;
    return 8L * (rowOf.length + variableOf.length) + update;
  }

  /** Fills in values and multipliers, and returns whether ojAlgo calls them optimal. */
  private boolean simplex(double[] values, double[] multipliers, Effort effort) {
    long pivotWork = pivotWork();
    long left = effort.workUntilCutOff();
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = false;
    options.iterations_abort =
        (int) Math.min((long) PIVOTS_PER_ROW * rowOf.length, left / pivotWork);
    if (effort.isTimed()) {
      options.time_abort = 1 + left / Effort.MILLISECOND;
    }
    LinearSolver solver = build(options);
    Optimisation.Result result = solver.solve();
    for (int c = 0; c < variableOf.length; c++) {
      int j = variableOf[c];
      // A failed solve may leave anything here, NaN too.
      double value = result.doubleValue(c);
      values[j] = value > box.lower[j] ? Math.min(box.upper[j], value) : box.lower[j];
    }
    // ojAlgo does not tell how many pivots it made: about two for each row that ends up binding.
    long pivots = 0;
    for (int r = 0; r < rowOf.length; r++) {
      multipliers[rowOf[r]] = solver.getDualMultiplier(r);
      pivots += Math.abs(multipliers[rowOf[r]]) > NOISE ? 2 : 0;
    }
    Optimisation.State state = result.getState();
    boolean aborted = !state.isOptimal() && !state.isFailure();
    effort.spend(
        10_000 + 25 * terms + cells() + (aborted ? options.iterations_abort : pivots) * pivotWork);
    return state.isOptimal();
  }

  private LinearSolver build(Optimisation.Options options) {
    int[] columnOf = new int[costs.length];
    double[] objective = new double[variableOf.length];
    double[] lower = new double[variableOf.length];
    double[] upper = new double[variableOf.length];
    for (int c = 0; c < variableOf.length; c++) {
      int j = variableOf[c];
      columnOf[j] = c;
      // A lowered cost keeps the multipliers feasible for the true one.
      objective[c] = Math.abs(costs[j] - PERTURBATION * (j * GOLDEN_RATIO % 1));
      lower[c] = box.lower[j];
      upper[c] = box.upper[j];
    }
    LinearSolver.Builder builder = LinearSolver.newBuilder(objective);
    int inequalities = 0;
    while (inequalities < rowOf.length
        && rows.get(rowOf[inequalities]).sense != LinearConstraint.Sense.EQUAL) {
      inequalities++;
    }
    if (inequalities > 0) {
      fill(builder.inequalities(limits(0, inequalities)), 0, inequalities, columnOf);
    }
    if (inequalities < rowOf.length) {
      fill(
          builder.equalities(limits(inequalities, rowOf.length)),
          inequalities,
          rowOf.length,
          columnOf);
    }
    return builder.lower(lower).upper(upper).build(options);
  }

  /** Returns the limits of some of ojAlgo's rows, less what the fixed variables add. */
  private double[] limits(int from, int to) {
    double[] limits = new double[to - from];
    for (int r = from; r < to; r++) {
      LinearConstraint row = rows.get(rowOf[r]);
      int limit = row.limit;
      for (int t = 0; t < row.columns.length; t++) {
        limit -= box.isFree(row.columns[t]) ? 0 : row.factors[t] * box.lower[row.columns[t]];
      }
      limits[r - from] = row.sign() * limit;
    }
    return limits;
  }

  private void fill(Mutate2D matrix, int from, int to, int[] columnOf) {
    for (int r = from; r < to; r++) {
      LinearConstraint row = rows.get(rowOf[r]);
      for (int t = 0; t < row.columns.length; t++) {
        if (box.isFree(row.columns[t])) {
          matrix.set(r - from, columnOf[row.columns[t]], (double) row.sign() * row.factors[t]);
        }
      }
    }
  }

  /** What a solve gives. The values lie in the box; only the bound is proven. */
  @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
  record Point(double[] values, DualBound bound, boolean optimal) {}
}
