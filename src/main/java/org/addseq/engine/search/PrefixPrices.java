package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Least prices for the members up to some member, each found by a search of its own and then
 * remembered, as in Russian doll search (Verfaillie, Lemaître and Schiex, 1996). It serves one
 * task, which reads the memo of earlier waves and keeps its own beside that.
 *
 * <p>The elements of a sequence up to any one of them are a sequence, since operands are smaller
 * than their sum. So they cost at least the least price for the members among them. That search
 * knows of no deadline, ban or choice of operator, which could only raise the price.
 */
final class PrefixPrices {
  /** What {@link #bound} returns when it gives up. */
  static final long UNKNOWN = -1;

  /** These two bound the memory, at 5 bytes for each number in each search. */
  static final int LARGEST_TARGET = 1 << 18;

  static final int MOST_NESTED = 16;

  private static final int WORK_PER_SEARCH = 400;

  private final OperatorPrices prices;
  private final PrefixMemo earlier;
  private final long longestSearch;
  private final PrefixMemo own = new PrefixMemo();
  private @Nullable Question unanswered;
  private int nested;

  /** Takes the most work for one prefix. Beyond that, {@link #bound} gives up. */
  PrefixPrices(OperatorPrices prices, PrefixMemo earlier, long longestSearch) {
    this.prices = prices;
    this.earlier = earlier;
    this.longestSearch = longestSearch;
  }

  /**
   * Raises a bound on the price of the first members. The result is the larger of {@code known} and
   * their least price, but where that price is {@code enough} or more it may be any bound from
   * {@code enough} up, depending on what was asked before.
   */
  long bound(
      BackwardSearch asker, int[] members, int size, long known, long enough, Effort effort) {
    PrefixMemo memo = own;
    int entry = memo.find(members, size);
    if (entry == PrefixMemo.ABSENT) {
      memo = earlier;
      entry = memo.find(members, size);
    }
    long low = memo.low(entry);
    long high = memo.high(entry);
    while (Math.max(known, low) < Math.min(high, enough)) {
      long limit = Math.min(Math.max(known, low) + prices.multiplier, Math.min(high, enough)) - 1;
      Answer answer = ask(asker.nested(), members, size, limit, effort);
      if (answer instanceof Answer.Found found) {
        high = found.price();
      } else if (answer == Answer.Without.NONE) {
        low = limit + 1;
      } else {
        return UNKNOWN;
      }
      own.put(members, size, low, high);
    }
    return Math.max(known, low);
  }

  /** Returns what later waves should know, for {@link PrefixMemo#putAll}. */
  PackedNumbers learned() {
    return own.packed();
  }

  /** Returns the question about a prefix at which it gave up, if it did. */
  @Nullable Question unanswered() {
    return unanswered;
  }

  /** Notes the answer to a question that was {@link #unanswered}. */
  static void note(Question prefix, Answer answer, PrefixMemo memo) {
    int[] members =
        IntStream.concat(IntStream.of(1, 2), prefix.targets().stream().mapToInt(n -> n)).toArray();
    if (answer instanceof Answer.Found found) {
      memo.put(members, members.length, 0, found.price());
    } else {
      memo.put(members, members.length, prefix.limit() + 1, PrefixMemo.NO_HIGH);
    }
  }

  private Answer ask(BackwardSearch search, int[] members, int size, long limit, Effort effort) {
    if (!effort.spend(WORK_PER_SEARCH)) {
      return Answer.Without.UNKNOWN;
    }
    List<Integer> targets = new ArrayList<>(size);
    for (int i = 2; i < size; i++) {
      targets.add(members[i]);
    }
    Question prefix = new Question(targets, List.of(), Integer.MAX_VALUE, limit);
    Effort part = nested++ == 0 ? effort.atMost(longestSearch) : effort;
    Answer answer =
        search.ask(
            prefix,
            nested < MOST_NESTED ? BranchingStrategy.WITH_PREFIXES : BranchingStrategy.FIRST,
            part);
    nested--;
    if (answer == Answer.Without.UNKNOWN) {
      unanswered = prefix;
    }
    return answer;
  }
}
