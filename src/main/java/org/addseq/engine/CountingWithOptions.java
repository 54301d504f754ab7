package org.addseq.engine;

import static java.math.BigInteger.ONE;
import static java.util.stream.Collectors.toSet;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/** The {@link CountingBound} of a goal with given powers, an order or subtraction. */
final class CountingWithOptions {
  private static final int REPRESENTATIVES = 64;

  private final Goal goal;

  /** 1, and the powers that are given in time. */
  private final NavigableSet<BigInteger> inputs = new TreeSet<>(Set.of(ONE));

  /** The reduced targets that no input serves for, ascending. */
  private final List<BigInteger> missing;

  private final int inputDigits;

  private CountingWithOptions(Goal goal) {
    this.goal = goal;
    goal.given().stream()
        .filter(power -> power.depth() <= goal.maxDepth())
        .forEach(power -> inputs.add(power.value()));
    Set<BigInteger> served = inputs.stream().map(goal::reduced).collect(toSet());
    missing = goal.reducedTargets().stream().filter(target -> !served.contains(target)).toList();
    inputDigits = inputs.stream().mapToInt(this::digits).max().orElseThrow();
  }

  static Tally of(Goal goal) {
    CountingWithOptions counting = new CountingWithOptions(goal);
    if (counting.missing.isEmpty()) {
      return Tally.NONE;
    }
    return goal.hasOrder() ? counting.withOrder() : counting.withoutOrder();
  }

  private Tally withoutOrder() {
    // A squarer keeps the odd part, so each new one first appears at a binary step.
    Set<BigInteger> oddParts = new TreeSet<>();
    missing.forEach(target -> oddParts.add(oddPart(target)));
    inputs.forEach(input -> oddParts.remove(oddPart(input)));
    int binaries = missing.stream().mapToInt(this::binaries).max().orElseThrow();
    return cheapest(
        goal.subtraction()
            ? missing.stream().mapToInt(this::length).max().orElseThrow()
            : lengthByRanges(),
        Math.max(binaries, oddParts.size()));
  }

  /** Where operands ascend, the steps from one target to the next are theirs alone. */
  private int lengthByRanges() {
    int length = 0;
    BigInteger previous = ONE;
    for (BigInteger target : missing) {
      int between = CountingBound.doublings(previous.max(largestOperand(target)), target);
      length = Math.max(length + between, length(target));
      previous = target;
    }
    return length;
  }

  /**
   * The sequence holds one of the first few representatives of the largest target, or a larger one,
   * of which only the size is known. Under an even order, an odd target has only odd ones.
   */
  private Tally withOrder() {
    int odd =
        goal.order().testBit(0) ? 0 : (int) missing.stream().filter(n -> n.testBit(0)).count();
    List<Tally> cases = new ArrayList<>();
    BigInteger representative = missing.get(missing.size() - 1);
    for (int i = 0; i < REPRESENTATIVES; i++) {
      cases.add(cheapest(length(representative), Math.max(odd, binaries(representative))));
      representative = representative.add(goal.order());
    }
    cases.add(cheapest(lengthWithBinaries(inputs.last(), representative, odd), odd));
    return Collections.min(cases, goal.weights());
  }

  /** Returns how many steps a sequence needs that holds this number, which is no input. */
  private int length(BigInteger n) {
    return inputs.size() == 1 && !goal.subtraction()
        ? CountingBound.length(n)
        : lengthWithBinaries(largestOperand(n), n, binaries(n));
  }

  private BigInteger largestOperand(BigInteger n) {
    return goal.subtraction() ? inputs.last() : inputs.headSet(n, false).last();
  }

  /**
   * Let a ≥ b ≥ a/2 bound the two largest elements. After a binary step a + b and a do, and after
   * any step 2a and 2b. Scaling commutes with the first, so the binary steps may be counted first.
   */
  private int lengthWithBinaries(BigInteger largestInput, BigInteger n, int binaries) {
    BigInteger a = largestInput.shiftLeft(1);
    BigInteger second = inputs.lower(largestInput);
    BigInteger b = second == null ? largestInput : largestInput.max(second.shiftLeft(1));
    BigInteger wanted = n.shiftLeft(1);
    for (int i = 0; i < binaries && a.compareTo(wanted) < 0; i++) {
      a = a.add(b);
      b = a.subtract(b);
    }
    return binaries + (a.compareTo(wanted) < 0 ? CountingBound.doublings(a, wanted) : 0);
  }

  /** A squarer keeps the number of digits, and a binary step at most doubles it. */
  private int binaries(BigInteger n) {
    return CountingBound.multipliers((digits(n) + inputDigits - 1) / inputDigits);
  }

  /** Returns the fewest nonzero binary digits, which may be −1 where there is subtraction. */
  private int digits(BigInteger n) {
    return (goal.subtraction() ? n.xor(n.add(n.shiftLeft(1))) : n).bitCount();
  }

  private static BigInteger oddPart(BigInteger n) {
    return n.shiftRight(n.getLowestSetBit());
  }

  /** Each missing target takes a step, and from 1 alone the first step is a squarer. */
  private Tally cheapest(int leastLength, int leastBinaries) {
    Weights weights = goal.weights();
    int leastSquarers = inputs.size() == 1 ? 1 : 0;
    int length = Math.max(Math.max(leastLength, missing.size()), leastBinaries + leastSquarers);
    boolean squarersCostMore = weights.squarer().compareTo(weights.multiplier()) > 0;
    if (weights.subtraction().compareTo(weights.multiplier()) >= 0) {
      int multipliers = squarersCostMore ? length - leastSquarers : leastBinaries;
      return new Tally(multipliers, length - multipliers);
    }
    if (weights.subtraction().compareTo(weights.squarer()) >= 0) {
      return new Tally(0, length - leastBinaries, leastBinaries);
    }
    // A subtraction is the cheapest step, but only a sum raises the largest element.
    BigInteger largest = missing.get(missing.size() - 1);
    int sums = CountingBound.doublings(inputs.last().min(largest), largest);
    int squarers = squarersCostMore ? leastSquarers : sums;
    return new Tally(sums - squarers, squarers, Math.max(0, length - sums));
  }
}
