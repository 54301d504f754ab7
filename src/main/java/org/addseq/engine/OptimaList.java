package org.addseq.engine;

import java.util.Optional;
import org.addseq.core.Sequence;
import org.addseq.engine.run.Effort;

/** Lists one optimal sequence for each set of made elements, in a fixed order. */
public interface OptimaList {
  /** Returns the next optimum; nothing if there is none, or if the effort runs out first. */
  Optional<Sequence> next(Effort effort);

  /** Returns whether it is proven that no optimum is left. */
  boolean isComplete();
}
