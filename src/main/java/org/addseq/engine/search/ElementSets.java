package org.addseq.engine.search;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The distinct sets of elements that a search has met, up to a limit of memory. */
final class ElementSets implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int BYTES_AROUND_SET = 88;
  private static final int SAMPLE = 1000;

  final long mostBytes;
  private final Set<Elements> sets = new LinkedHashSet<>();
  private long bytes;
  private boolean full;
  private volatile int size;

  ElementSets(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  void add(PartialSequence complete) {
    // Every set holds 1 and 2.
    add(new Elements(Arrays.copyOfRange(complete.members, 2, complete.size)));
  }

  /** Takes in what a task has met, and returns how many sets that is. */
  int addAll(ElementSets part) {
    part.sets.forEach(this::add);
    full |= part.full;
    return part.size;
  }

  private void add(Elements elements) {
    if (sets.add(elements)) {
      bytes += BYTES_AROUND_SET + (long) Integer.BYTES * elements.values.length;
      size = sets.size();
      // One set always fits, since a question with one answer cannot be split.
      full = bytes > mostBytes && size > 1;
    }
  }

  /** Any thread may ask. */
  int size() {
    return size;
  }

  boolean isFull() {
    return full;
  }

  /** Returns the commonest element that is no target, and of several the largest. */
  int commonestBesides(List<Integer> targets) {
    Multiset<Integer> uses = TreeMultiset.create();
    sets.stream().limit(SAMPLE).forEach(set -> Arrays.stream(set.values).forEach(uses::add));
    return uses.elementSet().stream()
        .filter(element -> !targets.contains(element))
        .max(Comparator.<Integer>comparingInt(uses::count).thenComparingInt(element -> element))
        .orElseThrow();
  }

  private static final class Elements implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The usual factor of 31 would give many sets of small numbers the same hash code. */
    private static final int SCRAMBLE = 0x9E3779B1;

    final int[] values;

    Elements(int[] values) {
      this.values = values;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Elements that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int value : values) {
        hash = (hash + value) * SCRAMBLE;
      }
      return hash;
    }
  }
}
