package org.addseq.engine.local.window;

import java.io.Serializable;
import java.math.BigInteger;

/** A number that can be read 64 bits at a time from any position. */
final class BitReader implements Serializable {
  private static final long serialVersionUID = 1;

  /** Zero limbs at the top, so that a read which starts near the end needs no check. */
  private static final int PADDING = 5;

  private final long[] limbs;
  private final int length;

  BitReader(BigInteger number) {
    length = number.bitLength();
    limbs = new long[length / Long.SIZE + PADDING];
    byte[] bytes = number.toByteArray();
    for (int i = 0; i < bytes.length; i++) {
      limbs[i / Long.BYTES] |= (bytes[bytes.length - 1 - i] & 0xFFL) << (i % Long.BYTES * 8);
    }
  }

  int length() {
    return length;
  }

  /** Returns the 64 bits from a position up. */
  long at(int position) {
    int limb = position >>> 6;
    return limbs[limb] >>> position | limbs[limb + 1] << 1 << ~position;
  }

  /** Returns the first position from this one up that holds a one, or -1. */
  int nextOne(int from) {
    for (int position = from; position < length; position += Long.SIZE) {
      if (at(position) != 0) {
        return position + Long.numberOfTrailingZeros(at(position));
      }
    }
    return -1;
  }

  /** Returns the first position from this one up that holds a zero. */
  int nextZero(int from) {
    int position = from;
    while (at(position) == -1) {
      position += Long.SIZE;
    }
    return position + Long.numberOfTrailingZeros(~at(position));
  }
}
