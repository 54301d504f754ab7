package org.addseq.proof;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers packed sets in the order of arrival. It is a trie, so a prefix costs one look-up. */
final class SetIndex {
  static final int EMPTY = 1;
  static final int ABSENT = 0;

  /** No file can be made to fill one slot. The numbers of the sets do not depend on it. */
  private final long salt = ThreadLocalRandom.current().nextLong() | 1;

  private int[] slots = new int[64];
  private int[] prefixes = new int[32];
  private long[] lastMembers = new long[32];
  private int count = EMPTY + 1;

  /** Returns the number of the set that extends a prefix by a member, or {@link #ABSENT}. */
  int find(int prefix, long member) {
    return prefix == ABSENT ? ABSENT : slots[slot(prefix, member)];
  }

  int add(long[] set) {
    int id = EMPTY;
    for (long member : set) {
      id = add(id, member);
    }
    return id;
  }

  int add(int prefix, long member) {
    if (count == prefixes.length) {
      grow();
    }
    int slot = slot(prefix, member);
    if (slots[slot] == ABSENT) {
      prefixes[count] = prefix;
      lastMembers[count] = member;
      slots[slot] = count++;
    }
    return slots[slot];
  }

  int largest(int id) {
    return PackedSets.value(lastMembers[id]);
  }

  long[] set(int id) {
    int size = 0;
    for (int at = id; at != EMPTY; at = prefixes[at]) {
      size++;
    }
    long[] set = new long[size];
    for (int at = id; at != EMPTY; at = prefixes[at]) {
      set[--size] = lastMembers[at];
    }
    return set;
  }

  private int slot(int prefix, long member) {
    long hash = (member + prefix * salt) * salt;
    int mask = slots.length - 1;
    int slot = (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    for (int id = slots[slot]; id != ABSENT; id = slots[slot]) {
      if (lastMembers[id] == member && prefixes[id] == prefix) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    prefixes = Arrays.copyOf(prefixes, 2 * count);
    lastMembers = Arrays.copyOf(lastMembers, 2 * count);
    slots = new int[4 * count];
    for (int id = EMPTY + 1; id < count; id++) {
      slots[slot(prefixes[id], lastMembers[id])] = id;
    }
  }
}
