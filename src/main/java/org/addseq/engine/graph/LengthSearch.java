package org.addseq.engine.graph;

import java.math.BigInteger;
import org.addseq.core.Sequence;
import org.addseq.engine.CountingBound;
import org.addseq.engine.graph.GraphWalk.Result;
import org.addseq.engine.run.BudgetedSubtrees;
import org.addseq.engine.run.BudgetedSubtrees.Tree;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the least length of one target from both sides: it rules out the least length that
 * is still open, and looks for a chain that is a step shorter than the best.
 */
final class LengthSearch {
  /** About how many times the work of one length the next takes. */
  private static final int PROOF_GROWTH = 50;

  /** The same for the rounds of finding. */
  private static final int ROUND_GROWTH = 4;

  /** Before a proof, this part of its work goes into finding the chain that would spare it. */
  private static final double FINDING_SHARE = 0.1;

  /** A chain that is easy to find takes about this long, even where proofs take less. */
  private static final long LEAST_FINDING = Effort.MILLISECOND / 5;

  /** With no proof in reach, finding is worth this much for each length at default effort. */
  private static final double PATIENCE = 0.3 * Effort.STANDARD;

  /** An estimate may be this many times too high, so such a proof is still in reach. */
  private static final double BOLDEST_PROOF = 4.0 * Effort.STANDARD;

  /** Each task repeats the way down to its branches, so a walk is not cut much finer than this. */
  private static final int TASKS_PER_WALK = 64;

  private static final long SHORTEST_TASK = Effort.MILLISECOND / 2;

  /** Even the largest walks lose little to tasks of this size, and a wave of them is soon over. */
  private static final long AMPLE_TASK = 20 * Effort.MILLISECOND;

  final BigInteger target;
  private int leastLength;
  private int enoughLength = GraphPrefix.MOST_STEPS - 1;
  private @Nullable Sequence shortest;

  private BudgetedSubtrees proof = walkOf(0);
  private long likelyProofWork;

  private BudgetedSubtrees finding = walkOf(0);
  private int round;
  private long earlierRoundsWork;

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

  boolean isOpen() {
    return leastLength < enoughLength;
  }

  /** Takes note that some chain has this length. */
  void suffices(int length) {
    if (length < enoughLength) {
      enoughLength = length;
      finding = walkOf(0);
      round = 0;
      earlierRoundsWork = 0;
    }
  }

  /** Runs one wave of tasks, to find or to prove. */
  void advance(Effort effort) {
    if (round < PeelingWalk.rounds(target, enoughLength - 1)
        && findingWork() < LEAST_FINDING + FINDING_SHARE * proofWork()) {
      find(effort);
    } else {
      prove(effort);
    }
  }

  /** See {@link org.addseq.engine.Solver.Search#staleness}. */
  double staleness() {
    return Math.min(proofWork() / BOLDEST_PROOF, (findingWork() + proof.spent()) / PATIENCE);
  }

  private long findingWork() {
    return earlierRoundsWork + finding.spent();
  }

  private long proofWork() {
    return Math.max(likelyProofWork, proof.spent());
  }

  private void find(Effort effort) {
    if (exhausts(finding, new PeelingWalk.Round(target, enoughLength - 1, round), effort)) {
      round++;
      earlierRoundsWork += finding.spent();
      finding = walkOf(ROUND_GROWTH * finding.spent());
    }
  }

  private void prove(Effort effort) {
    if (exhausts(proof, new ExhaustiveWalk.Proof(target, leastLength), effort)) {
      leastLength++;
      likelyProofWork = PROOF_GROWTH * proof.spent();
      proof = walkOf(likelyProofWork);
    }
  }

  /** Runs a wave of a walk, and returns whether that has now ended without a chain. */
  private boolean exhausts(BudgetedSubtrees walk, Tree<Result> tree, Effort effort) {
    walk.wave(
        tree,
        effort,
        result -> {
          Sequence chain = result.chain();
          if (chain != null) {
            shortest = chain;
            suffices(chain.length());
          }
          return chain == null;
        });
    return walk.isExhausted();
  }

  private static BudgetedSubtrees walkOf(long likelyWork) {
    return new BudgetedSubtrees(
        Math.max(SHORTEST_TASK, Math.min(AMPLE_TASK, likelyWork / TASKS_PER_WALK)));
  }
}
