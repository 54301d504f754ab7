package org.addseq.engine.graph;

import java.math.BigInteger;
import org.addseq.engine.graph.Rounds.Result;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.BudgetedSubtrees.Tree;
import org.addseq.engine.run.Effort;

/** The walk that proves: it skips a prefix only if the {@link TailEquation} has no solution. */
final class ExhaustiveWalk extends GraphWalk {
  /**
   * For 0, 1 and more edges owed, the slack up to which the equation is quicker than walking on.
   */
  private static final double[] MOST_SLACK = {16, 8, 6};

  /** Past this, the equation is given up: walking on is likely to be quicker. */
  private static final int EQUATION_WORK_PER_STEP = 1_800;

  private static final int WORK_PER_PAIR = 2;

  private final TailEquation equation;

  record Proof(BigInteger target, int length) implements Tree<Result> {
    @Override
    public Result walk(Branches branches, Effort effort) {
      return new ExhaustiveWalk(target, length, branches, effort).run();
    }
  }

  private ExhaustiveWalk(BigInteger target, int length, Branches branches, Effort effort) {
    super(target, length, spare -> 1, branches, effort);
    equation = new TailEquation(target, prefix);
  }

  @Override
  Next visit(int steps, int owed, int debt, double slack) {
    // A double is asked too: what lies below the top then weighs less, and leaves fewer solutions.
    if (slack <= MOST_SLACK[Math.min(2, owed + (debt == NO_DEBT ? 0 : 1))]) {
      boolean possible = equation.mayHold(steps, owed, debt, EQUATION_WORK_PER_STEP * steps);
      work += equation.work();
      if (!possible) {
        return Next.SKIP;
      }
    }
    if (prefix.isDouble[prefix.top]) {
      return Next.DESCEND;
    }
    work += (long) WORK_PER_PAIR * prefix.top;
    return prefix.hasBetterPairForTop() ? Next.SKIP : Next.DESCEND;
  }
}
