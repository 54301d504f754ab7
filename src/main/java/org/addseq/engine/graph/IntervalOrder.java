package org.addseq.engine.graph;

import java.math.BigInteger;
import org.addseq.core.AdditionPool;
import org.jspecify.annotations.Nullable;

/**
 * The additions of a star chain, as intervals on its line of doublings. Only their lengths are
 * known, and which ends before which begins. A set of them is a bit mask.
 */
final class IntervalOrder {
  static final int MOST = 9;

  final int[] length = new int[MOST];
  final int[] before = new int[MOST];
  final int[] after = new int[MOST];
  int count;

  /** Adds an interval that comes after one set, before another, and overlaps the rest. */
  void push(int newLength, int earlier, int later) {
    length[count] = newLength;
    before[count] = earlier;
    after[count] = later;
    for (int i = 0; i < count; i++) {
      before[i] |= (later >> i & 1) << count;
      after[i] |= (earlier >> i & 1) << count;
    }
    count++;
  }

  void pop() {
    count--;
    for (int i = 0; i < count; i++) {
      before[i] &= ~(1 << count);
      after[i] &= ~(1 << count);
    }
  }

  /** Returns the steps, or null if the intervals cannot lie so on a line of that many doublings. */
  @Nullable AdditionPool steps(int doublings) {
    int[] begin = earliestBeginnings(doublings);
    if (begin == null) {
      return null;
    }
    AdditionPool pool = new AdditionPool();
    BigInteger[] addend = new BigInteger[count];
    BigInteger value = BigInteger.ONE;
    for (int time = 0, ended = 0; time <= doublings; ) {
      int next = -1;
      for (int i = 0; i < count; i++) {
        if (begin[i] == time && before[i] == ended) {
          addend[i] = value;
        }
        // Of those that end here, the one with the most after it goes first.
        if (begin[i] + length[i] == time
            && (ended >> i & 1) == 0
            && (next < 0 || after[i] > after[next])) {
          next = i;
        }
      }
      if (next < 0) {
        value = pool.shift(value, 1);
        time++;
      } else {
        value = pool.add(value, addend[next]);
        ended |= 1 << next;
      }
    }
    return pool;
  }

  /** Moves intervals up until each pair lies as it should (Bellman and Ford). */
  private int @Nullable [] earliestBeginnings(int doublings) {
    int[] begin = new int[count];
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          int least = (before[i] >> j & 1) != 0 ? begin[j] + length[j] : 0;
          least = (after[i] >> j & 1) != 0 ? least : Math.max(least, begin[j] - length[i]);
          moved |= least > begin[i];
          begin[i] = Math.max(begin[i], least);
        }
        if (begin[i] + length[i] > doublings) {
          return null;
        }
      }
    }
    return begin;
  }

  /**
   * The places where a new interval could begin, each known by the set that has ended there. With
   * before and after exchanged, they are the places where it could end.
   */
  static final class Places {
    int count;
    final int[] ended;

    /** Those that began before the last of these ended. */
    final int[] begun;

    /** Those that come after all of these. */
    final int[] ahead;

    /** The fewest doublings up to the place, and the element that is then there. */
    final int[] time;

    final long[] value;

    /** For each interval, the place at which it begins. */
    private final int[] beginning = new int[MOST];

    Places(int intervals) {
      ended = new int[1 << intervals];
      begun = new int[1 << intervals];
      ahead = new int[1 << intervals];
      time = new int[1 << intervals];
      value = new long[1 << intervals];
    }

    void list(int intervals, int[] length, int[] before, int[] after) {
      int all = (1 << intervals) - 1;
      ahead[0] = all;
      value[0] = 1;
      count = 1;
      // The sets before the intervals are nested, and between two of them any subset may end first.
      for (int from = 0, open = 0; ended[from] != all; from = count - 1) {
        int next = all;
        for (int i = 0; i < intervals; i++) {
          if (before[i] == ended[from]) {
            beginning[i] = from;
            open |= 1 << i;
          } else if (before[i] > ended[from]) {
            next = Math.min(next, before[i]);
          }
        }
        for (int ending = next ^ ended[from]; ending != 0; ending &= ending - 1) {
          int i = Integer.numberOfTrailingZeros(ending);
          int end = time[beginning[i]] + length[i];
          for (int old = from, last = count; old < last; old++, count++) {
            int later = Math.max(time[old], end);
            ended[count] = ended[old] | 1 << i;
            begun[count] = open;
            ahead[count] = ahead[old] & after[i];
            time[count] = later;
            value[count] =
                (value[old] << (later - time[old])) + (value[beginning[i]] << (later - end));
          }
        }
      }
    }
  }
}
