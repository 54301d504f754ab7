package org.addseq.engine.run;

/** Counts small pieces of work towards a quota, and charges them to an effort in batches. */
public final class WorkMeter {
  private static final long BATCH = Effort.MILLISECOND / 50;

  private final Effort effort;
  private final long quota;
  private long counted;
  private long charged;
  private boolean effortLeft;

  public WorkMeter(Effort effort, long quota) {
    this.effort = effort;
    this.quota = quota;
    effortLeft = !effort.isSpent();
  }

  /** Counts work and returns whether any effort is left. Work that is begun may pass the quota. */
  public boolean count(long work) {
    counted += work;
    if (counted - charged >= BATCH) {
      effortLeft = effort.spend(counted - charged);
      charged = counted;
    }
    return effortLeft;
  }

  /** Returns whether new work may begin. */
  public boolean isRunning() {
    return effortLeft && counted < quota;
  }

  /** See {@link Effort#hasTimeFor}. */
  public boolean hasTimeFor(long work) {
    return effort.hasTimeFor(work);
  }

  /** See {@link Effort#isOverdue}. */
  public boolean isOverdue() {
    return effort.isOverdue();
  }

  /** Returns the share of the quota that is used. */
  public double progress() {
    return (double) counted / quota;
  }

  /** Returns the work left in the quota. */
  public long remaining() {
    return Math.max(1, quota - counted);
  }

  /** Returns a meter on the same effort with an even share of what is left, and books it here. */
  public WorkMeter share(int parts) {
    long part = remaining() / parts;
    counted += part;
    charged += part;
    return new WorkMeter(effort, part);
  }
}
