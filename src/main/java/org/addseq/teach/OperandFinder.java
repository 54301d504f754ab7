package org.addseq.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.engine.Effort;

/**
 * Finds the operands for a bare list of elements, in the order written. Of all ways to read the
 * list it takes the cheapest within the depth limit, and of those the shallowest. Of a repeated
 * element, a step uses the shallowest copy written so far.
 *
 * <p>An element has at most two ways worth a look: its squarer and its shallowest multiplier.
 * Giving each its shallowest way makes all depths least at once, in O(n²). Branch and bound then
 * tries the cheaper way wherever that is the deeper one. This is exponential, so its work is
 * capped.
 */
final class OperandFinder {
  private static final long WORK = 300 * Effort.MILLISECOND;
  private static final int WORK_PER_PAIR = 2;
  private static final int NONE = -1;

  private final long[] list;
  private final Goal goal;
  private final long[] values;
  private final boolean[] mustBeCheap;
  private final Effort effort = Effort.ofWork(WORK);
  private Choice best;
  private boolean cutShort;

  /** Reads a list that starts with 1, up to its first element that is no sum of earlier ones. */
  OperandFinder(long[] list, Goal goal) {
    this.list = list;
    this.goal = goal;
    values = Arrays.stream(list).filter(value -> value > 0).sorted().distinct().toArray();
    mustBeCheap = new boolean[list.length];
    Arrays.fill(mustBeCheap, !goal.weights().areEqual());
    best = new Choice();
    if (best.depth > goal.maxDepth()) {
      Arrays.fill(mustBeCheap, false);
      best = new Choice();
      if (best.depth <= goal.maxDepth()) {
        branch(best, 0, 0);
      }
    }
  }

  /** Returns the best reading in the order written: the shallowest, if none meets the limit. */
  Sequence sequence() {
    return new Sequence(best.operations);
  }

  /** Returns whether the work ran out before every cheaper reading was ruled out. */
  boolean isCutShort() {
    return cutShort;
  }

  /** Settles the elements from a position on, given how many before it forgo their cheaper way. */
  private void branch(Choice choice, int from, int forgoneBefore) {
    if (choice.isBetterThan(best)) {
      best = choice;
    }
    int forgone = forgoneBefore;
    for (int position : choice.forgone) {
      if (position < from) {
        continue;
      }
      if (forgone > best.forgone.size()) {
        return;
      }
      if (effort.isSpent()) {
        cutShort = true;
        return;
      }
      mustBeCheap[position] = true;
      Choice cheaper = new Choice();
      if (cheaper.depth <= goal.maxDepth()) {
        branch(cheaper, position + 1, forgone);
      }
      mustBeCheap[position] = false;
      forgone++;
    }
  }

  /** One reading: the cheaper way where that is required or no deeper, else the shallower way. */
  private final class Choice {
    final List<Operation> operations = new ArrayList<>();
    final int[] depths = new int[list.length];

    /** For each of the distinct {@link #values}, the position of its shallowest copy so far. */
    final int[] copyAt = new int[values.length];

    /** The positions that take their dearer way because it is shallower. */
    final List<Integer> forgone = new ArrayList<>();

    int depth;

    Choice() {
      Arrays.fill(copyAt, 1, copyAt.length, NONE);
      for (int position = 1; position < list.length && read(position); position++) {
        depth = Math.max(depth, depths[position]);
      }
    }

    boolean isBetterThan(Choice other) {
      return forgone.size() != other.forgone.size()
          ? forgone.size() < other.forgone.size()
          : depth < other.depth;
    }

    private boolean read(int position) {
      long value = list[position];
      int product = NONE;
      int square = NONE;
      int productDepth = Integer.MAX_VALUE;
      int rank = Arrays.binarySearch(values, value);
      int high = rank - 1;
      effort.spend(WORK_PER_PAIR * Math.max(0L, high));
      for (int low = 0; low <= high; ) {
        // A difference of positive longs cannot overflow, as their sum could.
        int order = Long.compare(values[low], value - values[high]);
        if (order == 0 && copyAt[low] != NONE && copyAt[high] != NONE) {
          if (low == high) {
            square = high;
          } else if (Math.max(depthOf(low), depthOf(high)) < productDepth) {
            product = high;
            productDepth = Math.max(depthOf(low), depthOf(high));
          }
        }
        low += order <= 0 ? 1 : 0;
        high -= order >= 0 ? 1 : 0;
      }
      if (square == NONE && product == NONE) {
        return false;
      }
      boolean squares =
          product == NONE || (square != NONE && squares(position, depthOf(square), productDepth));
      int left = squares ? square : product;
      int right = Arrays.binarySearch(values, value - values[left]);
      operations.add(new Operation(copyAt[left], copyAt[right]));
      depths[position] = 1 + (squares ? depthOf(square) : productDepth);
      if (copyAt[rank] == NONE || depths[position] < depthOf(rank)) {
        copyAt[rank] = position;
      }
      return true;
    }

    private boolean squares(int position, int squareDepth, int productDepth) {
      boolean squarerIsCheap = goal.weights().squarer().compareTo(goal.weights().multiplier()) <= 0;
      boolean cheapIsDeeper =
          squarerIsCheap ? squareDepth > productDepth : productDepth > squareDepth;
      if (cheapIsDeeper && !mustBeCheap[position]) {
        if (!goal.weights().areEqual()) {
          forgone.add(position);
        }
        return !squarerIsCheap;
      }
      return squarerIsCheap;
    }

    private int depthOf(int rank) {
      return depths[copyAt[rank]];
    }
  }
}
