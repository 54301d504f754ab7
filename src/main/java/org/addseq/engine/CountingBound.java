package org.addseq.engine;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.GIVEN_POWERS;
import static org.addseq.core.Feature.ORDER;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.SUBTRACTION;
import static org.addseq.core.Feature.TEMPORARY_LIMIT;
import static org.addseq.core.Feature.WEIGHTS;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/** Bounds that come from counting, with no search. */
public final class CountingBound extends Solver {
  public static final Solver IN_FULL = new CountingBound(true);

  /** Leaves alone a gap that it would close. */
  public static final Solver SHORT_OF_PROOF = new CountingBound(false);

  private final boolean mayProve;

  private CountingBound(boolean mayProve) {
    super(
        "a counting bound",
        Capability.of(
            SEVERAL_TARGETS,
            WEIGHTS,
            DEPTH_LIMIT,
            GIVEN_POWERS,
            ORDER,
            SUBTRACTION,
            TEMPORARY_LIMIT));
    this.mayProve = mayProve;
  }

  @Override
  public boolean needsSequence() {
    return !mayProve;
  }

  @Override
  public Search begin(Incumbent incumbent) {
    return (effort, turn) -> {
      Tally bound = of(incumbent.goal());
      if (mayProve || incumbent.goal().weights().compare(bound, incumbent.best().tally()) < 0) {
        incumbent.raiseBound(bound);
      }
      return false;
    };
  }

  /** Returns a tally that no sequence for the goal ranks before. */
  public static Tally of(Goal goal) {
    if (!goal.isPlain()) {
      return CountingWithOptions.of(goal);
    }
    return withLength(goal, 0);
  }

  /** Returns that tally for a plain goal whose sequences are known to need so many steps. */
  public static Tally withLength(Goal goal, int leastLength) {
    int length = 0;
    int multipliers = 0;
    Set<BigInteger> oddParts = new HashSet<>(Set.of(BigInteger.ONE));
    BigInteger previous = BigInteger.ONE;
    for (BigInteger target : goal.targets()) {
      // The steps up to one target and those from there to the next are different steps.
      length = Math.max(length + doublings(previous, target), length(target));
      multipliers = Math.max(multipliers, multipliers(target.bitCount()));
      oddParts.add(target.shiftRight(target.getLowestSetBit()));
      previous = target;
    }
    // A squarer keeps the odd part, so each odd part but 1 first appears at a multiplier.
    multipliers = Math.max(multipliers, oddParts.size() - 1);
    length = Math.max(length, leastLength);
    Weights weights = goal.weights();
    return cheapest(length, multipliers, weights.squarer().compareTo(weights.multiplier()) > 0);
  }

  /** Returns the best tally that has at least this length and this many multipliers. */
  private static Tally cheapest(int length, int multipliers, boolean squarersCostMore) {
    if (length == 0) {
      return Tally.NONE;
    }
    // The first step, 1 + 1, is always a squarer.
    return squarersCostMore
        ? new Tally(Math.max(multipliers, length - 1), 1)
        : new Tally(multipliers, Math.max(1, length - multipliers));
  }

  /** A squarer keeps the number of one bits and a multiplier at most doubles it. */
  public static int multipliers(int ones) {
    return Numbers.ceilLog2(ones);
  }

  /**
   * Returns how many steps beyond ⌊log2 n⌋ a number with this many one bits needs: 1 from two ones,
   * 2 from three, 3 from five (Knuth, TAOCP 4.6.3) and 4 from nine (Thurber, 1973). That the
   * pattern goes on is only a conjecture.
   */
  public static int smallSteps(int ones) {
    return Math.min(4, Numbers.ceilLog2(ones));
  }

  /** Returns a length that no chain for n is below. */
  public static int length(BigInteger n) {
    int floorLog = n.bitLength() - 1;
    int dropped = Math.max(0, floorLog - 40);
    double fraction = Math.scalb(n.shiftRight(dropped).doubleValue(), dropped - floorLog);
    // Schönhage (1975); his constant is 2.1232, so rounding cannot tip this over.
    double beyondLog = Numbers.log2(fraction * n.bitCount()) - 2.13;
    return floorLog + Math.max(smallSteps(n.bitCount()), (int) Math.ceil(beyondLog));
  }

  /** No step more than doubles the largest element. */
  static int doublings(BigInteger from, BigInteger to) {
    int shift = to.bitLength() - from.bitLength();
    return from.shiftLeft(shift).compareTo(to) >= 0 ? shift : shift + 1;
  }
}
