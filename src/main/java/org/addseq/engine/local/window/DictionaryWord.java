package org.addseq.engine.local.window;

import java.io.Serializable;
import java.math.BigInteger;
import org.addseq.core.Given;

/**
 * An entry of a {@link Dictionary}: {@code (base << shift) + addend}, of two smaller entries, or an
 * input. With subtraction the addend may be minus an entry.
 */
final class DictionaryWord implements Serializable {
  private static final long serialVersionUID = 1;

  static final DictionaryWord ONE = new DictionaryWord(Given.ONE);

  final BigInteger base;
  final int shift;
  final BigInteger addend;
  final BigInteger value;

  /** The value is {@code odd << zeros}. */
  final BitReader odd;

  final int zeros;

  /** The depth at which an input is at hand. */
  final int inputDepth;

  DictionaryWord(Given input) {
    this(BigInteger.ZERO, 0, input.value(), input.depth());
  }

  DictionaryWord(BigInteger base, int shift, BigInteger addend) {
    this(base, shift, addend, 0);
  }

  private DictionaryWord(BigInteger base, int shift, BigInteger addend, int inputDepth) {
    this.inputDepth = inputDepth;
    this.base = base;
    this.shift = shift;
    this.addend = addend;
    value = base.shiftLeft(shift).add(addend);
    zeros = value.getLowestSetBit();
    odd = new BitReader(value.shiftRight(zeros));
  }

  boolean isInput() {
    return base.signum() == 0;
  }

  boolean subtracts() {
    return addend.signum() < 0;
  }

  /** Returns whether it is larger than both operands, which a difference need not be. */
  boolean ascends() {
    return !subtracts() || value.compareTo(base.max(addend.negate())) > 0;
  }

  int length() {
    return odd.length() + zeros;
  }
}
