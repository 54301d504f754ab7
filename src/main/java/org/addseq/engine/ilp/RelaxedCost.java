package org.addseq.engine.ilp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Optional;
import org.addseq.core.Weights;
import org.addseq.engine.ilp.LinearProgram.Point;
import org.addseq.engine.run.Effort;

/** The optimum of the paper's model when every variable may be a fraction. */
public final class RelaxedCost {
  /** What ojAlgo sees as the greater weight, so that tolerances do not depend on the unit. */
  private static final BigDecimal SCALE = BigDecimal.valueOf(100);

  private static final MathContext DIGITS = new MathContext(4, RoundingMode.HALF_UP);

  private RelaxedCost() {}

  /** Returns the optimum to four digits, unless the model is too large for the effort. */
  public static Optional<BigDecimal> of(PaperModel model, Effort effort) {
    if (!PaperSolver.CAPABILITY.covers(model.goal())) {
      return Optional.empty();
    }
    Weights weights = model.goal().weights();
    BigDecimal unit = weights.multiplier().max(weights.squarer()).divide(SCALE);
    BigDecimal[] scaled =
        model.costs(
            weights.multiplier().divide(unit, MathContext.DECIMAL64),
            weights.squarer().divide(unit, MathContext.DECIMAL64));
    VariableBox box = model.box();
    // With the targets fixed, ojAlgo is spared every row y ≤ x that has one of them.
    model.goal().targets().forEach(target -> box.fix(model.x(target.intValue()), 1));
    box.fix(model.x(1), 1);
    Point point = new LazyRows(model, scaled).solve(box, new ArrayList<>(), Long.MAX_VALUE, effort);
    if (!point.optimal()) {
      return Optional.empty();
    }
    BigDecimal[] costs = model.costs();
    BigDecimal cost = BigDecimal.ZERO;
    for (int variable = 0; variable < costs.length; variable++) {
      if (point.values()[variable] > LinearProgram.NOISE) {
        cost = cost.add(costs[variable].multiply(BigDecimal.valueOf(point.values()[variable])));
      }
    }
    // Rounding away the noise first keeps a value such as 5.0625 from going either way.
    return Optional.of(cost.round(MathContext.DECIMAL32).round(DIGITS));
  }
}
