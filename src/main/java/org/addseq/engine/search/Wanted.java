package org.addseq.engine.search;

import org.jspecify.annotations.Nullable;

/**
 * Which sequences within the limit a search is after.
 *
 * @param isFirst whether it must be the one that a search without tasks would meet first
 * @param sets where to put the elements of them all, if all are wanted
 */
record Wanted(boolean isFirst, @Nullable ElementSets sets) {
  static final Wanted ANY = new Wanted(false, null);
  static final Wanted FIRST = new Wanted(true, null);

  static Wanted all(ElementSets sets) {
    return new Wanted(false, sets);
  }

  boolean lacksRoom() {
    return sets != null && sets.isFull();
  }
}
