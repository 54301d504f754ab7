package org.addseq.teach.methods;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.addseq.core.Goal;
import org.addseq.core.SequenceBuilder;

/**
 * Square and multiply: read n's bits from the left, double at each, and add 1 at each one. It takes
 * ⌊log2 n⌋ + g(n) − 1 steps, where g counts the ones. Knuth, TAOCP vol. 2, 4.6.3.
 */
final class BinaryMethod extends TextbookMethod {
  BinaryMethod() {
    super("binary");
  }

  @Override
  MethodResult build(Goal goal) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : goal.targets()) {
      BigInteger value = ONE;
      for (int bit = target.bitLength() - 2; bit >= 0; bit--) {
        value = builder.add(value, value);
        if (target.testBit(bit)) {
          value = builder.add(value, ONE);
        }
      }
    }
    return MethodResult.of(builder.build(goal.targets()));
  }
}
