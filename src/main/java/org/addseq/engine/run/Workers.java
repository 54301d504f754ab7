package org.addseq.engine.run;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.addseq.core.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * The threads of this process. Work that nests borrows from the same number, and does without if
 * none is free.
 */
public final class Workers {
  /** The variable of the environment by which an installed kernel gets its limit. */
  public static final String VARIABLE = "ADDSEQ_THREADS";

  public static final int MOST = 1024;

  private static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "addseq-worker");
            thread.setDaemon(true);
            return thread;
          });

  private static int limit = firstLimit();
  private static int borrowed;
  private static long borrowedBytes;

  private Workers() {}

  /** The JVM counts only the processors that a container's quota allows. */
  private static int firstLimit() {
    String set = System.getenv(VARIABLE);
    int processors = Runtime.getRuntime().availableProcessors();
    return set != null && set.matches("[1-9][0-9]{0,3}")
        ? Math.min(Integer.parseInt(set), processors)
        : processors;
  }

  public static synchronized int limit() {
    return limit;
  }

  public static synchronized void limitTo(int threads) {
    limit = threads;
  }

  /**
   * Does numbered jobs side by side, and hands their results to {@code take} in order, on this
   * thread, until that returns false. A job's exception comes in its turn too. When this returns or
   * throws, no job is running.
   *
   * @param worthThreads whether the jobs are long enough for a second thread
   * @param bytes about the most memory that one job needs
   * @param job must heed an interrupt
   */
  public static <R> void inOrder(
      int count, boolean worthThreads, long bytes, IntFunction<R> job, Predicate<? super R> take) {
    for (int next = 0; next < count; next++) {
      if (worthThreads && next + 1 < count && borrow(bytes)) {
        new Crew<>(next, count, bytes, job).work(take);
        return;
      }
      Interrupts.check();
      if (!take.test(job.apply(next))) {
        return;
      }
    }
  }

  private static synchronized boolean borrow(long bytes) {
    if (borrowed + 1 >= limit || borrowedBytes + bytes > Runtime.getRuntime().maxMemory() / 2) {
      return false;
    }
    borrowed++;
    borrowedBytes += bytes;
    return true;
  }

  private static synchronized void giveBack(long bytes) {
    borrowed--;
    borrowedBytes -= bytes;
  }

  /** The threads on one list of jobs. One stands in for the caller, and the rest are borrowed. */
  private static final class Crew<R> {
    private final int first;
    private final int count;
    private final long bytes;
    private final IntFunction<R> job;
    private final Map<Integer, FutureTask<R>> begun = new HashMap<>();
    private int next;
    private int members;
    private boolean isOver;

    Crew(int first, int count, long bytes, IntFunction<R> job) {
      this.first = first;
      this.count = count;
      this.bytes = bytes;
      this.job = job;
      next = first;
    }

    void work(Predicate<? super R> take) {
      try {
        synchronized (this) {
          hire();
          hire();
        }
        for (int index = first; index < count && take.test(result(index)); index++) {
          Interrupts.check();
        }
      } finally {
        dismiss();
      }
    }

    private void hire() {
      POOL.execute(this::serve);
      members++;
    }

    private void serve() {
      for (FutureTask<R> one = claim(); one != null; one = claim()) {
        one.run();
        // An interrupt was meant for that job alone.
        Thread.interrupted();
      }
    }

    /** Returns the next job, or else leaves the crew. */
    private synchronized @Nullable FutureTask<R> claim() {
      if (isOver || next == count) {
        if (--members > 0) {
          giveBack(bytes);
        }
        notifyAll();
        return null;
      }
      FutureTask<R> one = jobAt(next++);
      if (next < count && borrow(bytes)) {
        hire();
      }
      return one;
    }

    private synchronized FutureTask<R> jobAt(int index) {
      return begun.computeIfAbsent(index, unused -> new FutureTask<>(() -> job.apply(index)));
    }

    private R result(int index) {
      try {
        R result = jobAt(index).get();
        synchronized (this) {
          begun.remove(index);
        }
        return result;
      } catch (InterruptedException stop) {
        Thread.currentThread().interrupt();
        throw Interrupts.stopped();
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw failure.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(failure);
      }
    }

    private synchronized void dismiss() {
      isOver = true;
      begun.values().forEach(one -> one.cancel(true));
      boolean stopped = false;
      while (members > 0) {
        try {
          wait();
        } catch (InterruptedException stop) {
          stopped = true;
        }
      }
      if (stopped) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
