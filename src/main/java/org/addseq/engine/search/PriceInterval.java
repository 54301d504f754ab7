package org.addseq.engine.search;

/** The prices between which an optimum lies, and the limit to ask about next. */
final class PriceInterval {
  static final long NO_SEQUENCE = Long.MAX_VALUE;

  private static final int SMALL_STRIDES = 32;

  private long low;
  private long high;
  private long stride;
  private int refuted;

  PriceInterval(OperatorPrices tariff, long low, long high) {
    this.low = low;
    this.high = high;
    stride = tariff.multiplier;
  }

  long low() {
    return low;
  }

  boolean isClosed() {
    return low >= high;
  }

  /** Climbs a multiplier at a time: each costs many times the last, so little work is lost. */
  long nextLimit() {
    return Math.min(high, low + stride) - 1;
  }

  /** Takes in the answer for a limit, and returns whether it said anything. */
  boolean learn(long limit, Answer answer) {
    if (answer instanceof Answer.Found found) {
      high = found.price();
    } else if (answer == Answer.Without.NONE) {
      refuted(limit);
    }
    return answer != Answer.Without.UNKNOWN;
  }

  private void refuted(long limit) {
    low = limit + 1;
    // A squarer can be worth a million multipliers.
    if (++refuted > SMALL_STRIDES) {
      stride *= 2;
    }
  }
}
