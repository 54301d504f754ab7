package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.ABSENT;
import static org.addseq.engine.search.PartialSequence.DEAR;
import static org.addseq.engine.search.PartialSequence.OPEN;
import static org.addseq.engine.search.PartialSequence.WAITING;

import org.addseq.engine.search.BranchingStrategy.Order;

/** Chooses the open member to branch on. Any choice is sound; a good one fails early. */
final class MemberChooser {
  static final int DONE = 0;
  static final int DEAD_END = -1;

  private final PartialSequence draft;
  private final OperatorPrices tariff;
  private final ThreeWaySumRule reordering;

  MemberChooser(PartialSequence draft, OperatorPrices tariff, ThreeWaySumRule reordering) {
    this.reordering = reordering;
    this.draft = draft;
    this.tariff = tariff;
  }

  /** Returns the index of the next member, {@link #DONE} if none is open, or {@link #DEAD_END}. */
  int next(Order order) {
    if (reordering.applies()) {
      return nextInOrder();
    }
    if (order != Order.LARGEST_MEMBER && tariff.squarersAreCheaper) {
      // Either kind raises the estimate, so settling kinds early tightens every later branch.
      for (int i = draft.size - 1; i > 1; i--) {
        int value = draft.members[i];
        if ((draft.flags[value] & (OPEN | DEAR)) == OPEN && !draft.has(value / 2)) {
          return i;
        }
      }
    }
    for (int i = draft.size - 1; i > 1; i--) {
      if ((draft.flags[draft.members[i]] & (OPEN | WAITING)) == OPEN && staysOpen(i)) {
        return i;
      }
    }
    if (draft.depthStep > 0) {
      tightenAllowances();
    }
    for (int turn = 2; turn < draft.size; turn++) {
      int i = order == Order.SMALLEST_TARGET ? turn : draft.size + 1 - turn;
      if (draft.is(draft.members[i], OPEN) && staysOpen(i)) {
        return i;
      }
    }
    return DONE;
  }

  /**
   * Goes down as the general case does, and holds what it closes to the {@link ThreeWaySumRule}
   * rule.
   */
  private int nextInOrder() {
    for (int i = draft.size - 1; i > 1; i--) {
      int value = draft.members[i];
      if (draft.is(value, OPEN)) {
        boolean mustSquare = tariff.squarersAreCheaper && !draft.is(value, DEAR);
        int smaller = mustSquare ? (draft.has(value / 2) ? value / 2 : 0) : smallestOperand(i);
        if (smaller == 0) {
          return i;
        }
        if (!mustSquare && smaller < reordering.leastOperand(i)) {
          return DEAD_END;
        }
        reordering.record(i, smaller);
        draft.close(value);
      }
    }
    return DONE;
  }

  private int smallestOperand(int index) {
    int value = draft.members[index];
    for (int i = index - 1; 2 * draft.members[i] >= value; i--) {
      if (draft.has(value - draft.members[i])) {
        return value - draft.members[i];
      }
    }
    return 0;
  }

  /**
   * Returns whether the members, as they are, make each other within their allowances. Going up,
   * each has its least depth by the time it is used.
   */
  boolean isComplete() {
    for (int i = 2; i < draft.size; i++) {
      if (!tighten(i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Closes a member that others already add up to. That needs no branch: it adds nothing, assumes
   * nothing, and costs what the estimate has charged for the member.
   */
  private boolean staysOpen(int index) {
    int value = draft.members[index];
    if (operandAllowance(index) > draft.operandDepth(value)) {
      return true;
    }
    draft.close(value);
    return false;
  }

  private void tightenAllowances() {
    for (int i = 2; i < draft.size; i++) {
      tighten(i);
    }
  }

  /**
   * Lowers an allowance to the depth that the member already has, and says whether it is met. Some
   * best sequence makes every element as shallow as its kind of operator allows, and by the cheaper
   * kind if that is no deeper.
   */
  private boolean tighten(int index) {
    int value = draft.members[index];
    int depth = operandAllowance(index) + 1;
    if (depth < draft.allowance[value]) {
      draft.setAllowance(value, depth);
    }
    return depth <= draft.allowance[value];
  }

  /** Returns the least allowance of a pair of members that makes this one by its kind. */
  private int operandAllowance(int index) {
    int[] members = draft.members;
    short[] allowance = draft.allowance;
    int value = members[index];
    boolean dear = draft.is(value, DEAR);
    int least =
        (value & 1) == 0 && dear == tariff.squarersAreDearer ? allowance[value / 2] : ABSENT;
    if (dear == tariff.squarersAreCheaper) {
      for (int i = index - 1; 2 * members[i] > value; i--) {
        least = Math.min(least, Math.max(allowance[members[i]], allowance[value - members[i]]));
      }
    }
    return least;
  }
}
