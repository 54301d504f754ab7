package org.addseq.engine;

import java.util.function.Supplier;
import org.addseq.core.Numbers;
import org.addseq.core.Weights;

/** Lets a front end watch running work. The watcher polls, so engines never wait for a display. */
public final class Progress {
  private static volatile Watcher watcher = status -> () -> {};

  private static final ThreadLocal<Boolean> IN_BACKGROUND = ThreadLocal.withInitial(() -> false);

  private Progress() {}

  /** Runs work that belongs to no cell: it shows no status, and cancelling it is no stop. */
  public static void inBackground(Runnable work) {
    IN_BACKGROUND.set(true);
    try {
      work.run();
    } finally {
      IN_BACKGROUND.remove();
    }
  }

  public static boolean isInBackground() {
    return IN_BACKGROUND.get();
  }

  public static void setWatcher(Watcher newWatcher) {
    watcher = newWatcher;
  }

  /** Runs work while the watcher may read its status, one line of plain text, from any thread. */
  public static <T> T watch(Supplier<String> status, Supplier<T> work) {
    Runnable finish = isInBackground() ? () -> {} : watcher.begin(status);
    try {
      return work.get();
    } finally {
      finish.run();
    }
  }

  /** The same for work with no result. */
  public static void during(Supplier<String> status, Runnable work) {
    watch(
        status,
        () -> {
          work.run();
          return true;
        });
  }

  /** Returns the status of a solve, such as "best so far 21 steps, lower bound 19". */
  public static String status(Incumbent incumbent) {
    Weights weights = incumbent.goal().weights();
    String form = weights.equals(Weights.UNIT) ? "best so far %s steps, " : "best so far cost %s, ";
    return incumbent
            .peek()
            .map(best -> form.formatted(Numbers.plain(weights.cost(best.tally()))))
            .orElse("")
        + "lower bound "
        + Numbers.plain(weights.cost(incumbent.bound()));
  }

  /** Hears of every piece of work, most of which ends within microseconds. Work may nest. */
  public interface Watcher {
    /** Called on the working thread, which runs the result when the work ends in any way. */
    Runnable begin(Supplier<String> status);
  }
}
