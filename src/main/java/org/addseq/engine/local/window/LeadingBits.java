package org.addseq.engine.local.window;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.jspecify.annotations.Nullable;

/**
 * The top of an exponent: a short prefix, which a {@link PrefixChain} makes, and then all that only
 * repeats what is above it, such as a run of ones.
 *
 * <p>It may be the top of a third of the exponent instead. Horner's rule then triples its sum once,
 * wherever the split likes, which gives many more splits for under half a step.
 */
final class LeadingBits implements Serializable {
  private static final long serialVersionUID = 1;

  /** A shorter repeat is no better than a usual term. */
  private static final int SHORTEST_REPEAT = 8;

  /** The free choice of where to triple saves about so many multipliers in terms. */
  private static final double TRIPLING_WORTH = 0.4;

  private static final BigInteger THREE = BigInteger.valueOf(3);

  /** A number, shifted left. */
  record Summand(BigInteger value, int shift, boolean isBelowTripling) implements Serializable {}

  private static final Comparator<Summand> HORNER_ORDER =
      Comparator.comparingInt((Summand summand) -> -summand.shift)
          .thenComparing(Summand::isBelowTripling);

  final int prefix;
  final int prefixBits;

  /** The sums that Horner's rule makes of the repeats, as far as they are narrow enough. */
  final long[] words;

  final SplitStates rest;

  /** In multipliers: the repeats, the tripling, and all the squarers from the prefix down. */
  final double cost;

  private final boolean isTripled;
  private final List<Summand> summands = new ArrayList<>();

  LeadingBits(BigInteger whole, int prefixBits, boolean isTripled, double squarer) {
    this.prefixBits = prefixBits;
    this.isTripled = isTripled;
    BigInteger exponent = isTripled ? whole.divide(THREE) : whole;
    int prefixShift = exponent.bitLength() - prefixBits;
    prefix = exponent.shiftRight(prefixShift).intValueExact();
    List<BigInteger> sums = new ArrayList<>();
    BigInteger left = exponent;
    Summand next = new Summand(BigInteger.valueOf(prefix), prefixShift, false);
    for (; next != null; next = longestRepeat(left, sums)) {
      summands.add(next);
      left = left.subtract(next.value.shiftLeft(next.shift));
      sums.add(exponent.shiftRight(next.shift));
    }
    words =
        sums.stream()
            .skip(1)
            .filter(sum -> sum.bitLength() <= SplitStates.WORD_BITS)
            .mapToLong(BigInteger::longValue)
            .toArray();
    rest =
        isTripled
            ? SplitStates.tripled(left, left.multiply(THREE).add(whole.mod(THREE)))
            : SplitStates.of(left);
    cost = summands.size() - 1 + squarer * prefixShift + (isTripled ? 1 + squarer : 0);
  }

  /** Returns the cost, less what the top saves in terms. */
  double netCost() {
    return isTripled ? cost - TRIPLING_WORTH : cost;
  }

  private static @Nullable Summand longestRepeat(BigInteger left, List<BigInteger> sums) {
    for (int i = sums.size() - 1; i >= 0 && sums.get(i).bitLength() >= SHORTEST_REPEAT; i--) {
      int shift = left.bitLength() - sums.get(i).bitLength();
      if (shift >= 0 && left.shiftRight(shift).equals(sums.get(i))) {
        return new Summand(sums.get(i), shift, false);
      }
    }
    return null;
  }

  /**
   * Adds Horner's rule to a pool that holds the prefix and the terms, which make up the rest.
   * Returns false if no place suits the tripling, as when an even word reaches down past it.
   */
  boolean addTo(AdditionPool pool, List<Summand> terms) {
    List<Summand> all = new ArrayList<>(summands);
    all.addAll(terms);
    all.sort(HORNER_ORDER);
    long above = all.stream().filter(summand -> !summand.isBelowTripling).count();
    if (all.stream().limit(above).anyMatch(Summand::isBelowTripling)) {
      return false;
    }
    BigInteger sum = BigInteger.ZERO;
    int shift = all.get(0).shift;
    for (Summand summand : all) {
      sum = pool.add(pool.shift(sum, shift - summand.shift), summand.value);
      shift = summand.shift;
      if (--above == 0 && isTripled) {
        sum = pool.add(pool.shift(sum, 1), sum);
      }
    }
    pool.shift(sum, shift);
    return true;
  }
}
