package org.addseq.kernel.slip;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;

/** An expression as it reads on paper: ^ is a power, and numbers have no limit. */
sealed interface Formula {
  /**
   * Returns the value, if it is known.
   *
   * @param keepFractions whether 7 / 2 is 3.5 rather than 3
   */
  Optional<BigDecimal> value(boolean keepFractions);

  /** Tells whether Java would hold this in an int or a long. */
  boolean isWhole();

  /** Returns this formula and all that it is made of. */
  Stream<Formula> parts();

  default boolean hasOnlyLiterals() {
    return parts().noneMatch(part -> part instanceof Quantity quantity && !quantity.isLiteral());
  }

  static boolean isInteger(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }

  /** A literal, a variable, or any other Java that is taken as it stands. */
  record Quantity(String java, Optional<BigDecimal> known, boolean isWhole, boolean isLiteral)
      implements Formula {
    static Quantity of(BigInteger number) {
      return new Quantity(number.toString(), Optional.of(new BigDecimal(number)), true, true);
    }

    @Override
    public Optional<BigDecimal> value(boolean keepFractions) {
      return known;
    }

    @Override
    public Stream<Formula> parts() {
      return Stream.of(this);
    }
  }

  /** Two formulas under one of + - * / % ^ and {@code <<}, or under "pow", the power of doubles. */
  record Operation(String operator, Formula left, Formula right) implements Formula {
    private static final int MOST_BITS = 40_000;

    /** Returns a power, unless it is too large to be worth computing. */
    static Optional<BigInteger> raise(BigInteger base, double exponent) {
      return exponent < 0 || exponent * Math.max(1, base.bitLength()) > MOST_BITS
          ? Optional.empty()
          : Optional.of(base.pow((int) exponent));
    }

    @Override
    public Optional<BigDecimal> value(boolean keepFractions) {
      return left.value(keepFractions)
          .flatMap(a -> right.value(keepFractions).flatMap(b -> apply(a, b, keepFractions)));
    }

    @Override
    public boolean isWhole() {
      return !operator.equals("pow") && left.isWhole() && right.isWhole();
    }

    @Override
    public Stream<Formula> parts() {
      return Stream.concat(Stream.of(this), Stream.concat(left.parts(), right.parts()));
    }

    boolean isWholeDivision() {
      return operator.equals("/") && isWhole();
    }

    private Optional<BigDecimal> apply(BigDecimal a, BigDecimal b, boolean keepFractions) {
      if (b.signum() == 0 && operator.matches("[/%]")) {
        return Optional.empty();
      }
      return switch (operator) {
        case "+" -> Optional.of(a.add(b));
        case "-" -> Optional.of(a.subtract(b));
        case "*" -> Optional.of(a.multiply(b));
        case "%" -> Optional.of(a.remainder(b));
        case "/" ->
            Optional.of(
                (isWhole() && !keepFractions) || a.remainder(b).signum() == 0
                    ? a.divideToIntegralValue(b)
                    : a.divide(b, MathContext.DECIMAL128));
        case "<<" -> raise(BigInteger.TWO, b.doubleValue()).map(p -> a.multiply(new BigDecimal(p)));
        default -> power(a, b);
      };
    }

    private static Optional<BigDecimal> power(BigDecimal a, BigDecimal b) {
      if (Formula.isInteger(a) && Formula.isInteger(b) && b.signum() >= 0) {
        return raise(a.toBigInteger(), b.doubleValue()).map(BigDecimal::new);
      }
      return Optional.of(Math.pow(a.doubleValue(), b.doubleValue()))
          .filter(Double::isFinite)
          .map(BigDecimal::valueOf);
    }
  }
}
