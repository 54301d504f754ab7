package org.addseq.engine.start;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.addseq.core.AdditionPool;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Sequence;
import org.addseq.engine.GivenPowers;

/**
 * Writes each target in the mixed radix of the given powers, as a sum of digit × power. A sequence
 * for the digits, with every edge reversed, makes that sum (Olivos, 1981). So with x^(2^128) at
 * hand, an exponent of 256 bits needs 128 squarers.
 */
public final class GivenRadix {
  /** A power is worth a digit of its own if it has at least this share of the bits. */
  private static final int WORTHWHILE_PART = 8;

  private static final int MOST_TARGETS = 48;

  private final Goal goal;
  private final NavigableMap<BigInteger, Given> powers = new TreeMap<>();

  /** For each target, the digit of each power that it uses. */
  private final List<Map<BigInteger, BigInteger>> numerals;

  private GivenRadix(Goal goal) {
    this.goal = goal;
    powers.put(BigInteger.ONE, Given.ONE);
    goal.given().stream()
        .filter(power -> power.depth() < goal.maxDepth())
        .forEach(power -> powers.put(power.value(), power));
    numerals = goal.targets().stream().map(this::numeral).toList();
  }

  /** Returns the goal of the digits, if a goal without an order has a use for its given powers. */
  public static Optional<Restatement> of(Goal goal) {
    return goal.given().isEmpty() || goal.targets().size() > MOST_TARGETS
        ? Optional.empty()
        : new GivenRadix(goal).restatement();
  }

  private Optional<Restatement> restatement() {
    List<BigInteger> used = numerals.stream().flatMap(sum -> sum.keySet().stream()).toList();
    if (used.stream().allMatch(BigInteger.ONE::equals)) {
      return Optional.empty();
    }
    List<BigInteger> digits =
        numerals.stream().flatMap(sum -> sum.values().stream()).map(BigInteger::abs).toList();
    Goal ofDigits;
    try {
      ofDigits =
          new Goal(
              digits, goal.weights(), Goal.ANY_DEPTH, List.of(), Goal.NO_ORDER, goal.subtraction());
    } catch (IllegalArgumentException beyondLimits) {
      return Optional.empty();
    }
    if (goal.limitsDepth()) {
      int start =
          used.stream().map(powers::get).mapToInt(Given::depth).max().orElseThrow()
              + Numbers.ceilLog2(numerals.stream().mapToInt(Map::size).max().orElseThrow());
      ofDigits = ofDigits.withMaxDepth(Math.max(ofDigits.leastDepth(), goal.maxDepth() - start));
    }
    return Optional.of(new Restatement(ofDigits, this::transposed));
  }

  /**
   * A rest that is no longer than an earlier digit needs no more squarers. So it is taken apart
   * only if that leaves fewer ones: 393 is better as 131 × 3 than as 5 × 77 + 2 × 3 + 2.
   */
  private Map<BigInteger, BigInteger> numeral(BigInteger target) {
    return Collections.min(
        List.of(numeral(target, true), numeral(target, false)),
        comparingInt(digits -> digits.values().stream().mapToInt(d -> d.abs().bitCount()).sum()));
  }

  private Map<BigInteger, BigInteger> numeral(BigInteger target, boolean keepsShortRestWhole) {
    Map<BigInteger, BigInteger> digits = new TreeMap<>();
    int longest = 0;
    for (BigInteger rest = target; rest.signum() != 0; ) {
      boolean isLast = keepsShortRestWhole && rest.abs().bitLength() <= longest;
      BigInteger power = isLast ? largestDivisor(rest.abs()) : powerFor(rest.abs());
      BigInteger digit =
          power.compareTo(rest.abs()) > 0 ? BigInteger.valueOf(rest.signum()) : rest.divide(power);
      digits.merge(power, digit, BigInteger::add);
      longest = Math.max(longest, digit.abs().bitLength());
      rest = rest.subtract(digit.multiply(power));
    }
    digits.values().removeIf(digit -> digit.signum() == 0);
    return digits;
  }

  private BigInteger largestDivisor(BigInteger rest) {
    return powers.headMap(rest, true).descendingKeySet().stream()
        .filter(power -> rest.mod(power).signum() == 0)
        .findFirst()
        .orElseThrow();
  }

  private BigInteger powerFor(BigInteger rest) {
    BigInteger below = requireNonNull(powers.floorKey(rest));
    BigInteger above = powers.higherKey(rest);
    if (goal.subtraction()
        && above != null
        && above.subtract(rest).compareTo(rest.subtract(below).min(rest.shiftRight(1))) < 0) {
      return above;
    }
    return WORTHWHILE_PART * below.bitLength() < rest.bitLength() ? BigInteger.ONE : below;
  }

  private Sequence transposed(Sequence ofDigits) {
    AdditionPool pool = new AdditionPool();
    powers.values().forEach(pool::given);
    numerals.forEach(numeral -> addTransposed(numeral, ofDigits, pool));
    return GivenPowers.usedIn(goal, pool.build(goal.targets()));
  }

  /** Each element gathers what it is to be multiplied by, and hands the sum to its operands. */
  private static void addTransposed(
      Map<BigInteger, BigInteger> numeral, Sequence ofDigits, AdditionPool pool) {
    List<Queue<BigInteger>> factors = new ArrayList<>();
    while (factors.size() < ofDigits.size()) {
      factors.add(new PriorityQueue<>(2, comparingInt(pool::depthOf)));
    }
    List<Integer> indices =
        ofDigits.indicesOf(numeral.values().stream().map(BigInteger::abs).toList());
    int rank = 0;
    for (Map.Entry<BigInteger, BigInteger> term : numeral.entrySet()) {
      BigInteger power = term.getKey();
      factors.get(indices.get(rank++)).add(term.getValue().signum() < 0 ? power.negate() : power);
    }
    for (int i = ofDigits.size() - 1; i >= 0; i--) {
      Queue<BigInteger> summands = factors.get(i);
      while (summands.size() > 1) {
        summands.add(pool.add(summands.remove(), summands.remove()));
      }
      BigInteger sum = summands.poll();
      if (sum != null && ofDigits.isSquarer(i)) {
        factors.get(ofDigits.left(i)).add(pool.add(sum, sum));
      } else if (sum != null && i > 0) {
        factors.get(ofDigits.left(i)).add(sum);
        factors.get(ofDigits.right(i)).add(ofDigits.isSubtraction(i) ? sum.negate() : sum);
      }
    }
  }
}
