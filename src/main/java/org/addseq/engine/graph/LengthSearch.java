package org.addseq.engine.graph;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import org.addseq.core.Sequence;
import org.addseq.engine.BranchShare;
import org.addseq.engine.CountingBound;
import org.addseq.engine.graph.GraphWalk.Result;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/** What is known of the least length for one target, and the two ways to learn more. */
final class LengthSearch {
  /** How many times the work of one length the next takes. */
  private static final int GROWTH = 50;

  /** A smaller walk is over before a second thread has begun. */
  private static final long WORK_BEFORE_LANES = Effort.MILLISECOND;

  private static final long WORK_PER_WALK = 5_000;

  final BigInteger target;
  private int leastLength;
  private @Nullable Sequence shortest;
  private long nextProofWork;
  private int peeledLength;
  private int peeledRounds;
  private long peeledWork;

  LengthSearch(BigInteger target) {
    this.target = target;
    leastLength = CountingBound.length(target);
  }

  /** Returns the length that is proven to be needed. */
  int leastLength() {
    return leastLength;
  }

  /** Returns the shortest chain that was found here. */
  @Nullable Sequence shortest() {
    return shortest;
  }

  /** Returns an estimate of the work that {@link #prove} takes. */
  long nextProofWork() {
    return nextProofWork;
  }

  /** Finds a chain of the least length or raises that, and returns whether the effort sufficed. */
  boolean prove(Effort effort) {
    Effort part = effort.fraction(1);
    Result result =
        walk(
            (share, lane) -> new ExhaustiveWalk(target, leastLength, share, lane),
            nextProofWork,
            part);
    if (result.isComplete()) {
      leastLength++;
      nextProofWork = GROWTH * part.spent();
    } else if (result.chain() == null) {
      nextProofWork = Math.max(nextProofWork, 2 * part.spent());
      return false;
    }
    return true;
  }

  /**
   * Looks for a chain within a length, and returns whether it found one. It goes on from the last
   * call for that length, until all have had the given work.
   */
  boolean find(int length, long work, Effort effort) {
    if (length != peeledLength) {
      peeledLength = length;
      peeledRounds = 0;
      peeledWork = 0;
    }
    Effort part = effort.atMost(work - peeledWork);
    // A round takes a few times as long as all before it, and one that is cut short is done again.
    while (peeledRounds < PeelingWalk.rounds(target, length) && part.remaining() > peeledWork) {
      long before = part.spent();
      Result result =
          walk(
              (share, lane) -> new PeelingWalk(target, length, peeledRounds, share, lane),
              3 * peeledWork,
              part);
      if (!result.isComplete()) {
        return result.chain() != null;
      }
      peeledRounds++;
      peeledWork += part.spent() - before;
    }
    return false;
  }

  private Result walk(
      BiFunction<BranchShare, Effort, GraphWalk> walker, long likelyWork, Effort effort) {
    effort.spend(WORK_PER_WALK);
    Result result = new Result(null, false);
    if (likelyWork < WORK_BEFORE_LANES) {
      result = walker.apply(BranchShare.alone(), effort.atMost(WORK_BEFORE_LANES)).run();
    }
    if (result.chain() == null && !result.isComplete() && !effort.isSpent()) {
      List<Result> results =
          BranchShare.race(
              effort, (share, lane) -> walker.apply(share, lane).run(), one -> one.chain() != null);
      result = new Result(results.get(0).chain(), results.stream().allMatch(Result::isComplete));
    }
    shortest = result.chain() == null ? shortest : result.chain();
    return result;
  }
}
