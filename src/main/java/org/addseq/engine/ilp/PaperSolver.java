package org.addseq.engine.ilp;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.WEIGHTS;

import org.addseq.core.Capability;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;

/** Branch and bound on the {@link PaperModel}, with ojAlgo solving its linear relaxations. */
public final class PaperSolver extends Solver {
  /** The model has a variable for every pair of numbers, so it is solved only up to 8 bits. */
  public static final Capability CAPABILITY =
      Capability.of(SEVERAL_TARGETS, WEIGHTS, DEPTH_LIMIT).upToBits(8);

  private final boolean cuts;

  private PaperSolver(boolean cuts) {
    super("ojAlgo on the paper's model" + (cuts ? "" : " without its cut"), CAPABILITY);
    this.cuts = cuts;
  }

  public static PaperSolver withCuts() {
    return new PaperSolver(true);
  }

  public static PaperSolver withoutCuts() {
    return new PaperSolver(false);
  }

  @Override
  public Search begin(Incumbent incumbent) {
    return new LengthThenCost(
        incumbent, (choices, leastLength) -> new PaperRelaxation(choices, cuts));
  }
}
