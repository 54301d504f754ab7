package org.addseq.engine.start;

import static java.math.BigInteger.ONE;
import static java.util.Comparator.comparingDouble;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Numbers;
import org.addseq.engine.RelativeCosts;

/**
 * Chooses, of the exponents that serve for a target under an order, the few that look cheapest: the
 * least ones, and those next to a power of two.
 */
public final class Representatives {
  private static final int MULTIPLES = 64;
  private static final int MOST_NEAR_POWERS = 16;
  private static final int MOST_CHOICES = 3;
  private static final int MOST_TARGETS = 16;

  /** How many multipliers dearer than the least exponent another may look, and still be tried. */
  private static final double DOUBT = 1;

  private record Estimated(BigInteger exponent, double cost) {}

  private final Goal goal;
  private final RelativeCosts costs;
  private final List<BigInteger> least;

  private Representatives(Goal goal) {
    this.goal = goal;
    costs = RelativeCosts.of(goal.weights());
    least = goal.reducedTargets();
  }

  /** Returns a goal without the order for each choice that fits the depth limit. */
  public static List<Restatement> of(Goal goal) {
    return new Representatives(goal)
        .choices().stream()
            .flatMap(targets -> Restatement.withoutOrder(goal, targets).stream())
            .toList();
  }

  private Set<List<BigInteger>> choices() {
    Set<List<BigInteger>> choices = new LinkedHashSet<>(List.of(least));
    if (least.size() == 1) {
      List<BigInteger> ranked = ranked(least.get(0));
      if (ranked.get(0).bitLength() > Constructions.HUGE_BITS) {
        // A first sequence of this size takes so long that only the likeliest choice gets one.
        return Set.of(ranked.subList(0, 1));
      }
      ranked.stream().limit(MOST_CHOICES).forEach(exponent -> choices.add(List.of(exponent)));
    } else if (least.size() <= MOST_TARGETS) {
      choices.add(least.stream().map(target -> ranked(target).get(0)).toList());
    }
    return choices;
  }

  /** Returns the exponents that may help, the likeliest first. The least is always among them. */
  private List<BigInteger> ranked(BigInteger target) {
    double most = estimate(target) + DOUBT;
    Set<BigInteger> exponents = new LinkedHashSet<>();
    for (int k = 0; k < MULTIPLES; k++) {
      exponents.add(target.add(goal.order().multiply(BigInteger.valueOf(k))));
    }
    exponents.addAll(nearPowersOfTwo(target, most));
    goal.targets().stream().filter(t -> goal.reduced(t).equals(target)).forEach(exponents::add);
    List<Estimated> estimates = new ArrayList<>();
    goal.given().stream()
        .filter(power -> power.depth() <= goal.maxDepth())
        .filter(power -> goal.reduced(power.value()).equals(target))
        .forEach(power -> estimates.add(new Estimated(power.value(), 0)));
    exponents.stream()
        .filter(n -> n.bitLength() <= Limits.BITS)
        .filter(n -> n.equals(target) || Numbers.ceilLog2(n) <= goal.maxDepth())
        .forEach(n -> estimates.add(new Estimated(n, estimate(n))));
    return estimates.stream()
        .filter(estimated -> estimated.cost <= most)
        .sorted(comparingDouble(Estimated::cost))
        .map(Estimated::exponent)
        .toList();
  }

  /** Returns exponents 2^b ± r, where r has at most half the bits of the order. */
  private List<BigInteger> nearPowersOfTwo(BigInteger target, double mostCost) {
    BigInteger order = goal.order();
    int bits = order.bitLength();
    double mostBits = Math.min(mostCost / costs.squarer(), Math.min(4 * bits, Limits.BITS - 1));
    List<BigInteger> near = new ArrayList<>();
    BigInteger power = ONE.shiftLeft(bits).mod(order);
    for (int b = bits; b <= mostBits && near.size() < MOST_NEAR_POWERS; b++) {
      BigInteger above = target.subtract(power).mod(order);
      for (BigInteger offset : List.of(above, above.subtract(order))) {
        if (offset.bitLength() <= bits / 2) {
          near.add(ONE.shiftLeft(b).add(offset));
        }
      }
      power = power.shiftLeft(1).mod(order);
    }
    return near;
  }

  /** Returns about what sliding windows cost, in multipliers, with long runs of ones made apart. */
  private double estimate(BigInteger exponent) {
    int bits = exponent.bitLength();
    int width = Math.max(1, Numbers.ceilLog2(bits) - 3);
    // The squarers up to the largest target are paid anyway.
    int paid = least.size() > 1 ? least.get(least.size() - 1).bitLength() : 0;
    double cost = costs.squarer() * Math.max(bits, paid);
    for (int at = 0; at < bits; ) {
      int run = 0;
      while (exponent.testBit(at + run)) {
        run++;
      }
      if (run > width) {
        double byDoublingRuns = Math.min(1 + Numbers.ceilLog2(run), (run + width - 1) / width);
        cost +=
            goal.subtraction() ? Math.min(byDoublingRuns, 1 + costs.subtraction()) : byDoublingRuns;
      } else if (run > 0) {
        cost++;
      }
      at += run == 0 ? 1 : Math.max(run, width);
    }
    return cost;
  }
}
