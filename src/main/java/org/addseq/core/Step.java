package org.addseq.core;

import java.math.BigInteger;

/**
 * One operator: {@code x^value = x^left * x^right}, or {@code x^left / x^right} if it subtracts.
 *
 * @param value the exponent that the step makes
 * @param left the larger operand
 * @param right the smaller operand, or the same one for a squarer
 * @param depth one more than the depth of the deeper operand; x has depth 0
 */
public record Step(BigInteger value, BigInteger left, BigInteger right, int depth) {
  /** Returns whether both operands are the same element. */
  public boolean isSquarer() {
    return left.equals(right);
  }

  /** Returns whether the value is the difference of the operands, and not their sum. */
  public boolean isSubtraction() {
    return value.compareTo(left) < 0;
  }

  @Override
  public String toString() {
    return value + " = " + left + (isSubtraction() ? " - " : " + ") + right;
  }
}
