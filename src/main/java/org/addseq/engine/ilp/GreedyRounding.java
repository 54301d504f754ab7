package org.addseq.engine.ilp;

import static org.addseq.engine.ilp.BinaryChoices.costly;
import static org.addseq.engine.ilp.BinaryChoices.present;

import java.util.Optional;
import org.addseq.core.Sequence;

/**
 * Turns fractional choices into a sequence: takes them by falling value until the targets are made,
 * then drops, last first, each one that the rest can do without.
 */
final class GreedyRounding {
  private final BinaryChoices choices;
  private final EarliestDepths earliest;

  GreedyRounding(BinaryChoices choices, EarliestDepths earliest) {
    this.choices = choices;
    this.earliest = earliest;
  }

  /** Returns the rounded sequence if its price is at most the cutoff. */
  Optional<Sequence> round(VariableBox box, double[] values, long cutoff) {
    int[] order = choices.byValue(box, values);
    boolean[] taken = new boolean[box.size()];
    earliest.clear();
    int count = 0;
    while (count < order.length && !earliest.makesTargets()) {
      taken[order[count]] = true;
      earliest.add(order[count++], choices.largest);
    }
    if (!earliest.makesTargets()) {
      return Optional.empty();
    }
    double price = 0;
    for (int i = count - 1; i >= 0 && price <= cutoff; i--) {
      taken[order[i]] = false;
      if (!suffices(taken)) {
        taken[order[i]] = true;
        price += choices.costs[order[i]];
      }
    }
    return price <= cutoff && suffices(taken) ? Optional.of(earliest.sequence()) : Optional.empty();
  }

  private boolean suffices(boolean[] taken) {
    for (int k = 2; k <= choices.largest; k++) {
      int paidFor = taken[costly(k)] ? BinaryChoices.EITHER : choices.operators(present(k));
      earliest.set(k, taken[present(k)] ? paidFor : 0);
    }
    return earliest.makesTargets();
  }
}
