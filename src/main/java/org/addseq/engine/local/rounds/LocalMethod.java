package org.addseq.engine.local.rounds;

import java.io.Serializable;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.addseq.core.Sequence;
import org.addseq.engine.Incumbent;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * A method that works in seeded runs of any given length, as annealing does.
 *
 * @param <R> the result of a run
 */
public interface LocalMethod<R extends Serializable> {
  /** Returns a run from the best that is known now. */
  Run<R> next();

  /** Learns from a run, and returns a sequence if that may be a gain. */
  Optional<Sequence> take(R result, Effort effort);

  /** All that a run needs, as a value. */
  interface Run<R extends Serializable> extends Serializable {
    R run(SplittableRandom random, WorkMeter meter);
  }

  /** The result of a run that yields a sequence or nothing. */
  record Find(@Nullable Sequence sequence) implements Serializable {
    public static final Find NOTHING = new Find(null);
  }

  /** Returns a method that remembers nothing but the best sequence of an incumbent. */
  static LocalMethod<Find> improving(Incumbent incumbent, Function<Sequence, Run<Find>> runFrom) {
    return new LocalMethod<>() {
      @Override
      public Run<Find> next() {
        return runFrom.apply(incumbent.best());
      }

      @Override
      public Optional<Sequence> take(Find find, Effort effort) {
        return Optional.ofNullable(find.sequence).filter(incumbent::offer);
      }
    };
  }

  /** Returns this method for another goal, to which its sequences lead. */
  default LocalMethod<R> lifted(UnaryOperator<Sequence> lift) {
    long workPerStep = 1_500;
    LocalMethod<R> inner = this;
    return new LocalMethod<>() {
      @Override
      public Run<R> next() {
        return inner.next();
      }

      @Override
      public Optional<Sequence> take(R result, Effort effort) {
        Optional<Sequence> found = inner.take(result, effort);
        found.ifPresent(sequence -> effort.spend(workPerStep * sequence.length()));
        return found.map(lift);
      }
    };
  }
}
