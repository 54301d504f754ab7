package org.addseq.teach.methods;

import java.math.BigInteger;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;

/**
 * Horner's rule in base m = 2^k: count up to m − 1, then for each digit of n double k times and add
 * the digit. It takes about (1 + 1/k) log2 n + 2^k steps. Brauer, "On addition chains", 1939.
 */
final class MaryMethod extends DigitMethod {
  MaryMethod() {
    super("m-ary");
  }

  @Override
  Sequence withWidth(Goal goal, int width) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : goal.targets()) {
      BigInteger value = BigInteger.ZERO;
      for (int low = (target.bitLength() - 1) / width * width; low >= 0; low -= width) {
        value = append(builder, value, width, digit(target, low, width));
      }
    }
    // The table comes last, so that a digit which the doublings pass through is not counted up to.
    for (int digit = 2; digit < 1 << width; digit++) {
      builder.add(digit - 1, 1);
    }
    return builder.build(goal.targets());
  }

  @Override
  int expectedAdditions(Goal goal, int width) {
    return (1 << width) + totalBits(goal) / width;
  }

  @Override
  String describe(int width) {
    return "m = " + (1 << width);
  }
}
