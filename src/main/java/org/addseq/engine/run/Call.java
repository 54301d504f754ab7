package org.addseq.engine.run;

import java.util.concurrent.atomic.AtomicBoolean;

/** Where one call or one task stands in its list, and where it ends. No search may see this. */
final class Call {
  static final long UNLIMITED = Long.MAX_VALUE / 4;

  /** What work that cannot stop halfway may add to a time limit. */
  private static final long GRACE = 150 * Effort.MILLISECOND;

  final boolean isTimed;
  private final long deadline;
  private final Journal journal;

  /** Whether the clock has changed what is done. The tasks are then no longer those of the list. */
  private final AtomicBoolean hurried;

  /** A task ends only when its work is spent, so its count alone tells whether it was cut off. */
  private boolean isTask;

  private long budget;
  long spent;

  /** How many tasks are merged, and so the number of the next. */
  long tasks;

  private Call(
      long budget, boolean isTimed, long deadline, Journal journal, AtomicBoolean hurried) {
    this.budget = Math.min(budget, UNLIMITED);
    this.isTimed = isTimed;
    this.deadline = deadline;
    this.journal = journal;
    this.hurried = hurried;
  }

  static Call ofWork(long units) {
    return new Call(units, false, 0, Journal.NONE, new AtomicBoolean());
  }

  static Call ofNanos(long nanos) {
    return new Call(UNLIMITED, true, System.nanoTime() + nanos, Journal.NONE, new AtomicBoolean());
  }

  Call keeping(Journal other) {
    return new Call(budget, isTimed, deadline, other, hurried);
  }

  Call upTo(long units) {
    return new Call(Math.min(units, workLeft()), isTimed, deadline, journal, hurried);
  }

  Call forTask(long units) {
    Call task = new Call(units, isTimed, deadline, Journal.NONE, hurried);
    task.isTask = true;
    return task;
  }

  Journal journal() {
    return hurried.get() ? Journal.NONE : journal;
  }

  long workLeft() {
    return budget - spent;
  }

  boolean isOver() {
    return workLeft() <= 0 || isOverdue();
  }

  /** Returns whether a task counts, and else ends the call. */
  boolean admits(Task<?> task) {
    if (!isTask && workLeft() <= task.budget() / 2) {
      budget = spent;
    }
    return workLeft() > 0;
  }

  boolean isOverdue() {
    return isTimed && hurries(nanosLeft() <= 0);
  }

  boolean hasTimeFor(long work) {
    return !isTimed || !hurries(work > GRACE + Math.max(0, nanosLeft()));
  }

  long nanosLeft() {
    return deadline - System.nanoTime();
  }

  private boolean hurries(boolean late) {
    if (late) {
      hurried.set(true);
    }
    return late;
  }
}
