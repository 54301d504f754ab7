package org.addseq.engine.search;

import static org.addseq.engine.ShallowestOperands.largerOperand;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;

/** What a search says to a {@link Question}. */
sealed interface Answer extends Serializable {
  /** The answers that come with no sequence. */
  enum Without implements Answer {
    /** Proven: there is none. */
    NONE,
    /** The effort or the room ran out. */
    UNKNOWN
  }

  /** A sequence within the limit. */
  final class Found implements Answer {
    private static final long serialVersionUID = 1L;

    private final long[] values;
    private final int[] left;
    private final int[] right;
    private final int[] depths;
    private final boolean[] needed;
    private long price;

    /** Gives each member the cheaper operator if that meets its deadline. None may be open. */
    Found(PartialSequence partial, OperatorPrices prices, List<Integer> targets) {
      values = new long[partial.size];
      Arrays.setAll(values, k -> partial.members[k]);
      left = new int[values.length];
      right = new int[values.length];
      depths = new int[values.length];
      needed = new boolean[values.length];
      for (int k = 1; k < values.length; k++) {
        left[k] =
            largerOperand(values, depths, k, !prices.squarersCostMore, !prices.squarersCostLess);
        if (depths[k] > partial.deadline[partial.members[k]]) {
          left[k] = largerOperand(values, depths, k, true, true);
        }
      }
      targets.forEach(target -> needed[Arrays.binarySearch(values, target)] = true);
      for (int k = values.length - 1; k > 0; k--) {
        if (needed[k]) {
          right[k] = Arrays.binarySearch(values, values[k] - values[left[k]]);
          needed[left[k]] = true;
          needed[right[k]] = true;
          price += left[k] == right[k] ? prices.squarer : prices.multiplier;
        }
      }
    }

    long price() {
      return price;
    }

    Sequence sequence() {
      int[] index = new int[values.length];
      List<Operation> operations = new ArrayList<>(values.length);
      for (int k = 1; k < values.length; k++) {
        if (needed[k]) {
          operations.add(new Operation(index[left[k]], index[right[k]]));
          index[k] = operations.size();
        }
      }
      return new Sequence(operations);
    }
  }
}
