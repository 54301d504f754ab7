package org.addseq.engine.ilp;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.GIVEN_POWERS;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.WEIGHTS;

import org.addseq.core.Capability;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;

/** Branch and cut on the covering model, with ojAlgo solving the linear programs. */
public final class CoveringSolver extends Solver {
  /** The model has variables for every number up to the largest target. */
  private static final int TARGET_BITS = 10;

  public CoveringSolver() {
    super(
        "ojAlgo",
        Capability.of(SEVERAL_TARGETS, WEIGHTS, DEPTH_LIMIT, GIVEN_POWERS).upToBits(TARGET_BITS));
  }

  @Override
  public Search begin(Incumbent incumbent) {
    return new LengthThenCost(incumbent, CoveringRelaxation::new);
  }
}
