package org.addseq.teach.why;

import static java.util.Comparator.comparingInt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;
import org.addseq.proof.Proof;
import org.addseq.teach.TextbookBounds;

/**
 * A bound without cases, at any size: so many steps, and so many of them multipliers.
 *
 * @param targets how many lie above 1
 * @param theorem bounds the steps up to one target
 * @param climbs in steps, from that target or else from 1
 * @param mostOnes the target with the most ones in its binary form
 * @param oddParts of the targets, other than 1
 */
public record Count(
    Weights weights,
    int targets,
    Optional<Theorem> theorem,
    List<Climb> climbs,
    BigInteger mostOnes,
    List<BigInteger> oddParts) {

  /** A published bound on the steps for one number. */
  public record Theorem(BigInteger target, int steps) {
    public int doublings() {
      return target.bitLength() - 1;
    }

    /** Returns whether Knuth's or Thurber's theorem gives it; otherwise Schönhage's does. */
    public boolean countsSmallSteps() {
      return steps == doublings() + CountingBound.smallSteps(target.bitCount());
    }
  }

  /** Uses only what a student can see for themselves. */
  static Count elementary(Goal goal) {
    return from(goal, Optional.empty());
  }

  /** Starts from the last target for which a theorem says more than climbing to it does. */
  static Count withTheorem(Goal goal) {
    Optional<Theorem> best = Optional.empty();
    int steps = 0;
    for (Climb climb : Climb.through(new Proof(Weights.UNIT), BigInteger.ONE, goal.targets())) {
      steps += climb.steps().length();
      if (CountingBound.length(climb.to()) > steps) {
        steps = CountingBound.length(climb.to());
        best = Optional.of(new Theorem(climb.to(), steps));
      }
    }
    return from(goal, best);
  }

  private static Count from(Goal goal, Optional<Theorem> theorem) {
    Proof rule = new Proof(Weights.UNIT);
    BigInteger start = theorem.map(Theorem::target).orElse(BigInteger.ONE);
    List<Climb> climbs = Climb.through(rule, start, goal.targets());
    return new Count(
        goal.weights(),
        new TextbookBounds(goal).targets(),
        theorem,
        Climb.fewest(rule, climbs, Climb.cost(climbs)),
        Collections.max(goal.targets(), comparingInt(BigInteger::bitCount)),
        goal.targets().stream()
            .filter(target -> target.bitCount() > 1)
            .map(target -> target.shiftRight(target.getLowestSetBit()))
            .sorted()
            .distinct()
            .toList());
  }

  public int steps() {
    return theorem.map(Theorem::steps).orElse(0) + Climb.cost(climbs).intValueExact();
  }

  public int multipliersForOnes() {
    return Numbers.ceilLog2(mostOnes.bitCount());
  }

  /** Returns the cheapest mix of so many steps. The first step is always a squarer. */
  public Tally cheapest() {
    int multipliers =
        weights.squarer().compareTo(weights.multiplier()) > 0
            ? steps() - 1
            : Math.max(multipliersForOnes(), oddParts.size());
    return new Tally(multipliers, steps() - multipliers);
  }

  public BigDecimal cost() {
    return weights.cost(cheapest());
  }
}
