package org.addseq.io.input;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.addseq.core.Interrupts;
import org.addseq.core.Limits;

/** Exact arithmetic that refuses a result too large to hold, or too much work for one input. */
final class Calculator {
  /** Room above the largest target, for 2^16384 - 1 or a quotient. */
  private static final int MOST_BITS = 2 * Limits.BITS;

  /** Enough to write the largest target as a sum of all its bits. */
  private static final long MOST_BITS_IN_ALL = 2L * Limits.BITS * Limits.BITS;

  private long bitsInAll;

  /** Applies one of {@code + - * / ^ <}; the last is a shift. The source is for messages. */
  BigInteger apply(BigInteger a, char operator, BigInteger b, Supplier<String> source) {
    BigInteger result =
        switch (operator) {
          case '+' -> a.add(b);
          case '-' -> a.subtract(b);
          case '*' -> a.multiply(b);
          case '/' -> quotient(a, b, source);
          case '<' -> a.multiply(power(BigInteger.TWO, b, source));
          default -> power(a, b, source);
        };
    return counted(result, source);
  }

  /** Charges for a value that was made, and returns it. */
  BigInteger counted(BigInteger value, Supplier<String> source) {
    Interrupts.check();
    if (value.bitLength() > MOST_BITS) {
      throw Numeral.tooLarge(source.get());
    }
    bitsInAll += Math.max(Long.SIZE, value.bitLength());
    if (bitsInAll > MOST_BITS_IN_ALL) {
      throw new IllegalArgumentException(
          "The input takes more arithmetic than any set of targets needs: write each target once, as a number.");
    }
    return value;
  }

  private static BigInteger quotient(BigInteger a, BigInteger b, Supplier<String> source) {
    if (b.signum() == 0) {
      throw new InputMistake(source.get(), "divides by zero: correct the divisor");
    }
    BigInteger[] parts = a.divideAndRemainder(b);
    if (parts[1].signum() != 0) {
      throw Numeral.fraction(source.get());
    }
    return parts[0];
  }

  private static BigInteger power(BigInteger base, BigInteger exponent, Supplier<String> source) {
    if (exponent.signum() < 0) {
      throw new InputMistake(source.get(), "has a negative exponent: use one of 0 or more");
    }
    long bitsPerFactor = base.abs().bitLength() - 1L;
    if (bitsPerFactor <= 0) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    if (exponent.bitLength() >= Integer.SIZE || bitsPerFactor * exponent.intValue() > MOST_BITS) {
      throw Numeral.tooLarge(source.get());
    }
    return base.pow(exponent.intValue());
  }
}
