package org.addseq.core;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sequence and what is known about it. Nothing reaches a user but through an outcome, and making
 * one runs the {@link Verifier}.
 */
public final class Outcome {
  private final Goal goal;
  private final Sequence sequence;
  private final Tally bound;
  private final Source source;

  /** Verifies a sequence. No sequence for the goal may rank before {@code bound}. */
  public Outcome(Goal goal, Sequence sequence, Tally bound, Source source) {
    this(goal, sequence, bound, source, true);
  }

  private Outcome(Goal goal, Sequence sequence, Tally bound, Source source, boolean verify) {
    Optional<String> fault = verify ? Verifier.fault(goal, sequence) : Optional.empty();
    if (fault.isPresent()) {
      throw new InternalFault("addseq made a wrong sequence: " + fault.get());
    }
    if (goal.weights().compare(bound, sequence.tally()) > 0) {
      throw new InternalFault("addseq made a lower bound that its own sequence beats");
    }
    this.goal = goal;
    this.sequence = sequence;
    this.bound = bound;
    this.source = source;
  }

  /** Returns the same sequence under another depth limit; a looser one needs no second check. */
  public Outcome at(int maxDepth, Tally newBound, Source newSource) {
    Goal other = goal.withMaxDepth(maxDepth);
    return new Outcome(other, sequence, newBound, newSource, maxDepth < goal.maxDepth());
  }

  public Goal goal() {
    return goal;
  }

  public Sequence sequence() {
    return sequence;
  }

  public Tally bound() {
    return bound;
  }

  public Source source() {
    return source;
  }

  /**
   * Returns whether cost and tie rule are both proven. The lower bound can equal the cost before
   * that, while a shorter sequence of the same cost is not ruled out.
   */
  public boolean isOptimal() {
    return goal.weights().compare(bound, sequence.tally()) == 0;
  }

  public BigDecimal cost() {
    return goal.weights().cost(sequence.tally());
  }

  public BigDecimal lowerBound() {
    return goal.weights().cost(bound);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outcome that
        && goal.equals(that.goal)
        && sequence.equals(that.sequence)
        && bound.equals(that.bound)
        && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return Objects.hash(goal, sequence, bound, source);
  }

  /**
   * Who settled an outcome.
   *
   * @param engine {@code AUTO} if no engine had a part
   * @param label fits "proven optimal by …" and "found by …"
   * @param loaded whether the bound is only the claim of a saved file
   */
  public record Source(EngineId engine, String label, boolean loaded) {
    /** Credits a person or a textbook method. */
    public static Source unaided(String maker) {
      return new Source(EngineId.AUTO, maker, false);
    }

    public boolean isEngine() {
      return engine != EngineId.AUTO;
    }
  }
}
