package org.addseq.proof;

import java.math.BigDecimal;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/** What a checker makes of a certificate. */
public sealed interface Verdict {
  /**
   * It proves nothing.
   *
   * @param line counted from 1
   * @param cause one or more sentences
   * @param overLimit whether the file is too much to check, and so is not known to be wrong
   */
  record Rejected(int line, String cause, boolean overLimit) implements Verdict {}

  /** Every line holds, so the least cost of the goal is between the bound and that of the steps. */
  record Sound(
      Weights weights, Demand goal, Tally steps, BigDecimal bound, int lemmas, int lastLine)
      implements Verdict {
    public boolean isOptimal() {
      return bound.compareTo(weights.cost(steps)) == 0;
    }
  }
}
