package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.ABSENT;
import static org.addseq.engine.search.PartialSequence.COSTLY;
import static org.addseq.engine.search.PartialSequence.OPEN;
import static org.addseq.engine.search.PartialSequence.WAITING;

import org.addseq.engine.search.BranchingStrategy.Order;

/** Chooses the open member to branch on. Any choice is sound; a good one fails early. */
final class MemberChooser {
  static final int DONE = 0;
  static final int DEAD_END = -1;

  private final PartialSequence partial;
  private final OperatorPrices prices;
  private final ThreeWaySumRule threeWaySums;

  MemberChooser(PartialSequence partial, OperatorPrices prices, ThreeWaySumRule threeWaySums) {
    this.partial = partial;
    this.prices = prices;
    this.threeWaySums = threeWaySums;
  }

  /** Returns the index of the next member, {@link #DONE} if none is open, or {@link #DEAD_END}. */
  int next(Order order) {
    if (threeWaySums.applies()) {
      return nextInOrder();
    }
    if (order != Order.LARGEST_MEMBER && prices.squarersCostLess) {
      // Squarer or multiplier, either choice raises the bound, so these members go first.
      for (int i = partial.size - 1; i > 1; i--) {
        int value = partial.members[i];
        if ((partial.flags[value] & (OPEN | COSTLY)) == OPEN && !partial.has(value / 2)) {
          return i;
        }
      }
    }
    for (int i = partial.size - 1; i > 1; i--) {
      if ((partial.flags[partial.members[i]] & (OPEN | WAITING)) == OPEN && staysOpen(i)) {
        return i;
      }
    }
    for (int i = 2; partial.depthStep > 0 && i < partial.size; i++) {
      tighten(i);
    }
    for (int turn = 2; turn < partial.size; turn++) {
      int i = order == Order.SMALLEST_TARGET ? turn : partial.size + 1 - turn;
      if (partial.is(partial.members[i], OPEN) && staysOpen(i)) {
        return i;
      }
    }
    return DONE;
  }

  /** Closes members from the largest down, and holds each to the {@link ThreeWaySumRule}. */
  private int nextInOrder() {
    for (int i = partial.size - 1; i > 1; i--) {
      int value = partial.members[i];
      if (partial.is(value, OPEN)) {
        boolean mustSquare = prices.squarersCostLess && !partial.is(value, COSTLY);
        int smaller = mustSquare ? (partial.has(value / 2) ? value / 2 : 0) : smallestOperand(i);
        if (smaller == 0) {
          return i;
        }
        if (!mustSquare && smaller < threeWaySums.leastOperand(i)) {
          return DEAD_END;
        }
        threeWaySums.record(i, smaller);
        partial.close(value);
      }
    }
    return DONE;
  }

  /** Returns the least member that adds up to this one with another, or 0. */
  int smallestOperand(int index) {
    int value = partial.members[index];
    for (int i = index - 1; 2 * partial.members[i] >= value; i--) {
      if (partial.has(value - partial.members[i])) {
        return value - partial.members[i];
      }
    }
    return 0;
  }

  /**
   * Returns whether the members, as they are, make each other by their deadlines. Going up, each
   * has its least depth by the time it is used.
   */
  boolean isComplete() {
    for (int i = 2; i < partial.size; i++) {
      if (!tighten(i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Closes a member that others already add up to, or else returns true. Closing needs no branch:
   * it adds nothing, assumes nothing, and costs what the bound has charged for the member.
   */
  private boolean staysOpen(int index) {
    int value = partial.members[index];
    if (shallowestPair(index) > partial.operandDeadline(value)) {
      return true;
    }
    partial.close(value);
    return false;
  }

  /**
   * Lowers a deadline to the depth that the member already has, and says whether it is met. Some
   * best sequence makes every element as shallow as its kind of operator allows, and by the cheaper
   * kind if that is no deeper.
   */
  private boolean tighten(int index) {
    int value = partial.members[index];
    int depth = shallowestPair(index) + 1;
    if (depth < partial.deadline[value]) {
      partial.setDeadline(value, depth);
    }
    return depth <= partial.deadline[value];
  }

  /** Returns the earliest deadline of a pair of members that makes this one by its operator. */
  private int shallowestPair(int index) {
    int[] members = partial.members;
    short[] deadline = partial.deadline;
    int value = members[index];
    boolean costly = partial.is(value, COSTLY);
    int least =
        (value & 1) == 0 && costly == prices.squarersCostMore ? deadline[value / 2] : ABSENT;
    if (costly == prices.squarersCostLess) {
      for (int i = index - 1; 2 * members[i] > value; i--) {
        least = Math.min(least, Math.max(deadline[members[i]], deadline[value - members[i]]));
      }
    }
    return least;
  }
}
