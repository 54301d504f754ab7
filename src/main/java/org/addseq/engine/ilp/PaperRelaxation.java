package org.addseq.engine.ilp;

import static org.addseq.engine.ilp.BinaryChoices.costly;
import static org.addseq.engine.ilp.BinaryChoices.operator;
import static org.addseq.engine.ilp.BinaryChoices.present;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.addseq.engine.ilp.LinearProgram.Point;
import org.addseq.engine.run.Effort;

/**
 * The linear relaxation of the paper's model, with no row added. Presence is x_k, and the costly
 * choice says whether k's square y_{k/2,k/2} or one of its other pairs is used.
 */
final class PaperRelaxation implements Relaxation {
  private final BinaryChoices choices;
  private final PaperModel model;
  private final EarliestDepths earliest;
  private final LazyRows rows;

  PaperRelaxation(BinaryChoices choices, boolean cuts) {
    this.choices = choices;
    earliest = new EarliestDepths(choices);
    model = new PaperModel(choices.goal, cuts);
    BigDecimal multiplier = BigDecimal.valueOf(choices.prices.multiplier());
    BigDecimal squarer = BigDecimal.valueOf(choices.prices.squarer());
    rows = new LazyRows(model, model.costs(multiplier, squarer));
  }

  @Override
  public Estimate estimate(
      VariableBox box, List<LinearConstraint> inherited, long cutoff, Effort effort) {
    VariableBox variables = variables(box);
    List<LinearConstraint> active = new ArrayList<>(inherited);
    Point point = rows.solve(variables, active, cutoff, effort);
    double[] values = new double[box.size()];
    for (int k = 2; k <= choices.largest; k++) {
      values[present(k)] = point.values()[model.x(k)];
      boolean affordable = false;
      for (int i = 1; i <= k / 2; i++) {
        int y = model.y(i, k - i);
        affordable |= variables.upper[y] == 1 && point.bound().wholeIf(1, model.x(k), y) <= cutoff;
        if (choices.hasCostly(k) && choices.operators(costly(k)) == operator(i, k - i)) {
          values[costly(k)] += point.values()[y];
        }
      }
      // To hold k takes x_k and one of its pairs, and to do without it takes x_k = 0.
      if (box.isFree(present(k)) && !affordable) {
        box.fix(present(k), 0);
      } else if (box.isFree(present(k)) && point.bound().wholeIf(0, model.x(k)) > cutoff) {
        box.fix(present(k), 1);
      }
    }
    return new Estimate(point.bound().value(), values, active);
  }

  /** Returns the range of the paper's variables for a box of choices. */
  private VariableBox variables(VariableBox box) {
    VariableBox variables = model.box();
    for (int k = 1; k <= choices.largest; k++) {
      variables.lower[model.x(k)] = box.lower[present(k)];
      variables.upper[model.x(k)] = box.upper[present(k)];
    }
    for (int k = 2; k <= choices.largest; k++) {
      earliest.set(k, choices.operators(k, box));
    }
    // A step that is too late even from all that the box allows is in none of its sequences.
    model.forEachPair((i, j) -> variables.upper[model.y(i, j)] = earliest.allows(i, j) ? 1 : 0);
    return variables;
  }
}
