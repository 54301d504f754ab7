package org.addseq.engine.search;

import java.util.Arrays;

/**
 * What a branch of the search has assumed about the sequence, with an undo log.
 *
 * <p>A member is a number that the sequence holds, at no more than its <em>allowance</em> in depth.
 * It is <em>open</em> until two members with smaller allowances add up to it. Any number has a
 * <em>floor</em>: it is absent, or at least that deep. Without a depth limit all allowances are the
 * same, and a floor above that bans the number.
 */
final class PartialSequence {
  static final int ABSENT = Short.MAX_VALUE;

  static final int CAPACITY = 1024;

  static final int OPEN = 1;

  /** The member is made by the dearer kind of operator. */
  static final int DEAR = 2;

  /** The member is a target whose turn has not come. */
  static final int WAITING = 4;

  static final int TARGET = 8;

  final short[] allowance;
  final short[] floor;
  final byte[] flags;

  /** The members, ascending from 1. */
  final int[] members;

  int size;

  /** How much shallower an operand is than its sum: 1, or 0 while depth is ignored. */
  int depthStep;

  private long[] log = new long[64];
  private int logged;

  PartialSequence(int largest) {
    members = new int[Math.min(largest, CAPACITY)];
    allowance = new short[largest + 1];
    floor = new short[largest + 1];
    flags = new byte[largest + 1];
    Arrays.fill(allowance, (short) ABSENT);
    allowance[1] = 0;
    members[size++] = 1;
  }

  boolean has(int value) {
    return allowance[value] != ABSENT;
  }

  boolean is(int value, int flag) {
    return (flags[value] & flag) != 0;
  }

  /** Returns the most depth that the operands of a member may have. */
  int operandDepth(int value) {
    return allowance[value] - depthStep;
  }

  /** No step more than doubles. */
  static int largestWithin(int depth) {
    return 1 << Math.min(depth, 30);
  }

  /** Returns whether a number may still be made within a depth. */
  boolean allows(int value, int depth) {
    return floor[value] <= depth && value <= largestWithin(depth);
  }

  /** Makes a number an open member with at most this allowance, if it is not one within it. */
  void require(int value, int depth, int moreFlags) {
    if (allowance[value] <= depth) {
      return;
    }
    remember(value);
    if (!has(value)) {
      insert(value);
    }
    allowance[value] = (short) depth;
    flags[value] = (byte) (flags[value] | OPEN | moreFlags);
  }

  void flag(int value, int moreFlags) {
    setFlags(value, flags[value] | moreFlags);
  }

  void close(int value) {
    setFlags(value, flags[value] & ~(OPEN | WAITING));
  }

  void setAllowance(int value, int depth) {
    remember(value);
    allowance[value] = (short) depth;
  }

  void setFloor(int value, int depth) {
    remember(value);
    floor[value] = (short) depth;
  }

  private void setFlags(int value, int newFlags) {
    remember(value);
    flags[value] = (byte) newFlags;
  }

  int checkpoint() {
    return logged;
  }

  void undoTo(int checkpoint) {
    while (logged > checkpoint) {
      long entry = log[--logged];
      int value = (int) (entry >>> 36);
      short oldAllowance = (short) (entry >>> 20);
      if (oldAllowance == ABSENT && has(value)) {
        remove(value);
      }
      allowance[value] = oldAllowance;
      floor[value] = (short) (entry >>> 4);
      flags[value] = (byte) (entry & 15);
    }
  }

  private void remember(int value) {
    if (logged == log.length) {
      log = Arrays.copyOf(log, 2 * logged);
    }
    log[logged++] =
        (long) value << 36
            | (long) allowance[value] << 20
            | (long) floor[value] << 4
            | flags[value];
  }

  private void insert(int value) {
    int at = size++;
    for (; members[at - 1] > value; at--) {
      members[at] = members[at - 1];
    }
    members[at] = value;
  }

  private void remove(int value) {
    int at = --size;
    for (int carried = members[at]; carried != value; ) {
      int below = members[--at];
      members[at] = carried;
      carried = below;
    }
  }
}
