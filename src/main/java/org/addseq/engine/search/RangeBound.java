package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.COSTLY;

/**
 * A lower bound on the price of any sequence that completes a partial one, kept in parts so that
 * adding one or two members can be judged in constant time.
 *
 * <p>Every part counts the elements of one range of values, and parts are added only if their
 * ranges are disjoint. That is why they hold for any weights and depth limit.
 */
final class RangeBound {
  private final PartialSequence partial;
  private final OperatorPrices prices;
  private final ChainTable table;

  /** The price of the elements up to each member. */
  private long[] upTo = new long[0];

  /** The price of the elements above each member. */
  private long[] above = new long[0];

  /** The price of the members alone. */
  private long membersAlone;

  private long limit;
  private final OrphanLookahead lookahead;

  RangeBound(PartialSequence partial, OperatorPrices prices, ChainTable table) {
    this.partial = partial;
    lookahead = new OrphanLookahead(partial, prices);
    this.prices = prices;
    this.table = table;
  }

  /** Computes the bound, and returns whether it is within the limit. */
  boolean fits(long newLimit) {
    limit = newLimit;
    int[] members = partial.members;
    int size = partial.size;
    if (upTo.length < size) {
      upTo = new long[size + 8];
      above = new long[size + 8];
    }
    long price = 0;
    long alone = 0;
    // Sums of halvesBound: from 1, and from the anchor, the last member where another bound was
    // higher.
    long fromOne = 0;
    long fromAnchor = 0;
    int anchor = 1;
    for (int i = 1; i < size; i++) {
      int value = members[i];
      boolean costly = partial.is(value, COSTLY);
      long gap = prices.gapBound(members[i - 1], value, costly);
      above[i - 1] = gap;
      alone += prices.price(costly);
      price = Math.max(price + gap, table.bound(value, partial.deadline[value]));
      if (prices.squarersCostLess) {
        fromOne += costly ? prices.costly : halvesBound(value, 1);
        fromAnchor += costly ? prices.costly : halvesBound(value, anchor);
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
  private long halvesBound(int value, int anchor) {
    long price = prices.squarer;
    for (int half = value >> 1; half > anchor && !partial.has(half); half >>= 1) {
      price += prices.squarer;
      if ((half & 1) == 1
          || price >= prices.multiplier
          || !partial.allows(half, partial.operandDeadline(value))) {
        return prices.multiplier;
      }
    }
    return price;
  }

  long upTo(int index) {
    return upTo[index];
  }

  /** Returns the most that the elements up to a member may cost. */
  long capAt(int index) {
    return limit - above[index];
  }

  /** Takes in another bound for the elements up to a member. */
  void raise(int index, long price) {
    for (int i = index; i < partial.size && upTo[i] < price + above[index] - above[i]; i++) {
      upTo[i] = price + above[index] - above[i];
    }
  }

  /** Each new member costs at least the cheaper operator. */
  boolean hasRoomFor(int newMembers) {
    return membersAlone + newMembers * prices.cheap <= limit;
  }

  /** Returns whether the price leaves room for neither a new member nor a costlier operator. */
  boolean isFull() {
    return !hasRoomFor(1)
        && (prices.cheap == prices.costly || membersAlone + prices.costly - prices.cheap > limit);
  }

  /** Returns whether a new member just above this one can keep the price up to it within a cap. */
  boolean hasRoomAbove(int below, long cap) {
    return upTo[below] + prices.cheap <= cap;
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
      return cap(belowLarge) - Math.max(1, doublings - 1) * prices.cheap;
    }
    long between = priceOfMember(belowSmall + 1) + above[belowSmall + 1] - above[belowLarge];
    return cap(belowLarge) - between - doublings * prices.cheap;
  }

  /** Returns whether the bound stays within the limit with one more member. */
  boolean admits(int value, int depth) {
    if (!leavesEnough(prices.leastPrice(value), value, value)) {
      return false;
    }
    int below = 1;
    while (partial.members[below + 1] < value) {
      below++;
    }
    long price = priceUpToNew(upTo[below], partial.members[below], value, depth);
    return priceUpToMember(price, value, below + 1, partial.size - 1) <= limit;
  }

  /** Returns whether the bound stays within the limit with two more members. */
  boolean admits(int small, int belowSmall, int large, int belowLarge, int depth) {
    if (!leavesEnough(prices.leastPrice(small) + prices.leastPrice(large), large, small)) {
      return false;
    }
    long price = priceUpToNew(upTo[belowSmall], partial.members[belowSmall], small, depth);
    if (belowSmall == belowLarge) {
      price = priceUpToNew(price, small, large, depth);
    } else {
      price = priceUpToMember(price, small, belowSmall + 1, belowLarge);
      price = priceUpToNew(price, partial.members[belowLarge], large, depth);
    }
    return priceUpToMember(price, large, belowLarge + 1, partial.size - 1) <= limit;
  }

  /** If nothing more can be added after these new members, they must serve every orphan. */
  private boolean leavesEnough(long price, int large, int small) {
    long left = limit - membersAlone - price;
    return left >= prices.cheap || (left >= 0 && lookahead.serves(large, small, left));
  }

  private long priceOfMember(int index) {
    return prices.price(partial.is(partial.members[index], COSTLY));
  }

  /** Returns the price up to a new member, given that of the elements up to {@code low}. */
  private long priceUpToNew(long priceOfLow, int low, int value, int depth) {
    return Math.max(
        table.bound(value, depth),
        priceOfLow + prices.gapBound(low, value, prices.isAlwaysCostly(value)));
  }

  /**
   * Returns the price up to member {@code to}, given a new member just below member {@code next}.
   */
  private long priceUpToMember(long priceOfValue, int value, int next, int to) {
    int high = partial.members[next];
    long gap = prices.gapBound(value, high, partial.is(high, COSTLY));
    return Math.max(upTo[to], priceOfValue + gap + above[next] - above[to]);
  }
}
