package org.addseq.teach.methods;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Interrupts;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;

/**
 * A method that cuts targets into digits of some width. The textbooks leave the width to the user,
 * so the promising ones are tried and the best is kept. A width of 1 would be the binary method.
 */
abstract class DigitMethod extends TextbookMethod {
  private static final int WIDEST = 16;

  /** A width is promising if its expected steps are within this many of the best width's. */
  private static final int SLACK = 64;

  DigitMethod(String name) {
    super(name);
  }

  abstract Sequence withWidth(Goal goal, int width);

  /** Returns about how many steps other than doublings a width takes on random targets. */
  abstract int expectedAdditions(Goal goal, int width);

  abstract String describe(int width);

  @Override
  final MethodResult build(Goal goal) {
    int least = widths().map(width -> expectedAdditions(goal, width)).min().orElseThrow();
    Comparator<Sequence> withinDepthThenCheapest =
        Comparator.<Sequence>comparingInt(sequence -> Math.max(sequence.depth(), goal.maxDepth()))
            .thenComparing(Sequence::tally, goal.weights());
    return widths()
        .filter(width -> expectedAdditions(goal, width) <= least + SLACK)
        .mapToObj(
            width -> {
              Interrupts.check();
              return new MethodResult(Optional.of(withWidth(goal, width)), describe(width));
            })
        .min(Comparator.comparing(each -> each.sequence().orElseThrow(), withinDepthThenCheapest))
        .orElseThrow();
  }

  private static IntStream widths() {
    return IntStream.rangeClosed(2, WIDEST);
  }

  /** Returns the number that {@code width} bits of n spell, from bit {@code low} up. */
  static int digit(BigInteger n, int low, int width) {
    int digit = 0;
    for (int bit = low + width - 1; bit >= low; bit--) {
      digit = 2 * digit + (n.testBit(bit) ? 1 : 0);
    }
    return digit;
  }

  /** Records the steps to value · 2^width + digit. A value of 0 means that nothing is made yet. */
  static BigInteger append(SequenceBuilder builder, BigInteger value, int width, int digit) {
    BigInteger shifted = value;
    for (int i = 0; i < width; i++) {
      shifted = sum(builder, shifted, shifted);
    }
    return sum(builder, shifted, BigInteger.valueOf(digit));
  }

  /** Returns a + b, which takes a step unless one of them is 0. */
  static BigInteger sum(SequenceBuilder builder, BigInteger a, BigInteger b) {
    return a.equals(ZERO) ? b : b.equals(ZERO) ? a : builder.add(a, b);
  }
}
