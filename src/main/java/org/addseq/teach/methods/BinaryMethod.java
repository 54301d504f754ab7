package org.addseq.teach.methods;

import org.addseq.core.Goal;

/**
 * Square and multiply, which is a digit method in base 2. It takes ⌊log2 n⌋ + g(n) − 1 steps, where
 * g counts the ones. Knuth, TAOCP vol. 2, 4.6.3.
 */
final class BinaryMethod extends TextbookMethod {
  /** Reads n's bits from the left, doubles at each, and adds 1 at each one. */
  static final BinaryMethod LEFT_TO_RIGHT = new BinaryMethod("binary", new MaryMethod());

  /** Adds the powers of two that n holds while it makes them, which gives the least depth. */
  static final BinaryMethod RIGHT_TO_LEFT =
      new BinaryMethod("right-to-left binary", new YaoMethod());

  private final DigitMethod digits;

  private BinaryMethod(String name, DigitMethod digits) {
    super(name);
    this.digits = digits;
  }

  @Override
  MethodResult build(Goal goal) {
    return MethodResult.of(digits.withWidth(goal, 1));
  }
}
