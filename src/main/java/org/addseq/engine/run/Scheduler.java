package org.addseq.engine.run;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.addseq.engine.run.Journal.Entry;
import org.jspecify.annotations.Nullable;

/** Runs waves of tasks within an effort. */
public final class Scheduler {
  /** A smaller wave is over before a second thread has begun. */
  private static final long WORK_BEFORE_THREADS = Effort.MILLISECOND / 2;

  private static final long WORK_PER_TASK = 1_000;

  private Scheduler() {}

  /** The entry is null if time ran out before the task began. */
  private record Done(@Nullable Entry entry, boolean isNew) {}

  /**
   * Runs tasks side by side, and merges their results in order, on this thread. Later tasks may be
   * running meanwhile, so {@code merge} must not change what they read. It ends the wave by
   * returning false, and the rest then count as never begun.
   *
   * <p>The end of the whole call cuts a wave short, and nothing else does: a part from {@link
   * Effort#atMost} is charged, and may be overdrawn. The call ends before the first task of which
   * less than half would fit.
   */
  public static <R extends Serializable> void run(
      List<? extends Task<R>> tasks, Effort effort, Predicate<? super R> merge) {
    Call call = effort.call;
    if (tasks.isEmpty() || !call.admits(tasks.get(0))) {
      return;
    }
    long first = call.tasks;
    long wave = call.spent;
    long left = call.workLeft();
    Workers.inOrder(
        tasks.size(),
        tasks.stream().mapToLong(Task::budget).sum() >= WORK_BEFORE_THREADS,
        tasks.stream().mapToLong(Task::bytes).max().orElseThrow(),
        index -> finish(tasks.get(index), first + index, wave, call, left),
        done -> {
          int index = (int) (call.tasks - first);
          if (done.entry == null) {
            return false;
          }
          if (done.entry.work() >= left + tasks.get(index).budget()) {
            // It was cut off, and so is not what more effort would make of it.
            effort.spend(left);
            return false;
          }
          if (done.isNew) {
            call.journal().keep(call.tasks, done.entry);
          }
          call.tasks++;
          effort.spend(WORK_PER_TASK + done.entry.work());
          @SuppressWarnings("unchecked")
          R result = (R) done.entry.result();
          return merge.test(result)
              && index + 1 < tasks.size()
              && call.admits(tasks.get(index + 1));
        });
  }

  private static Done finish(Task<?> task, long number, long wave, Call call, long left) {
    Optional<Entry> known = call.journal().find(number).filter(one -> one.wave() == wave);
    if (known.isPresent()) {
      return new Done(known.get(), false);
    }
    if (call.isOverdue()) {
      return new Done(null, false);
    }
    Effort own = new Effort(call.forTask(left + task.budget()));
    Serializable result = task.run(own);
    return new Done(new Entry(wave, own.spent(), result), true);
  }
}
