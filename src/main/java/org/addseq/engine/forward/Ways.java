package org.addseq.engine.forward;

import java.util.Arrays;

/** The ways that the current branch has met, as a stack that is also hashed by value. */
final class Ways {
  private static final int NONE = -1;
  private static final int HASH_BITS = 13;

  /** One step, or one input. The objects are used again as the stack shrinks and grows. */
  static final class Way {
    long value;
    int left;
    int right;
    int kind;
    int rank;
    int depth;
    int target;
    int family;

    /** Ways are tried by rising priority, which affects only the speed. */
    long priority;

    boolean taken;
    private int next;
  }

  private final int[] heads = new int[1 << HASH_BITS];
  private Way[] stack = new Way[0];
  private int size;

  Ways() {
    Arrays.fill(heads, NONE);
  }

  int size() {
    return size;
  }

  Way get(int index) {
    return stack[index];
  }

  /** Returns the way above the top, to fill in and perhaps {@link #keep}. */
  Way draft() {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size + 64);
      for (int i = size; i < stack.length; i++) {
        stack[i] = new Way();
      }
    }
    return stack[size];
  }

  int keep() {
    int bucket = bucket(stack[size].value);
    stack[size].next = heads[bucket];
    heads[bucket] = size;
    return size++;
  }

  void truncate(int newSize) {
    while (size > newSize) {
      size--;
      heads[bucket(stack[size].value)] = stack[size].next;
    }
  }

  /**
   * Returns whether the value is made already, or has another way that is no dearer and no deeper.
   * The operands of that way are in the prefix, so it can replace this one in any sequence and keep
   * the elements. No two ways on the stack are equally good, so they do not rule out each other.
   */
  boolean isNeedless(Way way) {
    for (int i = heads[bucket(way.value)]; i != NONE; i = stack[i].next) {
      Way other = stack[i];
      if (other.value == way.value
          && (other.taken
              || (other != way && other.rank <= way.rank && other.depth <= way.depth))) {
        return true;
      }
    }
    return false;
  }

  private static int bucket(long value) {
    return (int) ((value * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
  }
}
