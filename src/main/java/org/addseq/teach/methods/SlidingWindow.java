package org.addseq.teach.methods;

import java.math.BigInteger;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;

/**
 * Like {@link MaryMethod}, but a window of up to k bits slides over zeros and ends on a one, so the
 * table holds odd numbers only. It takes about (1 + 1/(k + 1)) log2 n + 2^(k − 1) steps. Thurber,
 * 1973; Handbook of Applied Cryptography, Algorithm 14.85.
 */
final class SlidingWindow extends DigitMethod {
  SlidingWindow() {
    super("sliding window");
  }

  @Override
  Sequence withWidth(Goal goal, int width) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : goal.targets()) {
      BigInteger value = BigInteger.ZERO;
      int unread = target.bitLength();
      while (unread > 0) {
        int low = unread - 1;
        if (target.testBit(low)) {
          low = Math.max(0, unread - width);
          while (!target.testBit(low)) {
            low++;
          }
        }
        value = append(builder, value, unread - low, digit(target, low, unread - low));
        unread = low;
      }
    }
    builder.add(1, 1);
    for (int odd = 3; odd < 1 << width; odd += 2) {
      builder.add(odd - 2, 2);
    }
    return builder.build(goal.targets());
  }

  @Override
  int expectedAdditions(Goal goal, int width) {
    return (1 << (width - 1)) + totalBits(goal) / (width + 1);
  }

  @Override
  String describe(int width) {
    return width + " bits";
  }
}
