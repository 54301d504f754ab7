package org.addseq.circuit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Sequence;

/** A polynomial in one variable: its terms by descending exponent, none with coefficient 0. */
public record PolynomialTerms(List<Term> list) {
  private static final long MOST_DIGITS = 10_000_000;

  public record Term(Coefficient coefficient, BigInteger exponent) {}

  public PolynomialTerms {
    list = List.copyOf(list);
  }

  /** Returns the goal of making every power that a term needs. */
  public Goal powers() {
    return goalOf(exponents());
  }

  private List<BigInteger> exponents() {
    return list.stream().map(Term::exponent).toList();
  }

  static Goal goalOf(List<BigInteger> exponents) {
    List<BigInteger> targets = exponents.stream().filter(n -> n.signum() > 0).distinct().toList();
    return targets.isEmpty() ? Goal.of(1) : Goal.of(targets);
  }

  /** Returns where a sequence makes each exponent; for 0, which needs no power, the input. */
  static List<Integer> indices(Sequence sequence, List<BigInteger> exponents) {
    return sequence.indicesOf(exponents.stream().map(BigInteger.ONE::max).toList());
  }

  /** Returns the value at x: exact if it is a finite decimal, and otherwise to 34 digits. */
  public BigDecimal valueAt(BigDecimal x, Sequence sequence) {
    requireRoom(x, sequence);
    List<BigDecimal> powers = new ArrayList<>(List.of(x));
    for (int i = sequence.inputs(); i < sequence.size(); i++) {
      powers.add(powers.get(sequence.left(i)).multiply(powers.get(sequence.right(i))));
    }
    Iterator<Integer> indices = indices(sequence, exponents()).iterator();
    BigInteger divisor =
        list.stream()
            .map(term -> term.coefficient().divisor())
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
    BigDecimal sum = BigDecimal.ZERO;
    for (Term term : list) {
      BigDecimal share = new BigDecimal(divisor.divide(term.coefficient().divisor()));
      BigDecimal factor = term.coefficient().dividend().multiply(share);
      BigDecimal power = powers.get(indices.next());
      sum = sum.add(term.exponent().signum() == 0 ? factor : factor.multiply(power));
    }
    BigInteger[] parts = sum.unscaledValue().divideAndRemainder(divisor);
    return parts[1].signum() == 0
        ? withoutZeroDecimals(new BigDecimal(parts[0], sum.scale()))
        : sum.divide(new BigDecimal(divisor), MathContext.DECIMAL128);
  }

  /**
   * Returns the value at x, where both count units of 2^-bits. Every product is cut off there, so
   * that the numbers stay short whatever the degree.
   */
  public BigInteger valueInUnits(BigInteger x, int bits) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < list.size(); i++) {
      Coefficient factor = list.get(i).coefficient();
      sum = sum.add(factor.numerator().shiftLeft(bits).divide(factor.denominator()));
      BigInteger next = i + 1 < list.size() ? list.get(i + 1).exponent() : BigInteger.ZERO;
      BigInteger gap = list.get(i).exponent().subtract(next);
      sum = sum.multiply(powerInUnits(x, gap, bits)).shiftRight(bits);
    }
    return sum;
  }

  private static BigInteger powerInUnits(BigInteger x, BigInteger exponent, int bits) {
    BigInteger power = exponent.signum() == 0 ? BigInteger.ONE.shiftLeft(bits) : x;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      power = power.multiply(power).shiftRight(bits);
      power = exponent.testBit(bit) ? power.multiply(x).shiftRight(bits) : power;
    }
    return power;
  }

  /** Does in halving strides what stripTrailingZeros does digit by digit, and keeps 100 as 100. */
  private static BigDecimal withoutZeroDecimals(BigDecimal value) {
    BigInteger digits = value.unscaledValue();
    int scale = value.scale();
    for (int stride = Integer.highestOneBit(scale); stride > 0; stride /= 2) {
      if (stride <= scale && (digits.signum() == 0 || stride <= digits.getLowestSetBit())) {
        BigInteger[] parts = digits.divideAndRemainder(BigInteger.TEN.pow(stride));
        if (parts[1].signum() == 0) {
          digits = parts[0];
          scale -= stride;
        }
      }
    }
    return new BigDecimal(digits, scale).setScale(Math.max(0, scale));
  }

  private static void requireRoom(BigDecimal x, Sequence sequence) {
    double digitsPerFactor =
        Math.abs((double) x.scale())
            + Math.log10(2) * Numbers.ceilLog2(x.unscaledValue().abs().max(BigInteger.ONE));
    double factors = sequence.elements().stream().mapToDouble(BigInteger::doubleValue).sum();
    if (digitsPerFactor * factors > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "The exact powers of this x would have more than ten million digits: pass x as a double, as in evaluate(1.5).");
    }
  }

  /** Returns text that reads back as the same polynomial, such as "3x^67 - x^3/6 + 0.5". */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Term term : list) {
      boolean negative = term.coefficient().signum() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      text.append(spelling(term.coefficient().abs(), term.exponent()));
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String spelling(Coefficient size, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return size.toString();
    }
    String factor = size.isDecimal() ? size.toString() : size.numerator().toString();
    return (factor.equals("1") ? "" : factor)
        + (exponent.equals(BigInteger.ONE) ? "x" : "x^" + exponent)
        + (size.isDecimal() ? "" : "/" + size.denominator());
  }
}
