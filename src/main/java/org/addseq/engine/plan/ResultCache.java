package org.addseq.engine.plan;

import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.run.Journal;
import org.addseq.engine.run.MemoryJournal;
import org.jspecify.annotations.Nullable;

/**
 * Finished work, by the problem that asked for it. What was used longest ago leaves first, and the
 * collector takes everything before the heap runs out.
 */
public final class ResultCache {
  /** The cache of every problem. Whatever times a solve, or repeats one, must clear it first. */
  public static final ResultCache SHARED = new ResultCache(32_000_000);

  private static final long OUTCOME_BYTES = 500;
  private static final long STEP_BYTES = 40;
  private static final long NUMBER_BYTES = 64;

  /** Enough for a problem and its trade-off, the two that a user raises the effort of. */
  private static final int MOST_JOURNALS = 2;

  private final long mostBytes;
  private SoftReference<Shelf> shelf = new SoftReference<>(null);

  /** An answer and, once the problem has been shown, the curve of its chart. */
  public record Result(Outcome answer, @Nullable TradeoffCurve chart) {}

  private record Weighed(Result result, long bytes) {}

  private static final class Shelf {
    final Map<Request, Weighed> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
    final Map<Object, MemoryJournal> journals = new LinkedHashMap<>();
    long bytes;
  }

  ResultCache(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  public synchronized Optional<Result> get(Request request) {
    return Optional.ofNullable(shelf.get())
        .map(kept -> kept.byLastUse.get(request))
        .map(Weighed::result);
  }

  /** Keeps a result, or its answer alone if the chart is too large, or else nothing. */
  public synchronized void put(Request request, Result result) {
    long bytes = bytes(result);
    if (bytes > mostBytes) {
      if (result.chart != null) {
        put(request, new Result(result.answer, null));
      }
      return;
    }
    Shelf kept = shelf();
    Weighed replaced = kept.byLastUse.put(request, new Weighed(result, bytes));
    kept.bytes += bytes - (replaced == null ? 0 : replaced.bytes);
    for (Iterator<Weighed> oldest = kept.byLastUse.values().iterator(); kept.bytes > mostBytes; ) {
      kept.bytes -= oldest.next().bytes;
      oldest.remove();
    }
  }

  private Shelf shelf() {
    Shelf kept = shelf.get();
    if (kept == null) {
      kept = new Shelf();
      shelf = new SoftReference<>(kept);
    }
    return kept;
  }

  /** Runs work with the tasks that were finished under a key, and keeps those that it adds. */
  <T> T withJournal(Object key, Function<Journal, T> work) {
    MemoryJournal journal = takeJournal(key);
    try {
      return work.apply(journal);
    } finally {
      putJournal(key, journal);
    }
  }

  private synchronized MemoryJournal takeJournal(Object key) {
    MemoryJournal known = shelf().journals.remove(key);
    return known == null ? new MemoryJournal() : known;
  }

  private synchronized void putJournal(Object key, MemoryJournal journal) {
    Map<Object, MemoryJournal> journals = shelf().journals;
    if (!journal.isEmpty()) {
      journals.put(key, journal);
    }
    if (journals.size() > MOST_JOURNALS) {
      journals.remove(journals.keySet().iterator().next());
    }
  }

  public synchronized void clear() {
    shelf.clear();
  }

  static long bytes(Result result) {
    // The points of a curve share their targets, and often their sequence.
    Set<Sequence> sequences = Collections.newSetFromMap(new IdentityHashMap<>());
    sequences.add(result.answer.sequence());
    long bytes = OUTCOME_BYTES;
    if (result.chart != null) {
      result.chart.points().forEach(point -> sequences.add(point.sequence()));
      bytes += OUTCOME_BYTES * result.chart.points().size();
    }
    for (Sequence sequence : sequences) {
      for (Step step : sequence.steps()) {
        bytes += STEP_BYTES + NUMBER_BYTES + step.value().bitLength() / Byte.SIZE;
      }
    }
    return bytes + NUMBER_BYTES * result.answer.goal().targets().size();
  }
}
