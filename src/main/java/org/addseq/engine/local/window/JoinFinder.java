package org.addseq.engine.local.window;

import static org.addseq.core.Numbers.log2;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Scheduler;
import org.addseq.engine.run.Task;
import org.addseq.engine.run.WorkMeter;

/**
 * Finds good {@link PrefixChain}s by meeting in the middle, and ranks them by an estimate.
 *
 * <p>Say that one half holds x and y, another holds p and q, and a prefix is px + qy. The second
 * half, with every edge reversed, makes that sum of x and y in as many steps and one more. So both
 * halves come from one tree, and for each x and y a congruence gives the few p and q to look up.
 */
final class JoinFinder {
  /** A pass grows a short chain, and keeps a join, for each so much of its work. */
  private static final long WORK_PER_HALF = 30_000;

  private static final long WORK_PER_JOIN = 12_000;
  private static final int FEWEST = 100;
  private static final int MOST_HALVES = 300_000;
  private static final int MOST_JOINS = 1 << 21;

  /** The values of x are dealt out to an odd number of tasks, as even ones have more chains. */
  private static final int MOST_SLICES = 61;

  private static final long PASS_PER_SLICE = 50 * Effort.MILLISECOND;

  /** The first half ends between these multiples of the square root of the prefix. */
  private static final double LOWEST_MEETING = 0.7;

  private static final double HIGHEST_MEETING = 2;

  /** Entries are in order of net cost, which is that of the estimate but for this much. */
  private static final double DISORDER = 0.2;

  /** Twice the range times this must fit below the sign bit of a join. */
  private static final int GRADES_PER_MULTIPLIER = 40;

  /** Estimates are ranked if they are no further than this from the guess. */
  private static final double RANGE = 6;

  private static final int WORK_PER_PAIR = 60;
  private static final int WORK_PER_LOOKUP = 40;
  private static final int WORK_PER_ESTIMATE = 15;
  private static final int WORK_PER_SORTED_JOIN = 70;
  private static final int WORK_PER_MERGED_JOIN = 120;

  private final List<LeadingBits> tops;
  private final ShortChainTree halves;
  private final PairIndex pairs;
  private final WorkMeter meter;
  private final long[] joins;
  private int size;
  private final double leastEstimate;
  private double worstEstimate;

  private JoinFinder(Slice slice, WorkMeter meter) {
    this.meter = meter;
    tops = slice.tops;
    pairs = slice.pairs;
    halves = pairs.chains;
    double guess = guess(tops, halves.squarer);
    leastEstimate = guess - RANGE;
    worstEstimate = guess + RANGE;
    joins = new long[slice.wanted + slice.wanted / 2];
  }

  /**
   * Returns the best joins for a pass of so much work, each chain once, or none if the effort ends.
   *
   * @param tops by ascending prefix
   */
  static ChainJoins rank(
      List<LeadingBits> tops, double squarer, long pass, SplittableRandom random, Effort effort) {
    WorkMeter meter = new WorkMeter(effort, pass);
    int highest = (int) (HIGHEST_MEETING * Math.sqrt(tops.get(tops.size() - 1).prefix));
    int lowest = (int) (Math.sqrt(tops.get(0).prefix) / HIGHEST_MEETING / 2);
    int octaves = Integer.SIZE - Integer.numberOfLeadingZeros(highest - 1);
    int stock = (int) Math.min(MOST_HALVES, FEWEST + pass / WORK_PER_HALF);
    ShortChainTree halves = new ShortChainTree(octaves, stock, squarer, random, meter);
    PairIndex pairs = new PairIndex(halves, lowest, meter);
    int count = (int) Math.min(MOST_SLICES, pass / PASS_PER_SLICE) | 1;
    int wanted = (int) Math.min(MOST_JOINS, FEWEST + pass / WORK_PER_JOIN) / count;
    // Finding joins takes about a third of a pass, until their number reaches its cap.
    long budget = wanted * WORK_PER_JOIN / 3;
    List<Slice> slices =
        IntStream.range(0, effort.isSpent() ? 0 : count)
            .mapToObj(i -> new Slice(tops, pairs, lowest + i, highest, count, wanted, budget))
            .toList();
    Map<Long, Long> byFingerprint = new HashMap<>();
    Scheduler.run(
        slices,
        effort,
        found -> {
          for (int i = 0; i < found.length; i += 2) {
            byFingerprint.merge(found[i], found[i + 1], Math::min);
          }
          effort.spend(WORK_PER_MERGED_JOIN * (found.length / 2L));
          return true;
        });
    return new ChainJoins(
        tops, halves, byFingerprint.values().stream().mapToLong(join -> join).sorted().toArray());
  }

  /** Gives a fingerprint and a join for each of the best chains that meet at some values of x. */
  private record Slice(
      List<LeadingBits> tops, PairIndex pairs, int from, int to, int step, int wanted, long budget)
      implements Task<long[]> {
    @Override
    public long[] run(Effort effort) {
      return new JoinFinder(this, new WorkMeter(effort, budget)).find(this);
    }
  }

  private long[] find(Slice slice) {
    for (int x = slice.from; x < slice.to && meter.count(1); x += slice.step) {
      for (int lower = pairs.first(x); lower >= 0; lower = pairs.nextPair(lower, x)) {
        meet(x, lower);
      }
    }
    keepBest(slice.wanted);
    // Most joins only spell another's chain in a different way.
    ChainJoins best = new ChainJoins(tops, halves, joins);
    Set<Long> seen = new HashSet<>();
    LongStream.Builder found = LongStream.builder();
    for (int rank = 0; rank < size && meter.count(0); rank++) {
      long fingerprint = best.chain(rank, meter).fingerprint;
      if (seen.add(fingerprint)) {
        found.add(fingerprint).add(joins[rank]);
      }
    }
    return found.build().toArray();
  }

  /** Returns about the least cost of the whole exponent with any of these leading bits. */
  static double guess(List<LeadingBits> tops, double squarer) {
    double least = Double.MAX_VALUE;
    for (LeadingBits top : tops) {
      double bits = log2(top.prefix);
      for (int additions = 0; additions <= 1.1 * bits; additions++) {
        // In the best chains an addition gains 0.58 bits.
        double cost = additions + squarer * (bits - 0.58 * additions);
        least = Math.min(least, estimate(top, cost, additions, (int) (additions * bits / 2)));
      }
    }
    return least;
  }

  private static double estimate(LeadingBits top, double chainCost, int words, int wordBits) {
    double bitsPerTerm =
        PrefixChain.bitsPerTerm(
            1 + words + top.words.length,
            1 + wordBits + top.words.length * PrefixChain.WIDEST_COUNTED);
    return top.netCost() + chainCost + top.rest.length() / bitsPerTerm;
  }

  /** Solves px + qy = prefix for the pair of an entry, and all leading bits. */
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
    for (int top = 0; top < tops.size(); top++) {
      int prefix = tops.get(top).prefix;
      if (x * x < LOWEST_MEETING * LOWEST_MEETING * prefix
          || x * x > HIGHEST_MEETING * HIGHEST_MEETING * prefix
          || prefix % gcd != 0) {
        continue;
      }
      if (y == 0) {
        join(top, x, lower, prefix / x, 0);
      } else {
        int p = 1 + Math.floorMod((long) inverse * (prefix / gcd) - 1, y / gcd);
        for (; p * x < prefix; p += y / gcd) {
          join(top, x, lower, p, (prefix - p * x) / y);
        }
      }
    }
  }

  private void join(int top, int x, int firstLower, int p, int q) {
    int firstUpper = pairs.first(p, q);
    long work = WORK_PER_LOOKUP;
    boolean promising = firstUpper >= 0;
    for (int lower = firstLower; lower >= 0 && promising; lower = pairs.next(lower, x)) {
      promising = false;
      for (int upper = firstUpper; upper >= 0; upper = pairs.next(upper, Math.max(p, q))) {
        work += WORK_PER_ESTIMATE;
        double estimate = estimate(tops.get(top), lower, upper);
        if (estimate > worstEstimate + DISORDER) {
          break;
        }
        promising = true;
        if (estimate < worstEstimate) {
          long grade = (long) Math.max(0, (estimate - leastEstimate) * GRADES_PER_MULTIPLIER);
          joins[size++] = ChainJoins.join(grade, top, pairs.pair(lower), pairs.pair(upper));
          if (size == joins.length) {
            keepBest(size * 2 / 3);
          }
        }
      }
    }
    meter.count(work);
  }

  private double estimate(LeadingBits top, int lower, int upper) {
    int low = pairs.chain(lower);
    int high = pairs.chain(upper);
    int link = pairs.smaller(lower) == 0 ? 0 : 1;
    // The last step to a power of two makes no word.
    int words = halves.words[low] + halves.words[high] + link;
    words = Math.max(0, words - (Integer.bitCount(top.prefix) == 1 ? 1 : 0));
    // Reversal turns narrow elements into wide ones. An odd part is a bit short of its element.
    int highBits = halves.words[high] * (top.prefixBits + 2) - halves.wordBits[high];
    int bits = halves.wordBits[low] + link * top.prefixBits / 2 + highBits - words;
    return estimate(top, halves.cost(low) + halves.cost(high) + link, words, bits);
  }

  private void keepBest(int most) {
    meter.count((long) WORK_PER_SORTED_JOIN * size);
    Arrays.sort(joins, 0, size);
    if (size > most) {
      size = most;
      worstEstimate =
          leastEstimate + (double) ChainJoins.grade(joins[size]) / GRADES_PER_MULTIPLIER;
    }
  }
}
