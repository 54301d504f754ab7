package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;

/** What a search says to a {@link Question}. */
sealed interface Answer {
  /** The answers that come with no sequence. */
  enum Without implements Answer {
    /** Proven: there is none. */
    NONE,
    /** The effort ran out. */
    UNKNOWN
  }

  /** A sequence within the limit. */
  final class Found implements Answer {
    private final int[] values;
    private final int[] left;
    private final int[] right;
    private final int[] depths;
    private final boolean[] needed;
    private long price;

    /** Reads the sequence off a draft that has no open member. */
    Found(PartialSequence draft, OperatorPrices tariff, List<Integer> targets) {
      values = Arrays.copyOf(draft.members, draft.size);
      left = new int[values.length];
      right = new int[values.length];
      depths = new int[values.length];
      needed = new boolean[values.length];
      for (int k = 1; k < values.length; k++) {
        chooseOperands(k, draft.allowance[values[k]], tariff);
      }
      targets.forEach(target -> needed[Arrays.binarySearch(values, target)] = true);
      for (int k = values.length - 1; k > 0; k--) {
        if (needed[k]) {
          needed[left[k]] = true;
          needed[right[k]] = true;
          price += left[k] == right[k] ? tariff.squarer : tariff.multiplier;
        }
      }
    }

    /** Takes the cheapest pair within the allowance, then the shallowest, then the most even. */
    private void chooseOperands(int k, int allowance, OperatorPrices tariff) {
      long bestPrice = Long.MAX_VALUE;
      for (int i = 0, j = k - 1; i <= j; ) {
        int sum = values[i] + values[j];
        int depth = 1 + Math.max(depths[i], depths[j]);
        long cost = i == j ? tariff.squarer : tariff.multiplier;
        if (sum == values[k]
            && depth <= allowance
            && (cost < bestPrice || (cost == bestPrice && depth <= depths[k]))) {
          bestPrice = cost;
          left[k] = j;
          right[k] = i;
          depths[k] = depth;
        }
        if (sum < values[k]) {
          i++;
        } else {
          j--;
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
