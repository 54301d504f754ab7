package org.addseq.core;

import java.util.concurrent.CancellationException;
import org.addseq.engine.run.Effort;

/** Lets the stop button end work. An {@link Effort} checks for itself. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw stopped();
    }
  }

  public static CancellationException stopped() {
    return new CancellationException("Stopped.");
  }
}
