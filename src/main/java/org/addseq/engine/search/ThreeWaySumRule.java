package org.addseq.engine.search;

import org.addseq.engine.search.BranchingStrategy.Order;

/**
 * Keeps one order of a three-way sum, as in Knuth's reduced graphs (TAOCP 4.6.3).
 *
 * <p>Let v = x + y with x ≥ y be no target, and let its only use be u = v + b with b ≠ v. If b > y,
 * then x + b can take the place of v: the sequence is as short and its elements add up to more. So
 * the best sequence with the largest sum has y ≥ b, however its operands are read.
 *
 * <p>The exchange can deepen u, so the rule is off under a depth limit, and it can bring in a
 * banned number. It can turn a squarer into a multiplier, so with cheaper squarers it binds only a
 * v that is a multiplier; it can do the reverse, so with costlier squarers it is off. All uses of v
 * are known only when members are closed from the largest down.
 */
final class ThreeWaySumRule {
  private final PartialSequence partial;
  private final OperatorPrices prices;

  /** The smaller operand of each closed member, counted from the top, where none is inserted. */
  private final int[] smallerOperand;

  private boolean applies;

  ThreeWaySumRule(PartialSequence partial, OperatorPrices prices) {
    this.partial = partial;
    this.prices = prices;
    smallerOperand = new int[partial.members.length];
  }

  void prepare(Question question, BranchingStrategy strategy, boolean wantsEverySequence) {
    applies =
        !wantsEverySequence
            && strategy.order() == Order.LARGEST_MEMBER
            && !prices.squarersCostMore
            && !question.limitsDepth(prices)
            && question.banned().isEmpty();
  }

  boolean applies() {
    return applies;
  }

  /** Returns whether the rule binds squarers as well as multipliers. */
  boolean bindsSquarers() {
    return applies && !prices.squarersCostLess;
  }

  void record(int index, int smaller) {
    smallerOperand[partial.size - 1 - index] = smaller;
  }

  /** Returns the least that the smaller operand of the largest open member may be. */
  int leastOperand(int index) {
    int value = partial.members[index];
    if (!applies || partial.is(value, PartialSequence.TARGET)) {
      return 1;
    }
    int partner = 0;
    for (int i = index + 1; i < partial.size; i++) {
      int smaller = smallerOperand[partial.size - 1 - i];
      int larger = partial.members[i] - smaller;
      if (smaller == value || larger == value) {
        if (partner != 0 || smaller == larger) {
          return 1;
        }
        partner = partial.members[i] - value;
      }
    }
    return partner;
  }
}
