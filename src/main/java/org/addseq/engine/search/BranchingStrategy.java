package org.addseq.engine.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Numbers;

/**
 * An order of branching. All are sound; which is fastest varies a hundredfold between questions.
 *
 * @param order which open member comes next
 * @param depthLast whether to choose all the members first and check depths only then, which pays
 *     when the depth limit is loose
 * @param pricesPrefixes whether to use {@link PrefixPrices}, which pay when a search is long
 */
record BranchingStrategy(Order order, boolean depthLast, boolean pricesPrefixes)
    implements Serializable {
  static final BranchingStrategy FIRST = new BranchingStrategy(Order.LARGEST_MEMBER, false, false);
  static final BranchingStrategy WITH_PREFIXES =
      new BranchingStrategy(Order.LARGEST_MEMBER, false, true);

  enum Order {
    LARGEST_MEMBER,
    /** Finish the largest target, down to 1, before starting the next. */
    LARGEST_TARGET,
    /** Finish the smallest target first. */
    SMALLEST_TARGET
  }

  static List<BranchingStrategy> allFor(Question question, OperatorPrices prices) {
    boolean isSet = question.targets().size() > 1;
    boolean limitsDepth = question.limitsDepth(prices);
    List<BranchingStrategy> all = new ArrayList<>();
    // Prefixes are priced at any depth, which says too little when there is none to spare.
    if (isSet
        && question.largest() <= PrefixPrices.LARGEST_TARGET
        && question.maxDepth() > Numbers.ceilLog2(question.largest())) {
      all.add(WITH_PREFIXES);
    }
    for (Order order : isSet ? List.of(Order.values()) : List.of(Order.LARGEST_MEMBER)) {
      all.add(new BranchingStrategy(order, false, false));
      if (limitsDepth) {
        all.add(new BranchingStrategy(order, true, false));
      }
    }
    return all;
  }

  boolean takesTargetsInTurn() {
    return order != Order.LARGEST_MEMBER;
  }
}
