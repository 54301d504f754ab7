package org.addseq.cli.solve;

import java.util.OptionalInt;
import org.addseq.engine.run.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that limits the threads of a solve, or of each kernel. */
public final class ThreadLimit {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Search on at most N threads (default: one for each core). No result changes.")
  @Nullable Integer threads;

  public OptionalInt checked() {
    if (threads != null && (threads < 1 || threads > Workers.MOST)) {
      throw new IllegalArgumentException(
          "--threads takes a number from 1 to %s, not %s: try --threads 2."
              .formatted(Workers.MOST, threads));
    }
    return threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
  }
}
