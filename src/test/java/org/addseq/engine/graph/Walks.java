package org.addseq.engine.graph;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.engine.BranchShare;
import org.addseq.engine.run.Effort;

/** Runs the walk that proves by itself, so that no lucky find can hide a fault in it. */
public final class Walks {
  private Walks() {}

  /** Returns whether the target has a chain within the length. */
  public static boolean hasChain(BigInteger target, int length) {
    GraphWalk.Result result =
        new ExhaustiveWalk(target, length, BranchShare.alone(), Effort.standard(1000)).run();
    Sequence chain = result.chain();
    if (chain == null
        ? !result.isComplete()
        : chain.length() > length || Verifier.fault(Goal.of(List.of(target)), chain).isPresent()) {
      throw new AssertionError("%s in %s steps gave %s".formatted(target, length, result));
    }
    return chain != null;
  }
}
