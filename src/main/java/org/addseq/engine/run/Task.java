package org.addseq.engine.run;

import java.io.Serializable;

/**
 * A piece of work as a value: its result and the work that it counts depend on nothing but its
 * fields. Tasks may share objects that nobody changes while their wave runs.
 *
 * @param <R> the result, which a checkpoint stores, so keep it small
 */
public interface Task<R extends Serializable> extends Serializable {
  /** Returns about the most work that it takes. A stop or a crash loses that much. */
  long budget();

  /** Returns about the most memory that it needs, which limits how many run at once. */
  default long bytes() {
    return 0;
  }

  /**
   * Does the work. It keeps to its budget itself, as the effort ends only with the whole call. What
   * it returns then must still be true, since a time limit uses it.
   */
  R run(Effort effort);
}
