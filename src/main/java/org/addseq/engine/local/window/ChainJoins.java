package org.addseq.engine.local.window;

import static org.addseq.core.Numbers.log2;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.addseq.engine.run.WorkMeter;

/**
 * Many good {@link HeadChain}s, found by meeting in the middle, and ranked by an estimate.
 *
 * <p>Say that one half holds x and y, another holds p and q, and a prefix is px + qy. The second
 * half, with every edge reversed, makes that sum of x and y in as many steps and one more. So both
 * halves come from one stock, and for each x and y a congruence gives the few p and q to look up.
 */
final class ChainJoins {
  /** The first half ends between these multiples of the square root of the prefix. */
  private static final double LOWEST_MEETING = 0.7;

  private static final double HIGHEST_MEETING = 2;

  /** Entries are in order of net cost, which is that of the estimate but for this much. */
  private static final double DISORDER = 0.2;

  private static final int ENTRY_BITS = 24;
  private static final int HEAD_BITS = 6;
  private static final int RANK_SHIFT = 2 * ENTRY_BITS + HEAD_BITS;

  /** Twice the range times this must fit below the sign bit of a join. */
  private static final int RANK_GRAIN = 40;

  /** Estimates are ranked if they are no further than this from the guess. */
  private static final double RANGE = 6;

  private static final int WORK_PER_PAIR = 60;
  private static final int WORK_PER_LOOKUP = 40;
  private static final int WORK_PER_ESTIMATE = 15;
  private static final int WORK_PER_SORTED_JOIN = 70;
  private static final int WORK_PER_ELEMENT = 45;

  private final List<Head> heads;
  private final double squarer;
  private final HalfChains halves;
  private final PairIndex pairs;
  private final WorkMeter meter;

  /** The rank, the head, and the entries of the two halves, from the top bits down. */
  private final long[] joins;

  private int size;
  private final double leastEstimate;
  private double worstEstimate;

  /**
   * Finds the best joins, or none if the effort ends.
   *
   * @param heads by ascending prefix
   * @param stock how many halves to grow in the highest octave
   */
  ChainJoins(
      List<Head> heads,
      double squarer,
      int stock,
      int wanted,
      SplittableRandom random,
      WorkMeter meter) {
    this.heads = heads;
    this.squarer = squarer;
    this.meter = meter;
    int highest = (int) (HIGHEST_MEETING * Math.sqrt(heads.get(heads.size() - 1).prefix));
    int octaves = Integer.SIZE - Integer.numberOfLeadingZeros(highest - 1);
    halves = new HalfChains(octaves, stock, squarer, random, meter);
    int lowest = (int) (Math.sqrt(heads.get(0).prefix) / HIGHEST_MEETING / 2);
    pairs = new PairIndex(halves, lowest, meter);
    double guess = heads.stream().mapToDouble(head -> guess(head, squarer)).min().orElseThrow();
    leastEstimate = guess - RANGE;
    worstEstimate = guess + RANGE;
    joins = new long[wanted + wanted / 2];
    for (int x = lowest; x < highest && meter.count(1); x++) {
      for (int lower = pairs.first(x); lower >= 0; lower = pairs.nextPair(lower, x)) {
        meet(x, lower);
      }
    }
    keepBest(meter.count(0) ? wanted : 0);
  }

  /** Returns about the least cost of the whole exponent with this head. */
  static double guess(Head head, double squarer) {
    double bits = log2(head.prefix);
    double least = Double.MAX_VALUE;
    for (int additions = 0; additions <= 1.1 * bits; additions++) {
      // In the best chains an addition gains 0.58 bits.
      double cost = additions + squarer * (bits - 0.58 * additions);
      least = Math.min(least, estimate(head, cost, additions, (int) (additions * bits / 2)));
    }
    return least;
  }

  private static double estimate(Head head, double chainCost, int words, int wordBits) {
    double bitsPerTerm =
        HeadChain.bitsPerTerm(
            1 + words + head.words.length,
            1 + wordBits + head.words.length * HeadChain.WIDEST_COUNTED);
    return head.netCost() + chainCost + head.rest.length() / bitsPerTerm;
  }

  /** Solves px + qy = prefix for the pair of an entry, and each head. */
  private void meet(int x, int lower) {
    int y = pairs.smaller(lower);
    int gcd = x;
    int inverse = 1;
    for (int remainder = y, factor = 0; remainder != 0; ) {
      int quotient = gcd / remainder;
      int nextRemainder = gcd - quotient * remainder;
      int nextFactor = inverse - quotient * factor;
      gcd = remainder;
      inverse = factor;
      remainder = nextRemainder;
      factor = nextFactor;
    }
    meter.count(WORK_PER_PAIR);
    for (int head = 0; head < heads.size(); head++) {
      int prefix = heads.get(head).prefix;
      if (x * x < LOWEST_MEETING * LOWEST_MEETING * prefix
          || x * x > HIGHEST_MEETING * HIGHEST_MEETING * prefix
          || prefix % gcd != 0) {
        continue;
      }
      if (y == 0) {
        join(head, x, lower, prefix / x, 0);
      } else {
        int p = 1 + Math.floorMod((long) inverse * (prefix / gcd) - 1, y / gcd);
        for (; p * x < prefix; p += y / gcd) {
          join(head, x, lower, p, (prefix - p * x) / y);
        }
      }
    }
  }

  private void join(int head, int x, int firstLower, int p, int q) {
    int firstUpper = pairs.first(p, q);
    long work = WORK_PER_LOOKUP;
    boolean promising = firstUpper >= 0;
    for (int lower = firstLower; lower >= 0 && promising; lower = pairs.next(lower, x)) {
      promising = false;
      for (int upper = firstUpper; upper >= 0; upper = pairs.next(upper, Math.max(p, q))) {
        work += WORK_PER_ESTIMATE;
        double estimate = estimate(heads.get(head), lower, upper);
        if (estimate > worstEstimate + DISORDER) {
          break;
        }
        promising = true;
        if (estimate < worstEstimate) {
          long rank = (long) Math.max(0, (estimate - leastEstimate) * RANK_GRAIN);
          joins[size++] = ((rank << HEAD_BITS | head) << ENTRY_BITS | lower) << ENTRY_BITS | upper;
          if (size == joins.length) {
            keepBest(size * 2 / 3);
          }
        }
      }
    }
    meter.count(work);
  }

  private double estimate(Head head, int lower, int upper) {
    int low = pairs.chain(lower);
    int high = pairs.chain(upper);
    int link = pairs.smaller(lower) == 0 ? 0 : 1;
    // The last step to a power of two makes no word.
    int words = halves.words[low] + halves.words[high] + link;
    words = Math.max(0, words - (Integer.bitCount(head.prefix) == 1 ? 1 : 0));
    // Reversal turns narrow elements into wide ones. An odd part is a bit short of its element.
    int highBits = halves.words[high] * (head.prefixBits + 2) - halves.wordBits[high];
    int bits = halves.wordBits[low] + link * head.prefixBits / 2 + highBits - words;
    return estimate(head, halves.cost(low) + halves.cost(high) + link, words, bits);
  }

  private void keepBest(int most) {
    meter.count((long) WORK_PER_SORTED_JOIN * size);
    Arrays.sort(joins, 0, size);
    if (size > most) {
      size = most;
      worstEstimate = leastEstimate + (double) (joins[size] >>> RANK_SHIFT) / RANK_GRAIN;
    }
  }

  int size() {
    return size;
  }

  /** Returns a chain by its rank. Several ranks may give the same one. */
  HeadChain chain(int rank, WorkMeter buildMeter) {
    int upper = (int) joins[rank] & ((1 << ENTRY_BITS) - 1);
    int lower = (int) (joins[rank] >>> ENTRY_BITS) & ((1 << ENTRY_BITS) - 1);
    Head head = heads.get((int) (joins[rank] >>> (2 * ENTRY_BITS)) & ((1 << HEAD_BITS) - 1));
    int[] low = halves.elements(pairs.chain(lower));
    int[] high = halves.elements(pairs.chain(upper));
    int x = low[low.length - 1];
    int y = pairs.smaller(lower);
    int q = pairs.smaller(upper);
    boolean crossed = high[high.length - 1] * x + q * y != head.prefix;
    // What each element of the second half is multiplied by, as far as is known.
    int[] factors = new int[high.length];
    factors[high.length - 1] = crossed ? y : x;
    if (q > 0) {
      factors[Arrays.binarySearch(high, q)] = crossed ? x : y;
    }
    int[] elements = Arrays.copyOf(low, low.length + high.length - (q > 0 ? 0 : 1));
    int count = low.length;
    for (int i = high.length - 1; i > 0; i--) {
      int other = Arrays.binarySearch(high, high[i] - high[i - 1]);
      for (int operand : new int[] {other, i - 1}) {
        if (factors[operand] > 0) {
          elements[count++] = factors[operand] + factors[i];
        }
        factors[operand] += factors[i];
      }
    }
    buildMeter.count((long) WORK_PER_ELEMENT * count);
    return new HeadChain(head, elements, squarer);
  }
}
