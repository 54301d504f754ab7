package org.addseq.engine.local.rounds;

import static org.addseq.engine.run.Effort.MILLISECOND;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.addseq.core.Sequence;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Local search in rounds that grow, of which one ends at the default effort. So a search can plan
 * for the end of its round, and still not know the end of the call. {@link SeededRuns} fill a
 * round, or share it with one pass of a rival.
 */
public final class GrowingRounds implements Solver.Search {
  /** A pass repeats much of the last one, so that must be a small part of it. */
  private static final int GROWTH = 10;

  /** So a round ends at each effort that is a power of ten, from a thousandth up. */
  private static final long FIRST_END = Effort.STANDARD / 1000;

  /** The side that is behind gets half of a round, but no more than this. */
  private static final long TRIAL = 500 * MILLISECOND;

  /** A gain earns so many times the work up to it, on top of the patience. */
  private static final int REWARD = 3;

  private final Incumbent incumbent;
  private final Function<Effort, List<LocalMethod<?>>> methods;
  private final Supplier<Optional<PassSearch>> rivalIfAny;
  private final LongSupplier patience;
  private @Nullable SeededRuns runs;
  private @Nullable PassSearch rival;
  private boolean rivalGainedLast;
  private long worked;
  private long workedAtLastGain;
  private long end = FIRST_END / GROWTH;
  private long passLeft;
  private double passShare;

  /**
   * Prepares a search.
   *
   * @param methods is asked in the first turn
   * @param rivalIfAny is asked before each round until it has one
   * @param patience how long each side should go on without a gain, at default effort
   */
  public GrowingRounds(
      Incumbent incumbent,
      Function<Effort, List<LocalMethod<?>>> methods,
      Supplier<Optional<PassSearch>> rivalIfAny,
      LongSupplier patience) {
    this.incumbent = incumbent;
    this.methods = methods;
    this.rivalIfAny = rivalIfAny;
    this.patience = patience;
  }

  @Override
  public boolean advance(Effort effort, long turn) {
    if (incumbent.isProven()) {
      return false;
    }
    long start = effort.spent();
    long before = worked;
    SeededRuns seeded = runs == null ? new SeededRuns(incumbent, methods.apply(effort)) : runs;
    runs = seeded;
    if (!seeded.hasMethods()) {
      return false;
    }
    do {
      Sequence best = incumbent.best();
      boolean wasRival = wave(seeded, effort);
      worked = before + effort.spent() - start;
      if (!incumbent.best().equals(best)) {
        workedAtLastGain = worked;
        rivalGainedLast = wasRival;
      }
    } while (worked - before < turn && !incumbent.isProven() && !effort.isSpent());
    return true;
  }

  @Override
  public double staleness() {
    int sides = rival != null && rival.keepsUp() ? 2 : 1;
    return worked / (1.0 + REWARD * workedAtLastGain + sides * patience.getAsLong());
  }

  /** Runs a wave of the side that has more of its share left, and says if that was the rival. */
  private boolean wave(SeededRuns seeded, Effort effort) {
    if (worked == 0 || (worked >= end && passLeft == 0)) {
      beginRound();
    }
    if (rival == null || passLeft <= Math.max(0, Math.ceil(passShare * (end - worked)))) {
      seeded.wave(effort, end - worked - passLeft, worked >= Effort.STANDARD);
      return false;
    }
    long before = effort.spent();
    // A pass that is late still goes to its end.
    passLeft = rival.wave(effort, passLeft) ? Math.max(1, passLeft - effort.spent() + before) : 0;
    return true;
  }

  private void beginRound() {
    do {
      end *= GROWTH;
    } while (end <= worked);
    rival = rival == null ? rivalIfAny.get().orElse(null) : rival;
    if (rival != null) {
      long work = end - worked;
      long trial = Math.min(work / 2, TRIAL);
      passLeft = !rival.keepsUp() ? trial : rivalGainedLast ? work - trial : work / 2;
      passShare = (double) passLeft / work;
      rival.begin(passLeft);
    }
  }
}
