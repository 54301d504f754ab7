package org.addseq.engine.graph;

import java.math.BigInteger;
import org.addseq.engine.BranchShare;
import org.addseq.engine.run.Effort;

/** The walk that proves: it skips a prefix only if the {@link TailEquation} has no solution. */
final class ExhaustiveWalk extends GraphWalk {
  /**
   * For 0, 1 and more edges owed, the slack up to which the equation is quicker than walking on.
   */
  private static final double[] MOST_SLACK = {10.5, 5.3, 4};

  private static final int EQUATION_WORK_PER_STEP = 4_000;
  private static final int WORK_PER_PAIR = 2;

  private final TailEquation equation;

  /** For each start, whether the prefix up to it is this lane's alone. */
  private final boolean[] isOwn = new boolean[GraphPrefix.MOST_STEPS];

  ExhaustiveWalk(BigInteger target, int length, BranchShare share, Effort effort) {
    super(target, length, spare -> 1, share, effort);
    equation = new TailEquation(target, prefix);
  }

  @Override
  Next visit(int steps, int owed, boolean inDebt, double slack) {
    int top = prefix.top;
    isOwn[top] = isOwn[prefix.lastStart[top - 1]];
    if (slack <= MOST_SLACK[Math.min(2, owed + (inDebt ? 1 : 0))]) {
      // The lanes part at the first equation, where the branches are many and small.
      if (!isOwn[top] && !share.takes()) {
        return Next.SKIP;
      }
      isOwn[top] = true;
      boolean possible = equation.mayHold(steps, owed, inDebt, EQUATION_WORK_PER_STEP * steps);
      work += equation.work();
      if (!possible) {
        return Next.SKIP;
      }
    }
    work += (long) WORK_PER_PAIR * top;
    return prefix.hasBetterPairForTop() ? Next.SKIP : Next.DESCEND;
  }
}
