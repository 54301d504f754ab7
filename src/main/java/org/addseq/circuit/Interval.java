package org.addseq.circuit;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Bounds on a real number. Every operation rounds outward, so they stay true. After an overflow
 * they are infinite or NaN, and no test for being small enough passes.
 */
record Interval(double low, double high) {
  static final Interval ZERO = new Interval(0, 0);
  static final Interval ONE = new Interval(1, 1);

  static Interval around(Coefficient value) {
    double near =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), MathContext.DECIMAL128)
            .doubleValue();
    return outward(near, near);
  }

  private static Interval outward(double low, double high) {
    return new Interval(Math.nextDown(low), Math.nextUp(high));
  }

  Interval plus(Interval other) {
    return outward(low + other.low, high + other.high);
  }

  Interval minus(Interval other) {
    return outward(low - other.high, high - other.low);
  }

  Interval times(Interval other) {
    double a = low * other.low;
    double b = low * other.high;
    double c = high * other.low;
    double d = high * other.high;
    return outward(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /** Returns no less than a + b. */
  static double sumUp(double a, double b) {
    return Math.nextUp(a + b);
  }

  /** Returns no less than a · b. */
  static double productUp(double a, double b) {
    return Math.nextUp(a * b);
  }
}
