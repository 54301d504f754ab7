package org.addseq.engine.run;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the tasks that are most worth their memory. The others run again. */
public final class MemoryJournal implements Journal {
  /** A shorter call is over before Java has got ready to store objects. */
  private static final long WORK_BEFORE_KEEPING = 200 * Effort.MILLISECOND;

  /** Storing a shorter task would add some per cent to it. */
  private static final long SHORTEST_TASK = Effort.MILLISECOND;

  private static final long MOST_BYTES = 16_000_000;

  private final Map<Long, byte[]> entries = new ConcurrentHashMap<>();
  private long work;
  private long bytes;

  @Override
  public Optional<Entry> find(long number) {
    return Optional.ofNullable(entries.get(number)).flatMap(Entries::read);
  }

  @Override
  public synchronized void keep(long number, Entry entry) {
    work += entry.work();
    if (work >= WORK_BEFORE_KEEPING && entry.work() >= SHORTEST_TASK && bytes < MOST_BYTES) {
      byte[] stored = Entries.write(entry);
      bytes += stored.length;
      entries.put(number, stored);
    }
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }
}
