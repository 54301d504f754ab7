package org.addseq.teach.methods;

import java.math.BigInteger;
import org.addseq.core.Goal;
import org.addseq.core.Interrupts;
import org.addseq.core.SequenceBuilder;

/**
 * If n = pq with p its least prime factor, make p and then multiply it by q; if n is prime, make n
 * − 1 and add 1. It takes at most 2 log2 n steps, but must factor. Knuth, TAOCP vol. 2, 4.6.3.
 */
final class FactorMethod extends TextbookMethod {
  private static final long MOST_DIVISIONS = 50_000_000;

  /** Above this, testing that a number is prime is quicker than dividing it. */
  private static final long TEST_FROM = 1L << 28;

  private static final int CERTAINTY = 100;

  FactorMethod() {
    super("factor");
  }

  @Override
  MethodResult build(Goal goal) {
    if (goal.largest().bitLength() >= Long.SIZE) {
      return MethodResult.tooLarge("it factors up to 63 bits");
    }
    Chains chains = new Chains();
    for (BigInteger target : goal.targets()) {
      Interrupts.check();
      if (!chains.multiply(1, target.longValueExact())) {
        return MethodResult.tooLarge("factoring takes too long");
      }
    }
    return MethodResult.of(chains.builder.build(goal.targets()));
  }

  private static final class Chains {
    private final SequenceBuilder builder = new SequenceBuilder();
    private long divisions;

    /** Records the steps from base to base · n, and says whether every factor was found. */
    boolean multiply(long base, long n) {
      if (n == 1) {
        return true;
      }
      long factor = leastFactor(n);
      if (divisions > MOST_DIVISIONS) {
        return false;
      }
      if (factor < n) {
        return multiply(base, factor) && multiply(base * factor, n / factor);
      }
      builder.add(base * (n - 1), base);
      return multiply(base, n - 1);
    }

    private long leastFactor(long n) {
      if (n % 2 == 0) {
        return 2;
      }
      if (n > TEST_FROM && BigInteger.valueOf(n).isProbablePrime(CERTAINTY)) {
        return n;
      }
      for (long factor = 3; factor * factor <= n && ++divisions <= MOST_DIVISIONS; factor += 2) {
        if (n % factor == 0) {
          return factor;
        }
      }
      return n;
    }
  }
}
