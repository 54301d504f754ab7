package org.addseq.proof;

import java.math.BigInteger;
import java.util.Arrays;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.proof.Demand.Member;

/** Sets as arrays, for speed. A member is one long: its value, then its deadline. */
final class PackedSets {
  /** The largest number in a lemma, which has a case for half of the numbers below it. */
  static final int LARGEST = 1_000_000;

  private PackedSets() {}

  /** Packs the members up to {@link #LARGEST}. */
  static long[] pack(Demand set) {
    BigInteger largest = BigInteger.valueOf(LARGEST);
    return set.members().stream()
        .takeWhile(member -> member.value().compareTo(largest) <= 0)
        .mapToLong(member -> member(member.value().intValue(), member.deadline()))
        .toArray();
  }

  static Demand unpack(long[] set, int size) {
    return new Demand(
        Arrays.stream(set, 0, size)
            .mapToObj(member -> new Member(BigInteger.valueOf(value(member)), (int) member))
            .toList());
  }

  private static long member(int value, int deadline) {
    return (long) value << Integer.SIZE | deadline;
  }

  static int value(long member) {
    return (int) (member >> Integer.SIZE);
  }

  static int largest(long[] set) {
    return value(set[set.length - 1]);
  }

  /** Returns the member without its deadline. */
  static long bare(long member) {
    return member | Goal.ANY_DEPTH;
  }

  static boolean isLate(long member) {
    return Numbers.ceilLog2(value(member)) > (int) member;
  }

  /**
   * Writes what is left to make if the largest member m is made as a + (m − a), for a ≤ m / 2.
   *
   * @param rest has room for one more member than the set
   * @return the size of the rest
   */
  static int split(long[] set, int a, long[] rest) {
    int size = set.length - 1;
    int deadline = (int) set[size];
    // A deadline of 0 is missed already.
    int earlier = deadline == Goal.ANY_DEPTH ? deadline : Math.max(0, deadline - 1);
    for (int i = 0; i < size; i++) {
      rest[i] = set[i];
    }
    return insert(rest, insert(rest, size, a, earlier), largest(set) - a, earlier);
  }

  private static int insert(long[] set, int size, int value, int deadline) {
    if (value == 1) {
      return size;
    }
    int at = size;
    while (at > 0 && value(set[at - 1]) > value) {
      at--;
    }
    if (at > 0 && value(set[at - 1]) == value) {
      set[at - 1] = Math.min(set[at - 1], member(value, deadline));
      return size;
    }
    for (int i = size; i > at; i--) {
      set[i] = set[i - 1];
    }
    set[at] = member(value, deadline);
    return size + 1;
  }
}
