package org.addseq.engine.ilp;

import static org.addseq.engine.ilp.BinaryChoices.costly;
import static org.addseq.engine.ilp.BinaryChoices.present;

/**
 * Narrows a box by what can be made on time, and loses none of its sequences. It also finds every
 * empty box, so no proof rests on ojAlgo's word that a program is infeasible.
 */
final class BoxPropagation {
  private final BinaryChoices choices;
  private final EarliestDepths earliest;

  BoxPropagation(BinaryChoices choices, EarliestDepths earliest) {
    this.choices = choices;
    this.earliest = earliest;
  }

  /** Forbids what even all that the box allows cannot make, and says whether a sequence is left. */
  boolean narrow(VariableBox box) {
    for (int k = 2; k <= choices.largest; k++) {
      box.lower[present(k)] |= box.lower[costly(k)];
    }
    if (!makesRequired(box)) {
      return false;
    }
    for (int k = 2; k <= choices.largest; k++) {
      if (!earliest.makes(k)) {
        box.fix(present(k), 0);
        box.fix(costly(k), 0);
      }
    }
    return true;
  }

  /**
   * Requires each element that a narrowed box cannot do without. Such an element is in every
   * sequence, so it is enough to try those of one.
   */
  void requireIndispensable(VariableBox box) {
    makesRequired(box);
    boolean[] used = new boolean[choices.largest + 1];
    for (int k = choices.largest; k >= 2; k--) {
      if ((used[k] || box.lower[present(k)] == 1) && earliest.makes(k)) {
        int operand = earliest.smallerOperand(k);
        used[operand] = true;
        used[k - operand] = true;
      }
    }
    for (int k = 2; k <= choices.largest; k++) {
      if (used[k] && box.isFree(present(k))) {
        box.upper[present(k)] = 0;
        box.lower[present(k)] = makesRequired(box) ? 0 : 1;
        box.upper[present(k)] = 1;
      }
    }
  }

  private boolean makesRequired(VariableBox box) {
    for (int k = 2; k <= choices.largest; k++) {
      earliest.set(k, choices.operators(k, box));
      if (box.lower[present(k)] == 1 && !earliest.makes(k)) {
        return false;
      }
    }
    return true;
  }
}
