package org.addseq.engine.search;

import java.io.Serializable;
import java.util.Arrays;

/** What is known of the least prices of sets. It forgets everything when it is full. */
final class PrefixMemo implements Serializable {
  static final int ABSENT = 0;
  static final int NO_HIGH = Integer.MAX_VALUE;

  private static final long serialVersionUID = 1L;

  /** Bounds the memory, at 6 bytes for each. */
  private static final int MOST_INTS = 1 << 22;

  private static final int FEWEST_INTS = 1 << 5;
  private static final int INTS_PER_SLOT = 2;
  private static final int MIXER = 0x9E3779B9;

  /** Every set begins with 1 and 2, which are not kept. */
  private static final int FIRST_KEPT = 2;

  // An entry is these three, and then the members. A high of 0 is none.
  private static final int LOW = 0;
  private static final int HIGH = 1;
  private static final int SIZE = 2;
  private static final int MEMBERS = 3;

  private int[] entries = new int[FEWEST_INTS];
  private int[] slots = new int[FEWEST_INTS / INTS_PER_SLOT];
  private int end = 1;

  /** Returns the entry for the first members of an array, or {@link #ABSENT}. */
  int find(int[] members, int size) {
    return slots[slot(members, FIRST_KEPT, size - FIRST_KEPT)];
  }

  int low(int entry) {
    return entry == ABSENT ? 0 : entries[entry + LOW];
  }

  int high(int entry) {
    return entry == ABSENT ? NO_HIGH : orNone(entries[entry + HIGH]);
  }

  /** Notes that the least price is between two others. Earlier entries may move. */
  void put(int[] members, int size, long low, long high) {
    put(members, FIRST_KEPT, size - FIRST_KEPT, Math.toIntExact(low), Math.toIntExact(high));
  }

  /** Returns the entries, for {@link #putAll}. */
  PackedNumbers packed() {
    return new PackedNumbers(Arrays.copyOfRange(entries, 1, end));
  }

  void putAll(PackedNumbers others) {
    int[] packed = others.toArray();
    for (int at = 0; at < packed.length; at += MEMBERS + packed[at + SIZE]) {
      put(packed, at + MEMBERS, packed[at + SIZE], packed[at + LOW], orNone(packed[at + HIGH]));
    }
  }

  private void put(int[] members, int from, int size, int low, int high) {
    while (end + MEMBERS + size > entries.length) {
      makeRoom();
    }
    int slot = slot(members, from, size);
    int known = slots[slot];
    if (known == ABSENT) {
      slots[slot] = end;
      entries[end + SIZE] = size;
      System.arraycopy(members, from, entries, end + MEMBERS, size);
      end += MEMBERS + size;
    }
    entries[slots[slot] + LOW] = Math.max(low, low(known));
    entries[slots[slot] + HIGH] = Math.min(high, high(known)) % NO_HIGH;
  }

  private static int orNone(int high) {
    return high == 0 ? NO_HIGH : high;
  }

  private void makeRoom() {
    if (entries.length == MOST_INTS) {
      end = 1;
    } else {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    slots = new int[entries.length / INTS_PER_SLOT];
    for (int entry = 1; entry < end; entry += MEMBERS + entries[entry + SIZE]) {
      slots[slot(entries, entry + MEMBERS, entries[entry + SIZE])] = entry;
    }
  }

  /** Returns the slot that holds a set, or the free one that would. */
  private int slot(int[] members, int from, int size) {
    int hash = 0;
    for (int i = from; i < from + size; i++) {
      hash = Integer.rotateLeft((hash + members[i]) * MIXER, 15);
    }
    int slot = hash & (slots.length - 1);
    while (slots[slot] != ABSENT && !holds(slots[slot], members, from, size)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int entry, int[] members, int from, int size) {
    int first = entry + MEMBERS;
    return Arrays.equals(entries, first, first + entries[entry + SIZE], members, from, from + size);
  }
}
