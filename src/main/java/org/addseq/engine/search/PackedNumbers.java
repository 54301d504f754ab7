package org.addseq.engine.search;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Numbers at seven bits to a byte, so that small ones take little room in a checkpoint. */
final class PackedNumbers implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int BITS = 7;
  private static final int MORE = 1 << BITS;
  private static final int MOST_BYTES = 5;

  private final byte[] bytes;
  private final int count;

  PackedNumbers(int[] numbers) {
    count = numbers.length;
    ByteBuffer out = ByteBuffer.allocate(MOST_BYTES * count);
    for (int number : numbers) {
      int rest = number;
      for (; rest >>> BITS != 0; rest >>>= BITS) {
        out.put((byte) (rest | MORE));
      }
      out.put((byte) rest);
    }
    bytes = Arrays.copyOf(out.array(), out.position());
  }

  int count() {
    return count;
  }

  int[] toArray() {
    int[] numbers = new int[count];
    int at = 0;
    int shift = 0;
    for (byte part : bytes) {
      numbers[at] |= (part & (MORE - 1)) << shift;
      shift = part < 0 ? shift + BITS : 0;
      at += part < 0 ? 0 : 1;
    }
    return numbers;
  }
}
