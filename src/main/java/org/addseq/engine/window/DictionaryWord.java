package org.addseq.engine.window;

import java.math.BigInteger;

/** An entry of a {@link Dictionary}: {@code (base << shift) + addend}, of two smaller entries. */
final class DictionaryWord {
  static final DictionaryWord ONE = new DictionaryWord(BigInteger.ZERO, 0, BigInteger.ONE);

  final BigInteger base;
  final int shift;
  final BigInteger addend;
  final BigInteger value;

  /** The value is {@code odd << zeros}. */
  final BitReader odd;

  final int zeros;

  DictionaryWord(BigInteger base, int shift, BigInteger addend) {
    this.base = base;
    this.shift = shift;
    this.addend = addend;
    value = base.shiftLeft(shift).add(addend);
    zeros = value.getLowestSetBit();
    odd = new BitReader(value.shiftRight(zeros));
  }

  int length() {
    return odd.length() + zeros;
  }
}
