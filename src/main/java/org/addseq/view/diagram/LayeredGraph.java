package org.addseq.view.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.core.Sequence;
import org.addseq.view.page.Span;

/**
 * A sequence as a layered graph, in which every wire joins one row to the next. An element that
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

  final Wiring wiring;
  final Sequence sequence;
  final List<List<Slot>> rows = new ArrayList<>();
  private final int[] depths;

  LayeredGraph(Wiring wiring) {
    this.wiring = wiring;
    sequence = wiring.sequence();
    int[] gates = gates(wiring);
    depths = Arrays.stream(gates).map(sequence::depth).distinct().sorted().toArray();
    Arrays.stream(depths).forEach(depth -> rows.add(new ArrayList<>()));
    List<List<Slot>> trunks = new ArrayList<>();
    Slot deepest = add(0, 0, true);
    trunks.add(new ArrayList<>(List.of(deepest)));
    for (int i = 1; i < gates.length; i++) {
      Slot gate = add(gates[i], Arrays.binarySearch(depths, sequence.depth(gates[i])), true);
      trunks.add(new ArrayList<>(List.of(gate)));
      for (int operand : sequence.operands(gate.element)) {
        int source = Arrays.binarySearch(gates, wiring.startOfRun(operand));
        join(tap(trunks.get(source), gate.row - 1), gate);
      }
      deepest = gate.row >= deepest.row ? gate : deepest;
    }
    markCriticalPath(deepest);
  }

  /** Returns the elements that get a gate. For large numbers, a run of squarers shares one. */
  static int[] gates(Wiring wiring) {
    return IntStream.range(0, wiring.size()).filter(i -> wiring.startOfRun(i) == i).toArray();
  }

  int depth(int row) {
    return depths[row];
  }

  List<Slot> slots() {
    return rows.stream().flatMap(List::stream).toList();
  }

  /** Returns the text on a gate: its element, or the length of a run that leads on to one step. */
  String label(int element) {
    if (!wiring.isLarge() || !wiring.isPassing(element)) {
      return wiring.name(element).text();
    }
    int run = sequence.depth(element) - sequence.depth(wiring.startOfRun(sequence.left(element)));
    return "× " + Span.raised(2, run).text();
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
      slot = sequence.depth(last.element) > sequence.depth(first.element) ? last : first;
      slot.isCritical = true;
    }
  }
}
