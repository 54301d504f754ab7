package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.DEAR;

/**
 * A lower bound on the price of any sequence that completes a draft, kept in parts so that adding
 * one or two members can be judged in constant time.
 *
 * <p>Every part counts the elements of one range of values, and parts are added only if their
 * ranges are disjoint. That is why they hold for any weights and depth limit.
 */
final class RangeBound {
  private final PartialSequence draft;
  private final OperatorPrices tariff;
  private final ChainTable table;

  /** The price of the elements up to each member. */
  private long[] upTo = new long[0];

  /** The price of the elements above each member. */
  private long[] above = new long[0];

  /** The price of the members alone. */
  private long membersAlone;

  private long limit;
  private final OrphanLookahead lookahead;

  RangeBound(PartialSequence draft, OperatorPrices tariff, ChainTable table) {
    this.draft = draft;
    lookahead = new OrphanLookahead(draft, tariff);
    this.tariff = tariff;
    this.table = table;
  }

  /** Estimates the draft as it stands, and returns whether it may be completed within the limit. */
  boolean fits(long newLimit) {
    limit = newLimit;
    int[] members = draft.members;
    int size = draft.size;
    if (upTo.length < size) {
      upTo = new long[size + 8];
      above = new long[size + 8];
    }
    long price = 0;
    long alone = 0;
    // Two running counts of squaring runs: from 1, and from the last member where a bound won.
    long fromOne = 0;
    long fromAnchor = 0;
    int anchor = 1;
    for (int i = 1; i < size; i++) {
      int value = members[i];
      boolean dear = draft.is(value, DEAR);
      long gap = tariff.gapBound(members[i - 1], value, dear);
      above[i - 1] = gap;
      alone += tariff.price(dear);
      price = Math.max(price + gap, table.bound(value, draft.allowance[value]));
      if (tariff.squarersAreCheaper) {
        fromOne += dear ? tariff.dear : runBound(value, 1);
        fromAnchor += dear ? tariff.dear : runBound(value, anchor);
        if (price > fromAnchor) {
          anchor = value;
          fromAnchor = price;
        }
        price = Math.max(fromOne, fromAnchor);
      }
      upTo[i] = price;
    }
    if (price > limit) {
      return false;
    }
    membersAlone = alone;
    lookahead.reset();
    above[size - 1] = 0;
    for (int i = size - 2; i >= 0; i--) {
      above[i] += above[i + 1];
    }
    return true;
  }

  /**
   * Bounds the price of an even member together with its halves that are above {@code anchor} and
   * not members. Either they are all squarers, or one is a multiplier. No two members share such a
   * half, and the bound is used only when squarers are the cheaper kind.
   */
  private long runBound(int value, int anchor) {
    long price = tariff.squarer;
    for (int half = value >> 1; half > anchor && !draft.has(half); half >>= 1) {
      price += tariff.squarer;
      if ((half & 1) == 1
          || price >= tariff.multiplier
          || !draft.allows(half, draft.operandDepth(value))) {
        return tariff.multiplier;
      }
    }
    return price;
  }

  /** Each new member costs at least the cheaper operator. */
  boolean hasRoomFor(int newMembers) {
    return membersAlone + newMembers * tariff.cheap <= limit;
  }

  /** Returns whether the price leaves room for neither a new member nor a dearer operator. */
  boolean isSpent() {
    return !hasRoomFor(1)
        && (tariff.cheap == tariff.dear || membersAlone + tariff.dear - tariff.cheap > limit);
  }

  /** Returns whether a new member just above this one can keep the price up to it within a cap. */
  boolean hasRoomAbove(int below, long cap) {
    return upTo[below] + tariff.cheap <= cap;
  }

  /** Returns the most that the elements up to a new member just above this one may cost. */
  long cap(int below) {
    return limit - above[below + 1] - priceOfMember(below + 1);
  }

  /**
   * Returns that cap for the smaller of two new members, which is {@code doublings} steps below the
   * next member. The larger is at least half of every member up to their sum.
   */
  long capOfSmaller(int belowSmall, int belowLarge, int doublings) {
    if (belowSmall == belowLarge) {
      return cap(belowLarge) - Math.max(1, doublings - 1) * tariff.cheap;
    }
    long between = priceOfMember(belowSmall + 1) + above[belowSmall + 1] - above[belowLarge];
    return cap(belowLarge) - between - doublings * tariff.cheap;
  }

  /** Returns whether the draft may still fit with one more member. */
  boolean admits(int value, int depth) {
    if (!leavesEnough(tariff.leastPrice(value), value, value)) {
      return false;
    }
    int below = 1;
    while (draft.members[below + 1] < value) {
      below++;
    }
    long price = reach(upTo[below], draft.members[below], value, depth);
    return carry(price, value, below + 1, draft.size - 1) <= limit;
  }

  /** Returns whether the draft may still fit with two more members. */
  boolean admits(int small, int belowSmall, int large, int belowLarge, int depth) {
    if (!leavesEnough(tariff.leastPrice(small) + tariff.leastPrice(large), large, small)) {
      return false;
    }
    long price = reach(upTo[belowSmall], draft.members[belowSmall], small, depth);
    if (belowSmall == belowLarge) {
      price = reach(price, small, large, depth);
    } else {
      price = carry(price, small, belowSmall + 1, belowLarge);
      price = reach(price, draft.members[belowLarge], large, depth);
    }
    return carry(price, large, belowLarge + 1, draft.size - 1) <= limit;
  }

  private boolean leavesEnough(long price, int large, int small) {
    long left = limit - membersAlone - price;
    return left >= tariff.cheap || (left >= 0 && lookahead.serves(large, small, left));
  }

  private long priceOfMember(int index) {
    return tariff.price(draft.is(draft.members[index], DEAR));
  }

  /** Returns the price up to a new member, given that of the elements up to {@code low}. */
  private long reach(long priceOfLow, int low, int value, int depth) {
    return Math.max(
        table.bound(value, depth),
        priceOfLow + tariff.gapBound(low, value, tariff.isAlwaysDear(value)));
  }

  /**
   * Returns the price up to member {@code to}, given a new member just below member {@code next}.
   */
  private long carry(long priceOfValue, int value, int next, int to) {
    int high = draft.members[next];
    long gap = tariff.gapBound(value, high, draft.is(high, DEAR));
    return Math.max(upTo[to], priceOfValue + gap + above[next] - above[to]);
  }
}
