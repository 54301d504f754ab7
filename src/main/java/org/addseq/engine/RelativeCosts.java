package org.addseq.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import org.addseq.core.Weights;

/**
 * What the other operators cost in multipliers, to steer a heuristic. Extreme ratios are cut off,
 * so only {@link Weights} may rank the results.
 */
public record RelativeCosts(double squarer, double subtraction) {
  private static final double LEAST = 1e-3;
  private static final double MOST = 1e4;

  public static RelativeCosts of(Weights weights) {
    return new RelativeCosts(
        ratio(weights.squarer(), weights), ratio(weights.subtraction(), weights));
  }

  private static double ratio(BigDecimal cost, Weights weights) {
    double ratio = cost.divide(weights.multiplier(), MathContext.DECIMAL64).doubleValue();
    return Math.max(LEAST, Math.min(ratio, MOST));
  }
}
