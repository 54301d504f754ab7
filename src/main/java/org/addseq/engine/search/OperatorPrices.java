package org.addseq.engine.search;

import org.addseq.engine.CountingBound;
import org.addseq.engine.Prices;

/** The prices as the search sees them: a cheap kind of operator and a dear one. */
final class OperatorPrices {
  final long multiplier;
  final long squarer;
  final long cheap;
  final long dear;
  final boolean squarersAreCheaper;
  final boolean squarersAreDearer;

  OperatorPrices(Prices prices) {
    multiplier = prices.multiplier();
    squarer = prices.squarer();
    cheap = Math.min(multiplier, squarer);
    dear = Math.max(multiplier, squarer);
    squarersAreCheaper = squarer < multiplier;
    squarersAreDearer = squarer > multiplier;
  }

  long price(boolean isDear) {
    return isDear ? dear : cheap;
  }

  long leastPrice(int value) {
    return price(isAlwaysDear(value));
  }

  /** An odd number is no double, and 2 is nothing else. */
  boolean isAlwaysDear(int value) {
    return squarersAreCheaper ? (value & 1) == 1 : squarersAreDearer && value == 2;
  }

  /** Returns a lower bound on the price of any chain for n ≥ 2, from its bits alone. */
  long chainBound(int n) {
    int ones = Integer.bitCount(n);
    int length = floorLog2(n) + CountingBound.smallSteps(ones);
    return squarersAreDearer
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
  long gapBound(int low, int high, boolean highIsDear) {
    int steps = doublings(low, high);
    int trailingSquarers =
        highIsDear && squarersAreCheaper ? 0 : Integer.numberOfTrailingZeros(high);
    boolean needsDear = highIsDear || (squarersAreCheaper && trailingSquarers < steps);
    if (trailingSquarers < steps - 1 && high > (3L * low) << (steps - 2)) {
      steps++;
    }
    return (steps - 1) * cheap + price(needsDear);
  }

  /** Returns ⌈log2(high / low)⌉. */
  static int doublings(int low, int high) {
    int shift = Integer.numberOfLeadingZeros(low) - Integer.numberOfLeadingZeros(high);
    return low << shift >= high ? shift : shift + 1;
  }

  static int floorLog2(int n) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(n);
  }
}
