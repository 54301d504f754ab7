package org.addseq.engine.ilp;

import org.addseq.core.Goal;
import org.addseq.engine.Effort;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;

/** Branch and bound on the {@link PaperModel}, with ojAlgo solving its linear relaxations. */
public final class PaperSolver implements Solver {
  private static final int TARGET_BITS = 8;

  private final boolean cuts;

  private PaperSolver(boolean cuts) {
    this.cuts = cuts;
  }

  public static PaperSolver withCuts() {
    return new PaperSolver(true);
  }

  public static PaperSolver withoutCuts() {
    return new PaperSolver(false);
  }

  /** Returns whether the goal is small enough: the model has a variable for every pair. */
  public static boolean canTake(Goal goal) {
    return goal.largest().bitLength() <= TARGET_BITS;
  }

  @Override
  public void improve(Incumbent incumbent, Effort effort) {
    if (canTake(incumbent.goal())) {
      BranchAndBound.solve(
          incumbent, (choices, leastLength) -> new PaperRelaxation(choices, cuts), effort);
    }
  }
}
