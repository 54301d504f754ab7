package org.addseq.core;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Folds each run of squarers that nothing else taps into its last one, for code and figures. */
public final class SquarerRuns {
  private SquarerRuns() {}

  /**
   * Returns for each node itself or, if it is folded away, the node that its run starts from.
   *
   * @param operands the earlier nodes that a node reads; only a squarer reads exactly one
   */
  public static int[] fold(int size, IntFunction<List<Integer>> operands, List<Integer> outputs) {
    BitSet squared = new BitSet();
    BitSet tapped = new BitSet();
    outputs.forEach(tapped::set);
    for (int node = 0; node < size; node++) {
      List<Integer> read = operands.apply(node);
      read.forEach((read.size() == 1 ? squared : tapped)::set);
    }
    int[] starts = new int[size];
    for (int node = 0; node < size; node++) {
      List<Integer> read = operands.apply(node);
      boolean inside = read.size() == 1 && squared.get(node) && !tapped.get(node);
      starts[node] = inside ? starts[read.get(0)] : node;
    }
    return starts;
  }
}
