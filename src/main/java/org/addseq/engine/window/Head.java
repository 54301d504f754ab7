package org.addseq.engine.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.jspecify.annotations.Nullable;

/**
 * The top of an exponent: a short prefix, which a {@link HeadChain} makes, and then all that only
 * repeats what is above it, such as a run of ones.
 */
final class Head {
  /** A shorter repeat is no better than a usual term. */
  private static final int SHORTEST_REPEAT = 8;

  /** A number, shifted left. */
  record Summand(BigInteger value, int shift) {}

  final int prefix;
  final int prefixBits;

  /** The sums that Horner's rule makes of the repeats, as far as they are narrow enough. */
  final long[] words;

  /** What the head leaves of the exponent. */
  final BitReader rest;

  /** In multipliers: the repeats, and all the squarers from the prefix down. */
  final double cost;

  private final List<Summand> summands = new ArrayList<>();

  Head(BigInteger exponent, int prefixBits, double squarer) {
    this.prefixBits = prefixBits;
    int prefixShift = exponent.bitLength() - prefixBits;
    prefix = exponent.shiftRight(prefixShift).intValueExact();
    List<BigInteger> sums = new ArrayList<>();
    BigInteger left = exponent;
    Summand next = new Summand(BigInteger.valueOf(prefix), prefixShift);
    for (; next != null; next = longestRepeat(left, sums)) {
      summands.add(next);
      left = left.subtract(next.value.shiftLeft(next.shift));
      sums.add(exponent.shiftRight(next.shift));
    }
    words =
        sums.stream()
            .skip(1)
            .filter(sum -> sum.bitLength() <= SharedBeam.WORD_BITS)
            .mapToLong(BigInteger::longValue)
            .toArray();
    rest = new BitReader(left);
    cost = summands.size() - 1 + squarer * prefixShift;
  }

  private static @Nullable Summand longestRepeat(BigInteger left, List<BigInteger> sums) {
    for (int i = sums.size() - 1; i >= 0 && sums.get(i).bitLength() >= SHORTEST_REPEAT; i--) {
      int shift = left.bitLength() - sums.get(i).bitLength();
      if (shift >= 0 && left.shiftRight(shift).equals(sums.get(i))) {
        return new Summand(sums.get(i), shift);
      }
    }
    return null;
  }

  /** Adds Horner's rule to a pool that holds the prefix and the terms, which sum to the rest. */
  void addTo(AdditionPool pool, List<Summand> terms) {
    List<Summand> all = new ArrayList<>(summands);
    all.addAll(terms);
    all.sort(Comparator.comparingInt(summand -> -summand.shift));
    BigInteger sum = BigInteger.ZERO;
    int shift = all.get(0).shift;
    for (Summand summand : all) {
      sum = pool.add(pool.shift(sum, shift - summand.shift), summand.value);
      shift = summand.shift;
    }
    pool.shift(sum, shift);
  }
}
