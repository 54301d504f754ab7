package org.addseq.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.addseq.engine.run.Entries;
import org.addseq.engine.run.Journal;

/** Records the tasks of a call. Given to a second call, it serves them again as a file would. */
public final class TaskLog implements Journal {
  private record Size(long wave, long work) {}

  private final List<byte[]> stored = new ArrayList<>();
  private final List<Size> sizes = new ArrayList<>();

  private boolean keepsResults = true;
  private long bytes;

  /** Returns a log for a call whose results would not fit in memory. It serves none again. */
  public static TaskLog ofSizes() {
    TaskLog log = new TaskLog();
    log.keepsResults = false;
    return log;
  }

  @Override
  public synchronized Optional<Entry> find(long number) {
    if (number >= stored.size()) {
      return Optional.empty();
    }
    return Optional.of(Entries.read(stored.get((int) number)).orElseThrow());
  }

  @Override
  public synchronized void keep(long number, Entry entry) {
    if (number != sizes.size()) {
      throw new AssertionError("Task " + number + " ran again, in another wave than before.");
    }
    byte[] written = Entries.write(entry);
    bytes += written.length;
    if (keepsResults) {
      stored.add(written);
    }
    sizes.add(new Size(entry.wave(), entry.work()));
  }

  public int tasks() {
    return sizes.size();
  }

  public long bytes() {
    return bytes;
  }

  public long longestTask() {
    return sizes.stream().mapToLong(Size::work).max().orElse(0);
  }

  /**
   * Returns how many times as fast as one worker so many would be. A free worker takes the next
   * task, a wave waits for its last, and the work outside tasks is done by one.
   */
  public double speedup(int workers, long allWork) {
    long time = allWork;
    for (int i = 0; i < sizes.size(); ) {
      PriorityQueue<Long> ends = new PriorityQueue<>();
      long last = 0;
      for (long wave = sizes.get(i).wave; i < sizes.size() && sizes.get(i).wave == wave; i++) {
        long end = (ends.size() < workers ? 0 : ends.remove()) + sizes.get(i).work;
        ends.add(end);
        last = Math.max(last, end);
        time -= sizes.get(i).work;
      }
      time += last;
    }
    return (double) allWork / time;
  }
}
