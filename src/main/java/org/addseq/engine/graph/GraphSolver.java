package org.addseq.engine.graph;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.WEIGHTS;

import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the least length of one target from both sides. Every sequence is at least that
 * long, whatever its cost and depth, so under weights or a depth limit this still gives a bound,
 * and its chains compete with the others. An instance keeps what it knows of the last target, and
 * serves one thread.
 */
public final class GraphSolver extends Solver {
  /** A proof that seems to need more than this many times the effort is not begun. */
  private static final int BOLDEST_PROOF = 4;

  /** Before a proof, this part of its work goes into finding the chain that would spare it. */
  private static final double FINDING_SHARE = 0.1;

  /** Once no proof is in reach, this part of the effort goes into each length. */
  private static final double LAST_SHARE = 0.3;

  private static final long LEAST_FINDING = Effort.MILLISECOND / 5;

  private @Nullable LengthSearch last;

  public GraphSolver() {
    super("exact search", Capability.of(WEIGHTS, DEPTH_LIMIT).upToBits(Long.SIZE).upToTargets(1));
  }

  @Override
  protected void work(Incumbent incumbent, Effort effort) {
    Goal goal = incumbent.goal();
    if (last == null || !last.target.equals(goal.largest())) {
      last = new LengthSearch(goal.largest());
    }
    LengthSearch search = last;
    for (boolean goesOn = true; ; ) {
      int shortest = report(search, incumbent);
      if (!goesOn || search.leastLength() >= shortest || effort.isSpent()) {
        return;
      }
      long proof = search.nextProofWork();
      boolean isInReach = proof / BOLDEST_PROOF < effort.remaining();
      double finding =
          isInReach
              ? FINDING_SHARE * Math.min(proof, effort.remaining())
              : LAST_SHARE * effort.remaining();
      goesOn =
          search.find(shortest - 1, LEAST_FINDING + (long) finding, effort)
              || (isInReach && search.prove(effort));
    }
  }

  /** Hands over what the search knows, and returns the least length that is known to suffice. */
  private static int report(LengthSearch search, Incumbent incumbent) {
    incumbent.raiseBound(CountingBound.withLength(incumbent.goal(), search.leastLength()));
    Sequence found = search.shortest();
    if (found != null) {
      incumbent.offer(found);
    }
    int anyLength = GraphPrefix.MOST_STEPS - 1;
    return Math.min(incumbent.best().length(), found == null ? anyLength : found.length());
  }
}
