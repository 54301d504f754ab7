package org.addseq.core;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Runs a sequence's program itself, and shares no logic with what builds sequences. */
public final class Verifier {
  private Verifier() {}

  /** Returns the first reason why the sequence does not meet the goal, if there is one. */
  public static Optional<String> fault(Goal goal, Sequence sequence) {
    Set<Given> atHand = new HashSet<>(goal.given());
    // Keeping the sequence's own equal numbers halves the memory for targets of 16,384 bits.
    BigInteger[] values = new BigInteger[sequence.size()];
    int[] depths = new int[values.length];
    values[0] = BigInteger.ONE;
    for (int i = 1; i < values.length; i++) {
      values[i] = sequence.value(i);
      depths[i] = sequence.depth(i);
      if (i < sequence.inputs()) {
        if (!atHand.contains(new Given(values[i], depths[i]))) {
          return fault(values[i], "is not given at depth " + depths[i]);
        }
      } else {
        int left = sequence.left(i);
        int right = sequence.right(i);
        boolean subtracts = sequence.isSubtraction(i);
        BigInteger result =
            subtracts ? values[left].subtract(values[right]) : values[left].add(values[right]);
        if (!result.equals(values[i]) || depths[i] != 1 + Math.max(depths[left], depths[right])) {
          return fault(values[i], "does not have the value and depth that its operands give");
        }
        if (left != right && values[left].compareTo(values[right]) < 0) {
          return fault(values[i], "has its smaller operand first");
        }
        if (subtracts && (!goal.subtraction() || result.signum() <= 0)) {
          return fault(values[i], "comes from a subtraction that is not allowed");
        }
      }
      if (depths[i] > goal.maxDepth()) {
        return fault(values[i], "is deeper than the limit of " + goal.maxDepth());
      }
    }
    Arrays.sort(values);
    for (int i = 1; i < values.length; i++) {
      if (values[i].equals(values[i - 1])) {
        return fault(values[i], "is made twice");
      }
    }
    if (goal.hasOrder()) {
      BigInteger order = goal.order();
      Arrays.setAll(values, i -> values[i].compareTo(order) < 0 ? values[i] : values[i].mod(order));
      Arrays.sort(values);
    }
    for (BigInteger target : goal.targets()) {
      if (Arrays.binarySearch(values, goal.hasOrder() ? target.mod(goal.order()) : target) < 0) {
        return Optional.of("no step makes the target " + Numbers.brief(target));
      }
    }
    return Temporaries.fit(goal, sequence)
        ? Optional.empty()
        : Optional.of("it needs more temporaries than the limit of " + goal.maxTemporaries());
  }

  private static Optional<String> fault(BigInteger value, String what) {
    return Optional.of(Numbers.brief(value) + " " + what);
  }
}
