package org.addseq.engine.search;

/** The prices between which an optimum lies, and the limit to ask about next. */
final class PriceInterval {
  static final long NO_SEQUENCE = Long.MAX_VALUE;

  private static final int SMALL_STRIDES = 32;

  private long low;
  private long high;
  private long stride;
  private int refuted;

  PriceInterval(long multiplierPrice, long low, long high) {
    this.low = low;
    this.high = high;
    stride = multiplierPrice;
  }

  long low() {
    return low;
  }

  boolean isClosed() {
    return low >= high;
  }

  /**
   * Rises by one multiplier. Each limit takes many times the work of the last, so little is lost.
   */
  long nextLimit() {
    return Math.min(high, low + stride) - 1;
  }

  /** Takes in what is known from elsewhere. */
  void narrow(long atLeast, long atMost) {
    low = Math.max(low, atLeast);
    high = Math.min(high, atMost);
  }

  /** Returns whether the answer for a limit is still open. */
  boolean holds(long limit) {
    return low <= limit && limit < high;
  }

  /** Takes in the answer for a limit, and returns whether it said anything. */
  boolean learn(long limit, Answer answer) {
    if (answer instanceof Answer.Found found) {
      high = found.price();
    } else if (answer == Answer.Without.NONE) {
      low = limit + 1;
      // A squarer can be worth a million multipliers.
      stride *= ++refuted > SMALL_STRIDES ? 2 : 1;
    }
    return answer != Answer.Without.UNKNOWN;
  }
}
