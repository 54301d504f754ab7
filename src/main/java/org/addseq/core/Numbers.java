package org.addseq.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Small facts about numbers, and their short spelling in messages. */
public final class Numbers {
  private static final int BRIEF_DIGITS = 20;

  private Numbers() {}

  /** Returns ⌈log2 n⌉ for n ≥ 1: the least depth at which n can be made. */
  public static int ceilLog2(BigInteger n) {
    return n.getLowestSetBit() == n.bitLength() - 1 ? n.bitLength() - 1 : n.bitLength();
  }

  /** Returns ⌈log2 n⌉ for n ≥ 1. */
  public static int ceilLog2(long n) {
    return Long.SIZE - Long.numberOfLeadingZeros(n - 1);
  }

  /** Returns the same on every machine, so a search may steer by it. */
  public static double log2(double x) {
    return StrictMath.log(x) / StrictMath.log(2);
  }

  /** Returns how often a positive number must be doubled to reach another. */
  public static int doublings(long from, long to) {
    if (from >= to) {
      return 0;
    }
    int shift = Long.numberOfLeadingZeros(from) - Long.numberOfLeadingZeros(to);
    return from << shift >= to ? shift : shift + 1;
  }

  /** Returns n in decimal, with the middle left out if it is long. */
  public static String brief(BigInteger n) {
    String digits = n.toString();
    if (digits.length() <= BRIEF_DIGITS) {
      return digits;
    }
    return "%s…%s (%s bits)"
        .formatted(digits.substring(0, 6), digits.substring(digits.length() - 6), n.bitLength());
  }

  /**
   * Returns a cost to at most 34 digits, without trailing zeros, and with an exponent only if it is
   * extreme.
   */
  public static String plain(BigDecimal cost) {
    BigDecimal stripped = cost.round(MathContext.DECIMAL128).stripTrailingZeros();
    return Math.abs(stripped.scale()) > BRIEF_DIGITS
        ? stripped.toString()
        : stripped.toPlainString();
  }

  /** Returns n without its factors of two, for a positive n. */
  public static long oddPart(long n) {
    return n >> Long.numberOfTrailingZeros(n);
  }
}
