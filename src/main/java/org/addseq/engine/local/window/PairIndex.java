package org.addseq.engine.local.window;

import java.io.Serializable;
import java.util.Arrays;
import org.addseq.engine.run.WorkMeter;

/**
 * {@link ShortChainTree} by pairs of elements: the last, and one shortly before it or 0. The
 * entries of a pair are side by side, by ascending net cost.
 */
final class PairIndex implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_STEPS_BACK = 6;
  private static final int STEPS_BACK_BITS = 3;
  private static final int PAIR_BITS = 32;
  private static final int COST_BITS = 16;
  private static final int COST_GRAIN = 32;
  private static final int WORK_PER_ENTRY = 60;

  final ShortChainTree chains;

  /** The smaller element, the net cost and the {@link #pair}, from the top bits down. */
  private final long[] entries;

  /** Where the entries with each larger element start and end. */
  private final int[] starts;

  private final int[] ends;

  /** Leaves out the chains that end below a number. The index is of no use if the effort ends. */
  PairIndex(ShortChainTree chains, int least, WorkMeter meter) {
    this.chains = chains;
    starts = new int[(1 << chains.octaves) + 1];
    for (int chain = 1; chain < chains.size; chain++) {
      starts[chains.last[chain] + 1] += chains.last[chain] < least ? 0 : MOST_STEPS_BACK + 1;
    }
    for (int larger = 1; larger < starts.length; larger++) {
      starts[larger] += starts[larger - 1];
    }
    ends = starts.clone();
    entries = new long[starts[starts.length - 1]];
    for (int chain = 1; chain < chains.size; chain++) {
      if (chains.last[chain] >= least) {
        add(chain);
      }
    }
    for (int larger = 0; larger < starts.length; larger++) {
      if (meter.count((long) WORK_PER_ENTRY * (ends[larger] - starts[larger]))) {
        Arrays.sort(entries, starts[larger], ends[larger]);
      }
    }
  }

  private void add(int chain) {
    // A chain that is twice another one brings nothing new, unless its 1 is used.
    int odd = chain;
    while (chains.last[odd] % 2 == 0) {
      odd = chains.parent[odd];
    }
    long low =
        (long) (chains.netCost(chain) * COST_GRAIN) << PAIR_BITS | (long) chain << STEPS_BACK_BITS;
    int larger = chains.last[chain];
    if (odd > 0) {
      entries[ends[larger]++] = low;
    }
    for (int back = 1, node = chain; back <= MOST_STEPS_BACK && node > 0; back++) {
      node = chains.parent[node];
      if (odd > 0 || node == 0) {
        entries[ends[larger]++] = key(chains.last[node]) | low | back;
      }
    }
  }

  private static long key(long smaller) {
    return smaller << (COST_BITS + PAIR_BITS);
  }

  /** Returns the first entry with this larger element, or -1. */
  int first(int larger) {
    return larger < starts.length && starts[larger] < ends[larger] ? starts[larger] : -1;
  }

  /** Returns the first entry of two numbers, or -1. */
  int first(int a, int b) {
    int larger = Math.max(a, b);
    if (first(larger) < 0) {
      return -1;
    }
    int entry = ~Arrays.binarySearch(entries, starts[larger], ends[larger], key(Math.min(a, b)));
    return entry < ends[larger] && smaller(entry) == Math.min(a, b) ? entry : -1;
  }

  /** Returns the next entry of the same pair, or -1. */
  int next(int entry, int larger) {
    return entry + 1 < ends[larger] && smaller(entry + 1) == smaller(entry) ? entry + 1 : -1;
  }

  /** Returns the first entry of the next pair with the same larger element, or -1. */
  int nextPair(int entry, int larger) {
    int next = entry + 1;
    while (next < ends[larger] && smaller(next) == smaller(entry)) {
      next++;
    }
    return next < ends[larger] ? next : -1;
  }

  int smaller(int entry) {
    return (int) (entries[entry] >>> (COST_BITS + PAIR_BITS));
  }

  int chain(int entry) {
    return chainOf(pair(entry));
  }

  /** Returns the chain, and how far back its smaller element is: all that outlives the index. */
  int pair(int entry) {
    return (int) entries[entry];
  }

  static int chainOf(int pair) {
    return pair >>> STEPS_BACK_BITS;
  }

  /** Returns the smaller element of a pair, given the elements of its chain. */
  static int smallerOf(int pair, int[] elements) {
    int back = pair & ((1 << STEPS_BACK_BITS) - 1);
    return back == 0 ? 0 : elements[elements.length - 1 - back];
  }
}
