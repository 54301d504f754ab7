package org.addseq.view.result;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.addseq.core.Sequence;
import org.addseq.view.diagram.Wiring;

/**
 * One term of the sum that makes a large target: an element of the sequence, or three times one,
 * shifted left.
 */
record WindowTerm(BigInteger value, int shift) {
  /** Engines take wider windows for longer exponents, so what counts as small grows with them. */
  static final int MOST_SMALL_BITS = 48;

  private static final int LEAST_SMALL_BITS = 16;
  private static final int MOST_HEAD_BITS = 24;
  private static final int MOST_COVERINGS = 6;
  private static final BigInteger THREE = BigInteger.valueOf(3);

  /**
   * Reads the windows of an element off the sequence, highest first, by undoing steps until only
   * dictionary entries are left. They add up to the element. There are none if the sequence is not
   * built that way, which shows in terms that are nearly as long as the element or pile up deeply.
   */
  static List<WindowTerm> of(Wiring wiring, BigInteger target) {
    record Term(int element, int shift, boolean tripled) {}
    Sequence sequence = wiring.sequence();
    int element = sequence.indicesOf(List.of(target)).get(0);
    int bits = target.bitLength();
    BitSet dictionary = dictionary(wiring, bits);
    List<WindowTerm> windows = new ArrayList<>();
    Deque<Term> open = new ArrayDeque<>(List.of(new Term(element, 0, false)));
    int covered = 0;
    while (!open.isEmpty()) {
      Term term = open.pop();
      int at = term.element;
      if (at == 0 || (at != element && dictionary.get(at))) {
        // Without its zeros, three times 1010…10 reads as a run of ones.
        int zeros = term.tripled ? sequence.value(at).getLowestSetBit() : 0;
        BigInteger value = sequence.value(at).shiftRight(zeros);
        value = term.tripled ? value.multiply(THREE) : value;
        int width = value.bitLength();
        covered += width;
        if (covered > MOST_COVERINGS * bits || (width > bits / 2 && value.bitCount() < width)) {
          return List.of();
        }
        windows.add(new WindowTerm(value, term.shift + zeros));
      } else if (sequence.isSquarer(at)) {
        open.push(new Term(sequence.left(at), term.shift + 1, term.tripled));
      } else if (!term.tripled && triplesLongSum(sequence, at)) {
        open.push(new Term(sequence.right(at), term.shift, true));
      } else {
        open.push(new Term(sequence.left(at), term.shift, term.tripled));
        open.push(new Term(sequence.right(at), term.shift, term.tripled));
      }
    }
    windows.sort(Comparator.comparingInt(WindowTerm::end).reversed());
    return windows;
  }

  /**
   * Returns the runs of ones, the small sums whose operands overlap, and what is added to something
   * larger and is small or reused.
   */
  private static BitSet dictionary(Wiring wiring, int targetBits) {
    int smallBits = Math.max(LEAST_SMALL_BITS, Math.min(MOST_SMALL_BITS, targetBits / 32));
    int headBits = Math.min(MOST_HEAD_BITS, targetBits / 2);
    Sequence sequence = wiring.sequence();
    BitSet dictionary = new BitSet();
    for (int step = 1; step < wiring.size(); step++) {
      if (sequence.isSquarer(step) || triplesLongSum(sequence, step)) {
        continue;
      }
      int added = sequence.right(step);
      int addedBits = sequence.value(added).bitLength();
      boolean overlaps = sequence.value(sequence.left(step)).getLowestSetBit() < addedBits;
      if (wiring.isAllOnes(step) || (overlaps && sequence.value(step).bitLength() <= headBits)) {
        dictionary.set(step);
      }
      if (!sequence.isSquarer(added) && (addedBits <= smallBits || wiring.isShared(added))) {
        dictionary.set(added);
      }
    }
    return dictionary;
  }

  private static boolean triplesLongSum(Sequence sequence, int step) {
    BigInteger sum = sequence.value(sequence.right(step));
    return sum.bitLength() > MOST_HEAD_BITS
        && sequence.value(sequence.left(step)).equals(sum.shiftLeft(1));
  }

  /** Returns the position just above the highest bit. */
  int end() {
    return shift + value.bitLength();
  }
}
