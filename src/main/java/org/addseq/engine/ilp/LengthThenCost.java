package org.addseq.engine.ilp;

import org.addseq.core.Weights;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.ilp.BranchAndBound.Formulation;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Runs branch and bound on the cost, and with unequal weights on the length before it: that rules
 * out the shorter sequences of equal cost, and so lets bounds on the cost be rounded up.
 */
final class LengthThenCost implements Solver.Search {
  /** The most array entries that the queued nodes of one tree may hold. */
  private static final long QUEUE_ENTRIES = 3_000_000;

  /** The share of a turn that goes into the length, for as long as that is open. */
  private static final double LENGTH_SHARE = 0.7;

  private final Incumbent incumbent;
  private final Formulation model;
  private final Incumbent shortest;
  private @Nullable BranchAndBound onLength;
  private @Nullable BranchAndBound onCost;

  LengthThenCost(Incumbent incumbent, Formulation model) {
    this.incumbent = incumbent;
    this.model = model;
    shortest = new Incumbent(incumbent.goal().withWeights(Weights.UNIT), incumbent::best);
  }

  @Override
  public boolean advance(Effort effort, long turn) {
    long start = effort.spent();
    if (!incumbent.goal().weights().areEqual() && !incumbent.isProven() && !shortest.isProven()) {
      boundLength(effort, (long) (LENGTH_SHARE * turn));
    }
    if (onCost == null) {
      onCost = new BranchAndBound(incumbent, model, shortest.bound().length(), QUEUE_ENTRIES);
    }
    onCost.run(effort, Math.max(0, turn - (effort.spent() - start)));
    return true;
  }

  private void boundLength(Effort effort, long turn) {
    if (onLength == null) {
      onLength = new BranchAndBound(shortest, model, 0, QUEUE_ENTRIES);
    }
    int known = shortest.bound().length();
    onLength.run(effort, turn);
    incumbent.offer(shortest.best());
    if (shortest.bound().length() > known) {
      // The model holds the least length, so a tree that lacks it is worth little.
      onCost = null;
    }
  }
}
