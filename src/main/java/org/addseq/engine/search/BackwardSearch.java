package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.COSTLY;
import static org.addseq.engine.search.PartialSequence.OPEN;
import static org.addseq.engine.search.PartialSequence.TARGET;
import static org.addseq.engine.search.PartialSequence.WAITING;

import java.util.Arrays;
import org.addseq.core.Numbers;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Answers a {@link Question} by depth-first search, backward from the targets: take an open member,
 * try every pair of operands for it, and give up where the {@link RangeBound} passes the limit.
 *
 * <p>The idea of searching backward under bounds for smaller numbers is that of Knuth's achain4;
 * here it is extended to sets, weights and depth. Time is exponential in the distance between the
 * limit and the first bound. Memory is linear in the largest target.
 */
final class BackwardSearch {
  /** The deadline of all members when depth does not matter; no sequence here is that deep. */
  private static final int ANY_DEPTH = PartialSequence.CAPACITY;

  private static final Branches WHOLE = Branches.all();
  private static final int DEEPEST_LEVEL = 1000;
  private static final long WORK_BETWEEN_CHECKS = 5_000;

  private final @Nullable PrefixPrices prefixes;
  private final OperatorPrices prices;
  private final ChainTable table;
  private final PartialSequence partial;
  private final ThreeWaySumRule threeWaySums;
  private final MemberChooser chooser;
  private RangeBound[] bounds = new RangeBound[0];

  private long limit;
  private boolean limitsDepth;
  private BranchingStrategy strategy = BranchingStrategy.FIRST;
  private Branches branches = WHOLE;
  private @Nullable BackwardSearch nested;
  private Effort effort = Effort.ofWork(0);
  private @Nullable ElementSets collected;
  private long work;
  private boolean gaveUp;

  /** Takes the prefix prices if a strategy is to use them. */
  BackwardSearch(
      OperatorPrices prices,
      ChainTable table,
      PartialSequence partial,
      @Nullable PrefixPrices prefixes) {
    this.prefixes = prefixes;
    this.prices = prices;
    this.table = table;
    this.partial = partial;
    threeWaySums = new ThreeWaySumRule(partial, prices);
    chooser = new MemberChooser(partial, prices, threeWaySums);
  }

  /** Returns a search that can run while this one waits for it. */
  BackwardSearch nested() {
    if (nested == null) {
      nested = new BackwardSearch(prices, table, partial.nested(), prefixes);
    }
    return nested;
  }

  /**
   * Makes it go on past each sequence that it finds, and add its elements to {@code sets}. The
   * limit must be the least price. Every rule but that for three-way sums skips only what has the
   * same elements as a sequence in another branch, so no set is missed, though some are met twice.
   * The answer is then "none" if the search came to its end, with effort and room to spare.
   */
  BackwardSearch collecting(@Nullable ElementSets sets) {
    collected = sets;
    return this;
  }

  Answer ask(Question question, BranchingStrategy chosenStrategy, Effort budget) {
    return ask(question, chosenStrategy, WHOLE, budget);
  }

  /** Answers for some branches. They depend on the question, the strategy and the table alone. */
  Answer ask(Question question, BranchingStrategy chosenStrategy, Branches chosen, Effort budget) {
    limit = question.limit();
    strategy = chosenStrategy;
    branches = chosen;
    effort = budget;
    gaveUp = false;
    limitsDepth = question.limitsDepth(prices);
    partial.depthStep = limitsDepth && !strategy.depthLast() ? 1 : 0;
    threeWaySums.prepare(question, strategy, collected != null);
    try {
      start(question);
      boolean ended = search(0);
      if (gaveUp) {
        return Answer.Without.UNKNOWN;
      }
      return ended && !branches.isDone()
          ? new Answer.Found(partial, prices, question.targets())
          : Answer.Without.NONE;
    } finally {
      partial.undoTo(0);
      effort.spend(work);
      work = 0;
    }
  }

  private void start(Question question) {
    require(2, 1, 0);
    partial.close(2);
    int depth = limitsDepth ? question.maxDepth() : ANY_DEPTH;
    for (int target : question.targets()) {
      require(target, depth, strategy.takesTargetsInTurn() ? TARGET | WAITING : TARGET);
    }
    for (int banned : question.banned()) {
      partial.setEarliest(banned, depth + 1);
    }
  }

  /**
   * Branches on the next open member. Like every method below, returns true to end the search with
   * the partial sequence as it stands.
   *
   * <p>The cheaper kind of operator goes first. If no sequence makes the member that way by its
   * deadline, it is marked costly, and stays so under any earlier deadline.
   *
   * <p>This is one method on purpose: HotSpot inlines a shorter one into the recursion, which
   * halves the speed of a cold search.
   */
  private boolean search(int level) {
    if (mustStop(level)) {
      gaveUp = true;
      return true;
    }
    if (level == bounds.length) {
      bounds = Arrays.copyOf(bounds, level + 1);
      bounds[level] = new RangeBound(partial, prices, table);
    }
    work += 30 + (prices.squarersCostLess ? 16L : 10L) * partial.size;
    if (!bounds[level].fits(limit)) {
      return false;
    }
    if (prefixes != null && strategy.pricesPrefixes() && !fitsPrefixes(level, prefixes)) {
      return gaveUp;
    }
    work += 100 + (4L + 20L * partial.depthStep) * partial.size;
    if (partial.depthStep > 0 && bounds[level].isFull()) {
      return chooser.isComplete() && endsAtSequence();
    }
    int index = chooser.next(strategy.order());
    if (index == MemberChooser.DEAD_END) {
      return false;
    }
    if (index == MemberChooser.DONE) {
      return (limitsDepth && partial.depthStep == 0) ? searchWithDepth(level) : endsAtSequence();
    }

    int value = partial.members[index];
    boolean costly = partial.is(value, COSTLY);
    boolean even = (value & 1) == 0;
    int waiting = partial.flags[value] & WAITING;
    int least = threeWaySums.leastOperand(index);
    partial.close(value);
    if (prices.squarersCostMore) {
      if (!costly && multiply(level, index, least)) {
        return true;
      }
      partial.flag(value, COSTLY);
      return even && tryOperand(level, index, value / 2, 0);
    }
    if (least > value / 2 && (costly || !prices.squarersCostLess)) {
      return false;
    }
    if (even && !costly) {
      if (tryOperand(level, index, value / 2, prices.squarersCostLess ? waiting : 0)) {
        return true;
      }
      if (prices.squarersCostLess) {
        partial.flag(value, COSTLY | OPEN | waiting);
        return search(level);
      }
    }
    return multiply(level, index, least);
  }

  /**
   * Raises the bound at each orphan below the largest open member, from the second on: the table
   * knows the first. It asks only whether a new member has room above the orphan. Asking whether
   * the orphan itself fits would repeat this search, without what this one has ruled out.
   */
  private boolean fitsPrefixes(int level, PrefixPrices prefixes) {
    RangeBound bound = bounds[level];
    int top = partial.size - 1;
    while (top > 1 && !partial.is(partial.members[top], OPEN)) {
      top--;
    }
    int orphans = 0;
    for (int i = 2; i < top; i++) {
      work += 10;
      if (chooser.smallestOperand(i) == 0 && ++orphans > 1) {
        long known = bound.upTo(i);
        long enough = bound.capAt(i) - prices.cheap + 1;
        long price = prefixes.bound(this, partial.members, i + 1, known, enough, effort);
        work += 60;
        gaveUp = price == PrefixPrices.UNKNOWN;
        if (gaveUp || price > bound.capAt(i)) {
          return false;
        }
        // Any more would depend on the memo, and tasks that remember different things must still
        // meet the same branches.
        bound.raise(i, Math.min(price, enough));
      }
    }
    return true;
  }

  private boolean endsAtSequence() {
    if (collected == null) {
      return true;
    }
    work += 300 + 10L * partial.size;
    collected.add(partial);
    gaveUp = collected.isFull();
    return gaveUp;
  }

  /**
   * Reopens all members to check their depths. Any sequence within the depth limit holds a partial
   * sequence that is complete when depth is ignored.
   */
  private boolean searchWithDepth(int level) {
    partial.depthStep = 1;
    for (int i = 2; i < partial.size; i++) {
      partial.flag(partial.members[i], OPEN | WAITING);
    }
    boolean ended = search(level);
    partial.depthStep = 0;
    return ended;
  }

  private boolean mustStop(int level) {
    if (work >= WORK_BETWEEN_CHECKS) {
      boolean spent = !effort.spend(work);
      work = 0;
      if (spent) {
        return true;
      }
    }
    return level > DEEPEST_LEVEL || partial.size > PartialSequence.CAPACITY - 2;
  }

  /** Tries the pairs of unequal operands, of which the smaller is at least {@code least}. */
  private boolean multiply(int level, int index, int least) {
    int value = partial.members[index];
    int depth = partial.operandDeadline(value);
    for (int i = index - 1; i >= 0; i--) {
      int member = partial.members[i];
      if (partial.deadline[member] <= depth
          && 2 * member != value
          && Math.min(member, value - member) >= least
          && tryOperand(level, index, value - member, 0)) {
        return true;
      }
    }
    return (partial.depthStep > 0 && tryShallowerMembers(level, index))
        || tryNewPairs(level, index, least);
  }

  /**
   * Tries an operand whose partner is there already. This branch covers every sequence that holds
   * the operand within the depth, so all later branches may assume that it does not.
   */
  private boolean tryOperand(int level, int index, int operand, int flags) {
    int depth = partial.operandDeadline(partial.members[index]);
    if (!partial.allows(operand, depth)) {
      return false;
    }
    if (mayJoin(level, operand, depth) && tryPair(level, index, operand, flags)) {
      return true;
    }
    partial.setEarliest(operand, depth + 1);
    return false;
  }

  /** Tries the pairs in which a member gets an earlier deadline than it has. */
  private boolean tryShallowerMembers(int level, int index) {
    int value = partial.members[index];
    int depth = partial.operandDeadline(value);
    for (int i = index - 1; i >= 0; i--) {
      int member = partial.members[i];
      int other = value - member;
      if (Math.min(partial.deadline[member], partial.deadline[other]) > depth
          && (other < member || !partial.has(other))
          && partial.allows(member, depth)
          && partial.allows(other, depth)
          && mayJoin(level, other, depth)
          && tryPair(level, index, other, 0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tries the pairs of two new members. They are taken in stretches in which both keep their
   * neighbours, since one pair of price caps then serves the whole stretch or rules it out.
   */
  private boolean tryNewPairs(int level, int index, int least) {
    RangeBound bound = bounds[level];
    if (!bound.hasRoomFor(2)) {
      return false;
    }
    int[] members = partial.members;
    int value = members[index];
    int small =
        Math.max(
            Math.max(3, least),
            value - PartialSequence.largestWithin(partial.operandDeadline(value)));
    int belowSmall = 1;
    for (int belowLarge = index - 1; 2 * small < value; belowLarge--) {
      work += 5;
      int end = Math.min((value - 1) / 2, value - members[belowLarge] - 1);
      if (belowLarge == index - 1 && threeWaySums.bindsSquarers()) {
        // The larger operand would be next and used once, so it must be twice the smaller.
        end = Math.min(end, value / 3);
      }
      boolean hasRoom = bound.hasRoomAbove(belowLarge, bound.cap(belowLarge));
      while (hasRoom && small <= end) {
        work += 10;
        while (members[belowSmall + 1] <= small) {
          belowSmall++;
        }
        small = Math.max(small, members[belowSmall] + 1);
        int aboveSmall = members[belowSmall + 1];
        int doublings = Numbers.doublings(small, aboveSmall);
        if (doublings == 0) {
          continue;
        }
        int last = Math.min(end, (aboveSmall - 1) >> (doublings - 1));
        long cap = bound.capOfSmaller(belowSmall, belowLarge, doublings);
        if (bound.hasRoomAbove(belowSmall, cap)
            && tryStretch(level, index, small, last, cap, belowSmall, belowLarge)) {
          return true;
        }
        small = last + 1;
      }
      small = Math.max(small, value - members[belowLarge] + 1);
    }
    return false;
  }

  private boolean tryStretch(
      int level, int index, int first, int last, long smallCap, int belowSmall, int belowLarge) {
    RangeBound bound = bounds[level];
    int value = partial.members[index];
    int depth = partial.operandDeadline(value);
    long largeCap = bound.cap(belowLarge);
    for (int small = first; small <= last; ) {
      work += 4;
      if (table.bound(small) > smallCap) {
        small = table.nextLower(small);
        continue;
      }
      int large = value - small;
      if (table.bound(large) <= largeCap
          && partial.earliest[small] <= depth
          && partial.earliest[large] <= depth) {
        work += 25;
        if (bound.admits(small, belowSmall, large, belowLarge, depth)
            && tryPair(level, index, small, 0)) {
          return true;
        }
      }
      small++;
    }
    return false;
  }

  private boolean mayJoin(int level, int value, int depth) {
    work += 25;
    return partial.has(value) || bounds[level].admits(value, depth);
  }

  private boolean tryPair(int level, int index, int operand, int flags) {
    if (!branches.enter()) {
      return branches.isDone();
    }
    int value = partial.members[index];
    int depth = partial.operandDeadline(value);
    int checkpoint = partial.checkpoint();
    threeWaySums.record(index, Math.min(operand, value - operand));
    require(operand, depth, flags);
    require(value - operand, depth, flags);
    if (search(level + 1)) {
      return true;
    }
    partial.undoTo(checkpoint);
    branches.leave();
    return branches.isDone();
  }

  private void require(int value, int depth, int flags) {
    partial.require(value, depth, prices.isAlwaysCostly(value) ? flags | COSTLY : flags);
  }
}
