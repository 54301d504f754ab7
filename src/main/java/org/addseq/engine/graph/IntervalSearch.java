package org.addseq.engine.graph;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.addseq.core.Sequence;
import org.addseq.engine.graph.IntervalOrder.Places;
import org.addseq.engine.graph.Rounds.Result;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.BudgetedSubtrees.Tree;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Finds star chains with few additions, in a time that hardly depends on the size of the target. It
 * proves nothing.
 *
 * <p>Such a chain is a line of B doublings, and each addition is an interval on it: it takes an
 * element, and adds it d doublings later. The chain ends at the sum of 2^(B − Σd) over all sets of
 * intervals that do not overlap. So it matters which overlap, and not where they lie. The search
 * puts in the shortest first, since that adds the most: the leading bit of what is still missing
 * then leaves few choices for each length.
 */
final class IntervalSearch {
  /** What m intervals of length d or more can add at most, relative to the value, at [m][d]. */
  private static final double[][] GROWTH = new double[IntervalOrder.MOST + 1][Long.SIZE + 1];

  /** With fewer intervals to come, a branch is too small to be handed to another task. */
  private static final int FEWEST_IN_A_BRANCH = 3;

  private static final int WORK_PER_SEARCH = 8_000;
  private static final int WORK_PER_PLACE = 13;
  private static final int WORK_PER_PAIR = 3;
  private static final int WORK_PER_INTERVAL = 10;
  private static final int WORK_PER_SOLUTION = 500;

  static {
    for (int m = 0; m < GROWTH.length; m++) {
      for (int d = 0; d < Long.SIZE; d++) {
        GROWTH[m][d] =
            StrictMath.expm1(m * StrictMath.log1p(Math.scalb(1.0, -d))) * (1 + GraphWalk.ROUNDING);
      }
    }
  }

  /** The search for a chain within a length that has at most so many additions. */
  record Round(BigInteger target, int length, int additions) implements Tree<Result> {
    @Override
    public Result walk(Branches branches, Effort effort) {
      IntervalSearch search = new IntervalSearch(this, branches, effort);
      search.extend(target.longValue() - (1L << search.doublings), 0, 0);
      return new Result(search.found);
    }
  }

  private final BigInteger target;
  private final double targetSize;
  private final int doublings;
  private final int additions;
  private final Branches branches;
  private final WorkMeter meter;
  private final IntervalOrder order = new IntervalOrder();
  private final Places[][] places;
  private @Nullable Sequence found;

  private IntervalSearch(Round round, Branches branches, Effort effort) {
    target = round.target;
    targetSize = target.doubleValue();
    doublings = Math.min(target.bitLength() - 1, round.length - round.additions);
    additions = round.additions;
    this.branches = branches;
    meter = new WorkMeter(effort, Long.MAX_VALUE);
    effort.spend(WORK_PER_SEARCH);
    places = new Places[additions][];
    for (int i = 0; i < additions; i++) {
      places[i] = new Places[] {new Places(i), new Places(i)};
    }
  }

  /**
   * Tries each further interval, and returns true to end the search.
   *
   * @param missing the target less the end of the chain so far, unsigned
   * @param shortest the length of the last interval
   * @param span the greatest sum of lengths over intervals that do not overlap
   */
  private boolean extend(long missing, int shortest, int span) {
    if (missing == 0) {
      return finish();
    }
    int count = order.count;
    int toCome = additions - count;
    double share = size(missing) / (targetSize - size(missing));
    // A length of 0 does what a doubling does, and lets others begin and end inside it.
    int least = count == 0 ? 0 : Math.max(1, shortest);
    int most = least - 1;
    while (GROWTH[toCome][most + 1] >= share) {
      most++;
    }
    if (most < least) {
      return false;
    }
    Places from = places[count][0];
    Places to = places[count][1];
    from.list(count, order.length, order.before, order.after);
    to.list(count, order.length, order.after, order.before);
    long work = (long) WORK_PER_PLACE * (from.count + to.count);
    // A chain read backwards ends at the same value, so the first two apart may come in one order.
    boolean isSymmetric = from.count == 1 << count;
    for (int p = 0; p < from.count; p++) {
      int earlier = from.ended[p];
      for (int q = 0; q < to.count && to.ended[q] <= from.ahead[p]; q++) {
        work += WORK_PER_PAIR;
        int later = to.ended[q];
        int room = doublings - from.time[p] - to.time[q];
        // None so far is longer, so one that begins sooner and ends later must be as long.
        boolean mustTie = (from.begun[p] & to.begun[q]) != 0 || (isSymmetric && earlier != 0);
        int longest = Math.min(room, mustTie ? shortest : most);
        long product = from.value[p] * to.value[q];
        if (longest < least || Math.multiplyHigh(from.value[p], to.value[q]) != 0) {
          continue;
        }
        int mostShift = Long.numberOfLeadingZeros(product) - Long.numberOfLeadingZeros(missing);
        for (int length = Math.max(least, room - mostShift); length <= longest; length++) {
          work += WORK_PER_INTERVAL;
          long added = product << (room - length);
          int newSpan = Math.max(span, doublings - room + length);
          // Equal lengths come in the order of their beginnings.
          if (Long.compareUnsigned(added, missing) <= 0
              && (length > shortest || count == 0 || earlier >= order.before[count - 1])
              && mayEnd(missing - added, toCome - 1, newSpan)
              && (toCome <= FEWEST_IN_A_BRANCH || branches.enter())) {
            order.push(length, earlier, later);
            if (extend(missing - added, length, newSpan)) {
              return true;
            }
            order.pop();
            if (toCome > FEWEST_IN_A_BRANCH) {
              branches.leave();
              if (branches.isDone()) {
                return true;
              }
            }
          }
        }
      }
    }
    return !meter.count(work);
  }

  /** The last interval adds a power of two times a product, which the span leaves few bits. */
  private boolean mayEnd(long missing, int toCome, int span) {
    int width =
        Long.SIZE - Long.numberOfLeadingZeros(missing) - Long.numberOfTrailingZeros(missing);
    return toCome > 1
        || missing == 0
        || (toCome == 1 && width <= span + target.bitLength() - doublings);
  }

  private boolean finish() {
    meter.count(WORK_PER_SOLUTION);
    AdditionPool steps = order.steps(doublings);
    found = steps == null ? null : steps.build(List.of(target));
    return found != null;
  }

  private static double size(long unsigned) {
    return unsigned >= 0 ? (double) unsigned : 0x1p64 + (double) unsigned;
  }
}
