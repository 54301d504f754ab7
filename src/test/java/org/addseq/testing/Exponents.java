package org.addseq.testing;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Large exponents, and the lengths that other methods reach for them. */
public final class Exponents {
  private static final int WIDEST_WINDOW = 12;

  private Exponents() {}

  /** A row of exponents.tsv. A length that the row lacks is empty. */
  public record Known(String name, BigInteger exponent, int addchain, String smith) {
    /** Returns the shorter of addchain's chain and Smith's. */
    public int published() {
      return smith.isEmpty() ? addchain : Math.min(addchain, Integer.parseInt(smith));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  public static List<Known> known() {
    return Reference.rows("exponents.tsv").stream()
        .map(
            row ->
                new Known(
                    row.get(0),
                    new BigInteger(row.get(1).substring("0x".length()), 16),
                    Integer.parseInt(row.get(2)),
                    row.get(3)))
        .toList();
  }

  /** Returns a random number of exactly so many bits. */
  public static BigInteger random(Random random, int bits) {
    return new BigInteger(bits, random).setBit(bits - 1);
  }

  /** Returns the steps of the sliding window method at its best width. */
  public static int bestSlidingWindow(BigInteger exponent) {
    return IntStream.rangeClosed(1, WIDEST_WINDOW)
        .map(width -> slidingWindow(exponent.toString(2), width))
        .min()
        .orElseThrow();
  }

  /** Counts the table of odd powers only up to the largest window that occurs. */
  private static int slidingWindow(String bits, int width) {
    int steps = 0;
    int largest = 1;
    for (int start = 0; start >= 0; ) {
      int end = bits.lastIndexOf('1', start + width - 1) + 1;
      largest = Math.max(largest, Integer.parseInt(bits.substring(start, end), 2));
      steps += start == 0 ? bits.length() - end : 1;
      start = bits.indexOf('1', end);
    }
    return steps + (largest == 1 ? 0 : (largest + 1) / 2);
  }
}
