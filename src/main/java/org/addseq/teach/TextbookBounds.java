package org.addseq.teach;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.WEIGHTS;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalDouble;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.CountingBound;

/**
 * The formulas that textbooks give, for display. Below, n is the largest target, r the number of
 * targets other than 1, and g(t) the number of ones in t's bits.
 *
 * <p>A sequence is a chain for each of its targets, so a lower bound on one target's chain holds
 * for a set, under any weights and depth limit. The upper bounds count the steps of the
 * right-to-left binary method, which meets every depth limit.
 */
public record TextbookBounds(Goal goal) {
  /** What the textbooks' formulas and methods are about. */
  public static final Capability CAPABILITY = Capability.of(SEVERAL_TARGETS, WEIGHTS, DEPTH_LIMIT);

  private static final double SCHONHAGE_OFFSET = 2.13;

  /** Below this, log2 log2 n is less than 1 and the estimates mean nothing. */
  private static final BigInteger ESTIMATES_FROM = BigInteger.valueOf(4);

  public TextbookBounds {
    CAPABILITY.requireFeatures(goal, "A textbook bound");
  }

  /** Returns ⌈log2 n⌉: a step at most doubles the largest element. */
  public int doubling() {
    return goal.leastDepth();
  }

  /** Returns the largest log2 t + log2 g(t) − 2.13 of any target. Schönhage, 1975. */
  public double schonhage() {
    return goal.targets().stream()
            .mapToDouble(target -> log2(target) + Numbers.log2(target.bitCount()))
            .max()
            .orElseThrow()
        - SCHONHAGE_OFFSET;
  }

  /** Returns r: each target takes a step of its own. */
  public int targets() {
    return goal.targets().size() - (goal.targets().get(0).equals(BigInteger.ONE) ? 1 : 0);
  }

  /** Returns the largest ⌊log2 t⌋ + min(4, ⌈log2 g(t)⌉) of any target. Knuth, and Thurber, 1973. */
  public int smallSteps() {
    return goal.targets().stream()
        .mapToInt(target -> target.bitLength() - 1 + CountingBound.smallSteps(target.bitCount()))
        .max()
        .orElseThrow();
  }

  /** Returns the best of the lower bounds on length, which for a set goes from target to target. */
  public int leastLength() {
    return CountingBound.of(goal.withWeights(Weights.UNIT)).length();
  }

  /** Returns the cost of the multipliers that are needed, and of the other steps at their least. */
  public BigDecimal leastCost() {
    return goal.weights().cost(CountingBound.of(goal));
  }

  /** Returns ⌊log2 n⌋ squarers and Σ (g(t) − 1) multipliers, which always suffice. */
  public Tally binary() {
    return new Tally(
        goal.targets().stream().mapToInt(target -> target.bitCount() - 1).sum(),
        goal.largest().bitLength() - 1);
  }

  /** Returns the leading terms of Brauer's asymptotic bound for the chain of n. */
  public OptionalDouble brauer() {
    return estimate(1);
  }

  /** Returns Yao's asymptotic bound, with the constant that Abbas and Gustafsson quote. */
  public OptionalDouble yao() {
    return estimate((2 + 4 / Math.sqrt(goal.largest().doubleValue())) * targets());
  }

  private OptionalDouble estimate(double factor) {
    double bits = log2(goal.largest());
    return goal.largest().compareTo(ESTIMATES_FROM) < 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(bits + factor * bits / Numbers.log2(bits));
  }

  private static double log2(BigInteger n) {
    int shift = Math.max(0, n.bitLength() - Long.SIZE);
    return shift + Numbers.log2(n.shiftRight(shift).doubleValue());
  }
}
