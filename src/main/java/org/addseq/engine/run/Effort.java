package org.addseq.engine.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.addseq.core.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * A budget of counted work, or of time. Counted work makes a result the same on every machine. An
 * engine sizes its units so that one takes about a nanosecond on the benchmark machine.
 *
 * <p>It says when it is spent and never how much is left, so that a larger effort does the same
 * work first. It belongs to one thread, and interrupting that ends the work with a {@link
 * CancellationException}.
 */
public final class Effort {
  public static final long MILLISECOND = 1_000_000L;
  public static final long SECOND = 1_000 * MILLISECOND;

  /** The default work of a call, on all threads together. */
  public static final long STANDARD = 14 * SECOND;

  final Call call;
  private final @Nullable Effort parent;
  private final long budget;
  private long spent;

  Effort(Call call) {
    this(call, null, Call.UNLIMITED);
  }

  private Effort(Call call, @Nullable Effort parent, long budget) {
    this.call = call;
    this.parent = parent;
    this.budget = budget;
  }

  /** Returns the default effort. */
  public static Effort standard() {
    return standard(1);
  }

  /** Returns a multiple of the default effort. */
  public static Effort standard(double times) {
    return ofWork((long) Math.ceil(times * STANDARD));
  }

  public static Effort ofWork(long units) {
    return new Effort(Call.ofWork(units));
  }

  public static Effort ofTime(Duration limit) {
    boolean endless = limit.compareTo(Duration.ofNanos(Call.UNLIMITED)) >= 0;
    return new Effort(Call.ofNanos(endless ? Call.UNLIMITED : limit.toNanos()));
  }

  /**
   * Returns a fresh effort of this size that takes finished tasks from a journal, and adds to it.
   */
  public Effort keeping(Journal journal) {
    return new Effort(call.keeping(journal));
  }

  /**
   * Counts work and returns whether any effort is left. It may read the clock, so call it about
   * every 0.01 to 10 ms.
   */
  public boolean spend(long units) {
    call.spent += units;
    for (Effort effort = this; effort != null; effort = effort.parent) {
      effort.spent += units;
    }
    return !isSpent();
  }

  public boolean isSpent() {
    Interrupts.check();
    for (Effort effort = this; effort != null; effort = effort.parent) {
      if (effort.spent >= effort.budget) {
        return true;
      }
    }
    return call.isOver();
  }

  public long spent() {
    return spent;
  }

  /** Returns a part of this effort that ends after the given work, or when this one does. */
  public Effort atMost(long units) {
    return new Effort(call, this, units);
  }

  /**
   * Returns whether work that cannot stop halfway would end soon enough for the time limit. Without
   * one it always would, so counted results do not depend on the estimate.
   */
  public boolean hasTimeFor(long work) {
    return call.hasTimeFor(work);
  }

  /**
   * Returns whether a time limit has passed. Work that counted effort lets finish may then stop.
   */
  public boolean isOverdue() {
    return call.isOverdue();
  }

  public boolean isTimed() {
    return call.isTimed;
  }

  /** Returns a fresh effort that ends after the given work, or when this one would. */
  public Effort afresh(long units) {
    return new Effort(call.upTo(units));
  }

  /**
   * Returns the work after which this is spent, for a library that cannot count as it goes. What is
   * cut off there must be dropped, since more effort would not have led to it.
   */
  public long workUntilCutOff() {
    long work = call.workLeft();
    for (Effort effort = this; effort != null; effort = effort.parent) {
      work = Math.min(work, effort.budget - effort.spent);
    }
    return Math.max(0, isTimed() ? Math.min(work, call.nanosLeft()) : work);
  }

  /**
   * Returns whether a call goes on with searches that have tried so many times what the default
   * effort would. Only the whole call may end for this.
   */
  public boolean hasPatienceFor(double staleness) {
    return staleness <= Math.max(1, (double) (call.spent + call.workLeft()) / STANDARD);
  }
}
