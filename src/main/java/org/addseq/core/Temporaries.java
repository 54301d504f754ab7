package org.addseq.core;

import java.util.BitSet;
import java.util.List;

/**
 * Counts the variables that exported code needs for a sequence, in the order of its operations.
 *
 * <p>The inputs are arguments, and need none. Every other element holds one until it is read for
 * the last time, and a step may write over its operand. Each target ends in a variable of its own.
 * A run of squarers that nothing else taps is one loop, which stands where the run ends.
 */
public final class Temporaries {
  private Temporaries() {}

  /** Takes a sequence that holds every target of the goal. */
  public static int of(Goal goal, Sequence sequence) {
    List<Integer> outputs = goal.outputs(sequence);
    int size = sequence.size();
    int[] starts = SquarerRuns.fold(size, sequence::operands, outputs);
    int[] lastRead = new int[size];
    for (int i = sequence.inputs(); i < size; i++) {
      if (starts[i] == i) {
        lastRead[starts[sequence.left(i)]] = i;
        lastRead[starts[sequence.right(i)]] = i;
      }
    }
    outputs.forEach(output -> lastRead[output] = size);
    BitSet held = new BitSet();
    outputs.stream().filter(output -> output < sequence.inputs()).forEach(held::set);
    int holding = held.cardinality();
    int most = holding;
    for (int i = sequence.inputs(); i < size; i++) {
      if (starts[i] == i) {
        for (int operand : sequence.operands(i)) {
          if (lastRead[starts[operand]] == i && held.get(starts[operand])) {
            held.clear(starts[operand]);
            holding--;
          }
        }
        held.set(i);
        most = Math.max(most, ++holding);
      }
    }
    int copies = outputs.size() - (int) outputs.stream().distinct().count();
    return most + copies;
  }

  /** Returns whether a sequence is within the goal's limit, if it has one. */
  public static boolean fit(Goal goal, Sequence sequence) {
    return !goal.limitsTemporaries() || of(goal, sequence) <= goal.maxTemporaries();
  }
}
