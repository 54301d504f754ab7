package org.addseq.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells a depth-first search which of its branches one task walks, and notes those that it leaves
 * for later tasks. The search calls {@link #enter} before each branch, and {@link #leave} after
 * each that it was let into. A branch that it is kept out of counts as failed, which is sound for
 * all tasks together, since another walks it.
 *
 * <p>A branch is known by its place among its siblings. So every task must meet the same siblings
 * in the same order, whichever of them it enters and whatever it has learned elsewhere.
 */
public final class Branches {
  /** The siblings that are left at one level are cut into at most so many ranges. */
  private static final int MOST_PIECES = 8;

  /**
   * Siblings and all below them.
   *
   * @param path the places of their ancestors, from the root
   * @param to the place after the last
   */
  public record Range(List<Integer> path, int from, int to) implements Serializable {
    static final Range WHOLE = new Range(List.of(), 0, Integer.MAX_VALUE);
  }

  private final Range range;
  private final int top;
  private final Effort effort;
  private final long budget;
  private final List<Range> left = new ArrayList<>();

  /** For each level down to the present one, how many siblings have been met. */
  private int[] met;

  private int level;
  private long start = -1;
  private boolean isDone;

  /** Once the budget is spent, the first sibling at this level that is left for later. */
  private int firstLeft = -1;

  Branches(Range range, Effort effort, long budget) {
    this.range = range;
    this.effort = effort;
    this.budget = budget;
    top = range.path.size();
    met = new int[top + 16];
  }

  /** Returns the branches of a search that is not cut into tasks. They may serve many in turn. */
  public static Branches all() {
    return new Branches(Range.WHOLE, Effort.ofWork(0), Long.MAX_VALUE);
  }

  /** Returns whether to walk the next branch. A task always gets its first, so none is in vain. */
  public boolean enter() {
    if (budget == Long.MAX_VALUE) {
      return true;
    }
    int place = met[level]++;
    if (level == top && place >= range.to) {
      met[level] = range.to;
      finish();
    }
    if (isDone
        || firstLeft >= 0
        || (level < top && place != range.path.get(level))
        || (level == top && place < range.from)) {
      return false;
    }
    if (level >= top && start < 0) {
      start = effort.spent();
    } else if (level >= top && effort.spent() - start >= budget) {
      firstLeft = place;
      return false;
    }
    if (++level == met.length) {
      met = Arrays.copyOf(met, 2 * level);
    }
    met[level] = 0;
    return true;
  }

  public void leave() {
    if (budget == Long.MAX_VALUE) {
      return;
    }
    if (level <= top) {
      finish();
    } else if (firstLeft >= 0) {
      noteSiblingsLeft();
      firstLeft = met[level - 1];
    }
    if (--level == top && met[level] == range.to) {
      finish();
    }
  }

  /** Returns whether the branch just entered is only the way down, which an earlier task judged. */
  public boolean isRetraced() {
    return level > 0 && level <= top;
  }

  /** Returns whether no further branch matters, so that the search may return at once. */
  public boolean isDone() {
    return isDone;
  }

  /** Returns what is left of the range, in the order of the search, once that has returned. */
  List<Range> rest() {
    finish();
    return List.copyOf(left);
  }

  private void finish() {
    if (!isDone && firstLeft >= 0) {
      noteSiblingsLeft();
    }
    isDone = true;
  }

  /** Cuts them into pieces of about as many as this task got through. */
  private void noteSiblingsLeft() {
    int count = met[level] - firstLeft;
    int walked = Math.max(1, firstLeft - (level == top ? range.from : 0));
    int pieces = Math.min(MOST_PIECES, (count + walked - 1) / walked);
    List<Integer> path = Arrays.stream(met, 0, level).mapToObj(siblings -> siblings - 1).toList();
    for (long piece = 0; piece < pieces; piece++) {
      int from = (int) (firstLeft + count * piece / pieces);
      left.add(new Range(path, from, (int) (firstLeft + count * (piece + 1) / pieces)));
    }
  }
}
