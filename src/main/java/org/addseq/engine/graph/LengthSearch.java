package org.addseq.engine.graph;

import java.math.BigInteger;
import org.addseq.core.Sequence;
import org.addseq.engine.CountingBound;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the least length of one target from both sides: it rules out the least length that
 * is still open, and looks for a chain that is a step shorter than the best.
 */
final class LengthSearch {
  /** About how many times the work of one round the next takes. */
  private static final int PROOF_GROWTH = 100;

  private static final int INTERVAL_GROWTH = 20;
  private static final int PEELING_GROWTH = 4;

  /**
   * Before the last proof, this part of its work goes into finding the chain that would spare it.
   */
  private static final double FINDING_SHARE = 0.03;

  /** Before an earlier one, finding gets more, since that proof would not settle the length. */
  private static final double EARLY_FINDING_SHARE = 0.3;

  /** With no proof in reach, finding is worth this much for each length at default effort. */
  private static final double PATIENCE = 0.6 * Effort.STANDARD;

  /** An estimate may be this many times too high, so such a proof is still in reach. */
  private static final double BOLDEST_PROOF = 4.0 * Effort.STANDARD;

  final BigInteger target;

  /** Its rounds are lengths. */
  private final Rounds proof;

  /** Its rounds are numbers of additions. */
  private Rounds intervals;

  private Rounds peeling;
  private int enoughLength = GraphPrefix.MOST_STEPS - 1;
  private @Nullable Sequence shortest;

  LengthSearch(BigInteger target) {
    this.target = target;
    proof =
        new Rounds(
            CountingBound.length(target),
            PROOF_GROWTH,
            length -> new ExhaustiveWalk.Proof(target, length));
    startFinding();
  }

  /** Returns the length that is proven to be needed. */
  int leastLength() {
    return proof.round();
  }

  /** Returns the shortest chain that was found here. */
  @Nullable Sequence shortest() {
    return shortest;
  }

  boolean isOpen() {
    return leastLength() < enoughLength;
  }

  /** Takes note that some chain has this length, so that finding starts again below it. */
  void suffices(int length) {
    if (length < enoughLength) {
      enoughLength = length;
      startFinding();
    }
  }

  private void startFinding() {
    int length = enoughLength - 1;
    intervals =
        new Rounds(
            leastLength() - (target.bitLength() - 1),
            INTERVAL_GROWTH,
            additions -> new IntervalSearch.Round(target, length, additions));
    peeling = new Rounds(0, PEELING_GROWTH, round -> new PeelingWalk.Round(target, length, round));
  }

  /** Runs one wave of tasks, to find or to prove. */
  void advance(Effort effort) {
    next()
        .advance(effort)
        .ifPresent(
            chain -> {
              shortest = chain;
              suffices(chain.length());
            });
  }

  /** See {@link org.addseq.engine.Solver.Search#staleness}. */
  double staleness() {
    return Math.min(proof.likelyWork() / BOLDEST_PROOF, findingWork() / PATIENCE);
  }

  /** The two ways of finding get equal work, for as long as they have rounds. */
  private Rounds next() {
    double share = leastLength() + 1 == enoughLength ? FINDING_SHARE : EARLY_FINDING_SHARE;
    if (findingWork() >= share * proof.likelyWork()) {
      return proof;
    }
    boolean mayPeel = peeling.round() < PeelingWalk.rounds(target, enoughLength - 1);
    if (intervals.round() <= Math.min(IntervalOrder.MOST, enoughLength - 1)
        && (!mayPeel || intervals.spent() <= peeling.spent())) {
      return intervals;
    }
    return mayPeel ? peeling : proof;
  }

  private long findingWork() {
    return intervals.spent() + peeling.spent();
  }
}
