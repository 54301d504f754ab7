package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.addseq.engine.BranchShare;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Least prices for the members up to some member, each found by a search of its own and then
 * remembered, as in Russian doll search (Verfaillie, Lemaître and Schiex, 1996). It serves one
 * lane.
 *
 * <p>The elements of a sequence up to any one of them are a sequence, since operands are smaller
 * than their sum. So they cost at least the least price for the members among them. That search
 * knows of no deadline, ban or choice of operator, which could only raise the price.
 */
final class PrefixPrices {
  /** What {@link #bound} returns when the effort ends. */
  static final long UNKNOWN = -1;

  /** These two bound the memory, at 5 bytes for each number in each search. */
  static final int LARGEST_TARGET = 1 << 18;

  private static final int MOST_NESTED = 16;

  private static final int WORK_PER_SEARCH = 400;

  private final OperatorPrices prices;
  private final ChainTable table;
  private final @Nullable BackwardSearch[] searches = new BackwardSearch[MOST_NESTED];
  private PrefixMemo memo = new PrefixMemo();
  private int nested;

  PrefixPrices(OperatorPrices prices, ChainTable table) {
    this.prices = prices;
    this.table = table;
  }

  /**
   * Raises a bound on the price of the first members. The result is the larger of {@code known} and
   * their least price, but where that price is {@code enough} or more it may be any bound from
   * {@code enough} up, depending on what was asked before.
   */
  long bound(int[] members, int size, long known, long enough, Effort effort) {
    int entry = memo.find(members, size);
    long low = memo.low(entry);
    long high = memo.high(entry);
    while (Math.max(known, low) < Math.min(high, enough)) {
      long limit = Math.min(Math.max(known, low) + prices.multiplier, Math.min(high, enough)) - 1;
      Answer answer = ask(members, size, limit, effort);
      if (answer instanceof Answer.Found found) {
        high = found.price();
      } else if (answer == Answer.Without.NONE) {
        low = limit + 1;
      } else {
        return UNKNOWN;
      }
      memo.put(members, size, low, high);
    }
    return Math.max(known, low);
  }

  void forget() {
    memo = new PrefixMemo();
  }

  private Answer ask(int[] members, int size, long limit, Effort effort) {
    if (!effort.spend(WORK_PER_SEARCH)) {
      return Answer.Without.UNKNOWN;
    }
    List<Integer> targets = new ArrayList<>(size);
    for (int i = 2; i < size; i++) {
      targets.add(members[i]);
    }
    BackwardSearch search = searches[nested];
    if (search == null) {
      search = new BackwardSearch(prices, table, this);
      searches[nested] = search;
    }
    nested++;
    try {
      return search.ask(
          new Question(targets, List.of(), Integer.MAX_VALUE, limit),
          nested < MOST_NESTED ? BranchingStrategy.WITH_PREFIXES : BranchingStrategy.FIRST,
          BranchShare.alone(),
          effort);
    } finally {
      nested--;
    }
  }
}
