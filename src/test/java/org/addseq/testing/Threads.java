package org.addseq.testing;

import java.util.function.Supplier;
import org.addseq.engine.run.Workers;

/** Runs work with a number of threads, whatever the machine has. */
public final class Threads {
  private Threads() {}

  public static <T> T with(int threads, Supplier<T> work) {
    int before = Workers.limit();
    Workers.limitTo(threads);
    try {
      return work.get();
    } finally {
      Workers.limitTo(before);
    }
  }
}
