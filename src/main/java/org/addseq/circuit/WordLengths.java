package org.addseq.circuit;

import static org.addseq.circuit.Interval.productUp;
import static org.addseq.circuit.Interval.sumUp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.addseq.circuit.ErrorAnalysis.Rounding;
import org.addseq.circuit.FixedPoint.Format;
import org.addseq.circuit.FixedPoint.Range;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the number formats of a polynomial's circuit. The tolerance gives the ports their bits
 * after the point, and the range those before it. The inner wires then take guard bits until the
 * {@link ErrorAnalysis} meets the tolerance, and whole bits until nothing can overflow.
 */
public final class WordLengths {
  /** Verilator takes signed products of up to 512 bits. */
  private static final int MOST_BITS = 256;

  private static final int DEFAULT_FRACTION = 16;

  /** The share of a tolerance that rounding x and y may use up. The gates get the rest. */
  private static final double PORTS_SHARE = 0.75;

  private static final MathContext STATED = new MathContext(3, RoundingMode.CEILING);

  /** The numbers of two digits, 10 to 99, that a default range is made of. */
  private static final int STEPS_IN_DECADE = 90;

  private static final int DECADES = 80;

  private final Netlist netlist;
  private final Range range;
  private final int leastWhole;

  private WordLengths(Netlist netlist, Range range, int leastWhole) {
    this.netlist = netlist;
    this.range = range;
    this.leastWhole = leastWhole;
  }

  /**
   * Returns formats that meet a tolerance on a range. What is not stated comes from the default
   * ports, which are part of the released interface: 16 bits after the point, 32 or more in all.
   */
  public static FixedPoint choose(
      Netlist netlist, @Nullable Range range, @Nullable BigDecimal tolerance) {
    WordLengths lengths = range == null ? byDefault(netlist) : new WordLengths(netlist, range, 1);
    return (tolerance == null ? lengths.toLastBits() : lengths.within(tolerance))
        .orElseThrow(() -> lengths.refusal(tolerance));
  }

  private IllegalArgumentException refusal(@Nullable BigDecimal tolerance) {
    return new IllegalArgumentException(
        "For x from %s%s, this circuit needs numbers of more than %s bits: narrow the range or raise the tolerance of verilog(), or scale the polynomial down."
            .formatted(
                range,
                tolerance == null ? "" : " and a tolerance of " + FixedPoint.brief(tolerance),
                MOST_BITS));
  }

  /** Finds the widest range that the default ports hold with inner wires of twice their width. */
  private static WordLengths byDefault(Netlist netlist) {
    int coefficientBits =
        netlist.gates().stream()
            .map(Gate::constant)
            .mapToInt(value -> value.numerator().abs().divide(value.denominator()).bitLength())
            .max()
            .orElseThrow();
    int width = Integer.SIZE * (1 + (coefficientBits + DEFAULT_FRACTION) / Integer.SIZE);
    int whole = width - DEFAULT_FRACTION;
    int fits = 0;
    int fails = DECADES * STEPS_IN_DECADE;
    while (fails - fits > 1) {
      int step = (fits + fails) / 2;
      if (new WordLengths(netlist, symmetric(step), whole)
          .toLastBits()
          .filter(found -> found.ports().width() == width && found.inner().width() <= 2 * width)
          .isPresent()) {
        fits = step;
      } else {
        fails = step;
      }
    }
    return new WordLengths(netlist, symmetric(fits), whole);
  }

  /** Returns ±0.010, ±0.011, and so on. */
  private static Range symmetric(int step) {
    BigDecimal end = BigDecimal.valueOf(10 + step % STEPS_IN_DECADE, 3 - step / STEPS_IN_DECADE);
    return new Range(end.negate(), end);
  }

  /** Lets the gates add one unit of the last bit to the one that rounding y takes. */
  private Optional<FixedPoint> toLastBits() {
    ErrorAnalysis analysis = analysis(DEFAULT_FRACTION);
    return formats(analysis, DEFAULT_FRACTION, unit(DEFAULT_FRACTION));
  }

  private Optional<FixedPoint> within(BigDecimal tolerance) {
    // Stated errors are rounded up, and must still be within the tolerance.
    double allowed =
        Math.nextDown(
            tolerance
                .round(new MathContext(STATED.getPrecision(), RoundingMode.FLOOR))
                .doubleValue());
    // Fewer bits widen the range outward, so the finest format has the least slope.
    ErrorAnalysis finest = analysis(MOST_BITS);
    for (int fraction = 0; fraction < MOST_BITS; fraction++) {
      if (portError(finest, fraction) <= PORTS_SHARE * allowed) {
        ErrorAnalysis analysis = analysis(fraction);
        double atPorts = portError(analysis, fraction);
        if (atPorts <= PORTS_SHARE * allowed) {
          return formats(analysis, fraction, Math.nextDown(Math.nextDown(allowed) - atPorts));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns what rounding x to the nearest and y down can cost. */
  private static double portError(ErrorAnalysis analysis, int fraction) {
    return sumUp(unit(fraction), productUp(analysis.slope(), unit(fraction + 1)));
  }

  /** Takes the fewest guard bits with which the gates keep to their allowance. */
  private Optional<FixedPoint> formats(ErrorAnalysis analysis, int fraction, double allowance) {
    if (!(analysis.rounding(MOST_BITS).error() <= allowance && Double.isFinite(analysis.slope()))) {
      return Optional.empty();
    }
    int innerFraction = fraction;
    Rounding rounding = analysis.rounding(innerFraction);
    while (!(rounding.error() <= allowance)) {
      rounding = analysis.rounding(++innerFraction);
    }
    Interval y = analysis.output().plus(new Interval(-rounding.error(), rounding.error()));
    int inputBits =
        1 + Math.max(range.lowest(fraction).bitLength(), range.highest(fraction).bitLength());
    int whole = Math.max(Math.max(leastWhole, inputBits - fraction), wholeBits(y.magnitude()));
    Format inner = new Format(Math.max(whole, wholeBits(rounding.largest())), innerFraction);
    if (inner.width() > MOST_BITS) {
      return Optional.empty();
    }
    return Optional.of(
        new FixedPoint(
            new Format(whole, fraction),
            inner,
            range,
            stated(sumUp(rounding.error(), unit(fraction))),
            stated(sumUp(rounding.error(), portError(analysis, fraction)))));
  }

  /** Analyses the range, widened to values that the port can hold. */
  private ErrorAnalysis analysis(int fraction) {
    BigInteger one = BigInteger.ONE.shiftLeft(fraction);
    Interval low = Interval.around(new Coefficient(range.lowest(fraction), one));
    Interval high = Interval.around(new Coefficient(range.highest(fraction), one));
    return new ErrorAnalysis(netlist, low.hull(high));
  }

  /** Returns the bits before the point, with the sign, that hold a value of either sign. */
  private static int wholeBits(double magnitude) {
    return Math.max(1, Math.getExponent(magnitude) + 2);
  }

  private static double unit(int fraction) {
    return Math.scalb(1.0, -fraction);
  }

  private static BigDecimal stated(double bound) {
    return new BigDecimal(bound).round(STATED);
  }
}
