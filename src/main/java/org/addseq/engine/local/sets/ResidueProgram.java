package org.addseq.engine.local.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.RelativeCosts;

/**
 * A growing program for a goal with options, in flat arrays: every input, then steps in the order
 * of execution. An element is looked up by its residue, which is its value if there is no order.
 */
final class ResidueProgram {
  static final int NONE = -1;
  static final int UNUSED = Integer.MAX_VALUE;

  /** The sum of two values of this size still fits a long. */
  private static final int BITS = 61;

  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int WORK_PER_LOOKUP = 7;
  private static final int WORK_PER_ELEMENT = 20;

  final Goal goal;
  final RelativeCosts costs;
  final long[] targets;
  final int inputs;

  /** The depth by which the targets are due. */
  final int limit;

  /** The order, or 0 if no value here can reach it. */
  final long order;

  long[] value = new long[0];
  long[] residue = new long[0];
  int[] left = new int[0];
  int[] right = new int[0];
  int[] depth = new int[0];
  int size;

  /** Work that is done and not yet charged. */
  long work;

  /** For each residue, one more than the index of its shallowest element. */
  private int[] slots = new int[0];

  /** Starts with the inputs alone. The goal's reduced targets must be {@link #isSmall small}. */
  ResidueProgram(Goal goal) {
    this.goal = goal;
    costs = RelativeCosts.of(goal.weights());
    targets = goal.reducedTargets().stream().mapToLong(BigInteger::longValueExact).toArray();
    limit = Math.min(goal.maxDepth(), UNUSED - 1);
    order = isSmall(goal.order()) ? goal.order().longValueExact() : 0;
    append(1, NONE, NONE, 0);
    for (Given power : goal.given()) {
      if (isSmall(power.value())) {
        append(power.value().longValueExact(), NONE, NONE, power.depth());
      }
    }
    inputs = size;
  }

  /** Copies a sequence that it {@link #holds}. */
  static ResidueProgram of(Goal goal, Sequence sequence) {
    ResidueProgram program = new ResidueProgram(goal);
    int[] place = new int[sequence.size()];
    for (int i = 0; i < place.length; i++) {
      place[i] =
          i < sequence.inputs()
              ? program.indexOfInput(sequence.value(i))
              : program.join(
                  place[sequence.left(i)], place[sequence.right(i)], sequence.isSubtraction(i));
    }
    return program;
  }

  static boolean isSmall(BigInteger number) {
    return number.bitLength() <= BITS;
  }

  static boolean holds(Sequence sequence) {
    return sequence.elements().stream().allMatch(ResidueProgram::isSmall);
  }

  /** Returns where one of a sequence's inputs is here. */
  int indexOfInput(BigInteger input) {
    return Arrays.binarySearch(value, 0, inputs, input.longValueExact());
  }

  /** Forgets every step. */
  void clear() {
    size = inputs;
    reindex();
  }

  long residueOf(long number) {
    return order == 0 || (number > 0 && number <= order)
        ? number
        : Math.floorMod(number - 1, order) + 1;
  }

  /** Returns an element with a residue that is there by a depth, or {@link #NONE}. */
  int find(long wanted, int due) {
    work += WORK_PER_LOOKUP;
    int index = slots[slotOf(wanted)] - 1;
    return index != NONE && depth[index] <= due ? index : NONE;
  }

  boolean subtracts(int index) {
    return value[index] < value[left[index]];
  }

  /** Appends a + b or a − b and returns it, unless an operand is missing or it is out of range. */
  int join(int a, int b, boolean subtracts) {
    if (a == NONE || b == NONE) {
      return NONE;
    }
    long result = subtracts ? value[a] - value[b] : value[a] + value[b];
    return result <= 0 || result >> BITS != 0
        ? NONE
        : append(result, a, b, 1 + Math.max(depth[a], depth[b]));
  }

  /**
   * Makes a residue in one step by a depth, with the cheapest operator that it finds.
   *
   * @param first with {@code count}, the elements to try as an operand; they wrap round at the end
   */
  int joinAnyPair(long wanted, int due, int first, int count) {
    int half = find(halfOf(wanted), due - 1);
    double cheapest = goal.subtraction() ? Math.min(1, costs.subtraction()) : 1;
    double least = half == NONE ? Double.MAX_VALUE : costs.squarer();
    int larger = half;
    int other = half;
    boolean subtracts = false;
    for (int a = first, tries = 0;
        tries < count && least > cheapest;
        tries++, a = a + 1 == size ? 0 : a + 1) {
      work++;
      if (depth[a] >= due) {
        continue;
      }
      int b = least > 1 ? find(residueOf(wanted - residue[a]), due - 1) : NONE;
      if (b != NONE && (b != a || larger == NONE)) {
        least = b == a ? costs.squarer() : 1;
        larger = a;
        other = b;
        subtracts = false;
      }
      if (goal.subtraction() && least > costs.subtraction()) {
        b = find(residueOf(residue[a] - wanted), due - 1);
        if (b != NONE && value[b] < value[a]) {
          least = costs.subtraction();
          larger = a;
          other = b;
          subtracts = true;
        }
      }
    }
    return join(larger, other, subtracts);
  }

  /** Returns a residue that doubles to this one, or 0, which no element has. */
  long halfOf(long wanted) {
    if (wanted % 2 == 0) {
      return wanted / 2;
    }
    return order % 2 == 1 ? (wanted + order) / 2 : 0;
  }

  /**
   * Returns the depth by which each element is due, or {@link #UNUSED}. Every target must be there
   * in time.
   */
  int[] deadlines() {
    int[] due = new int[size];
    Arrays.fill(due, UNUSED);
    for (long target : targets) {
      due[find(target, limit)] = limit;
    }
    for (int i = size - 1; i >= inputs; i--) {
      if (due[i] != UNUSED) {
        due[left[i]] = Math.min(due[left[i]], due[i] - 1);
        due[right[i]] = Math.min(due[right[i]], due[i] - 1);
      }
    }
    work += 5L * size;
    return due;
  }

  /** Returns what the steps that are in use cost, in multipliers. */
  double cost(int[] due) {
    double cost = 0;
    for (int i = inputs; i < size; i++) {
      if (due[i] != UNUSED) {
        cost += subtracts(i) ? costs.subtraction() : left[i] == right[i] ? costs.squarer() : 1;
      }
    }
    return cost;
  }

  Sequence toSequence() {
    int[] due = deadlines();
    AdditionPool pool = new AdditionPool();
    for (int i = 1; i < size; i++) {
      if (due[i] != UNUSED && i < inputs) {
        pool.given(Given.of(value[i], depth[i]));
      } else if (due[i] != UNUSED) {
        long other = subtracts(i) ? -value[right[i]] : value[right[i]];
        pool.add(BigInteger.valueOf(value[left[i]]), BigInteger.valueOf(other));
      }
    }
    List<BigInteger> outputs = new ArrayList<>();
    for (long target : targets) {
      outputs.add(BigInteger.valueOf(value[find(target, limit)]));
    }
    return pool.build(outputs);
  }

  private int append(long newValue, int a, int b, int newDepth) {
    if (size == value.length) {
      int capacity = Math.max(16, 2 * size);
      value = Arrays.copyOf(value, capacity);
      residue = Arrays.copyOf(residue, capacity);
      left = Arrays.copyOf(left, capacity);
      right = Arrays.copyOf(right, capacity);
      depth = Arrays.copyOf(depth, capacity);
      slots = new int[4 * capacity];
      reindex();
    }
    value[size] = newValue;
    residue[size] = residueOf(newValue);
    left[size] = a;
    right[size] = b;
    depth[size] = newDepth;
    index(size);
    return size++;
  }

  private void reindex() {
    Arrays.fill(slots, 0);
    for (int i = 0; i < size; i++) {
      index(i);
    }
  }

  private void index(int element) {
    work += WORK_PER_ELEMENT;
    int slot = slotOf(residue[element]);
    if (slots[slot] == 0 || depth[element] < depth[slots[slot] - 1]) {
      slots[slot] = element + 1;
    }
  }

  private int slotOf(long wanted) {
    int slot = (int) ((wanted * MIXER) >>> Long.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0 && residue[slots[slot] - 1] != wanted) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
