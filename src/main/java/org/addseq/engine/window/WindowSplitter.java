package org.addseq.engine.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.addseq.engine.WorkMeter;
import org.addseq.engine.window.WindowSplit.Term;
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
 */
final class WindowSplitter {
  /** A borrow and a word of this size add up within a long. */
  private static final int NARROW_BITS = 61;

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
  private final long[] narrowValues;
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
   */
  WindowSplitter(
      LayeredBeam beam, ExponentBits exponent, Dictionary dictionary, Term head, int deadline) {
    this.beam = beam;
    this.exponent = exponent;
    this.dictionary = dictionary;
    this.head = head;
    rest = exponent.without(dictionary.word(head.word()).value.shiftLeft(head.shift()));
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
    wideWords = new int[wide];
    narrowWords = new int[dictionary.size() - wide];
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
  }

  /** Returns a split with at most so many terms after the head, if one is found in time. */
  @Nullable WindowSplit split(int width, int mostTerms, WorkMeter meter) {
    meter.count(WORK_PER_SPLIT + 2L * rest.length());
    if (rest.length() == 0) {
      return new WindowSplit(List.of(head), 0);
    }
    beam.reset(width, rest.length(), rest.nextOne(0));
    int workPerState = WORK_PER_TRY * narrowWords.length + WORK_PER_WIDE_TRY * wideWords.length;
    for (int terms = 0; terms < mostTerms && beam.start < beam.end; terms++) {
      int toGo = rest.length() - beam.bestScore;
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
      if (cleared == Long.SIZE) {
        arriveAtNextOne(state, narrowWords[i], position + cleared, toGo);
      } else if (position + cleared >= beam.leastScore) {
        arrive(state, narrowWords[i], position + cleared, taken >>> cleared);
      }
    }
  }

  /** A wide word serves only where it matches all but its top bits, so the borrow stays small. */
  private void subtractWideWord(int state, int word, int toGo) {
    int position = beam.position[state];
    BitReader odd = dictionary.word(word).odd;
    if (position + odd.length() > rest.length()) {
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
    boolean overdrawn = left <= 0 || (left < Long.SIZE && rest.at(position) < borrow);
    if (overdrawn || position > head.shift() || !fits(state, word)) {
      return;
    }
    // A borrow that spills into a long run breaks up bits that would have been cheap.
    int borrowBits = Long.SIZE - Long.numberOfLeadingZeros(borrow);
    int score = Math.max(0, Math.min(position, exponent.nextRun[position] - borrowBits));
    if (score >= beam.leastScore) {
      beam.add(position, borrow, score, state, word);
    }
  }

  private boolean fits(int state, int word) {
    return lowest[word] <= beam.position[state] && beam.position[state] <= highest[word];
  }

  private WindowSplit trace(int lastState, int lastWord, int toGo) {
    List<Term> terms = new ArrayList<>(List.of(head));
    for (int state = lastState, word = lastWord; state >= 0; state = beam.parent[state]) {
      terms.add(new Term(word, beam.position[state] - lowest[word]));
      word = beam.word[state];
    }
    terms.sort(Comparator.comparingInt(term -> -term.shift()));
    return new WindowSplit(terms, toGo / (toGo + 4.0));
  }
}
