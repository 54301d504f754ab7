package org.addseq.core;

import java.util.concurrent.CancellationException;
import org.addseq.engine.Effort;

/** Lets the stop button end work. An {@link Effort} checks for itself. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() {
    check(Thread.currentThread());
  }

  public static void check(Thread thread) {
    if (thread.isInterrupted()) {
      throw new CancellationException("Stopped.");
    }
  }
}
