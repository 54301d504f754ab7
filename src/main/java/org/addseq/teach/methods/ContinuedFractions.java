package org.addseq.teach.methods;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.addseq.core.Goal;
import org.addseq.core.SequenceBuilder;

/**
 * Euclid's algorithm on the two largest numbers: if n = qk + r, multiply k by q and add r, which
 * leaves k and r to make. A lone n is paired with the upper half of its bits, the dichotomic
 * strategy. It takes O(log n) divisions a target. Bergeron, Berstel and Brlek, "Efficient
 * computation of addition chains", 1994.
 */
final class ContinuedFractions extends TextbookMethod {
  private static final BigInteger THREE = BigInteger.valueOf(3);

  ContinuedFractions() {
    super("continued fractions");
  }

  @Override
  MethodResult build(Goal goal) {
    SequenceBuilder builder = new SequenceBuilder();
    multiply(builder, ONE, goal.targets());
    return MethodResult.of(builder.build(goal.targets()));
  }

  /** Records the steps from base to each of these multiples of it. */
  private static void multiply(
      SequenceBuilder builder, BigInteger base, Collection<BigInteger> multiples) {
    TreeSet<BigInteger> open = new TreeSet<>(multiples);
    open.add(ONE);
    while (open.size() > 1) {
      BigInteger n = open.last();
      open.remove(n);
      BigInteger k = open.last().equals(ONE) ? partner(n) : open.last();
      BigInteger[] division = n.divideAndRemainder(k);
      open.add(k);
      if (division[0].equals(TWO)) {
        builder.add(base.multiply(k), base.multiply(k));
      } else {
        multiply(builder, base.multiply(k), List.of(division[0]));
      }
      if (division[1].signum() > 0) {
        builder.add(base.multiply(n.subtract(division[1])), base.multiply(division[1]));
        open.add(division[1]);
      }
    }
  }

  private static BigInteger partner(BigInteger n) {
    return n.equals(THREE) ? TWO : n.shiftRight(n.bitLength() / 2);
  }
}
