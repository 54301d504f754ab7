package org.addseq.cli.solve;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C into the stop button, and holds the JVM's exit until the result is written. */
final class CtrlC implements AutoCloseable {
  /** A reader that never takes the output must not keep the process alive. */
  private static final long SECONDS_TO_WRITE = 20;

  private final CountDownLatch written = new CountDownLatch(1);
  private @Nullable Thread solving;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  /** Only this work is interrupted, since an interrupt would close a file that is being written. */
  <T> T stoppable(Supplier<T> work) {
    synchronized (this) {
      solving = Thread.currentThread();
    }
    try {
      return work.get();
    } finally {
      synchronized (this) {
        solving = null;
        Thread.interrupted();
      }
    }
  }

  private void stop() {
    synchronized (this) {
      if (solving != null) {
        solving.interrupt();
      }
    }
    var unused = Uninterruptibles.awaitUninterruptibly(written, SECONDS_TO_WRITE, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    written.countDown();
  }
}
