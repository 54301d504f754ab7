package org.addseq.engine.local.rounds;

import static org.addseq.engine.run.Effort.MILLISECOND;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.addseq.core.Sequence;
import org.addseq.engine.Incumbent;
import org.addseq.engine.local.rounds.LocalMethod.Run;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Scheduler;
import org.addseq.engine.run.Task;
import org.addseq.engine.run.WorkMeter;

/**
 * Waves of runs that each start from the best of the waves before. Every other run goes to the
 * method that last gained, and the rest to all methods in turn. A wave takes half as much work as
 * all before it, so a small effort still gets complete runs.
 */
final class SeededRuns {
  private static final long SEED = 1;
  private static final long FIRST_WAVE = 4 * MILLISECOND;

  /** A long run finds more than two short ones, so waves widen only as runs can afford it. */
  private static final int NARROWEST = 2;

  private static final int USUAL_WIDTH = 4;
  private static final long LONGEST_NARROW_WAVE = 250 * MILLISECOND;

  /** Beyond the default effort, a wave is a multiple of so many runs of about this length. */
  private static final int WIDE = 32;

  private static final long LONG_RUN = 2 * Effort.SECOND;
  private static final int WIDEST = 1024;

  /** A run fills under a byte for each unit of its work, and the beams are cut to fit in this. */
  private static final long MOST_BYTES = 64 << 20;

  private final Incumbent incumbent;
  private final List<LocalMethod<?>> methods;
  private final SplittableRandom seeds = new SplittableRandom(SEED);
  private long worked;
  private int leader;
  private int inTurn;

  SeededRuns(Incumbent incumbent, List<LocalMethod<?>> methods) {
    this.incumbent = incumbent;
    this.methods = methods;
  }

  boolean hasMethods() {
    return !methods.isEmpty();
  }

  private record Result(int method, Serializable value) implements Serializable {}

  private record SeededRun(int method, Run<?> run, long seed, long budget) implements Task<Result> {
    @Override
    public long bytes() {
      return Math.min(budget, MOST_BYTES);
    }

    @Override
    public Result run(Effort effort) {
      Serializable value = run.run(new SplittableRandom(seed), new WorkMeter(effort, budget));
      // A run always costs its quota, so the rounds go by also if it finds nothing to do.
      effort.spend(Math.max(0, budget - effort.spent()));
      return new Result(method, value);
    }
  }

  /** Runs a wave within the work that is left of a round, and leaves no stub of that. */
  void wave(Effort effort, long left, boolean isBeyondDefault) {
    long work = FIRST_WAVE + worked / 2;
    int width = Math.min(work, left) <= LONGEST_NARROW_WAVE ? NARROWEST : USUAL_WIDTH;
    if (isBeyondDefault && left >= WIDE * LONG_RUN / 2) {
      width = (int) Math.min(WIDEST, WIDE * Math.max(1, Math.min(work, left) / (WIDE * LONG_RUN)));
      work = width * LONG_RUN;
    }
    long quota = (2 * work > left ? Math.max(FIRST_WAVE, left) : work) / width;
    List<SeededRun> runs = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      int method = i % 2 == 0 ? leader : nextInTurn();
      runs.add(new SeededRun(method, methods.get(method).next(), seeds.nextLong(), quota));
    }
    long before = effort.spent();
    Sequence start = incumbent.best();
    int[] merged = {0};
    Scheduler.run(
        runs,
        effort,
        result -> {
          take(methods.get(result.method), result, effort);
          // A gain ends a wide wave early, so that the next runs can build on it.
          return ++merged[0] % USUAL_WIDTH != 0 || incumbent.best().equals(start);
        });
    worked += effort.spent() - before;
  }

  private int nextInTurn() {
    inTurn = (inTurn + 1) % methods.size();
    return inTurn;
  }

  private <R extends Serializable> void take(LocalMethod<R> method, Result result, Effort effort) {
    Sequence before = incumbent.best();
    @SuppressWarnings("unchecked") // It comes from a run of this method.
    R value = (R) result.value;
    method.take(value, effort).ifPresent(incumbent::offer);
    leader = incumbent.best().equals(before) ? leader : result.method;
  }
}
