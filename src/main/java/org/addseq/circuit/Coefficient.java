package org.addseq.circuit;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.addseq.core.Numbers;

/** An exact fraction, in lowest terms and with a positive denominator. */
public record Coefficient(BigInteger numerator, BigInteger denominator) {
  public static final Coefficient ZERO = new Coefficient(BigInteger.ZERO, BigInteger.ONE);
  public static final Coefficient ONE = new Coefficient(BigInteger.ONE, BigInteger.ONE);

  public Coefficient {
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  public static Coefficient of(BigDecimal value) {
    int scale = Math.max(0, value.scale());
    return new Coefficient(value.movePointRight(scale).toBigInteger(), BigInteger.TEN.pow(scale));
  }

  public Coefficient plus(Coefficient other) {
    return new Coefficient(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Coefficient times(Coefficient other) {
    return new Coefficient(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Coefficient inverse() {
    return new Coefficient(denominator, numerator);
  }

  public Coefficient negate() {
    return new Coefficient(numerator.negate(), denominator);
  }

  public Coefficient abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return numerator.signum();
  }

  /** Returns the least whole number that makes this a finite decimal when multiplied by it. */
  public BigInteger divisor() {
    return denominator.divide(denominator.gcd(BigInteger.TEN.pow(denominator.bitLength())));
  }

  /** Returns this times its {@link #divisor}: 0.5 for 1/2, and also for 1/6. */
  public BigDecimal dividend() {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator.divide(divisor())));
  }

  /** Returns whether this is 2^k for a whole k of either sign. */
  boolean isPowerOfTwo() {
    return signum() > 0 && numerator.bitCount() == 1 && denominator.bitCount() == 1;
  }

  /** Returns whether this many bits after the point hold it exactly. */
  boolean fitsFraction(int bits) {
    return denominator.bitCount() == 1 && denominator.getLowestSetBit() <= bits;
  }

  public boolean isDecimal() {
    return divisor().equals(BigInteger.ONE);
  }

  /** Returns the double that a compiler makes of the decimal, or of the quotient. */
  public double doubleValue() {
    return isDecimal()
        ? Double.parseDouble(dividend().toString())
        : numerator.doubleValue() / denominator.doubleValue();
  }

  /** Returns a decimal if that is exact, and otherwise a fraction such as 1/6. */
  @Override
  public String toString() {
    return isDecimal() ? Numbers.plain(dividend()) : numerator + "/" + denominator;
  }
}
