package org.addseq.kernel;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Short background tasks, on threads that never keep a kernel alive. */
final class Timers {
  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(daemons("addseq-timer"));

  private Timers() {}

  static Future<?> after(long millis, Runnable task) {
    return TIMER.schedule(task, millis, TimeUnit.MILLISECONDS);
  }

  static Future<?> every(long millis, Runnable task) {
    Runnable lasting =
        () -> {
          try {
            task.run();
          } catch (OutOfMemoryError e) {
            // A cell filled the heap for a moment, which must not end the repeats.
          }
        };
    return TIMER.scheduleWithFixedDelay(lasting, 0, millis, TimeUnit.MILLISECONDS);
  }

  static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
