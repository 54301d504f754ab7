package org.addseq.io.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.function.IntFunction;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.columns.Column;

/** Takes targets from Java's numbers and Tablesaw's columns, exactly or not at all. */
public final class TargetValues {
  /** From here on, neighbouring whole numbers share a double or a float. */
  private static final double INEXACT_DOUBLE = 0x1p53;

  private static final double INEXACT_FLOAT = 0x1p24;

  private TargetValues() {}

  public static Goal read(Collection<? extends @Nullable Number> numbers) {
    return gather(numbers, new TargetSet()).toGoal();
  }

  static TargetSet gather(Collection<? extends @Nullable Number> numbers, TargetSet targets) {
    return gather(numbers, position -> numbers.size() == 1 ? "" : "at index " + position, targets);
  }

  /** A missing value is refused, since Tablesaw also makes one of a word such as "N/A". */
  public static Goal read(Column<?> column) {
    IntFunction<String> place =
        row ->
            "in row %s (index %s) of the column %s"
                .formatted(row + 1, row, InputMistake.quote(String.valueOf(column.name())));
    for (int row = 0; row < column.size(); row++) {
      if (column.isMissing(row)) {
        throw new IllegalArgumentException(
            "The value %s is missing or NaN: fill it in, or pass column.removeMissing()."
                .formatted(place.apply(row)));
      }
    }
    return gather(column.asList(), place, new TargetSet()).toGoal();
  }

  private static TargetSet gather(
      Iterable<?> values, IntFunction<String> place, TargetSet targets) {
    int position = 0;
    for (Object value : values) {
      try {
        if (value instanceof Number number) {
          targets.add(exact(number), () -> spelling(number));
        } else {
          TableCell.of(String.valueOf(value)).addTo(targets);
        }
      } catch (InputMistake mistake) {
        throw mistake.at(place.apply(position));
      }
      position++;
    }
    return targets;
  }

  private static BigInteger exact(Number number) {
    if (number instanceof BigInteger whole) {
      return whole;
    }
    if (number instanceof Integer || number instanceof Long) {
      return BigInteger.valueOf(number.longValue());
    }
    BigDecimal value = decimal(number);
    if ((long) value.precision() - value.scale() > Limits.BITS) {
      throw Numeral.tooLarge(spelling(number));
    }
    try {
      return value.signum() == 0 ? BigInteger.ZERO : wholePart(value);
    } catch (ArithmeticException e) {
      throw Numeral.fraction(spelling(number));
    }
  }

  private static BigInteger wholePart(BigDecimal value) {
    // Dividing 1e-999999999 out to find its remainder would take minutes.
    if (value.precision() <= value.scale()) {
      throw new ArithmeticException("Less than 1");
    }
    return value.toBigIntegerExact();
  }

  private static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      throw Numeral.notANumber(spelling(number));
    }
    if (Math.abs(value) >= (number instanceof Float ? INEXACT_FLOAT : INEXACT_DOUBLE)) {
      throw Numeral.rounded(spelling(number));
    }
    return new BigDecimal(value);
  }

  /** Printing a number of millions of bits would be slow, and of no help. */
  private static String spelling(Number number) {
    return number instanceof BigInteger whole && whole.bitLength() > Limits.BITS
        ? "2^" + (whole.bitLength() - 1) + " or more"
        : number.toString();
  }
}
