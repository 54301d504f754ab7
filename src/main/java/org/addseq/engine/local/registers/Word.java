package org.addseq.engine.local.registers;

import java.math.BigInteger;
import org.addseq.core.Sequence;
import org.jspecify.annotations.Nullable;

/** A value that recipes may start from or add. Its key stands for it in quick arithmetic. */
final class Word implements Comparable<Word> {
  /** Any odd number of 62 bits with no pattern will do. The verifier does not rely on keys. */
  private static final long MODULUS = 0x2D4F_91B7_6C3A_E85BL;

  static final Word ONE = new Word(BigInteger.ONE);

  final BigInteger value;
  final long key;
  private @Nullable String bits;

  Word(BigInteger value) {
    this(value, value.mod(BigInteger.valueOf(MODULUS)).longValue());
  }

  private Word(BigInteger value, long key) {
    this.value = value;
    this.key = key;
  }

  /** Returns a word for each element. Keys add up as values do, which spares long divisions. */
  static Word[] of(Sequence sequence) {
    Word[] words = new Word[sequence.size()];
    for (int i = 0; i < sequence.inputs(); i++) {
      words[i] = new Word(sequence.value(i));
    }
    for (int i = sequence.inputs(); i < words.length; i++) {
      long right = words[sequence.right(i)].key;
      long key = keyOfSum(words[sequence.left(i)].key, sequence.isSubtraction(i) ? -right : right);
      words[i] = new Word(sequence.value(i), key);
    }
    return words;
  }

  /** Returns the key of a sum. The second term may be minus a key. */
  static long keyOfSum(long key, long term) {
    long sum = key + term;
    return sum < 0 ? sum + MODULUS : sum >= MODULUS ? sum - MODULUS : sum;
  }

  int length() {
    return value.bitLength();
  }

  /** Returns the binary digits, the lowest first. */
  String bits() {
    if (bits == null) {
      char[] digits = new char[length()];
      for (int i = 0; i < digits.length; i++) {
        digits[i] = value.testBit(i) ? '1' : '0';
      }
      bits = new String(digits);
    }
    return bits;
  }

  @Override
  public int compareTo(Word other) {
    return value.compareTo(other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word that && key == that.key && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(key);
  }
}
