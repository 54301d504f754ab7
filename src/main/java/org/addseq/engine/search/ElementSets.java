package org.addseq.engine.search;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The distinct sets of elements that a search has met, up to a limit of memory. */
final class ElementSets {
  private static final int BYTES_AROUND_SET = 88;
  private static final int SAMPLE = 1000;

  private final Set<Elements> sets = new LinkedHashSet<>();
  private final long mostBytes;
  private long bytes;
  private boolean full;
  private volatile int size;
  private volatile List<ElementSets> parts = List.of();

  ElementSets(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  void add(PartialSequence complete) {
    // Every set holds 1 and 2.
    int[] elements = Arrays.copyOfRange(complete.members, 2, complete.size);
    if (sets.add(new Elements(elements))) {
      bytes += BYTES_AROUND_SET + (long) Integer.BYTES * elements.length;
      size = sets.size();
      // One set always fits, since a question with one answer cannot be split.
      full = bytes > mostBytes && size > 1;
    }
  }

  /** Returns an empty collection for each lane, with its share of the memory. */
  List<ElementSets> divide(int lanes) {
    parts = Stream.generate(() -> new ElementSets(mostBytes / lanes)).limit(lanes).toList();
    return parts;
  }

  /** Takes in what the lanes have met, and returns how many sets there are now. */
  int join() {
    for (ElementSets part : parts) {
      sets.addAll(part.sets);
      full |= part.full;
    }
    size = sets.size();
    parts = List.of();
    return size;
  }

  /** Any thread may ask. Lanes may meet the same sets, so while they run this is a lower bound. */
  int size() {
    return Math.max(parts.stream().mapToInt(ElementSets::size).max().orElse(0), size);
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

  private static final class Elements {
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
