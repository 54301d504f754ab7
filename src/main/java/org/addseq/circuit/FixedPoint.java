package org.addseq.circuit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * The signed number formats of a polynomial's circuit, and what they guarantee.
 *
 * @param ports the format of x and y
 * @param inner the format of every other wire, which has at least as many bits on either side
 * @param error the most that y differs from the polynomial at the x on the port
 * @param errorWithInput the same at any real x in the range, rounded to the port's nearest value
 */
public record FixedPoint(
    Format ports, Format inner, Range range, BigDecimal error, BigDecimal errorWithInput) {
  /** Bits before the point, the sign among them, and after it. */
  public record Format(int whole, int fraction) {
    public int width() {
      return whole + fraction;
    }
  }

  /** The values that x takes, both ends included. */
  public record Range(BigDecimal low, BigDecimal high) {
    /** Returns the low end in units of the last bit, rounded outward. */
    public BigInteger lowest(int fraction) {
      return units(low, fraction, RoundingMode.FLOOR);
    }

    /** Returns the high end in units of the last bit, rounded outward. */
    public BigInteger highest(int fraction) {
      return units(high, fraction, RoundingMode.CEILING);
    }

    @Override
    public String toString() {
      return brief(low) + " to " + brief(high);
    }
  }

  /** Returns a value in units of the last bit. */
  public static BigInteger units(BigDecimal value, int fraction, RoundingMode rounding) {
    BigDecimal one = new BigDecimal(BigInteger.ONE.shiftLeft(fraction));
    return value.multiply(one).setScale(0, rounding).toBigInteger();
  }

  /** Spells a number exactly, as 3200, 0.001 or 2.5e-7. */
  public static String brief(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 && stripped.scale() > -6
        ? stripped.toPlainString()
        : stripped.toString().replace("+", "").replace('E', 'e');
  }
}
