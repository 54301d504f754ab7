package org.addseq.core;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.addseq.core.Sequence.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A value with links to its operands, from which builders make a {@link Sequence}. That takes no
 * arithmetic and no lookup by value, which are slow for numbers of thousands of bits.
 */
final class Element {
  private static final int NONE = -1;

  /** A sort key holds a bit length, then so many leading bits, then a place in a list. */
  private static final int LEADING_BITS = 22;

  private static final int PLACE_BITS = 24;

  final BigInteger value;

  /** Rises with the value. */
  private final long roughSize;

  /** Of an input, from when it is at hand. A pool keeps that of a step too. */
  int depth;

  /** The larger operand, which an input lacks. */
  private @Nullable Element left;

  private @Nullable Element right;

  /** While a sequence is made: the place among the needed elements, and the index in it. */
  private int rank = NONE;

  private int index = NONE;

  /** Steps that subtract, or follow from one that does, may come up before their operands. */
  private @Nullable List<Element> waiting;

  Element(BigInteger value) {
    this.value = value;
    int bits = value.bitLength();
    long leading = value.shiftRight(Math.max(0, bits - LEADING_BITS)).longValue();
    roughSize = (long) bits << LEADING_BITS | leading;
  }

  void beInput(int inputDepth) {
    left = null;
    right = null;
    depth = inputDepth;
  }

  void beStep(Element larger, Element smaller) {
    left = larger;
    right = smaller;
  }

  /**
   * Returns what leads to the wanted elements, of which 1 is one: the inputs, ascending, then
   * always the least element that can be made.
   */
  static Sequence sequenceFor(List<Element> wanted) {
    Element[] needed = ascending(needed(wanted));
    try {
      return sequenceOf(inOrderOfExecution(needed));
    } finally {
      for (Element element : needed) {
        element.rank = NONE;
        element.index = NONE;
      }
    }
  }

  private static List<Element> needed(List<Element> wanted) {
    List<Element> needed = new ArrayList<>();
    wanted.forEach(element -> include(element, needed));
    for (int i = 0; i < needed.size(); i++) {
      include(needed.get(i).left, needed);
      include(needed.get(i).right, needed);
    }
    return needed;
  }

  private static void include(@Nullable Element element, List<Element> needed) {
    if (element != null && element.rank == NONE) {
      element.rank = needed.size();
      needed.add(element);
    }
  }

  /** Sorts longs first, as comparing the values themselves mostly waits for memory. */
  private static Element[] ascending(List<Element> elements) {
    long[] keys = new long[elements.size()];
    Arrays.setAll(keys, i -> elements.get(i).roughSize << PLACE_BITS | i);
    Arrays.sort(keys);
    Element[] sorted = new Element[keys.length];
    Arrays.setAll(sorted, i -> elements.get((int) (keys[i] & ((1 << PLACE_BITS) - 1))));
    for (int from = 0, to = 1; from < keys.length; to++) {
      if (to == keys.length || keys[to] >> PLACE_BITS != keys[from] >> PLACE_BITS) {
        Arrays.sort(sorted, from, to, comparing(element -> element.value));
        from = to;
      }
    }
    return sorted;
  }

  private static List<Element> inOrderOfExecution(Element[] ascending) {
    List<Element> order = new ArrayList<>(ascending.length);
    for (int i = 0; i < ascending.length; i++) {
      ascending[i].rank = i;
      if (ascending[i].left == null) {
        ascending[i].index = order.size();
        order.add(ascending[i]);
      }
    }
    Queue<Element> due = new PriorityQueue<>(comparingInt(element -> element.rank));
    for (Element next : ascending) {
      for (Element step = next.index == NONE ? next : null; step != null; step = due.poll()) {
        step.makeOrWait(order, due);
      }
    }
    if (order.size() < ascending.length) {
      throw new InternalFault("Some steps depend on each other in a circle");
    }
    return order;
  }

  private void makeOrWait(List<Element> order, Queue<Element> due) {
    Element last = requireNonNull(requireNonNull(left).index == NONE ? left : right);
    if (last.index == NONE) {
      if (last.waiting == null) {
        last.waiting = new ArrayList<>(2);
      }
      last.waiting.add(this);
      return;
    }
    index = order.size();
    order.add(this);
    if (waiting != null) {
      due.addAll(waiting);
      waiting = null;
    }
  }

  private static Sequence sequenceOf(List<Element> order) {
    List<Given> given = new ArrayList<>();
    List<Operation> operations = new ArrayList<>(order.size());
    BigInteger[] values = new BigInteger[order.size()];
    for (Element element : order) {
      values[element.index] = element.value;
      Element larger = element.left;
      if (larger != null) {
        int smaller = requireNonNull(element.right).index;
        operations.add(new Operation(larger.index, smaller, larger.rank > element.rank));
      } else if (element.index > 0) {
        given.add(new Given(element.value, element.depth));
      }
    }
    return new Sequence(given, operations, values);
  }
}
