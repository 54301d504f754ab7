package org.addseq.engine.local.window;

import static org.addseq.core.Numbers.oddPart;

import java.math.BigInteger;
import java.util.Arrays;
import org.addseq.core.AdditionPool;
import org.addseq.core.Numbers;

/**
 * An addition chain for the prefix of some {@link LeadingBits}, whose elements are the words for
 * the rest. Adding two elements of like size gains most of a bit, so such a word costs under half a
 * step.
 */
final class PrefixChain {
  /** A word counts as so wide at most, since a wider one fits in fewer places. */
  static final int WIDEST_COUNTED = 20;

  private static final double BITS_PER_TERM_WITH_ONE_WORD = 3.22;
  private static final double BITS_PER_TERM_PER_WORD_BIT = 0.08;
  private static final double[] LOG2 = new double[2 * Long.SIZE];

  static {
    Arrays.setAll(LOG2, Numbers::log2);
  }

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  final LeadingBits top;

  /** In multipliers, with the top's. */
  final double cost;

  /** The least element with each odd part, and that part. */
  final long[] words;

  final long[] odd;

  /** The lowest byte of each odd part, eight to a long. */
  final long[] lowBytes;

  final double bitsPerTerm;

  /** The same for chains that are equally good for the same reason. */
  final long fingerprint;

  private final int[] elements;

  /** Takes the elements in any order. */
  PrefixChain(LeadingBits top, int[] unsorted, double squarer) {
    this.top = top;
    elements = unsorted.clone();
    Arrays.sort(elements);
    int doublings = 0;
    int additions = 0;
    for (int i = 1, half = 0; i < elements.length; i++) {
      while (2 * elements[half] < elements[i]) {
        half++;
      }
      if (elements[i] > elements[i - 1]) {
        doublings += 2 * elements[half] == elements[i] ? 1 : 0;
        additions += 2 * elements[half] == elements[i] ? 0 : 1;
      }
    }
    cost = top.cost + additions + squarer * doublings;
    words = leastOfEachOddPart(elements, top.words);
    odd = new long[words.length];
    lowBytes = new long[(words.length + Long.BYTES - 1) / Long.BYTES];
    long hash = ((top.rest.start() + top.rest.length()) * MIXER + Double.hashCode(cost)) * MIXER;
    int bits = 0;
    for (int i = 0; i < words.length; i++) {
      odd[i] = oddPart(words[i]);
      lowBytes[i / Long.BYTES] |= (odd[i] & 0xFF) << (i % Long.BYTES * Byte.SIZE);
      bits += Math.min(WIDEST_COUNTED, Long.SIZE - Long.numberOfLeadingZeros(odd[i]));
      long mixed = odd[i] * MIXER;
      hash += (mixed ^ (mixed >>> Integer.SIZE)) * MIXER;
    }
    fingerprint = hash;
    bitsPerTerm = bitsPerTerm(words.length, bits);
  }

  /**
   * Returns how many random bits a term covers in a wide beam, with so many words of so many bits
   * in all. It is a fit to splits of random numbers.
   */
  static double bitsPerTerm(int words, int bits) {
    return BITS_PER_TERM_WITH_ONE_WORD + LOG2[words] + BITS_PER_TERM_PER_WORD_BIT * bits / words;
  }

  private static long[] leastOfEachOddPart(int[] elements, long[] larger) {
    long[] words = new long[Math.min(Long.SIZE, elements.length + larger.length)];
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      long word = i < elements.length ? elements[i] : larger[i - elements.length];
      int same = word % 2 == 0 || (count > 0 && word == words[count - 1]) ? count - 1 : -1;
      while (same >= 0 && oddPart(words[same]) != oddPart(word)) {
        same--;
      }
      if (same < 0) {
        words[count++] = word;
      }
    }
    return Arrays.copyOf(words, count);
  }

  void addTo(AdditionPool pool) {
    for (int element : Arrays.stream(elements).distinct().skip(1).toArray()) {
      // From a half up, so that a doubling comes first.
      int operand =
          Arrays.stream(elements)
              .filter(a -> 2 * a >= element && Arrays.binarySearch(elements, element - a) >= 0)
              .findFirst()
              .orElseThrow();
      pool.add(BigInteger.valueOf(operand), BigInteger.valueOf(element - operand));
    }
  }
}
