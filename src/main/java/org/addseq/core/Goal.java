package org.addseq.core;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * What to solve. Every goal has a solution.
 *
 * @param targets ascending and distinct; may hold 1
 * @param weights what the operators cost
 * @param maxDepth the depth limit, or {@link #ANY_DEPTH}
 * @param given the powers at hand besides 1, ascending and distinct
 * @param order the m of x^(k+m) = x^k for k ≥ 1, or {@link #NO_ORDER}
 * @param subtraction whether a step may subtract
 * @param maxTemporaries the limit on {@link Temporaries}, or {@link #ANY_TEMPORARIES}
 */
public record Goal(
    List<BigInteger> targets,
    Weights weights,
    int maxDepth,
    List<Given> given,
    BigInteger order,
    boolean subtraction,
    int maxTemporaries)
    implements Serializable {
  public static final int ANY_DEPTH = Integer.MAX_VALUE;
  public static final int ANY_TEMPORARIES = Integer.MAX_VALUE;
  public static final BigInteger NO_ORDER = BigInteger.ZERO;

  public Goal {
    targets = ascending(targets);
    given = shallowestOfEach(given);
    weights = subtraction ? weights : weights.withSubtraction(weights.multiplier());
    if (maxDepth != ANY_DEPTH) {
      requireDepth(maxDepth, reduced(targets, order), given, order, subtraction);
    }
    if (maxTemporaries != ANY_TEMPORARIES) {
      FrugalSequences.require(
          new Goal(targets, weights, maxDepth, given, order, subtraction), maxTemporaries);
    }
  }

  /** Makes a goal with any number of temporaries. */
  public Goal(
      List<BigInteger> targets,
      Weights weights,
      int maxDepth,
      List<Given> given,
      BigInteger order,
      boolean subtraction) {
    this(targets, weights, maxDepth, given, order, subtraction, ANY_TEMPORARIES);
  }

  /** Makes a goal with no given powers, order or subtraction. */
  public Goal(List<BigInteger> targets, Weights weights, int maxDepth) {
    this(targets, weights, maxDepth, List.of(), NO_ORDER, false);
  }

  private static void requireDepth(
      int maxDepth,
      List<BigInteger> targets,
      List<Given> given,
      BigInteger order,
      boolean subtraction) {
    BigInteger largest = targets.get(targets.size() - 1);
    // Given powers can only lower the least depth.
    if (maxDepth >= Numbers.ceilLog2(largest)) {
      return;
    }
    ShallowestSums sums = ShallowestSums.of(targets, given, order, subtraction);
    if (maxDepth < sums.depth()) {
      String form =
          sums.isLeast()
              ? "No sequence reaches %s within depth %s: the least possible depth is %s"
              : "addseq knows no sequence that reaches %s within depth %s: the least depth that it finds is %s";
      String what = given.isEmpty() && order.signum() == 0 ? Numbers.brief(largest) : "the targets";
      throw Refusal.of(
          form + ", so use %s or more (%s).",
          what,
          maxDepth,
          sums.depth(),
          Setting.MAX_DEPTH.to(sums.depth()),
          Phrase.inJava(
              "given powers and an order can lower it, and must come before maxDepth",
              Phrase.of("%s and %s can lower it", Setting.GIVEN.to(), Setting.MODULO.to())));
    }
  }

  /** Returns the goal of a shortest sequence of any depth. */
  public static Goal of(Collection<BigInteger> targets) {
    return new Goal(List.copyOf(targets), Weights.UNIT, ANY_DEPTH);
  }

  public static Goal of(long... targets) {
    BigInteger[] values = new BigInteger[targets.length];
    Arrays.setAll(values, i -> BigInteger.valueOf(targets[i]));
    return new Goal(Arrays.asList(values), Weights.UNIT, ANY_DEPTH);
  }

  public Goal withTargets(List<BigInteger> newTargets) {
    return new Goal(newTargets, weights, maxDepth, given, order, subtraction, maxTemporaries);
  }

  public Goal withWeights(Weights newWeights) {
    return new Goal(targets, newWeights, maxDepth, given, order, subtraction, maxTemporaries);
  }

  public Goal withMaxDepth(int newMaxDepth) {
    return new Goal(targets, weights, newMaxDepth, given, order, subtraction, maxTemporaries);
  }

  public Goal withMoreGiven(List<Given> more) {
    List<Given> all = Stream.concat(given.stream(), more.stream()).toList();
    return new Goal(targets, weights, maxDepth, all, order, subtraction, maxTemporaries);
  }

  public Goal withOrder(BigInteger newOrder) {
    if (newOrder.signum() <= 0 || newOrder.bitLength() > Limits.BITS) {
      throw Refusal.of(
          "An order must be 1 or more, of at most %s bits, not %s: in a field of 67 elements, use %s.",
          Limits.BITS, Numbers.brief(newOrder), Setting.MODULO.to(66));
    }
    return new Goal(targets, weights, maxDepth, given, newOrder, subtraction, maxTemporaries);
  }

  public Goal withSubtraction() {
    return new Goal(targets, weights, maxDepth, given, order, true, maxTemporaries);
  }

  public Goal withMaxTemporaries(int limit) {
    return new Goal(targets, weights, maxDepth, given, order, subtraction, limit);
  }

  public boolean limitsTemporaries() {
    return maxTemporaries != ANY_TEMPORARIES;
  }

  public boolean hasOrder() {
    return order.signum() > 0;
  }

  /** Returns whether only 1 is free, operands are below their sum, and each target is itself. */
  public boolean isPlain() {
    return given.isEmpty() && !hasOrder() && !subtraction;
  }

  /** Returns the least positive exponent that gives the same power. */
  public BigInteger reduced(BigInteger exponent) {
    return reduced(exponent, order);
  }

  /** Returns the least exponents that serve for the targets, ascending and distinct. */
  public List<BigInteger> reducedTargets() {
    return reduced(targets, order);
  }

  static BigInteger reduced(BigInteger exponent, BigInteger order) {
    return order.signum() == 0 || (exponent.signum() > 0 && exponent.compareTo(order) <= 0)
        ? exponent
        : exponent.subtract(BigInteger.ONE).mod(order).add(BigInteger.ONE);
  }

  private static List<BigInteger> reduced(List<BigInteger> targets, BigInteger order) {
    return order.signum() == 0
        ? targets
        : sorted(targets.stream().map(target -> reduced(target, order)).toList());
  }

  /** Returns for each target the index of its element: of several that serve, the shallowest. */
  public List<Integer> outputs(Sequence sequence) {
    if (!hasOrder()) {
      return sequence.indicesOf(targets);
    }
    Map<BigInteger, Integer> serving = new HashMap<>();
    BigInteger[] least = new BigInteger[sequence.size()];
    for (int i = 0; i < sequence.size(); i++) {
      least[i] = sequence.value(i);
      if (i >= sequence.inputs() && least[i].compareTo(order) > 0) {
        // This serves as well, and spares a long division.
        BigInteger right = least[sequence.right(i)];
        least[i] = least[sequence.left(i)].add(sequence.isSubtraction(i) ? right.negate() : right);
      }
      least[i] = reduced(least[i]);
      serving.merge(
          least[i],
          i,
          BinaryOperator.minBy(Comparator.comparingInt((Integer index) -> sequence.depth(index))));
    }
    return targets.stream().map(target -> requireNonNull(serving.get(reduced(target)))).toList();
  }

  public BigInteger largest() {
    return targets.get(targets.size() - 1);
  }

  /** Returns the least depth limit that this goal takes: see {@link ShallowestSums#isLeast}. */
  public int leastDepth() {
    if (limitsTemporaries()) {
      return FrugalSequences.leastDepth(this);
    }
    List<BigInteger> least = reducedTargets();
    return given.isEmpty()
        ? Numbers.ceilLog2(least.get(least.size() - 1))
        : shallowestSums().depth();
  }

  public ShallowestSums shallowestSums() {
    return ShallowestSums.of(reducedTargets(), given, order, subtraction);
  }

  public boolean limitsDepth() {
    return maxDepth != ANY_DEPTH;
  }

  private static List<Given> shallowestOfEach(List<Given> powers) {
    Map<BigInteger, Given> byValue = new TreeMap<>();
    powers.forEach(
        power ->
            byValue.merge(
                power.value(), power, BinaryOperator.minBy(Comparator.comparingInt(Given::depth))));
    byValue.remove(BigInteger.ONE);
    if (byValue.size() > Limits.TARGETS) {
      throw new IllegalArgumentException(
          "There are %s given powers and the limit is %s: give fewer."
              .formatted(byValue.size(), Limits.TARGETS));
    }
    IntSummaryStatistics bits =
        byValue.keySet().stream().mapToInt(BigInteger::bitLength).summaryStatistics();
    if (bits.getMax() > Limits.BITS || bits.getSum() > Limits.TOTAL_BITS) {
      throw new IllegalArgumentException(
          "The given powers have up to %s bits each and %s in all, and the limits are %s and %s: give smaller or fewer ones."
              .formatted(bits.getMax(), bits.getSum(), Limits.BITS, Limits.TOTAL_BITS));
    }
    return List.copyOf(byValue.values());
  }

  private static List<BigInteger> ascending(List<BigInteger> targets) {
    if (targets.isEmpty()) {
      throw Refusal.of(
          "There are no targets: give at least one, as in %s.", Setting.TARGETS.to(23, 41, 67));
    }
    List<BigInteger> distinct = isAscending(targets) ? List.copyOf(targets) : sorted(targets);
    checkSize(distinct);
    if (distinct.get(0).signum() <= 0) {
      throw new IllegalArgumentException(
          "Multiplying x by itself never gives the exponent %s: use targets of 1 or more."
              .formatted(Numbers.brief(distinct.get(0))));
    }
    return distinct;
  }

  /** The points of a trade-off share one list, which matters when both are long. */
  private static boolean isAscending(List<BigInteger> targets) {
    for (int i = 1; i < targets.size(); i++) {
      if (targets.get(i - 1).compareTo(targets.get(i)) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static List<BigInteger> sorted(List<BigInteger> targets) {
    BigInteger[] sorted = targets.toArray(new BigInteger[0]);
    Arrays.sort(sorted);
    int count = 1;
    for (int i = 1; i < sorted.length; i++) {
      if (!sorted[i].equals(sorted[count - 1])) {
        sorted[count++] = sorted[i];
      }
    }
    return List.of(Arrays.copyOf(sorted, count));
  }

  private static void checkSize(List<BigInteger> targets) {
    if (targets.size() > Limits.TARGETS) {
      throw new IllegalArgumentException(
          "There are %s targets and the limit is %s: split them into smaller sets."
              .formatted(targets.size(), Limits.TARGETS));
    }
    long totalBits = 0;
    long squaredBits = 0;
    for (BigInteger target : targets) {
      long bits = target.bitLength();
      if (bits > Limits.BITS) {
        throw new IllegalArgumentException(
            "A target has %s bits and the limit is %s: use a smaller one."
                .formatted(bits, Limits.BITS));
      }
      totalBits += bits;
      squaredBits += bits * bits;
    }
    if (totalBits > Limits.TOTAL_BITS) {
      throw new IllegalArgumentException(
          "The targets have %s bits in all and the limit is %s: split them into smaller sets."
              .formatted(totalBits, Limits.TOTAL_BITS));
    }
    if (squaredBits > Limits.SQUARED_BITS) {
      throw new IllegalArgumentException(
          "These %s targets are too large to solve together (their squared bit lengths add up to %s, the limit is %s): split them into smaller sets."
              .formatted(targets.size(), squaredBits, Limits.SQUARED_BITS));
    }
  }
}
