package org.addseq.engine.local.sets;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.engine.Prices;

/**
 * The small elements of a sequence in flat arrays, ascending from 1 at index 0, for quick editing.
 * Those that larger elements use stay, as targets do.
 */
public final class EditableSequence {
  /** The sum of two values of this size still fits a long. */
  private static final int BITS = 62;

  private static final int TIDY_TRIES = 8;

  static final int OPTIONAL = Integer.MAX_VALUE;

  long[] value = {1};
  int[] left = {0};
  int[] right = {0};
  int[] depth = {0};

  /** The depth by which an element must be there, or {@link #OPTIONAL}. */
  int[] due = {0};

  int size = 1;

  /** Scratch space for {@link #prune}: whether an element is needed, then where it moves. */
  private int[] place = {0};

  /** Takes a sequence that ascends, as every engine's does, so small elements keep their index. */
  static EditableSequence of(Sequence sequence, Goal goal) {
    EditableSequence small = new EditableSequence();
    small.reserve(sequence.size());
    int latest = Math.min(goal.maxDepth(), OPTIONAL - 1);
    for (int i = sequence.inputs(); i < sequence.size(); i++) {
      if (isSmall(sequence.value(i))) {
        small.size++;
        small.value[i] = sequence.value(i).longValueExact();
        small.due[i] = OPTIONAL;
        small.wire(i, sequence.left(i), sequence.right(i));
      } else {
        int due = goal.limitsDepth() ? sequence.depth(i) - 1 : latest;
        small.require(sequence.left(i), due);
        small.require(sequence.right(i), due);
      }
    }
    sequence.indicesOf(goal.targets()).forEach(target -> small.require(target, latest));
    return small;
  }

  public static boolean isSmall(BigInteger element) {
    return element.bitLength() <= BITS;
  }

  private void require(int index, int latest) {
    if (index < size) {
      due[index] = Math.min(due[index], latest);
    }
  }

  /** Returns the values that must stay, 1 among them, with the depth by which each is due. */
  NavigableMap<Long, Integer> required() {
    NavigableMap<Long, Integer> required = new TreeMap<>();
    for (int i = 0; i < size; i++) {
      if (due[i] != OPTIONAL) {
        required.put(value[i], due[i]);
      }
    }
    return required;
  }

  /** Returns the sequence that this was made of, with its small elements replaced. */
  Sequence toSequence(Sequence original, Goal goal) {
    SequenceBuilder builder = new SequenceBuilder();
    for (int i = 1; i < size; i++) {
      builder.add(value[left[i]], value[right[i]]);
    }
    builder.addAll(original);
    return builder.build(goal.targets());
  }

  void copyFrom(EditableSequence other) {
    reserve(other.size);
    size = other.size;
    copy(other, 0, 0, size);
  }

  /** Returns the index of a value, or a negative number as {@link Arrays#binarySearch} does. */
  int indexOf(long wanted) {
    return Arrays.binarySearch(value, 0, size, wanted);
  }

  private void wire(int index, int leftIndex, int rightIndex) {
    left[index] = leftIndex;
    right[index] = rightIndex;
    depth[index] = 1 + Math.max(depth[leftIndex], depth[rightIndex]);
  }

  /** Makes a value the sum of two that are there. A new value moves the larger ones up by one. */
  void join(long a, long b) {
    int index = indexOf(a + b);
    if (index < 0) {
      index = -index - 1;
      reserve(size + 1);
      copy(this, index, index + 1, size++ - index);
      for (int i = index + 1; i < size; i++) {
        left[i] += left[i] >= index ? 1 : 0;
        right[i] += right[i] >= index ? 1 : 0;
      }
      value[index] = a + b;
      due[index] = OPTIONAL;
    }
    wire(index, indexOf(a), indexOf(b));
  }

  /**
   * Rewires to what a reader expects, at no higher price: a squarer where the half is there and it
   * is no dearer, and otherwise the shallowest of the evenest pairs.
   */
  void tidy(Prices prices, boolean mayDeepen) {
    boolean likesSquarers = prices.squarer() <= prices.multiplier();
    for (int i = 1; i < size; i++) {
      int allowed = mayDeepen ? Integer.MAX_VALUE : depth[i];
      wire(i, left[i], right[i]);
      int half = indexOf(value[i] / 2);
      if (likesSquarers && value[i] % 2 == 0 && half >= 0 && depth[half] < allowed) {
        wire(i, half, half);
        continue;
      }
      int from = half >= 0 ? half + 1 : -half - 1;
      for (int larger = from; larger < Math.min(i, from + TIDY_TRIES); larger++) {
        int smaller = indexOf(value[i] - value[larger]);
        if (smaller >= 0 && 1 + Math.max(depth[larger], depth[smaller]) < depth[i]) {
          wire(i, larger, smaller);
        }
      }
    }
  }

  /** Drops what no target needs, and returns the price, or the largest long if it is too deep. */
  long prune(Prices prices) {
    Arrays.fill(place, 0, size, 0);
    for (int i = size - 1; i > 0; i--) {
      if (due[i] != OPTIONAL || place[i] != 0) {
        place[i] = place[left[i]] = place[right[i]] = 1;
      }
    }
    place[0] = 0;
    int kept = 1;
    int squarers = 0;
    boolean late = false;
    for (int i = 1; i < size; i++) {
      if (place[i] != 0) {
        place[i] = kept;
        value[kept] = value[i];
        due[kept] = due[i];
        squarers += left[i] == right[i] ? 1 : 0;
        wire(kept, place[left[i]], place[right[i]]);
        late |= depth[kept] > due[kept];
        kept++;
      }
    }
    size = kept;
    return late ? Long.MAX_VALUE : prices.price(size - 1 - squarers, squarers);
  }

  private void copy(EditableSequence source, int from, int to, int count) {
    System.arraycopy(source.value, from, value, to, count);
    System.arraycopy(source.left, from, left, to, count);
    System.arraycopy(source.right, from, right, to, count);
    System.arraycopy(source.depth, from, depth, to, count);
    System.arraycopy(source.due, from, due, to, count);
  }

  private void reserve(int count) {
    if (count > value.length) {
      int capacity = count + count / 2 + 8;
      value = Arrays.copyOf(value, capacity);
      left = Arrays.copyOf(left, capacity);
      right = Arrays.copyOf(right, capacity);
      depth = Arrays.copyOf(depth, capacity);
      due = Arrays.copyOf(due, capacity);
      place = new int[capacity];
    }
  }
}
