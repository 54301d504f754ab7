package org.addseq.engine.ilp;

import static org.addseq.engine.ilp.BinaryChoices.costly;
import static org.addseq.engine.ilp.BinaryChoices.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.engine.ilp.LinearConstraint.Sense;
import org.addseq.engine.ilp.LinearProgram.Point;
import org.addseq.engine.run.Effort;

/**
 * The covering model. Its variables are the {@link BinaryChoices}, and its rows are found as they
 * are needed: if a set of choices cannot make k on time, a sequence that holds k takes a choice
 * outside the set.
 */
final class CoveringRelaxation implements Relaxation {
  private static final double LEAST_VIOLATION = 0.02;

  /** Elements of a lower value than this are not worth a search for a cut. */
  private static final double LIKELY = 0.5;

  /** After so many rounds of cuts, branching gains more than another round would. */
  private static final int ROOT_ROUNDS = 30;

  private static final int NODE_ROUNDS = 2;

  private final BinaryChoices choices;
  private final EarliestDepths earliest;
  private final LinearConstraint longEnough;

  /** The largest target that takes a step, and the largest element at hand that is not above it. */
  private final int summit;

  private final int base;

  CoveringRelaxation(BinaryChoices choices, int leastLength) {
    this.choices = choices;
    earliest = new EarliestDepths(choices);
    longEnough = atLeast(leastLength, 2, choices.largest);
    summit = Arrays.stream(choices.targets).filter(k -> !choices.isAtHand(k)).max().orElse(1);
    base = IntStream.rangeClosed(1, summit).filter(choices::isAtHand).max().orElseThrow();
  }

  @Override
  public Estimate estimate(
      VariableBox box, List<LinearConstraint> inherited, long cutoff, Effort effort) {
    List<LinearConstraint> rows = new ArrayList<>(inherited);
    int rounds = inherited.isEmpty() ? ROOT_ROUNDS : NODE_ROUNDS;
    double bound = 0;
    for (int round = 0; ; round++) {
      Point point = LinearProgram.solve(choices.costs, rows, box, effort);
      // A solve that the effort cuts short may prove less than the one before it.
      bound = Math.max(bound, point.bound().value());
      if (bound > cutoff) {
        return new Estimate(bound, point.values(), rows);
      }
      fixByReducedCost(box, point.bound(), cutoff);
      rows.removeIf(row -> row.violation(point.values()) < -LinearProgram.NOISE);
      int kept = rows.size();
      addCuts(box, point.values(), rows, effort);
      if (rows.size() == kept || round >= rounds || effort.isSpent()) {
        return new Estimate(bound, point.values(), rows);
      }
    }
  }

  /** Rules out each value that would alone lift the bound past the cutoff. */
  private static void fixByReducedCost(VariableBox box, DualBound bound, long cutoff) {
    for (int choice = 0; choice < box.size(); choice++) {
      for (int value = 0; value <= 1; value++) {
        if (box.isFree(choice) && bound.wholeIf(value, choice) > cutoff) {
          box.fix(choice, 1 - value);
        }
      }
    }
  }

  private void addCuts(
      VariableBox box, double[] values, List<LinearConstraint> rows, Effort effort) {
    int[] order = choices.byValue(box, values);
    addIfBroken(longEnough, values, rows);
    addHalvingCuts(values, rows);
    for (int k = 2; k <= choices.largest && effort.spend(earliest.takeWork()); k++) {
      // Only an element that is present has an operator.
      if (values[costly(k)] > values[present(k)]) {
        addIfBroken(
            LinearConstraint.sumAgainst(new int[] {costly(k)}, Sense.AT_MOST, present(k)),
            values,
            rows);
      }
      if (values[present(k)] > LIKELY) {
        addCut(k, order, values, rows);
      }
    }
  }

  /**
   * Adds broken cuts of the paper's kind, which are quick to find: a step at most doubles, so on
   * its way past k every sequence has an element from k/2 to k − 1. Only the way from the base to
   * the summit is sure to be taken, and only above the base does such an element take a step.
   */
  private void addHalvingCuts(double[] values, List<LinearConstraint> rows) {
    double[] below = new double[choices.largest + 1];
    for (int k = 2; k <= choices.largest; k++) {
      below[k] = below[k - 1] + values[present(k - 1)];
    }
    int k = summit;
    while (k > 2 * base) {
      int half = (k + 1) / 2;
      boolean broken = below[k] - below[half] < 1 - LEAST_VIOLATION;
      if (broken) {
        rows.add(atLeast(1, half, k - 1));
      }
      k = broken ? half : k - 1;
    }
  }

  private static LinearConstraint atLeast(int elements, int from, int to) {
    int[] columns = IntStream.rangeClosed(from, to).map(BinaryChoices::present).toArray();
    return LinearConstraint.sum(columns, Sense.AT_LEAST, elements);
  }

  /**
   * Grows a set that cannot make k, taking the choices of greatest value first so that little is
   * left outside it. Choices that the box forbids are left out of the row, which therefore holds
   * within the box only.
   */
  private void addCut(int k, int[] order, double[] values, List<LinearConstraint> rows) {
    earliest.clear();
    // The row speaks of sequences that hold k, so k's own presence has to be in the set.
    if (!earliest.addUnlessItMakes(present(k), k)) {
      return;
    }
    int[] outside = new int[order.length];
    boolean[] absent = new boolean[k + 1];
    int count = 0;
    double shortfall = values[present(k)];
    for (int choice : order) {
      int element = BinaryChoices.element(choice);
      // The costly choice implies presence, so a row that has presence needs no more.
      if (element <= k && !absent[element] && !earliest.addUnlessItMakes(choice, k)) {
        absent[element] = true;
        outside[count++] = choice;
        shortfall -= values[choice];
        if (shortfall < LEAST_VIOLATION) {
          return;
        }
      }
    }
    Arrays.sort(outside, 0, count);
    rows.add(
        LinearConstraint.sumAgainst(Arrays.copyOf(outside, count), Sense.AT_LEAST, present(k)));
  }

  private static void addIfBroken(
      LinearConstraint row, double[] values, List<LinearConstraint> rows) {
    if (row.violation(values) > LEAST_VIOLATION) {
      rows.add(row);
    }
  }
}
