package org.addseq.engine.ilp;

import java.util.List;
import org.addseq.engine.run.Effort;

/** A linear model of the sequences in a box of {@link BinaryChoices}. */
interface Relaxation {
  /**
   * Bounds the price of the sequences in a box, and narrows the box where that loses none whose
   * price is at most the cutoff.
   *
   * @param rows what an estimate for a box around this one handed down
   */
  Estimate estimate(VariableBox box, List<LinearConstraint> rows, long cutoff, Effort effort);

  /** A proven bound, a guess at each choice, and the rows to hand down. */
  @SuppressWarnings("ArrayRecordComponent") // Estimates are never compared.
  record Estimate(double bound, double[] values, List<LinearConstraint> rows) {}
}
