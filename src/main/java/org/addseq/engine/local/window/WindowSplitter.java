package org.addseq.engine.local.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.addseq.engine.local.window.WindowSplit.Term;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Writes an exponent as a sum of as few shifted words as it can, by dynamic programming from the
 * lowest bit up.
 *
 * <p>What is left to write is always {@code (exponent >> position) - borrow}, an odd number.
 * Subtracting any word clears at least its lowest bit, so windows may overlap and carry. Layer k
 * holds the states that k terms reach, cut to the {@code width} that got furthest; a split takes
 * time terms × width × words. Wide words pay here: they lead to many different states, and one of
 * many tends to be lucky.
 *
 * <p>With subtraction each word also comes with a minus sign, so the borrow may be negative, and a
 * run of ones takes two terms. If the head exceeds the exponent, the excess is split, and every
 * term changes its sign.
 */
final class WindowSplitter {
  /** A borrow and a word of this size add up within a long. */
  private static final int NARROW_BITS = 61;

  /** For {@code leastCleared}, where nothing may be subtracted. */
  static final int UNSIGNED = -1;

  private static final int WORK_PER_SPLIT = 400;
  private static final int WORK_PER_LAYER = 30;
  private static final int WORK_PER_TRY = 2;
  private static final int WORK_PER_WIDE_TRY = 8;
  private static final int WORK_PER_STATE = 24;

  private final LayeredBeam beam;
  private final ExponentBits exponent;
  private final Dictionary dictionary;
  private final Term head;
  private final BitReader rest;
  private final boolean overshoots;
  private final boolean signed;
  private final int leastCleared;

  /** No word can be taken from a position above this. */
  private final int top;

  /** With subtraction, the second half is the first with a minus sign. */
  private final long[] narrowValues;

  /** A word's rank is complemented where it has a minus sign, here and in the beam. */
  private final int[] narrowWords;

  private final int[] wideWords;
  private final int[] lowest;
  private final int[] highest;
  private @Nullable WindowSplit found;

  /**
   * Prepares to split what the head leaves.
   *
   * @param beam scratch space
   * @param deadline the most that the shift and the depth of a word other than 1 may add up to
   * @param leastCleared how many bits a subtraction must clear to pay, or {@link #UNSIGNED}
   */
  WindowSplitter(
      LayeredBeam beam,
      ExponentBits exponent,
      Dictionary dictionary,
      Term head,
      int deadline,
      int leastCleared) {
    this.beam = beam;
    this.exponent = exponent;
    this.dictionary = dictionary;
    this.head = head;
    this.leastCleared = leastCleared;
    signed = leastCleared != UNSIGNED;
    BigInteger shiftedHead = dictionary.word(head.word()).value.shiftLeft(head.shift());
    overshoots = shiftedHead.compareTo(exponent.value) > 0;
    rest = exponent.without(shiftedHead);
    lowest = new int[dictionary.size()];
    highest = new int[dictionary.size()];
    int wide = 0;
    for (int i = 0; i < dictionary.size(); i++) {
      lowest[i] = dictionary.word(i).zeros;
      highest[i] =
          lowest[i]
              + Math.min(head.shift(), i == 0 ? head.shift() : deadline - dictionary.depth(i));
      wide += dictionary.word(i).odd.length() > NARROW_BITS ? 1 : 0;
    }
    // A given power may end in so many zeros that it serves far above the head's shift.
    int zeros = dictionary.givenWords() > 0 ? Arrays.stream(lowest).max().orElseThrow() : 0;
    top = Math.min(head.shift() + zeros, rest.length() + 1);
    wideWords = new int[wide];
    int narrowCount = dictionary.size() - wide;
    narrowWords = new int[signed ? 2 * narrowCount : narrowCount];
    narrowValues = new long[narrowWords.length];
    for (int i = 0, narrow = 0; i < dictionary.size(); i++) {
      BitReader odd = dictionary.word(i).odd;
      if (odd.length() > NARROW_BITS) {
        wideWords[--wide] = i;
      } else {
        narrowValues[narrow] = odd.at(0);
        narrowWords[narrow++] = i;
      }
    }
    for (int i = narrowCount; i < narrowWords.length; i++) {
      narrowValues[i] = -narrowValues[i - narrowCount];
      narrowWords[i] = ~narrowWords[i - narrowCount];
    }
  }

  /** Returns a split with at most so many terms after the head, if one is found in time. */
  @Nullable WindowSplit split(int width, int mostTerms, WorkMeter meter) {
    meter.count(WORK_PER_SPLIT + 2L * rest.length());
    if (rest.length() == 0) {
      return new WindowSplit(List.of(head), 0);
    }
    beam.reset(width, rest.length() + 1, rest.nextOne(0));
    int workPerState = WORK_PER_TRY * narrowWords.length + WORK_PER_WIDE_TRY * wideWords.length;
    for (int terms = 0; terms < mostTerms && beam.start < beam.end; terms++) {
      int toGo = Math.max(0, rest.length() - beam.bestScore);
      for (int state = beam.end - 1; state >= beam.start; state--) {
        subtractNarrowWords(state, toGo);
        for (int word : wideWords) {
          subtractWideWord(state, word, toGo);
        }
        if (found != null) {
          return found;
        }
      }
      long work = WORK_PER_LAYER + (long) workPerState * (beam.end - beam.start);
      if (!meter.count(work + (long) WORK_PER_STATE * beam.closeLayer())) {
        break;
      }
    }
    return null;
  }

  private void subtractNarrowWords(int state, int toGo) {
    int position = beam.position[state];
    long borrow = beam.borrow[state];
    long bits = rest.at(position);
    for (int i = 0; i < narrowValues.length; i++) {
      long taken = narrowValues[i] + borrow;
      int cleared = Long.numberOfTrailingZeros(bits ^ taken);
      if (cleared == Long.SIZE && taken < 0) {
        arrive(state, narrowWords[i], rest.nextZero(position + cleared), -1);
      } else if (cleared == Long.SIZE) {
        arriveAtNextOne(state, narrowWords[i], position + cleared, toGo);
      } else if (position + cleared >= beam.leastScore
          && (cleared >= leastCleared || !isSubtracted(narrowWords[i]))) {
        arrive(state, narrowWords[i], position + cleared, taken >> cleared);
      }
    }
  }

  /** A wide word serves only where it matches all but its top bits, so the borrow stays small. */
  private void subtractWideWord(int state, int word, int toGo) {
    int position = beam.position[state];
    BitReader odd = dictionary.word(word).odd;
    if (position + odd.length() > rest.length() || beam.borrow[state] < 0) {
      return;
    }
    long carry = beam.borrow[state];
    int offset = 0;
    for (; offset <= odd.length(); offset += Long.SIZE) {
      long taken = odd.at(offset) + carry;
      carry = Long.compareUnsigned(taken, carry) < 0 ? 1 : 0;
      int cleared = Long.numberOfTrailingZeros(rest.at(position + offset) ^ taken);
      if (cleared < Long.SIZE) {
        if (odd.length() - offset - cleared < NARROW_BITS) {
          long above = (odd.at(offset + Long.SIZE) + carry) << 1 << ~cleared;
          arrive(state, word, position + offset + cleared, taken >>> cleared | above);
        }
        return;
      }
    }
    arriveAtNextOne(state, word, position + offset, toGo);
  }

  private void arriveAtNextOne(int state, int word, int from, int toGo) {
    int position = rest.nextOne(from);
    if (position >= 0) {
      arrive(state, word, position, 0);
    } else if (fits(state, word)) {
      found = trace(state, word, toGo);
    }
  }

  private void arrive(int state, int word, int position, long borrow) {
    int left = rest.length() - position;
    int borrowBits = Long.SIZE - Long.numberOfLeadingZeros(borrow < 0 ? ~borrow : borrow);
    boolean overdrawn =
        signed
            ? borrowBits > left + 1
            : left <= 0 || (left < Long.SIZE && rest.at(position) < borrow);
    if (overdrawn || position > top || !fits(state, word)) {
      return;
    }
    // A borrow that spills into a long run breaks up bits that would have been cheap.
    int score = Math.max(0, Math.min(position, exponent.nextRun[position] - borrowBits));
    if (score >= beam.leastScore) {
      beam.add(position, borrow, score, state, word);
    }
  }

  private boolean fits(int state, int word) {
    int rank = Math.max(word, ~word);
    return lowest[rank] <= beam.position[state] && beam.position[state] <= highest[rank];
  }

  private boolean isSubtracted(int word) {
    return (word < 0) != overshoots;
  }

  private WindowSplit trace(int lastState, int lastWord, int toGo) {
    List<Term> terms = new ArrayList<>(List.of(head));
    for (int state = lastState, word = lastWord; state >= 0; state = beam.parent[state]) {
      int rank = Math.max(word, ~word);
      terms.add(new Term(rank, beam.position[state] - lowest[rank], isSubtracted(word)));
      word = beam.word[state];
    }
    terms.sort(Comparator.comparingInt(term -> -term.shift()));
    return new WindowSplit(terms, toGo / (toGo + 4.0));
  }
}
