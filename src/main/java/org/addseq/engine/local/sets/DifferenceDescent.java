package org.addseq.engine.local.sets;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;

/**
 * Replaces the largest value still wanted by its difference from the next, or by its half, after
 * Bos and Coster (CRYPTO '89). With n targets a step removes about log2 n bits, which makes it the
 * method for large sets. Given powers count as wanted, and cost nothing. It ignores the depth
 * limit.
 */
public final class DifferenceDescent {
  private static final int TRIES = 64;

  /** Above this size, a value is hardly ever the sum of two wanted ones by chance. */
  private static final int DENSE_BITS = 28;

  private DifferenceDescent() {}

  public static Sequence of(Goal goal) {
    boolean likesSquarers = goal.weights().squarer().compareTo(goal.weights().multiplier()) <= 0;
    SequenceBuilder builder = new SequenceBuilder();
    NavigableSet<BigInteger> wanted = new TreeSet<>(goal.targets());
    wanted.add(BigInteger.ONE);
    goal.given().forEach(power -> wanted.add(builder.given(power)));
    while (wanted.size() > 1) {
      BigInteger value = wanted.last();
      wanted.pollLast();
      if (!builder.contains(value)) {
        BigInteger part = partOf(value, wanted, likesSquarers);
        BigInteger rest = value.subtract(part);
        builder.add(part, rest);
        wanted.add(rest);
      }
    }
    return builder.build(goal.targets());
  }

  /** Returns a wanted value or the half, so that only the rest can be new. */
  private static BigInteger partOf(
      BigInteger value, NavigableSet<BigInteger> wanted, boolean likesSquarers) {
    BigInteger half = value.shiftRight(1);
    boolean even = !value.testBit(0);
    if (even && likesSquarers && wanted.contains(half)) {
      return half;
    }
    if (value.bitLength() <= DENSE_BITS) {
      Iterator<BigInteger> parts = wanted.tailSet(half, true).descendingIterator();
      for (int tries = 0; tries < TRIES && parts.hasNext(); tries++) {
        BigInteger part = parts.next();
        if (wanted.contains(value.subtract(part))) {
          return part;
        }
      }
    }
    if (wanted.last().compareTo(half) > 0) {
      return wanted.last();
    }
    return even ? half : leavingMostZeros(value, wanted);
  }

  private static BigInteger leavingMostZeros(BigInteger value, NavigableSet<BigInteger> wanted) {
    BigInteger best = BigInteger.ONE;
    int mostZeros = 0;
    Iterator<BigInteger> parts = wanted.iterator();
    for (int tries = 0; tries < TRIES && parts.hasNext(); tries++) {
      BigInteger part = parts.next();
      int zeros = Long.numberOfTrailingZeros(value.longValue() - part.longValue());
      if (zeros >= mostZeros) {
        best = part;
        mostZeros = zeros;
      }
    }
    return best;
  }
}
