package org.addseq.teach.methods;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.addseq.core.Goal;
import org.addseq.core.SequenceBuilder;

/**
 * Makesequence: take the largest number that is still open, and make it from smaller ones, which
 * become open in turn. Bos and Coster, "Addition chain heuristics", 1989.
 *
 * <p>The source picks among four rules by weights. Here approximation, division and halving are
 * tried in a fixed order, and the Lucas rule is left out. Each looks at a bounded number of open
 * elements, so a step takes O(log r) comparisons for r targets.
 */
final class BosCoster extends TextbookMethod {
  private static final int CANDIDATES = 64;

  /** Each is 2^k + 1, so multiplying by it takes k doublings and one addition. */
  private static final List<Integer> DIVISORS = List.of(17, 9, 5, 3);

  BosCoster() {
    super("Bos-Coster");
  }

  @Override
  MethodResult build(Goal goal) {
    Protosequence rest = new Protosequence(goal.targets());
    while (rest.open.size() > 1) {
      rest.makeLargest();
    }
    return MethodResult.of(rest.builder.build(goal.targets()));
  }

  private static final class Protosequence {
    private final SequenceBuilder builder = new SequenceBuilder();
    private final NavigableSet<BigInteger> open;

    Protosequence(List<BigInteger> targets) {
      open = new TreeSet<>(targets);
      open.add(ONE);
      open.add(BigInteger.TWO);
    }

    void makeLargest() {
      BigInteger n = open.last();
      open.remove(n);
      boolean isFar = n.compareTo(open.last().shiftLeft(1)) > 0;
      if (!n.testBit(0) && (isFar || open.contains(n.shiftRight(1)))) {
        halve(n);
      } else if (!isFar) {
        approximate(n);
      } else if (!divide(n)) {
        subtract(n);
      }
    }

    /** Finds open a and b with n = a + b + ε for the least ε ≥ 0, and opens a + ε. */
    private void approximate(BigInteger n) {
      BigInteger b =
          open.tailSet(n.subtract(n.shiftRight(1)), true).descendingSet().stream()
              .limit(CANDIDATES)
              .min(Comparator.comparing(larger -> excess(n.subtract(larger))))
              .orElseThrow();
      open.add(n.subtract(b));
      builder.add(b, n.subtract(b));
    }

    private BigInteger excess(BigInteger value) {
      return value.subtract(open.headSet(value, true).last());
    }

    /** Makes n from n / p for a small divisor p, unless that lands between open numbers. */
    private boolean divide(BigInteger n) {
      for (int divisor : DIVISORS) {
        BigInteger[] division = n.divideAndRemainder(BigInteger.valueOf(divisor));
        BigInteger part = division[0];
        if (division[1].signum() == 0 && (open.contains(part) || open.higher(part) == null)) {
          int doublings = Integer.numberOfTrailingZeros(divisor - 1);
          builder.add(DigitMethod.append(builder, part, doublings, 0), part);
          open.add(part);
          return true;
        }
      }
      return false;
    }

    /** Takes from n the small open s that lets n − s be halved most often. */
    private void subtract(BigInteger n) {
      BigInteger small =
          open.stream()
              .limit(CANDIDATES)
              .max(Comparator.comparingInt(s -> n.subtract(s).getLowestSetBit()))
              .orElseThrow();
      builder.add(n.subtract(small), small);
      open.add(n.subtract(small));
    }

    private void halve(BigInteger n) {
      BigInteger half = n.shiftRight(1);
      builder.add(half, half);
      open.add(half);
    }
  }
}
