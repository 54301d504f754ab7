package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.DEAR;
import static org.addseq.engine.search.PartialSequence.OPEN;

/**
 * Rules out new members that would use up the last of the price and leave an orphan: an open member
 * that no two members can make.
 */
final class OrphanLookahead {
  private static final int UNKNOWN = -1;

  private final PartialSequence draft;
  private final OperatorPrices tariff;
  private final int[] orphans = new int[3];
  private int count;

  OrphanLookahead(PartialSequence draft, OperatorPrices tariff) {
    this.draft = draft;
    this.tariff = tariff;
  }

  void reset() {
    count = UNKNOWN;
  }

  /** Returns whether each of a few orphans can be made with one of the two new members. */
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

  /** Floors only rise and allowances only fall below a branch, so a "no" holds all the way down. */
  private boolean makes(int value, int operand, long priceLeft) {
    int other = value - operand;
    if (other <= 0 || (other != operand && !draft.has(other))) {
      return false;
    }
    boolean dear = other == operand ? tariff.squarersAreDearer : tariff.squarersAreCheaper;
    boolean kindFits =
        draft.is(value, DEAR) ? dear : !dear || priceLeft >= tariff.dear - tariff.cheap;
    int depth = draft.operandDepth(value);
    return kindFits && draft.allows(operand, depth) && draft.allows(other, depth);
  }

  private void findOrphans() {
    count = 0;
    for (int i = draft.size - 1; i > 1 && count < orphans.length; i--) {
      if (draft.is(draft.members[i], OPEN) && isOrphan(i)) {
        orphans[count++] = draft.members[i];
      }
    }
  }

  private boolean isOrphan(int index) {
    int value = draft.members[index];
    for (int i = index - 1; 2 * draft.members[i] >= value; i--) {
      if (makes(value, draft.members[i], Long.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }
}
