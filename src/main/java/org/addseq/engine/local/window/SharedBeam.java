package org.addseq.engine.local.window;

import static org.addseq.engine.local.window.SplitStates.NO_STATE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.addseq.engine.local.window.LeadingBits.Summand;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Splits the rests of many {@link PrefixChain}s in one beam, so that the work goes to those that
 * have had luck. A layer holds the states with equally many terms left within a cost limit. They
 * compete by the bits that those terms should cover, less the bits left.
 */
final class SharedBeam {
  static final int MOST_CHAINS = Character.MAX_VALUE;

  /** Bounds the memory. */
  static final int MOST_STATES = 2_000_000;

  private static final int BYTES_PER_STATE = 10;
  private static final int BYTES_PER_CHAIN = 500;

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

  private static final int WORK_PER_SPLIT = 5000;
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
  private PrefixChain[] chains = new PrefixChain[0];

  /** How many terms each chain may have, and where the layer with so many left starts. */
  private int[] allowed = new int[0];

  private int[] starts = new int[0];

  /** Returns about the most memory for a split of so many bits. */
  static long bytes(int chains, int width, int bits) {
    return (long) BYTES_PER_CHAIN * chains + (long) BYTES_PER_STATE * width * (mostTerms(bits) + 2);
  }

  /** Returns the first chain to finish within a cost, if any does in time. */
  @Nullable Finish split(List<PrefixChain> entrants, double limit, int width, WorkMeter meter) {
    chains = entrants.toArray(new PrefixChain[0]);
    allowed = entrants.stream().mapToInt(chain -> allowedTerms(chain, limit)).toArray();
    int layers = Math.max(0, Arrays.stream(allowed).max().orElse(0));
    int capacity = (layers + 2) * width + chains.length + Long.SIZE;
    if (states.length < capacity) {
      states = new long[capacity];
      owners = new char[capacity];
    }
    Arrays.fill(seen, 0);
    size = 0;
    starts = new int[layers + 1];
    boolean running = meter.count(WORK_PER_SPLIT);
    for (int terms = layers; terms > 0 && running; terms--) {
      for (int i = 0; i < chains.length; i++) {
        if (allowed[i] == terms) {
          owners[size] = (char) i;
          states[size++] = chains[i].top.rest.start();
        }
      }
      int start = starts[terms];
      int end = size;
      starts[terms - 1] = end;
      double cut = terms == 1 ? 0 : cut(start, end, terms - 1, width, meter);
      int room = Math.min(end + 2 * width, capacity - chains.length - Long.SIZE);
      Finish finish = expand(start, end, terms - 1, cut, room);
      long work = (long) WORK_PER_PARENT * (end - start) + (long) WORK_PER_CHILD * (size - end);
      running = meter.count(WORK_PER_LAYER + chains.length + work);
      if (finish != null) {
        return finish;
      }
    }
    return null;
  }

  private static int allowedTerms(PrefixChain chain, double limit) {
    return Math.min((int) (limit - chain.cost), mostTerms(chain.top.rest.length()));
  }

  /** A loose limit allows more terms than any good split has, and each takes memory. */
  private static int mostTerms(int bits) {
    return 4 + bits / 5;
  }

  /** Returns the score that about {@code width} children reach, judged by a sample. */
  private double cut(int start, int end, int terms, int width, WorkMeter meter) {
    Arrays.fill(counts, 0);
    int stride = Math.min(SAMPLE_STRIDE, 1 + (end - start) / LEAST_SAMPLE);
    double origin = 0;
    for (int i = start; i < end; i += stride) {
      PrefixChain chain = chains[owners[i]];
      SplitStates rest = chain.top.rest;
      double reach = terms * chain.bitsPerTerm;
      if (i == start) {
        origin = reach - rest.bitsLeft(states[i]) - SCORES / 2.0 / SCORES_PER_BIT;
      }
      for (long state = states[i]; state != NO_STATE; state = rest.third(state)) {
        for (long odd : chain.odd) {
          int left = rest.bitsLeft(rest.child(state, odd));
          if (left >= 0) {
            int score = (int) ((reach - left - origin) * SCORES_PER_BIT);
            counts[Math.max(0, Math.min(SCORES - 1, score))] += stride;
          }
        }
        meter.count((long) WORK_PER_SAMPLED_WORD * chain.odd.length);
      }
    }
    int score = SCORES - 1;
    for (int count = 0; score > 0 && (count == 0 || count + counts[score] / 2 < width); score--) {
      count += counts[score];
    }
    return origin + (score + 1.0) / SCORES_PER_BIT;
  }

  /** Adds the children that make the cut, unless one more term finishes a state. */
  private @Nullable Finish expand(int start, int end, int terms, double cut, int room) {
    for (int i = start; i < end; ) {
      char owner = owners[i];
      PrefixChain chain = chains[owner];
      SplitStates rest = chain.top.rest;
      int mostLeft = size < room ? (int) Math.floor(terms * chain.bitsPerTerm - cut) : 0;
      for (; i < end && owners[i] == owner; i++) {
        for (long state = states[i]; state != NO_STATE; state = rest.third(state)) {
          int left = rest.bitsLeft(state);
          long words = matching(chain, rest.lowBits(state), left <= END_BITS ? 1 : left - mostLeft);
          for (; words != 0; words &= words - 1) {
            int word = Long.numberOfTrailingZeros(words);
            long child = rest.child(state, chain.odd[word]);
            int childLeft = rest.bitsLeft(child);
            if (childLeft == 0) {
              Finish finish = trace(i, terms + 1, term(state, chain.words[word]));
              if (finish != null) {
                return finish;
              }
            } else if (childLeft > 0
                && childLeft <= mostLeft
                && SplitStates.shift(state, chain.words[word]) >= 0
                && size < room) {
              addUnlessSeen(child, owner, chain.fingerprint);
            }
          }
        }
      }
    }
    return null;
  }

  private void addUnlessSeen(long state, char owner, long fingerprint) {
    long hash = (state + fingerprint) * MIXER;
    int slot = (int) (hash >>> (Long.SIZE - SEEN_BITS));
    states[size] = state;
    owners[size] = owner;
    size += seen[slot] == hash ? 0 : 1;
    seen[slot] = hash;
  }

  /** Returns a mask of the words that clear so many bits, or eight. It tests eight at a time. */
  private static long matching(PrefixChain chain, long lowBits, int cleared) {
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

  /**
   * Follows a state in a layer back to the start, and returns null if the terms do not fit. Parents
   * are not stored, as this is seldom needed.
   */
  private @Nullable Finish trace(int finisher, int layer, Summand lastTerm) {
    if (lastTerm.shift() < 0) {
      return null;
    }
    char owner = owners[finisher];
    List<Summand> terms = new ArrayList<>(List.of(lastTerm));
    for (int earlier = layer + 1, child = finisher; earlier <= allowed[owner]; earlier++) {
      child = addTerm(starts[earlier], owner, states[child], terms);
    }
    PrefixChain chain = chains[owner];
    AdditionPool pool = new AdditionPool();
    chain.addTo(pool);
    return chain.top.addTo(pool, terms) ? new Finish(pool, chain.cost + terms.size()) : null;
  }

  /** Finds the first state from an index up that has this child, and returns its index. */
  private int addTerm(int from, char owner, long child, List<Summand> terms) {
    PrefixChain chain = chains[owner];
    SplitStates rest = chain.top.rest;
    for (int i = from; ; i++) {
      long first = owners[i] == owner ? states[i] : NO_STATE;
      for (long state = first; state != NO_STATE; state = rest.third(state)) {
        for (int word = 0; word < chain.odd.length; word++) {
          if (rest.child(state, chain.odd[word]) == child
              && SplitStates.shift(state, chain.words[word]) >= 0) {
            terms.add(term(state, chain.words[word]));
            return i;
          }
        }
      }
    }
  }

  private static Summand term(long state, long word) {
    return new Summand(
        BigInteger.valueOf(word),
        SplitStates.shift(state, word),
        SplitStates.isBelowTripling(state));
  }
}
