package org.addseq.engine.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.addseq.engine.WorkMeter;
import org.addseq.engine.window.Head.Summand;
import org.jspecify.annotations.Nullable;

/**
 * Splits by the rule of {@link WindowSplitter}, over many {@link HeadChain}s in one beam, so that
 * the work goes to those that have had luck. A layer holds the states with equally many terms left
 * within a cost limit. They compete by the bits that those terms should cover, less the bits left.
 */
final class SharedBeam {
  /** A state is a position above a borrow of this size, which also bounds the words. */
  static final int WORD_BITS = 48;

  static final int MOST_CHAINS = Character.MAX_VALUE;

  /** Bounds the memory, at 10 bytes a state. */
  static final int MOST_STATES = 2_000_000;

  /** With so few bits left, a word may also gain by cancelling the top ones. */
  private static final int END_BITS = 24;

  private static final int SCORES = 2048;
  private static final int SCORES_PER_BIT = 8;
  private static final int SAMPLE_STRIDE = 31;
  private static final int LEAST_SAMPLE = 128;
  private static final int SEEN_BITS = 15;
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long GATHER_BYTES = 0x0102040810204080L;

  private static final int WORK_PER_RACE = 5000;
  private static final int WORK_PER_LAYER = 1500;
  private static final int WORK_PER_SAMPLED_WORD = 4;
  private static final int WORK_PER_PARENT = 12;
  private static final int WORK_PER_CHILD = 12;

  /** All the steps for an exponent, and their cost in multipliers. */
  record Finish(AdditionPool pool, double cost) {}

  private final long[] seen = new long[1 << SEEN_BITS];
  private final int[] counts = new int[SCORES];
  private long[] states = new long[0];

  /** The chain of each state. Those of one chain are side by side in a layer. */
  private char[] owners = new char[0];

  private int size;
  private HeadChain[] chains = new HeadChain[0];

  /** Returns the first chain to finish within a cost, if any does in time. */
  @Nullable Finish race(List<HeadChain> entrants, double limit, int width, WorkMeter meter) {
    chains = entrants.toArray(new HeadChain[0]);
    int[] allowed = entrants.stream().mapToInt(chain -> allowedTerms(chain, limit)).toArray();
    int layers = Math.max(0, Arrays.stream(allowed).max().orElse(0));
    int capacity = (layers + 2) * width + chains.length + Long.SIZE;
    if (states.length < capacity) {
      states = new long[capacity];
      owners = new char[capacity];
    }
    Arrays.fill(seen, 0);
    size = 0;
    int[] starts = new int[layers + 1];
    boolean running = meter.count(WORK_PER_RACE);
    for (int terms = layers; terms > 0 && running; terms--) {
      for (int i = 0; i < chains.length; i++) {
        if (allowed[i] == terms) {
          owners[size] = (char) i;
          states[size++] = state(chains[i].head.rest.nextOne(0), 0);
        }
      }
      int start = starts[terms];
      int end = size;
      starts[terms - 1] = end;
      double cut = terms == 1 ? 0 : cut(start, end, terms - 1, width, meter);
      int room = Math.min(end + 2 * width, capacity - chains.length - Long.SIZE);
      int finisher = expand(start, end, terms - 1, cut, room);
      long work = (long) WORK_PER_PARENT * (end - start) + (long) WORK_PER_CHILD * (size - end);
      running = meter.count(WORK_PER_LAYER + chains.length + work);
      if (finisher >= 0) {
        return trace(
            finisher, Arrays.copyOfRange(starts, terms + 1, allowed[owners[finisher]] + 1));
      }
    }
    return null;
  }

  /** A loose limit allows more terms than any good split has, and each takes memory. */
  private static int allowedTerms(HeadChain chain, double limit) {
    return Math.min((int) (limit - chain.cost), 4 + chain.head.rest.length() / 5);
  }

  /** Returns the score that about {@code width} children reach, judged by a sample. */
  private double cut(int start, int end, int terms, int width, WorkMeter meter) {
    Arrays.fill(counts, 0);
    int stride = Math.min(SAMPLE_STRIDE, 1 + (end - start) / LEAST_SAMPLE);
    double origin = 0;
    for (int i = start; i < end; i += stride) {
      HeadChain chain = chains[owners[i]];
      BitReader rest = chain.head.rest;
      double reach = terms * chain.bitsPerTerm;
      if (i == start) {
        origin = reach - bitsLeft(rest, states[i]) - SCORES / 2.0 / SCORES_PER_BIT;
      }
      for (long odd : chain.odd) {
        int left = bitsLeft(rest, child(rest, states[i], odd));
        if (left >= 0) {
          int score = (int) ((reach - left - origin) * SCORES_PER_BIT);
          counts[Math.max(0, Math.min(SCORES - 1, score))] += stride;
        }
      }
      meter.count((long) WORK_PER_SAMPLED_WORD * chain.odd.length);
    }
    int score = SCORES - 1;
    for (int count = 0; score > 0 && (count == 0 || count + counts[score] / 2 < width); score--) {
      count += counts[score];
    }
    return origin + (score + 1.0) / SCORES_PER_BIT;
  }

  /** Adds the children that make the cut, and returns a state that one word ends, or -1. */
  private int expand(int start, int end, int terms, double cut, int room) {
    for (int i = start; i < end; ) {
      char owner = owners[i];
      HeadChain chain = chains[owner];
      BitReader rest = chain.head.rest;
      int mostLeft = size < room ? (int) Math.floor(terms * chain.bitsPerTerm - cut) : 0;
      for (; i < end && owners[i] == owner; i++) {
        long state = states[i];
        int left = bitsLeft(rest, state);
        long lowBits = rest.at(position(state)) - borrow(state);
        long words = matching(chain, lowBits, left <= END_BITS ? 1 : left - mostLeft);
        for (; words != 0; words &= words - 1) {
          int word = Long.numberOfTrailingZeros(words);
          long child = child(rest, state, chain.odd[word]);
          int childLeft = bitsLeft(rest, child);
          if (childLeft == 0 && shift(chain, word, state) >= 0) {
            return i;
          }
          if (childLeft > 0
              && childLeft <= mostLeft
              && shift(chain, word, state) >= 0
              && size < room) {
            long hash = (child + chain.fingerprint) * MIXER;
            int slot = (int) (hash >>> (Long.SIZE - SEEN_BITS));
            states[size] = child;
            owners[size] = owner;
            size += seen[slot] == hash ? 0 : 1;
            seen[slot] = hash;
          }
        }
      }
    }
    return -1;
  }

  /** Returns a mask of the words that clear so many bits, or eight. It tests eight at a time. */
  private static long matching(HeadChain chain, long lowBits, int cleared) {
    long mask = ((1L << Math.max(1, Math.min(Byte.SIZE, cleared))) - 1) * EACH_BYTE;
    long wanted = (lowBits & 0xFF) * EACH_BYTE;
    long words = 0;
    for (int i = 0; i < chain.lowBytes.length; i++) {
      long differing = (chain.lowBytes[i] ^ wanted) & mask;
      long nonzero = ((differing & 0x7F * EACH_BYTE) + 0x7F * EACH_BYTE) | differing;
      long equal = (~nonzero >>> 7) & EACH_BYTE;
      words |= ((equal * GATHER_BYTES) >>> 56) << (Byte.SIZE * i);
    }
    return words;
  }

  private static long child(BitReader rest, long state, long odd) {
    int position = position(state);
    long taken = odd + borrow(state);
    int cleared = Long.numberOfTrailingZeros(rest.at(position) ^ taken);
    if (cleared < Long.SIZE) {
      return state(position + cleared, taken >> cleared);
    }
    int next = rest.nextOne(position + cleared);
    return state(next < 0 ? rest.length() : next, 0);
  }

  /** Returns the length of what is left to write, or -1 if that is negative. */
  private static int bitsLeft(BitReader rest, long state) {
    int above = rest.length() - position(state);
    if (above >= Long.SIZE - 1) {
      return above;
    }
    long left = rest.at(position(state)) - borrow(state);
    return left < 0 ? -1 : Long.SIZE - Long.numberOfLeadingZeros(left);
  }

  /**
   * Follows a state back to the start. Parents are not stored, as this is seldom needed.
   *
   * @param earlierLayers where each starts, from the latest back
   */
  private Finish trace(int finisher, int[] earlierLayers) {
    HeadChain chain = chains[owners[finisher]];
    List<Summand> terms = new ArrayList<>();
    int parent = addTerm(finisher, owners[finisher], state(chain.head.rest.length(), 0), terms);
    for (int start : earlierLayers) {
      parent = addTerm(start, owners[finisher], states[parent], terms);
    }
    AdditionPool pool = new AdditionPool();
    chain.addTo(pool);
    chain.head.addTo(pool, terms);
    return new Finish(pool, chain.cost + terms.size());
  }

  /** Finds the first state from an index up that has this child, and returns its index. */
  private int addTerm(int from, char owner, long child, List<Summand> terms) {
    HeadChain chain = chains[owner];
    for (int i = from; ; i++) {
      for (int word = 0; owners[i] == owner && word < chain.odd.length; word++) {
        int shift = shift(chain, word, states[i]);
        if (shift >= 0 && child(chain.head.rest, states[i], chain.odd[word]) == child) {
          terms.add(new Summand(BigInteger.valueOf(chain.words[word]), shift));
          return i;
        }
      }
    }
  }

  /** Returns the shift of a word that is taken in a state. An even one may not fit. */
  private static int shift(HeadChain chain, int word, long state) {
    return position(state) - Long.numberOfTrailingZeros(chain.words[word]);
  }

  private static long state(int position, long borrow) {
    return (long) position << WORD_BITS | borrow;
  }

  private static int position(long state) {
    return (int) (state >>> WORD_BITS);
  }

  private static long borrow(long state) {
    return state & ((1L << WORD_BITS) - 1);
  }
}
