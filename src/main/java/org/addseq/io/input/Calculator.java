package org.addseq.io.input;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.addseq.core.Interrupts;
import org.addseq.core.Limits;
import org.addseq.core.Numbers;
import org.addseq.io.input.Expression.Constant;
import org.addseq.io.input.Expression.Operation;
import org.addseq.io.input.Expression.Reduction;
import org.addseq.io.input.Expression.Series;

/** Exact arithmetic that refuses a result too large to hold, or too much work for one input. */
final class Calculator {
  /** Room above the largest target, for 2^16384 - 1 or a quotient. */
  static final int MOST_BITS = 2 * Limits.BITS;

  /** In bits made. It is enough to write the largest target as a sum of all its bits. */
  private static final long MOST_WORK = 2L * Limits.BITS * Limits.BITS;

  /** An inverse takes about as long as a modular power with an exponent of this many bits. */
  private static final int BITS_LIKE_AN_INVERSE = 256;

  private long work;

  /** A value under a modulus. It stays exact while it can, so that (p + 1)/4 needs no inverse. */
  private record Congruent(BigInteger value, boolean exact) {}

  BigInteger value(Expression expression) {
    if (expression instanceof Series series) {
      BigInteger value = value(series.first());
      for (Operation operation : series.operations()) {
        value = apply(value, operation, value(operation.operand()));
      }
      return value;
    }
    if (expression instanceof Reduction reduction) {
      BigInteger modulus = value(reduction.modulus());
      if (modulus.signum() <= 0) {
        throw new InputMistake(
            reduction.source().get(),
            "has the modulus %s: use one of 1 or more".formatted(Numbers.brief(modulus)));
      }
      return counted(
          congruent(reduction.operand(), modulus).value().mod(modulus), reduction.source());
    }
    return ((Constant) expression).value();
  }

  /** Charges for a value that was made, and returns it. */
  BigInteger counted(BigInteger value, Supplier<String> source) {
    if (value.bitLength() > MOST_BITS) {
      throw Numeral.tooLarge(source.get());
    }
    charge(Math.max(Long.SIZE, value.bitLength()));
    return value;
  }

  static IllegalArgumentException tooMuchWork() {
    return new IllegalArgumentException(
        "The input takes more arithmetic than any set of targets needs: write each target once, as a number.");
  }

  private void charge(long bits) {
    Interrupts.check();
    work += bits;
    if (work > MOST_WORK) {
      throw tooMuchWork();
    }
  }

  private BigInteger apply(BigInteger a, Operation operation, BigInteger b) {
    Supplier<String> source = operation.source();
    BigInteger result =
        switch (operation.operator()) {
          case PLUS -> a.add(b);
          case MINUS -> a.subtract(b);
          case TIMES -> a.multiply(b);
          case EXACT_QUOTIENT -> exactQuotient(a, b, source);
          case FLOOR_QUOTIENT -> floorQuotient(a, b, source);
          case REMAINDER -> a.subtract(floorQuotient(a, b, source).multiply(b));
          case SHIFT_LEFT -> a.multiply(power(TWO, shift(b, source), source));
          case SHIFT_RIGHT ->
              a.shiftRight(shift(b, source).min(BigInteger.valueOf(MOST_BITS)).intValue());
          case POWER -> power(a, b, source);
        };
    return counted(result, source);
  }

  private Congruent congruent(Expression expression, BigInteger modulus) {
    if (!(expression instanceof Series series)) {
      return new Congruent(value(expression), true);
    }
    Congruent left = congruent(series.first(), modulus);
    for (Operation operation : series.operations()) {
      Congruent right =
          switch (operation.operator()) {
            case PLUS, MINUS, TIMES, EXACT_QUOTIENT -> congruent(operation.operand(), modulus);
            default -> new Congruent(value(operation.operand()), true);
          };
      left =
          left.exact() && right.exact() && isExact(left.value(), operation, right.value())
              ? new Congruent(apply(left.value(), operation, right.value()), true)
              : new Congruent(residue(left.value(), operation, right.value(), modulus), false);
    }
    return left;
  }

  private static boolean isExact(BigInteger a, Operation operation, BigInteger b) {
    return switch (operation.operator()) {
      case EXACT_QUOTIENT -> b.signum() == 0 || a.remainder(b).signum() == 0;
      case POWER -> b.signum() >= 0 && !passes(a.abs().bitLength(), b);
      default -> true;
    };
  }

  private BigInteger residue(BigInteger a, Operation operation, BigInteger b, BigInteger modulus) {
    charge(modulus.bitLength());
    BigInteger result =
        switch (operation.operator()) {
          case PLUS -> a.add(b);
          case MINUS -> a.subtract(b);
          case TIMES -> a.multiply(b);
          case EXACT_QUOTIENT -> a.multiply(inverse(b, modulus, operation.source()));
          case POWER -> {
            chargeForPower(b.bitLength(), modulus);
            yield (b.signum() < 0 ? inverse(a, modulus, operation.source()) : a)
                .modPow(b.abs(), modulus);
          }
          default ->
              throw new InputMistake(
                  operation.source().get(),
                  "rounds or shifts what is known only modulo a number: put the mod before it, in brackets, as in (1/5 mod 7) >> 1");
        };
    return result.mod(modulus);
  }

  private BigInteger inverse(BigInteger n, BigInteger modulus, Supplier<String> source) {
    chargeForPower(BITS_LIKE_AN_INVERSE, modulus);
    BigInteger reduced = n.mod(modulus);
    BigInteger factor = reduced.gcd(modulus);
    if (!factor.equals(ONE)) {
      throw new InputMistake(
          source.get(),
          "needs an inverse of %s modulo %s, and there is none as both are multiples of %s: use numbers with no common factor"
              .formatted(Numbers.brief(n), Numbers.brief(modulus), Numbers.brief(factor)));
    }
    return reduced.modInverse(modulus);
  }

  /** Each bit of the exponent takes a product, whose work is the square of its words. */
  private void chargeForPower(int exponentBits, BigInteger modulus) {
    long words = modulus.bitLength() / Long.SIZE + 4L;
    charge(exponentBits * words * words);
  }

  private static BigInteger exactQuotient(BigInteger a, BigInteger b, Supplier<String> source) {
    BigInteger quotient = floorQuotient(a, b, source);
    if (!quotient.multiply(b).equals(a)) {
      throw new InputMistake(
          source.get(),
          "is not a whole number: use // to round down, or mod for an inverse, as in 1/5 mod 7");
    }
    return quotient;
  }

  private static BigInteger floorQuotient(BigInteger a, BigInteger b, Supplier<String> source) {
    if (b.signum() == 0) {
      throw new InputMistake(source.get(), "divides by zero: correct the divisor");
    }
    BigInteger[] parts = a.divideAndRemainder(b);
    return parts[1].signum() == -b.signum() ? parts[0].subtract(ONE) : parts[0];
  }

  private static BigInteger shift(BigInteger bits, Supplier<String> source) {
    if (bits.signum() < 0) {
      throw new InputMistake(source.get(), "shifts by a negative number: use one of 0 or more");
    }
    return bits;
  }

  private static BigInteger power(BigInteger base, BigInteger exponent, Supplier<String> source) {
    if (exponent.signum() < 0) {
      throw new InputMistake(
          source.get(),
          "has a negative exponent: use one of 0 or more, or mod for an inverse, as in 5^-1 mod 7");
    }
    int bitsPerFactor = base.abs().bitLength() - 1;
    if (bitsPerFactor <= 0) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    if (passes(bitsPerFactor, exponent)) {
      throw Numeral.tooLarge(source.get());
    }
    return base.pow(exponent.intValue());
  }

  /** Returns whether this many factors of this many bits each pass the limit. */
  private static boolean passes(long bitsPerFactor, BigInteger factors) {
    return factors.bitLength() >= Integer.SIZE || bitsPerFactor * factors.intValue() > MOST_BITS;
  }
}
