package org.addseq.engine.ilp;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.engine.Prices;

/**
 * The 0-1 decisions that make a sequence: whether k is <em>present</em>, and whether the
 * <em>costly</em> operator makes it. The second exists only where there is a choice that matters: k
 * is even and above 2, and the prices differ. Presence costs the cheapest operator that k can have,
 * and the costly choice the difference.
 *
 * <p>Present means made by a step. A given power is at hand without a choice, and is present only
 * if a step makes it shallower: no optimal sequence makes it otherwise.
 */
final class BinaryChoices {
  static final int MULTIPLIER = 1;
  static final int SQUARER = 2;
  static final int EITHER = MULTIPLIER | SQUARER;

  /** The depth of what cannot be had on time. */
  static final int NEVER = 1 << 20;

  /** Values that differ only by noise rank alike, and then the smaller element comes first. */
  private static final double RESOLUTION = 1e4;

  final Goal goal;
  final Prices prices;
  final int largest;
  final int[] targets;
  final double[] costs;

  /** What an operator adds to the depth: 0 without a limit, so that all that is made is on time. */
  final int delay;

  /** The greatest depth at which each element is of any use. */
  final int[] deadlines;

  /** The depth at which each element is at hand with no step, or {@link #NEVER}. */
  final int[] atHand;

  BinaryChoices(Goal goal) {
    this.goal = goal;
    largest = goal.largest().intValueExact();
    // Whatever is given, the steps make different numbers from 2 to the largest target.
    prices = Prices.of(goal.weights(), largest);
    targets = goal.targets().stream().mapToInt(BigInteger::intValue).toArray();
    costs = new double[costly(largest) + 1];
    long cheap = Math.min(prices.multiplier(), prices.squarer());
    for (int k = 2; k <= largest; k++) {
      costs[present(k)] = hasCostly(k) ? cheap : k == 2 ? prices.squarer() : prices.multiplier();
      costs[costly(k)] = hasCostly(k) ? Math.abs(prices.multiplier() - prices.squarer()) : 0;
    }
    List<Given> given =
        goal.given().stream()
            .filter(power -> power.value().compareTo(goal.largest()) <= 0)
            .toList();
    // Fewer steps than the largest element follow the deepest input, so such a limit is none.
    delay =
        goal.maxDepth() < largest + given.stream().mapToInt(Given::depth).max().orElse(0) ? 1 : 0;
    deadlines = new int[largest + 1];
    // An optimal sequence has no unused element, so one that is no target has a step after it.
    for (int k = 1, next = 0; delay > 0 && k <= largest; k++) {
      next += targets[next] < k ? 1 : 0;
      deadlines[k] = goal.maxDepth() - (targets[next] == k ? 0 : 1);
    }
    atHand = new int[largest + 1];
    Arrays.fill(atHand, NEVER);
    atHand[1] = 0;
    for (Given power : given) {
      int k = power.value().intValue();
      int depth = delay * power.depth();
      atHand[k] = depth <= deadlines[k] ? depth : NEVER;
    }
  }

  static int present(int k) {
    return 2 * k;
  }

  static int costly(int k) {
    return 2 * k + 1;
  }

  static int element(int choice) {
    return choice / 2;
  }

  static boolean isCostly(int choice) {
    return choice % 2 == 1;
  }

  static int operator(int operand, int other) {
    return operand == other ? SQUARER : MULTIPLIER;
  }

  boolean isAtHand(int k) {
    return atHand[k] < NEVER;
  }

  boolean hasCostly(int k) {
    return k % 2 == 0 && k > 2 && prices.multiplier() != prices.squarer();
  }

  /** Returns the operators that a choice pays for. */
  int operators(int choice) {
    if (!hasCostly(element(choice))) {
      return EITHER;
    }
    return isCostly(choice) == (prices.multiplier() > prices.squarer()) ? MULTIPLIER : SQUARER;
  }

  /** Returns the operators that may make k in some sequence of the box. */
  int operators(int k, VariableBox box) {
    int cheap = box.lower[costly(k)] == 0 ? operators(present(k)) : 0;
    int costly = box.upper[costly(k)] == 1 ? operators(costly(k)) : 0;
    return box.upper[present(k)] == 1 ? cheap | costly : 0;
  }

  /** Returns the box of all sequences. */
  VariableBox everything() {
    VariableBox box = new VariableBox(costs.length);
    for (int k = 2; k <= largest; k++) {
      box.upper[present(k)] = 1;
      box.upper[costly(k)] = hasCostly(k) ? 1 : 0;
    }
    box.fix(present(1), 1);
    for (int target : targets) {
      if (!isAtHand(target)) {
        box.fix(present(target), 1);
      }
    }
    return box;
  }

  /**
   * Returns the choices that the box allows, by falling value. Presence comes before the costly
   * choice, also where the values say otherwise.
   */
  int[] byValue(VariableBox box, double[] values) {
    long[] keys = new long[costs.length];
    int count = 0;
    for (int choice = present(2); choice < costs.length; choice++) {
      if (box.upper[choice] == 1) {
        double value = Math.min(values[choice], values[present(element(choice))]);
        keys[count++] = (Math.round((1 - value) * RESOLUTION) << Integer.SIZE) | choice;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }
}
