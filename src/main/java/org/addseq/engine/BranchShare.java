package org.addseq.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.addseq.engine.run.Effort;

/**
 * The branches that one lane of a parallel search takes: about every other one. All lanes must meet
 * the same branches in the same order.
 *
 * <p>A skipped branch counts as failed, which is sound for the lanes together, since another lane
 * takes it. Of the lanes that find a sequence, the one in the earliest branch wins, so the answer
 * does not depend on which thread is faster.
 */
public final class BranchShare {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final AtomicLong earliestFind;
  private final int lane;
  private final int lanes;
  private long branches;

  private BranchShare(AtomicLong earliestFind, int lane, int lanes) {
    this.earliestFind = earliestFind;
    this.lane = lane;
    this.lanes = lanes;
  }

  /** Returns the share of a search that has no other lane. */
  public static BranchShare alone() {
    return new BranchShare(new AtomicLong(Long.MAX_VALUE), 0, 1);
  }

  /** Runs a search in every lane, and returns the winning find alone, or else all the results. */
  public static <T> List<T> race(
      Effort effort, BiFunction<BranchShare, Effort, T> search, Predicate<T> isFind) {
    AtomicLong earliestFind = new AtomicLong(Long.MAX_VALUE);
    List<BranchShare> shares = new ArrayList<>();
    List<Function<Effort, T>> tasks = new ArrayList<>();
    for (int lane = 0; lane < Effort.LANES; lane++) {
      BranchShare share = new BranchShare(earliestFind, lane, Effort.LANES);
      shares.add(share);
      tasks.add(
          part -> {
            T result = search.apply(share, part);
            if (isFind.test(result)) {
              earliestFind.accumulateAndGet(share.position(), Math::min);
            }
            return result;
          });
    }
    List<T> results = effort.inLanes(tasks, all -> winner(shares));
    int winner = winner(shares);
    return winner >= 0 ? List.of(results.get(winner)) : results;
  }

  private static int winner(List<BranchShare> shares) {
    return IntStream.range(0, shares.size())
        .filter(i -> shares.get(i).earliestFind.get() == shares.get(i).position())
        .findFirst()
        .orElse(-1);
  }

  public int lane() {
    return lane;
  }

  public boolean hasOtherLanes() {
    return lanes > 1;
  }

  /** Returns whether this lane explores the next branch. */
  public boolean takes() {
    // Scrambled, because odd and even operands come by turns and differ in work.
    return lanes == 1 || ((++branches * GOLDEN_RATIO) >>> 40) % Effort.LANES == lane;
  }

  public boolean isOvertaken() {
    return earliestFind.get() < position();
  }

  private long position() {
    return branches * lanes + lane;
  }
}
