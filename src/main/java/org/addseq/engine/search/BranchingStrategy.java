package org.addseq.engine.search;

import java.util.List;

/**
 * An order of branching. All are sound; which is fastest varies a hundredfold between questions.
 *
 * @param order which open member comes next
 * @param depthLast whether to choose all the members first and check depths only then, which pays
 *     when the depth limit is loose
 */
record BranchingStrategy(Order order, boolean depthLast) {
  static final BranchingStrategy FIRST = new BranchingStrategy(Order.LARGEST_MEMBER, false);

  enum Order {
    LARGEST_MEMBER,
    /** Finish the largest target, down to 1, before starting the next. */
    LARGEST_TARGET,
    /** Finish the smallest target first. */
    SMALLEST_TARGET
  }

  static List<BranchingStrategy> allFor(Question question, OperatorPrices prices) {
    List<Order> orders =
        question.targets().size() > 1 ? List.of(Order.values()) : List.of(Order.LARGEST_MEMBER);
    List<Boolean> depthLast = question.limitsDepth(prices) ? List.of(false, true) : List.of(false);
    return orders.stream()
        .flatMap(order -> depthLast.stream().map(last -> new BranchingStrategy(order, last)))
        .toList();
  }

  boolean takesTargetsInTurn() {
    return order != Order.LARGEST_MEMBER;
  }

  /** Returns a level with enough branches to share evenly, and little work above it. */
  int splitLevel(Question question) {
    if (takesTargetsInTurn()) {
      return 5;
    }
    return question.targets().size() > 1 ? 2 : 1;
  }
}
