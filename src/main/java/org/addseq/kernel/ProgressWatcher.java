package org.addseq.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.addseq.engine.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Shows the status of work that has run for a second. Beginning and ending work take no lock and
 * read no clock: a timer finds the work that is still there. One thread is followed at a time.
 */
public final class ProgressWatcher implements Progress.Watcher {
  static final long TICK_MILLIS = 250;
  private static final int TICKS_PER_SECOND = (int) (1000 / TICK_MILLIS);

  private final AtomicReference<@Nullable Work> innermost = new AtomicReference<>();
  private final StatusLine line;

  ProgressWatcher(StatusLine line) {
    this.line = line;
  }

  /** Makes all work in this JVM report to the line. */
  public static void install(StatusLine line) {
    ProgressWatcher watcher = new ProgressWatcher(line);
    Progress.setWatcher(watcher);
    var unused = Timers.every(TICK_MILLIS, watcher::tick);
  }

  @Override
  public Runnable begin(Supplier<String> status) {
    Work outer = innermost.get();
    if (outer == null || outer.thread.equals(Thread.currentThread())) {
      Work work = new Work(outer, status);
      if (innermost.compareAndSet(outer, work)) {
        return work;
      }
    }
    return () -> {};
  }

  synchronized void tick() {
    Deque<Work> nest = new ArrayDeque<>();
    for (Work work = innermost.get(); work != null; work = work.outer) {
      work.ticks++;
      nest.addFirst(work);
    }
    Work outermost = nest.peekFirst();
    if (outermost == null || outermost.ticks <= TICKS_PER_SECOND) {
      return;
    }
    // The worker writes `ended` and then reads `shown`, so one of the two sees the other.
    outermost.shown = true;
    if (!outermost.ended) {
      StringBuilder status = new StringBuilder("Working for ");
      status.append((outermost.ticks - 1) / TICKS_PER_SECOND).append(" s");
      // Inner work that is new at this tick would only flicker.
      nest.stream()
          .filter(work -> work.ticks > 1)
          .forEach(work -> status.append(" · ").append(work.status.get()));
      line.show(status.toString());
    }
  }

  private synchronized void hide() {
    line.hide();
  }

  private final class Work implements Runnable {
    final Thread thread = Thread.currentThread();
    final @Nullable Work outer;
    final Supplier<String> status;
    int ticks;
    volatile boolean shown;
    volatile boolean ended;

    Work(@Nullable Work outer, Supplier<String> status) {
      this.outer = outer;
      this.status = status;
    }

    @Override
    public void run() {
      ended = true;
      if (shown) {
        hide();
      }
      innermost.set(outer);
    }
  }
}
