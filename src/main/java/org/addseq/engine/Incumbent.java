package org.addseq.engine;

import java.util.Optional;
import java.util.function.Supplier;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.core.Temporaries;
import org.jspecify.annotations.Nullable;

/**
 * The best sequence and the best lower bound so far: all that engines hand each other. One thread
 * writes; a progress display may read from another.
 */
public final class Incumbent {
  private final Goal goal;
  private final Supplier<Sequence> first;
  private final Runnable onGain;
  private volatile @Nullable Sequence best;
  private volatile Tally bound = Tally.NONE;

  /** Starts from {@code first}, which is built only if it is asked for before any offer. */
  public Incumbent(Goal goal, Supplier<Sequence> first) {
    this(goal, first, () -> {});
  }

  /** Runs {@code onGain} whenever the best sequence has changed. */
  public Incumbent(Goal goal, Supplier<Sequence> first, Runnable onGain) {
    this.goal = goal;
    this.first = first;
    this.onGain = onGain;
  }

  public Goal goal() {
    return goal;
  }

  public Sequence best() {
    Sequence known = best;
    if (known == null) {
      known = first.get();
      replace(known);
    }
    return known;
  }

  /** Returns the best sequence without building the first one. */
  public Optional<Sequence> peek() {
    return Optional.ofNullable(best);
  }

  public Tally bound() {
    return bound;
  }

  /** Keeps a sequence that is within the limits and strictly better; says whether it did. */
  public boolean offer(Sequence sequence) {
    if (sequence.depth() > goal.maxDepth()
        || goal.weights().compare(sequence.tally(), best().tally()) >= 0
        || !Temporaries.fit(goal, sequence)) {
      return false;
    }
    replace(sequence);
    return true;
  }

  /** Takes a sequence that the caller knows to be no worse than any that {@link #peek} shows. */
  public void replace(Sequence better) {
    best = better;
    onGain.run();
  }

  /** Records a proof that no sequence ranks before the tally. */
  public void raiseBound(Tally proven) {
    if (goal.weights().compare(proven, bound) > 0) {
      bound = proven;
    }
  }

  public boolean isProven() {
    return goal.weights().compare(bound, best().tally()) >= 0;
  }
}
