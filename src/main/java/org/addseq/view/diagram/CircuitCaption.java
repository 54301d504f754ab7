package org.addseq.view.diagram;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.circuit.PolynomialCircuit;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.view.page.Caption;
import org.addseq.view.page.Wording;

/** The words on a circuit that is saved as a figure. */
final class CircuitCaption {
  private static final int MOST_CONGRUENCES = 8;

  private CircuitCaption() {}

  static Caption of(Outcome outcome, Wiring wiring) {
    List<String> notes = new ArrayList<>(congruences(wiring));
    notes.add("A node shows an exponent of x.");
    return Caption.of(Wording.headline(outcome), outcome, notes);
  }

  static Caption of(PolynomialCircuit whole, String description) {
    Outcome powers = whole.powers();
    List<String> notes =
        new ArrayList<>(List.of(description, Wording.polynomialCosts(whole.weights())));
    if (powers != null && powers.sequence().length() > 0) {
      Goal goal = powers.goal();
      notes.add(
          "Its powers%s: %s."
              .formatted(
                  goal.limitsDepth() ? ", at depth at most " + goal.maxDepth() : "",
                  Wording.headline(powers)));
    }
    notes.add("The whole circuit is not proven optimal: another scheme may beat it.");
    return new Caption(
        "Evaluating %s: cost %s, depth %s"
            .formatted(
                Caption.polynomial(whole.terms()), Numbers.plain(whole.cost()), whole.depth()),
        notes);
  }

  /** Under an order, the ringed node need not be the target itself. */
  private static List<String> congruences(Wiring wiring) {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < wiring.size(); i++) {
      BigInteger element = wiring.sequence().value(i);
      for (BigInteger target : wiring.targetsOf(i)) {
        if (!target.equals(element)) {
          pairs.add(Caption.target(element) + " serves for " + Caption.target(target));
        }
      }
    }
    String some = String.join(", ", pairs.subList(0, Math.min(pairs.size(), MOST_CONGRUENCES)));
    return pairs.isEmpty()
        ? List.of()
        : List.of(
            "By the order, " + some + (pairs.size() > MOST_CONGRUENCES ? ", and so on." : "."));
  }
}
