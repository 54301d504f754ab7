package org.addseq.engine.forward;

import static org.addseq.core.Numbers.oddPart;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Groups values so that a squarer stays in its group: by the odd part, or under an order by the
 * cycle of doublings modulo the order's odd part. The first element of a family is an input or a
 * binary step. Only families with targets are kept, and only if a squarer could make each of those.
 */
final class Families implements Serializable {
  private static final long serialVersionUID = 1L;

  static final int NONE = -1;
  private static final long MOST_REMAINDERS = 1 << 12;

  private final boolean hasOrder;

  /** For each remainder, the least of its cycle. */
  private final int[] cycles;

  private final long[] names;

  Families(PackedGoal task) {
    long order = task.arithmetic.order();
    hasOrder = task.arithmetic.hasOrder();
    cycles = cycles(hasOrder && oddPart(order) <= MOST_REMAINDERS ? (int) oddPart(order) : 1);
    long[] withUnsquarable =
        IntStream.range(0, task.targets.length)
            .filter(target -> !task.depthRules.maySquare(target))
            .mapToLong(target -> name(task.targets[target]))
            .sorted()
            .toArray();
    names =
        Arrays.stream(task.targets)
            .map(this::name)
            .filter(name -> Arrays.binarySearch(withUnsquarable, name) < 0)
            .distinct()
            .sorted()
            .toArray();
  }

  int size() {
    return names.length;
  }

  /** Returns the index of a value's family, or {@link #NONE}. */
  int of(long value) {
    return names.length == 0 ? NONE : Math.max(NONE, Arrays.binarySearch(names, name(value)));
  }

  private long name(long value) {
    return hasOrder ? cycles[(int) (value % cycles.length)] : oddPart(value);
  }

  private static int[] cycles(int modulus) {
    int[] least = new int[modulus];
    for (int first = 1; first < modulus; first++) {
      for (int at = first; least[at] == 0; at = 2 * at % modulus) {
        least[at] = first;
      }
    }
    return least;
  }
}
