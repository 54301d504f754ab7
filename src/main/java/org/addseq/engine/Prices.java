package org.addseq.engine;

import java.math.BigDecimal;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/**
 * Small positive integers that stand in for {@link Weights} and the tie rule, so that an engine
 * minimises one {@code long}. They rank tallies exactly as the weights do, as long as the counts
 * differ by at most {@code range}.
 *
 * <p>"Equal cost, shorter wins" is the same as moving the ratio of the weights a hair towards 1.
 * Two tallies change places only where that ratio crosses a fraction with terms up to {@code
 * range}, so the first fraction with a larger term on its Stern-Brocot path ranks them alike.
 */
public record Prices(long multiplier, long squarer, int range) {
  private static final int LARGEST_RANGE = 1 << 20;

  /** Returns prices for a goal. A sequence has fewer steps than its largest element. */
  public static Prices of(Goal goal) {
    int range = goal.largest().bitLength() > 20 ? LARGEST_RANGE : goal.largest().intValue();
    return of(goal.weights(), range);
  }

  /** Returns prices for a caller that knows no count to exceed {@code range}. */
  public static Prices of(Weights weights, int range) {
    if (weights.areEqual()) {
      return new Prices(1, 1, range);
    }
    if (weights.squarer().compareTo(weights.multiplier()) < 0) {
      Fraction ratio = justAbove(weights.squarer(), weights.multiplier(), range);
      return new Prices(ratio.bottom, ratio.top, range);
    }
    Fraction ratio = justAbove(weights.multiplier(), weights.squarer(), range);
    return new Prices(ratio.top, ratio.bottom, range);
  }

  private static Fraction justAbove(BigDecimal cheap, BigDecimal costly, int range) {
    Fraction low = new Fraction(0, 1);
    Fraction high = new Fraction(1, 1);
    while (low.bottom + high.bottom <= range) {
      // Strides of every power of two keep a lopsided ratio from taking `range` rounds.
      for (long stride = Integer.highestOneBit(range); stride > 0; stride /= 2) {
        Fraction raised = low.plus(high, stride);
        if (raised.bottom <= range && !raised.exceeds(cheap, costly)) {
          low = raised;
        }
        Fraction lowered = high.plus(low, stride);
        if (lowered.bottom <= range && lowered.exceeds(cheap, costly)) {
          high = lowered;
        }
      }
    }
    return low.plus(high, 1);
  }

  public long price(int multipliers, int squarers) {
    return multiplier * multipliers + squarer * squarers;
  }

  public long price(Tally tally) {
    return price(tally.multipliers(), tally.squarers());
  }

  /** Turns "no sequence has a price below this" into the tally that says the same. */
  public Tally leastTallyFrom(long price) {
    long costly = Math.max(multiplier, squarer);
    long cheap = Math.min(multiplier, squarer);
    long bestCostlyCount = Math.max(0, (price + costly - 1) / costly);
    long bestCheapCount = 0;
    for (long costlyCount = bestCostlyCount - 1; costlyCount >= 0; costlyCount--) {
      long cheapCount = (price - costlyCount * costly + cheap - 1) / cheap;
      if (cheapCount > range) {
        break;
      }
      if (costlyCount * costly + cheapCount * cheap
          < bestCostlyCount * costly + bestCheapCount * cheap) {
        bestCostlyCount = costlyCount;
        bestCheapCount = cheapCount;
      }
    }
    return multiplier >= squarer
        ? new Tally((int) bestCostlyCount, (int) bestCheapCount)
        : new Tally((int) bestCheapCount, (int) bestCostlyCount);
  }

  private record Fraction(long top, long bottom) {
    Fraction plus(Fraction other, long times) {
      return new Fraction(top + times * other.top, bottom + times * other.bottom);
    }

    boolean exceeds(BigDecimal otherTop, BigDecimal otherBottom) {
      return otherBottom
              .multiply(BigDecimal.valueOf(top))
              .compareTo(otherTop.multiply(BigDecimal.valueOf(bottom)))
          > 0;
    }
  }
}
