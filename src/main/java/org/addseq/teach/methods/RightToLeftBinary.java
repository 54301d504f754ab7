package org.addseq.teach.methods;

import org.addseq.core.Goal;

/**
 * Makes the powers of two, and adds those that n holds from the lowest up. It is as long as {@link
 * BinaryMethod} for one target, but the additions run beside the doublings, so it has the least
 * possible depth. Knuth, TAOCP vol. 2, Algorithm 4.6.3A; it is also Yao's method in base 2.
 */
final class RightToLeftBinary extends TextbookMethod {
  RightToLeftBinary() {
    super("right-to-left binary");
  }

  @Override
  MethodResult build(Goal goal) {
    return MethodResult.of(new YaoMethod().withWidth(goal, 1));
  }
}
