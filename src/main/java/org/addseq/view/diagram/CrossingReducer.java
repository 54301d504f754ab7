package org.addseq.view.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.addseq.view.diagram.LayeredGraph.Slot;

/**
 * Orders each row of a circuit so that few wires cross. From several seeded starts it sweeps with
 * the barycentre rule (Sugiyama, Tagawa and Toda, 1981), then sifts: each slot moves to the best
 * place in its row. A sift takes time quadratic in the wires of a row, so large circuits get fewer
 * starts.
 */
final class CrossingReducer {
  private static final int MOST_STARTS = 24;
  private static final long WORK = 400_000;
  private static final int SIFTS = 6;

  private CrossingReducer() {}

  static void untangle(List<List<Slot>> rows) {
    long workPerStart = SIFTS * rows.stream().mapToLong(r -> (long) r.size() * r.size()).sum();
    long starts = Math.max(1, Math.min(MOST_STARTS, WORK / workPerStart));
    Random random = new Random(0);
    List<List<Slot>> best = List.of();
    int fewest = Integer.MAX_VALUE;
    for (int start = 0; start < starts && fewest > 0; start++) {
      sweep(rows, random);
      for (int round = 0; round < SIFTS; round++) {
        rows.forEach(CrossingReducer::sift);
      }
      int crossings = crossings(rows);
      if (crossings < fewest) {
        fewest = crossings;
        best = rows.stream().map(List::copyOf).toList();
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      Collections.copy(rows.get(row), best.get(row));
      number(rows.get(row));
    }
  }

  static int crossings(List<List<Slot>> rows) {
    int crossings = 0;
    for (List<Slot> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        for (int j = i + 1; j < row.size(); j++) {
          crossings += inversions(row.get(i).above, row.get(j).above);
        }
      }
    }
    return crossings;
  }

  /** Sorts each row by the mean place of its inputs; chance breaks ties and near ties. */
  private static void sweep(List<List<Slot>> rows, Random random) {
    for (List<Slot> row : rows) {
      double[] keys = new double[row.size()];
      for (Slot slot : row) {
        for (Slot input : slot.above) {
          keys[slot.position] += (double) input.position / slot.above.size();
        }
        keys[slot.position] += random.nextDouble();
      }
      row.sort(Comparator.comparingDouble(slot -> keys[slot.position]));
      number(row);
    }
  }

  private static void sift(List<Slot> row) {
    for (Slot slot : new ArrayList<>(row)) {
      row.remove(slot);
      int bestPlace = 0;
      int change = 0;
      int bestChange = 0;
      for (int place = 1; place <= row.size(); place++) {
        Slot passed = row.get(place - 1);
        change += crossingsIfLeftOf(passed, slot) - crossingsIfLeftOf(slot, passed);
        // Of equally good places it takes another than its own, which lets a plateau be crossed.
        if (change < bestChange || (change == bestChange && bestPlace == slot.position)) {
          bestChange = change;
          bestPlace = place;
        }
      }
      row.add(bestPlace, slot);
      number(row);
    }
  }

  private static int crossingsIfLeftOf(Slot left, Slot right) {
    return inversions(left.above, right.above) + inversions(left.below, right.below);
  }

  private static int inversions(List<Slot> leftEnds, List<Slot> rightEnds) {
    int count = 0;
    for (int i = 0; i < leftEnds.size(); i++) {
      for (int j = 0; j < rightEnds.size(); j++) {
        count += leftEnds.get(i).position > rightEnds.get(j).position ? 1 : 0;
      }
    }
    return count;
  }

  private static void number(List<Slot> row) {
    for (int i = 0; i < row.size(); i++) {
      row.get(i).position = i;
    }
  }
}
