package org.addseq.teach.why;

import java.math.BigDecimal;
import java.util.Optional;
import org.addseq.core.Feature;
import org.addseq.core.Outcome;

/** What can be argued, with no appeal to a search, for the least cost of a goal. */
public sealed interface PlainArgument {
  /** Returns what every sequence is shown to cost at least. */
  BigDecimal cost();

  /** The targets are there from the start. */
  record NoStep() implements PlainArgument {
    @Override
    public BigDecimal cost() {
      return BigDecimal.ZERO;
    }
  }

  /** No argument allows for this feature of the goal. */
  record Uncovered(Feature feature) implements PlainArgument {
    @Override
    public BigDecimal cost() {
      return BigDecimal.ZERO;
    }
  }

  record ByCounting(Count count) implements PlainArgument {
    @Override
    public BigDecimal cost() {
      return count.cost();
    }
  }

  /**
   * A table for the lemma that the grounds start from.
   *
   * @param deeper a cheaper sequence that the depth limit forbids
   */
  record ByCases(Grounds grounds, Cases cases, Optional<Outcome> deeper) implements PlainArgument {
    @Override
    public BigDecimal cost() {
      return grounds.cost();
    }
  }
}
