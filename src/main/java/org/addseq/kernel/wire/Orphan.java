package org.addseq.kernel.wire;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;

/** Ends a kernel whose Jupyter has gone: a Jupyter that is killed cannot shut its kernels down. */
public final class Orphan {
  private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(1);

  private Orphan() {}

  /** Starts the watch and returns. A kernel started by hand, or as independent, has none. */
  public static void exitWithJupyter() {
    String parent = System.getenv("JPY_PARENT_PID");
    if (parent != null) {
      ProcessAncestry.current()
          .jupyter(System.getProperty("os.name"), parent)
          .ifPresent(Orphan::watch);
    }
  }

  private static void watch(long jupyter) {
    Runnable watch =
        () -> {
          while (!isCutOffFrom(jupyter)) {
            Uninterruptibles.sleepUninterruptibly(BETWEEN_CHECKS);
          }
          System.exit(1);
        };
    Thread watcher = new Thread(watch, "addseq-orphan");
    watcher.setDaemon(true);
    watcher.start();
  }

  /**
   * Descent tells more than ProcessHandle.onExit, which takes a dead process for alive until it is
   * reaped, and misses the death of a launcher that Jupyter took for the kernel.
   */
  private static boolean isCutOffFrom(long jupyter) {
    try {
      // When a cell has used up the file handles every process looks dead, even this one.
      ProcessHandle self = ProcessHandle.current();
      return self.isAlive()
          && ProcessAncestry.upwards().noneMatch(process -> process.pid() == jupyter)
          && self.isAlive();
    } catch (OutOfMemoryError | RuntimeException e) {
      // The heap is full, or Windows could not list its processes. The next check will tell.
      return false;
    }
  }
}
