package org.addseq.view.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.addseq.view.diagram.LayeredGraph.Slot;

/**
 * Gives the slots of ordered rows their x. The critical path and the trunks are tied into straight
 * columns, as in Brandes and Köpf's method (2001); each column then drifts towards those it is
 * wired to while keeping its distance from its neighbours. A round is linear in the wires.
 */
final class ColumnPlacer {
  private static final int ROUNDS = 60;
  private static final double GAP = 14;

  private final Map<Slot, Column> columnOf = new LinkedHashMap<>();

  private static final class Column {
    final List<Column> wiredTo = new ArrayList<>();
    final List<Spacing> toTheLeft = new ArrayList<>();
    final List<Spacing> toTheRight = new ArrayList<>();
    int unplacedNeighbours;
    double x;
    double pushedRight;
    double pushedLeft;
  }

  private record Spacing(Column neighbour, double distance) {}

  private ColumnPlacer() {}

  /** Places every slot, with the left edge of the leftmost at 0, and returns the whole width. */
  static double place(LayeredGraph circuit, ToDoubleFunction<Slot> width) {
    ColumnPlacer placer = new ColumnPlacer();
    circuit.rows.forEach(row -> placer.addRow(row, width));
    List<Column> leftToRight = placer.leftToRight();
    for (int round = 0; round < ROUNDS; round++) {
      drift(leftToRight);
    }
    leftToRight.forEach(ColumnPlacer::snap);
    List<Slot> slots = circuit.slots();
    double from = Double.MAX_VALUE;
    double to = -Double.MAX_VALUE;
    for (Slot slot : slots) {
      slot.x = placer.column(slot).x;
      from = Math.min(from, slot.x - width.applyAsDouble(slot) / 2);
      to = Math.max(to, slot.x + width.applyAsDouble(slot) / 2);
    }
    for (Slot slot : slots) {
      slot.x -= from;
    }
    return to - from;
  }

  private void addRow(List<Slot> row, ToDoubleFunction<Slot> width) {
    Map<Slot, Slot> straight = straightWires(row);
    for (Slot slot : row) {
      Slot upper = straight.get(slot);
      Column column = upper == null ? new Column() : column(upper);
      columnOf.put(slot, column);
      for (Slot input : slot.above) {
        if (input != upper) {
          column.wiredTo.add(column(input));
          column(input).wiredTo.add(column);
        }
      }
      if (slot.position > 0) {
        Slot before = row.get(slot.position - 1);
        double distance = (width.applyAsDouble(before) + width.applyAsDouble(slot)) / 2 + GAP;
        column.toTheLeft.add(new Spacing(column(before), distance));
        column(before).toTheRight.add(new Spacing(column, distance));
        column.unplacedNeighbours++;
      }
    }
  }

  /** Chooses wires into a row, by their lower end, that are to be vertical. No two may cross. */
  private static Map<Slot, Slot> straightWires(List<Slot> row) {
    Map<Slot, Slot> straight = new LinkedHashMap<>();
    for (Slot slot : row) {
      for (Slot upper : slot.above) {
        if (slot.isCritical && upper.isCritical) {
          straight.put(slot, upper);
        }
      }
    }
    for (Slot slot : row) {
      if (!slot.isGate && !slot.above.get(0).isGate) {
        Slot upper = slot.above.get(0);
        if (straight.entrySet().stream()
            .allMatch(
                wire ->
                    (wire.getKey().position - slot.position)
                            * (wire.getValue().position - upper.position)
                        > 0)) {
          straight.put(slot, upper);
        }
      }
    }
    return straight;
  }

  private List<Column> leftToRight() {
    List<Column> order = new ArrayList<>();
    Deque<Column> ready = new ArrayDeque<>();
    columnOf.values().stream()
        .distinct()
        .filter(c -> c.unplacedNeighbours == 0)
        .forEach(ready::add);
    while (!ready.isEmpty()) {
      Column column = ready.remove();
      order.add(column);
      for (Spacing spacing : column.toTheRight) {
        if (--spacing.neighbour.unplacedNeighbours == 0) {
          ready.add(spacing.neighbour);
        }
      }
    }
    return order;
  }

  /** Pushing overlaps to the right keeps all distances, so does the left, and so does the mean. */
  private static void drift(List<Column> leftToRight) {
    for (Column column : leftToRight) {
      double sum = column.x;
      for (Column other : column.wiredTo) {
        sum += other.x;
      }
      column.pushedLeft = sum / (column.wiredTo.size() + 1);
      column.pushedRight = column.pushedLeft;
      for (Spacing s : column.toTheLeft) {
        column.pushedRight = Math.max(column.pushedRight, s.neighbour.pushedRight + s.distance);
      }
    }
    for (int i = leftToRight.size() - 1; i >= 0; i--) {
      Column column = leftToRight.get(i);
      for (Spacing s : column.toTheRight) {
        column.pushedLeft = Math.min(column.pushedLeft, s.neighbour.pushedLeft - s.distance);
      }
      column.x = (column.pushedLeft + column.pushedRight) / 2;
    }
  }

  /** Straightens a wire that is nearly vertical, if there is room. */
  private static void snap(Column column) {
    for (Column other : column.wiredTo) {
      if (Math.abs(other.x - column.x) < GAP
          && column.toTheLeft.stream().allMatch(s -> s.neighbour.x + s.distance <= other.x)
          && column.toTheRight.stream().allMatch(s -> s.neighbour.x - s.distance >= other.x)) {
        column.x = other.x;
        return;
      }
    }
  }

  private Column column(Slot slot) {
    return Objects.requireNonNull(columnOf.get(slot));
  }
}
