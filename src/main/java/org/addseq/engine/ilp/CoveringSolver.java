package org.addseq.engine.ilp;

import org.addseq.core.Goal;
import org.addseq.engine.Effort;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;

/** Branch and cut on the covering model, with ojAlgo solving the linear programs. */
public final class CoveringSolver implements Solver {
  private static final int TARGET_BITS = 10;

  /** Returns whether the goal is small enough: the model has variables for every number. */
  public static boolean canTake(Goal goal) {
    return goal.largest().bitLength() <= TARGET_BITS;
  }

  @Override
  public void improve(Incumbent incumbent, Effort effort) {
    if (canTake(incumbent.goal())) {
      BranchAndBound.solve(incumbent, CoveringRelaxation::new, effort);
    }
  }
}
