package org.addseq.engine.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a branch of the search has assumed about the sequence, with an undo log. Without a depth
 * limit all deadlines are the same, and an earliest depth beyond that rules a number out.
 */
final class PartialSequence {
  static final int ABSENT = Short.MAX_VALUE;

  static final int CAPACITY = 1024;

  static final int BYTES_PER_NUMBER = 5;

  static final int OPEN = 1;

  /** The member is made by the operator that costs more. */
  static final int COSTLY = 2;

  /** The member is a target whose turn has not come. */
  static final int WAITING = 4;

  static final int TARGET = 8;

  /** For each number, the most depth that it may have, or {@link #ABSENT} if it is no member. */
  final short[] deadline;

  /** For each number, the least depth that it can have if the sequence holds it at all. */
  final short[] earliest;

  final byte[] flags;

  /** The members, ascending from 1. */
  final int[] members;

  int size;

  /** How much shallower an operand is than its sum: 1, or 0 while depth is ignored. */
  int depthStep;

  private long[] log = new long[64];
  private int logged;
  private @Nullable PartialSequence nested;

  PartialSequence(int largest) {
    members = new int[Math.min(largest, CAPACITY)];
    deadline = new short[largest + 1];
    earliest = new short[largest + 1];
    flags = new byte[largest + 1];
    Arrays.fill(deadline, (short) ABSENT);
    deadline[1] = 0;
    members[size++] = 1;
  }

  /** Returns the one for a search that runs within this one's. */
  PartialSequence nested() {
    if (nested == null) {
      nested = new PartialSequence(flags.length - 1);
    }
    return nested;
  }

  boolean has(int value) {
    return deadline[value] != ABSENT;
  }

  boolean is(int value, int flag) {
    return (flags[value] & flag) != 0;
  }

  int operandDeadline(int value) {
    return deadline[value] - depthStep;
  }

  /** No step more than doubles. */
  static int largestWithin(int depth) {
    return 1 << Math.min(depth, 30);
  }

  /** Returns whether a number may still be made within a depth. */
  boolean allows(int value, int depth) {
    return earliest[value] <= depth && value <= largestWithin(depth);
  }

  /**
   * Makes a number an open member with this deadline, unless it is a member that is due no later.
   */
  void require(int value, int depth, int moreFlags) {
    if (deadline[value] <= depth) {
      return;
    }
    remember(value);
    if (!has(value)) {
      insert(value);
    }
    deadline[value] = (short) depth;
    flags[value] = (byte) (flags[value] | OPEN | moreFlags);
  }

  void flag(int value, int moreFlags) {
    setFlags(value, flags[value] | moreFlags);
  }

  void close(int value) {
    setFlags(value, flags[value] & ~(OPEN | WAITING));
  }

  void setDeadline(int value, int depth) {
    remember(value);
    deadline[value] = (short) depth;
  }

  void setEarliest(int value, int depth) {
    remember(value);
    earliest[value] = (short) depth;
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
      short oldDeadline = (short) (entry >>> 20);
      if (oldDeadline == ABSENT && has(value)) {
        remove(value);
      }
      deadline[value] = oldDeadline;
      earliest[value] = (short) (entry >>> 4);
      flags[value] = (byte) (entry & 15);
    }
  }

  private void remember(int value) {
    if (logged == log.length) {
      log = Arrays.copyOf(log, 2 * logged);
    }
    log[logged++] =
        (long) value << 36
            | (long) deadline[value] << 20
            | (long) earliest[value] << 4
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
