package org.addseq.engine.run;

import java.io.Serializable;
import java.util.Optional;

/** The finished tasks of one problem, by their numbers. Any thread may read it. */
public interface Journal {
  Journal NONE =
      new Journal() {
        @Override
        public Optional<Entry> find(long number) {
          return Optional.empty();
        }

        @Override
        public void keep(long number, Entry entry) {}
      };

  /**
   * What a task gave.
   *
   * @param wave the work of the call before its wave. Where that differs, so does the task.
   */
  record Entry(long wave, long work, Serializable result) implements Serializable {}

  Optional<Entry> find(long number);

  /** Hears of each task that ran, in the order of the numbers. */
  void keep(long number, Entry entry);
}
