package org.addseq.engine.local.window;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * What the {@link LeadingBits} leave of the exponent, and the states of splitting it from the
 * lowest bit up by the rule of {@link WindowSplitter}. A state is the position of the lowest one
 * that is left, and what the terms so far have borrowed from there.
 *
 * <p>Where the top is tripled, a split starts below the tripling. It may pass it in any state that
 * leaves a multiple of three, and then goes on with a third.
 */
final class SplitStates implements Serializable {
  private static final long serialVersionUID = 1;

  /** A borrow has this size, which also bounds the words. */
  static final int WORD_BITS = 48;

  static final long NO_STATE = -1;

  private static final long BELOW_TRIPLING = Long.MIN_VALUE;

  private final BitReader above;
  private final BitReader below;
  private final long start;

  private SplitStates(BitReader above, BitReader below, long stage) {
    this.above = above;
    this.below = below;
    start = state(Math.max(0, below.nextOne(0)), 0) | stage;
  }

  static SplitStates of(BigInteger rest) {
    BitReader reader = new BitReader(rest);
    return new SplitStates(reader, reader, 0);
  }

  /** Takes a rest, and before it its third, rounded down. */
  static SplitStates tripled(BigInteger third, BigInteger rest) {
    return new SplitStates(new BitReader(third), new BitReader(rest), BELOW_TRIPLING);
  }

  int length() {
    return above.length();
  }

  long start() {
    return start;
  }

  static boolean isBelowTripling(long state) {
    return state < 0;
  }

  /** Returns the state on the other side of the tripling, or {@link #NO_STATE}. */
  long third(long state) {
    if (!isBelowTripling(state)) {
      return NO_STATE;
    }
    int position = position(state);
    long borrow = borrow(state) - (below.at(position) - 3 * above.at(position));
    return borrow % 3 == 0 ? state(position, borrow / 3) : NO_STATE;
  }

  /** Returns the lowest 64 bits of what is left to write. */
  long lowBits(long state) {
    return reader(state).at(position(state)) - borrow(state);
  }

  /** Returns the state after a term. */
  long child(long state, long odd) {
    BitReader rest = reader(state);
    int position = position(state);
    long taken = odd + borrow(state);
    int cleared = Long.numberOfTrailingZeros(rest.at(position) ^ taken);
    if (cleared < Long.SIZE) {
      return state(position + cleared, taken >> cleared) | (state & BELOW_TRIPLING);
    }
    int next = rest.nextOne(position + cleared);
    return state(next < 0 ? rest.length() : next, 0) | (state & BELOW_TRIPLING);
  }

  /**
   * Returns the length of what is left to write, or -1 if that is negative. A tripling that is
   * still to come counts as one bit written, but never as the last.
   */
  int bitsLeft(long state) {
    int bits = reader(state).length() - position(state);
    if (bits < Long.SIZE - 1) {
      long left = lowBits(state);
      bits = left < 0 ? -1 : Long.SIZE - Long.numberOfLeadingZeros(left);
    }
    return isBelowTripling(state) && bits > 1 ? bits - 1 : bits;
  }

  /** Returns the shift of a word that is taken in a state. For an even one it may be negative. */
  static int shift(long state, long word) {
    return position(state) - Long.numberOfTrailingZeros(word);
  }

  private BitReader reader(long state) {
    return isBelowTripling(state) ? below : above;
  }

  private static long state(int position, long borrow) {
    return (long) position << WORD_BITS | borrow;
  }

  private static int position(long state) {
    return (int) ((state & ~BELOW_TRIPLING) >>> WORD_BITS);
  }

  private static long borrow(long state) {
    return state & ((1L << WORD_BITS) - 1);
  }
}
