package org.addseq.view.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A schematic as a layered graph, in which every wire joins one row to the next. An element that
 * later rows need passes each row between in a slot of its own, so no wire can run through a gate,
 * and all its users tap that one trunk.
 */
final class LayeredGraph {
  /** A place in a row: the gate that makes an element, or the element's trunk passing by. */
  static final class Slot {
    final int element;
    final int row;
    final boolean isGate;
    final List<Slot> above = new ArrayList<>();
    final List<Slot> below = new ArrayList<>();
    boolean isCritical;
    int position;
    double x;

    Slot(int element, int row, boolean isGate) {
      this.element = element;
      this.row = row;
      this.isGate = isGate;
    }
  }

  final Schematic schematic;
  final List<List<Slot>> rows = new ArrayList<>();
  private final int[] levels;

  LayeredGraph(Schematic schematic) {
    this.schematic = schematic;
    levels =
        schematic.nodes().values().stream().mapToInt(Node::level).distinct().sorted().toArray();
    Arrays.stream(levels).forEach(level -> rows.add(new ArrayList<>()));
    Map<Integer, List<Slot>> trunks = new HashMap<>();
    schematic
        .nodes()
        .forEach(
            (element, node) -> {
              Slot gate = add(element, Arrays.binarySearch(levels, node.level()), true);
              trunks.put(element, new ArrayList<>(List.of(gate)));
              for (int operand : node.operands()) {
                join(tap(requireNonNull(trunks.get(operand)), gate.row - 1), gate);
              }
            });
    List<Slot> lastRow = rows.get(rows.size() - 1);
    markCriticalPath(lastRow.get(lastRow.size() - 1));
  }

  /** Returns a row's depth, or nothing for a row of shifts. */
  String depth(int row) {
    return levels[row] % 2 == 0 ? String.valueOf(levels[row] / 2) : "";
  }

  Node node(Slot slot) {
    return requireNonNull(schematic.nodes().get(slot.element));
  }

  List<Slot> slots() {
    return rows.stream().flatMap(List::stream).toList();
  }

  private Slot add(int element, int row, boolean isGate) {
    Slot slot = new Slot(element, row, isGate);
    slot.position = rows.get(row).size();
    rows.get(row).add(slot);
    return slot;
  }

  /** Returns the slot of a trunk in a row, and lengthens the trunk to reach it. */
  private Slot tap(List<Slot> trunk, int row) {
    Slot gate = trunk.get(0);
    while (gate.row + trunk.size() <= row) {
      Slot next = add(gate.element, gate.row + trunk.size(), false);
      join(trunk.get(trunk.size() - 1), next);
      trunk.add(next);
    }
    return trunk.get(row - gate.row);
  }

  private static void join(Slot upper, Slot lower) {
    upper.below.add(lower);
    lower.above.add(upper);
  }

  private void markCriticalPath(Slot deepest) {
    Slot slot = deepest;
    slot.isCritical = true;
    while (!slot.above.isEmpty()) {
      Slot first = slot.above.get(0);
      Slot last = slot.above.get(slot.above.size() - 1);
      slot = node(last).depth() > node(first).depth() ? last : first;
      slot.isCritical = true;
    }
  }
}
