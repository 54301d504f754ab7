package org.addseq.proof;

import org.addseq.core.Interrupts;

/** Counts a prover's work, and heeds the stop button. */
final class WorkBudget {
  /** Ends a search from any depth. */
  static final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int BETWEEN_CHECKS = 1 << 16;

  private final long work;
  private long spent;
  private volatile long checked;

  WorkBudget(long work) {
    this.work = work;
  }

  void spend(int units) {
    spent += units;
    if (isSpent()) {
      throw new OutOfReach();
    }
    if (spent - checked > BETWEEN_CHECKS) {
      checked = spent;
      Interrupts.check();
    }
  }

  boolean isSpent() {
    return spent > work;
  }

  int percentSpent() {
    return (int) (100.0 * checked / work);
  }
}
