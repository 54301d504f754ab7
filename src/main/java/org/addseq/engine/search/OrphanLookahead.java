package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.COSTLY;
import static org.addseq.engine.search.PartialSequence.OPEN;

/**
 * Rules out new members that would use up the last of the price and leave an orphan: an open member
 * that no two members can make.
 */
final class OrphanLookahead {
  private static final int UNKNOWN = -1;

  private final PartialSequence partial;
  private final OperatorPrices prices;
  private final int[] orphans = new int[3];
  private int count;

  OrphanLookahead(PartialSequence partial, OperatorPrices prices) {
    this.partial = partial;
    this.prices = prices;
  }

  void reset() {
    count = UNKNOWN;
  }

  /** Returns whether each of the three largest orphans can use one of the two new members. */
  boolean serves(int large, int small, long priceLeft) {
    if (count == UNKNOWN) {
      findOrphans();
    }
    for (int i = 0; i < count; i++) {
      if (!makes(orphans[i], large, priceLeft) && !makes(orphans[i], small, priceLeft)) {
        return false;
      }
    }
    return true;
  }

  /** Deeper in a branch the assumptions only get stricter, so a "no" holds all the way down. */
  private boolean makes(int value, int operand, long priceLeft) {
    int other = value - operand;
    if (other <= 0 || (other != operand && !partial.has(other))) {
      return false;
    }
    boolean costly = other == operand ? prices.squarersCostMore : prices.squarersCostLess;
    boolean kindFits =
        partial.is(value, COSTLY) ? costly : !costly || priceLeft >= prices.costly - prices.cheap;
    int depth = partial.operandDeadline(value);
    return kindFits && partial.allows(operand, depth) && partial.allows(other, depth);
  }

  private void findOrphans() {
    count = 0;
    for (int i = partial.size - 1; i > 1 && count < orphans.length; i--) {
      if (partial.is(partial.members[i], OPEN) && isOrphan(i)) {
        orphans[count++] = partial.members[i];
      }
    }
  }

  private boolean isOrphan(int index) {
    int value = partial.members[index];
    for (int i = index - 1; 2 * partial.members[i] >= value; i--) {
      if (makes(value, partial.members[i], Long.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }
}
