package org.addseq.engine.forward;

/**
 * The values from which one step with the prefix makes the largest target. Only their low bits are
 * kept, so it may take a value for one that is not, but never misses one. It needs a goal with no
 * order.
 */
final class LastOperands {
  private static final int MASK = (1 << 12) - 1;

  private final long target;
  private final boolean subtracts;
  private final short[] counts = new short[MASK + 1];

  LastOperands(PackedGoal task) {
    target = task.largest;
    subtracts = task.arithmetic.subtracts();
    count(target / 2, 1);
    task.inputs.forEach(input -> add(input.value()));
  }

  boolean mayHold(long value) {
    return counts[(int) value & MASK] != 0;
  }

  void add(long element) {
    countPartners(element, 1);
  }

  void remove(long element) {
    countPartners(element, -1);
  }

  private void countPartners(long element, int change) {
    count(Math.abs(target - element), change);
    if (subtracts) {
      count(target + element, change);
    }
  }

  private void count(long value, int change) {
    int index = (int) value & MASK;
    counts[index] = (short) (counts[index] + change);
  }
}
