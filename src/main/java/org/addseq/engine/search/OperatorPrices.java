package org.addseq.engine.search;

import static org.addseq.core.Numbers.doublings;

import java.io.Serializable;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Prices;

/** The prices as the search sees them: a cheap kind of operator and a costly one. */
final class OperatorPrices implements Serializable {
  private static final long serialVersionUID = 1L;

  final long multiplier;
  final long squarer;
  final long cheap;
  final long costly;
  final boolean squarersCostLess;
  final boolean squarersCostMore;

  OperatorPrices(Prices prices) {
    multiplier = prices.multiplier();
    squarer = prices.squarer();
    cheap = Math.min(multiplier, squarer);
    costly = Math.max(multiplier, squarer);
    squarersCostLess = squarer < multiplier;
    squarersCostMore = squarer > multiplier;
  }

  long price(boolean isCostly) {
    return isCostly ? costly : cheap;
  }

  long leastPrice(int value) {
    return price(isAlwaysCostly(value));
  }

  /** An odd number is no double, and 2 is nothing else. */
  boolean isAlwaysCostly(int value) {
    return squarersCostLess ? (value & 1) == 1 : squarersCostMore && value == 2;
  }

  /** Returns a lower bound on the price of any chain for n ≥ 2, from its bits alone. */
  long chainBound(int n) {
    int ones = Integer.bitCount(n);
    int length =
        Integer.SIZE - 1 - Integer.numberOfLeadingZeros(n) + CountingBound.smallSteps(ones);
    return squarersCostMore
        ? squarer + (length - 1) * multiplier
        : length * squarer + CountingBound.multipliers(ones) * (multiplier - squarer);
  }

  /**
   * Returns a lower bound on the price of the elements in (low, high] of a sequence that holds
   * both.
   *
   * <p>No step more than doubles the largest element, which gives g = ⌈log2(high / low)⌉ steps. If
   * just g are taken and any but the first does not double the one before, it adds two different
   * elements at best, which loses a quarter (Thurber's bound). If all but the first double, then
   * 2^(g-1) divides high. And squarers alone reach high only if 2^g divides it. None of this
   * depends on weights or depth.
   */
  long gapBound(int low, int high, boolean highIsCostly) {
    int steps = doublings(low, high);
    int trailingSquarers =
        highIsCostly && squarersCostLess ? 0 : Integer.numberOfTrailingZeros(high);
    boolean needsCostly = highIsCostly || (squarersCostLess && trailingSquarers < steps);
    if (trailingSquarers < steps - 1 && high > (3L * low) << (steps - 2)) {
      steps++;
    }
    return (steps - 1) * cheap + price(needsCostly);
  }
}
