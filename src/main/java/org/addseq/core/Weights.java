package org.addseq.core;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Comparator;

/** Exact operator costs. They rank tallies by cost, and equal costs by length. */
public record Weights(BigDecimal multiplier, BigDecimal squarer, BigDecimal subtraction)
    implements Comparator<Tally>, Serializable {
  private static final BigDecimal LARGEST = BigDecimal.ONE.scaleByPowerOfTen(300);
  private static final Phrase SOME_COSTS = Setting.COST.to(2, 1);
  private static final Phrase SOME_SUBTRACTION = Setting.ALLOW_SUBTRACTION.to(1);

  /** Every operator costs 1, so cost is length. */
  public static final Weights UNIT = new Weights(BigDecimal.ONE, BigDecimal.ONE);

  public Weights {
    if (multiplier.signum() <= 0) {
      throw Refusal.of(
          "A multiplier must cost more than 0, not %s: try %s.", multiplier, SOME_COSTS);
    }
    if (squarer.signum() < 0) {
      throw Refusal.of("A squarer must cost 0 or more, not %s: try %s.", squarer, SOME_COSTS);
    }
    if (subtraction.signum() <= 0) {
      throw Refusal.of(
          "A subtraction must cost more than 0, not %s: try %s.", subtraction, SOME_SUBTRACTION);
    }
    if (multiplier.max(squarer).max(subtraction).compareTo(LARGEST) > 0) {
      throw new IllegalArgumentException(
          "A cost above 1e300 would overflow the total: divide all costs by the same number.");
    }
    multiplier = multiplier.stripTrailingZeros();
    squarer = squarer.stripTrailingZeros();
    subtraction = subtraction.stripTrailingZeros();
  }

  /**
   * A subtraction costs as much as a multiplier unless that is stated, and where none is allowed.
   */
  public Weights(BigDecimal multiplier, BigDecimal squarer) {
    this(multiplier, squarer, multiplier);
  }

  public Weights withSubtraction(BigDecimal cost) {
    return new Weights(multiplier, squarer, cost);
  }

  public Weights withSubtraction(double cost) {
    return withSubtraction(decimal(cost, "subtraction", SOME_SUBTRACTION));
  }

  /** Reads each weight as the decimal that it prints as, so 0.8 is exactly 4/5. */
  public static Weights of(double multiplier, double squarer) {
    return new Weights(
        decimal(multiplier, "multiplier", SOME_COSTS), decimal(squarer, "squarer", SOME_COSTS));
  }

  private static BigDecimal decimal(double weight, String operator, Phrase fix) {
    if (!Double.isFinite(weight)) {
      throw Refusal.of(
          "The cost of a %s must be a finite number, not %s: try %s.", operator, weight, fix);
    }
    return BigDecimal.valueOf(weight);
  }

  /** Returns whether a subtraction's cost differs from a multiplier's. */
  public boolean pricesSubtraction() {
    return subtraction.compareTo(multiplier) != 0;
  }

  /** Returns whether all operators cost the same, so that the shortest sequence is cheapest. */
  public boolean areEqual() {
    return multiplier.compareTo(squarer) == 0 && !pricesSubtraction();
  }

  public BigDecimal cost(Tally tally) {
    return multiplier
        .multiply(BigDecimal.valueOf(tally.multipliers()))
        .add(squarer.multiply(BigDecimal.valueOf(tally.squarers())))
        .add(subtraction.multiply(BigDecimal.valueOf(tally.subtractions())));
  }

  @Override
  public int compare(Tally a, Tally b) {
    int byCost = areEqual() ? 0 : cost(a).compareTo(cost(b));
    return byCost != 0 ? byCost : Integer.compare(a.length(), b.length());
  }
}
