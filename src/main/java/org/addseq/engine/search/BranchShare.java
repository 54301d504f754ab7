package org.addseq.engine.search;

import java.util.concurrent.atomic.AtomicLong;
import org.addseq.engine.Effort;

/**
 * The branches that one lane of a parallel search takes: about every other branch at one level.
 *
 * <p>A skipped branch counts as failed, which is sound for the lanes together, since another lane
 * takes it. Of the lanes that find a sequence, the one in the earliest branch wins, so the answer
 * does not depend on which thread is faster.
 */
final class BranchShare {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final AtomicLong earliestFind;
  private final int number;
  private final int splitLevel;
  private long branches;

  BranchShare(AtomicLong earliestFind, int number, int splitLevel) {
    this.earliestFind = earliestFind;
    this.number = number;
    this.splitLevel = splitLevel;
  }

  /** Returns the share of a search that has no other lane. */
  static BranchShare alone() {
    return new BranchShare(new AtomicLong(Long.MAX_VALUE), 0, -1);
  }

  /** Returns whether this lane explores the next branch at a level. */
  boolean takes(int level) {
    // Scrambled, because odd and even operands come by turns and differ in work.
    return level != splitLevel || ((++branches * GOLDEN_RATIO) >>> 40) % Effort.LANES == number;
  }

  boolean isOvertaken() {
    return earliestFind.get() < position();
  }

  void reportFind() {
    earliestFind.accumulateAndGet(position(), Math::min);
  }

  boolean hasWon() {
    return earliestFind.get() == position();
  }

  private long position() {
    return branches * Effort.LANES + number;
  }
}
