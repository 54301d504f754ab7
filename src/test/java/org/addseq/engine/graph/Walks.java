package org.addseq.engine.graph;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.Effort;

/** Runs the walk that proves by itself, so that no lucky find can hide a fault in it. */
public final class Walks {
  private Walks() {}

  /** Returns whether the target has a chain within the length. */
  public static boolean hasChain(BigInteger target, int length) {
    Effort effort = Effort.standard(1000);
    Sequence chain = new ExhaustiveWalk.Proof(target, length).walk(Branches.all(), effort).chain();
    if (chain == null
        ? effort.isSpent()
        : chain.length() > length || Verifier.fault(Goal.of(List.of(target)), chain).isPresent()) {
      throw new AssertionError("%s in %s steps gave %s".formatted(target, length, chain));
    }
    return chain != null;
  }
}
