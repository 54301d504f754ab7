package org.addseq.engine.run;

import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.addseq.core.Interrupts;
import org.addseq.testing.TaskLog;
import org.addseq.testing.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class SchedulerTest {
  private static final AtomicInteger RUNS = new AtomicInteger();

  /** Gives its number. Earlier ones pause longer, so that threads finish them out of order. */
  private record Numbered(int number, long budget, long work) implements Task<Integer> {
    @Override
    public Integer run(Effort effort) {
      RUNS.incrementAndGet();
      LockSupport.parkNanos(Math.max(0, 10 - number) * 100_000L);
      for (long done = 0; done < work && effort.spend(MILLISECOND); ) {
        done += MILLISECOND;
      }
      return number;
    }
  }

  private static List<Numbered> tasks(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Numbered(i, 10 * MILLISECOND, 10 * MILLISECOND))
        .toList();
  }

  private static List<Integer> merged(int threads, List<Numbered> tasks, Effort effort, int last) {
    return Threads.with(
        threads,
        () -> {
          List<Integer> merged = new ArrayList<>();
          Scheduler.run(tasks, effort, number -> merged.add(number) && number != last);
          return merged;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void onlyTheTasksUpToTheLastMergedCount(int threads) {
    Effort effort = Effort.standard();
    assertThat(merged(threads, tasks(30), effort, 3)).containsExactly(0, 1, 2, 3);
    assertThat(effort.spent() / MILLISECOND).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 16})
  void aCallEndsAtTheTaskNearestItsEffortAndAPartIsOverdrawn(int threads) {
    assertThat(merged(threads, tasks(30), Effort.ofWork(26 * MILLISECOND), -1)).hasSize(3);
    Effort less = Effort.ofWork(24 * MILLISECOND);
    assertThat(merged(threads, tasks(30), less, -1)).hasSize(2);
    assertThat(less.isSpent()).isTrue();
    assertThat(merged(threads, tasks(30), Effort.standard().atMost(1), -1)).hasSize(30);
  }

  @Test
  void aTaskThatTheEndOfTheCallCutsOffIsNeitherMergedNorKept() {
    TaskLog log = new TaskLog();
    Effort effort = Effort.ofWork(50 * MILLISECOND).keeping(log);
    List<Numbered> tasks = List.of(tasks(1).get(0), new Numbered(1, MILLISECOND, Long.MAX_VALUE));
    assertThat(merged(2, tasks, effort, -1)).containsExactly(0);
    assertThat(effort.isSpent()).isTrue();
    assertThat(log.tasks()).isEqualTo(1);
  }

  @Test
  void aTaskThatTheClockCutsOffIsMergedButNotKept() {
    TaskLog log = new TaskLog();
    Effort effort = Effort.ofTime(Duration.ofMillis(200)).keeping(log);
    List<Numbered> tasks = List.of(new Numbered(0, MILLISECOND, Long.MAX_VALUE), tasks(2).get(1));
    assertThat(merged(1, tasks, effort, -1)).containsExactly(0);
    assertThat(log.tasks()).isZero();
  }

  @Test
  void moreEffortRunsOnlyTheTasksThatTheJournalLacks() {
    Journal journal = new MemoryJournal();
    merged(1, tasks(100), Effort.ofWork(600 * MILLISECOND).keeping(journal), -1);
    RUNS.set(0);
    Effort more = Effort.standard().keeping(journal);
    assertThat(merged(1, tasks(100), more, -1)).hasSize(100).isSorted();
    assertThat(more.spent() / MILLISECOND).isEqualTo(1000);
    // The first 19 come before the journal starts to keep any.
    assertThat(RUNS).hasValue(19 + 40);
  }

  @Test
  void aCallThatHasGoneAnotherWayTakesNothingFromTheJournal() {
    Journal journal = new MemoryJournal();
    merged(1, tasks(40), Effort.standard().keeping(journal), -1);
    RUNS.set(0);
    Effort other = Effort.standard().keeping(journal);
    other.spend(1);
    merged(1, tasks(40), other, -1);
    assertThat(RUNS).hasValue(40);
  }

  private static void inOrder(int threads, int count, long bytes, IntFunction<Object> job) {
    Threads.with(
        threads,
        () -> {
          Workers.inOrder(count, true, bytes, job, result -> true);
          return count;
        });
  }

  @Test
  void allThreadsWorkAtOnce() {
    CountDownLatch begun = new CountDownLatch(16);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    inOrder(
        16,
        16,
        0,
        index -> {
          begun.countDown();
          return Uninterruptibles.awaitUninterruptibly(begun, Duration.ofSeconds(20))
              && threads.add(Thread.currentThread());
        });
    assertThat(threads).hasSize(16);
  }

  private static int mostAtOnce(int threads, long bytes) {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    IntFunction<Object> inner =
        index -> {
          most.accumulateAndGet(running.incrementAndGet(), Math::max);
          LockSupport.parkNanos(MILLISECOND);
          return running.decrementAndGet();
        };
    inOrder(
        threads,
        6,
        bytes,
        index -> {
          Workers.inOrder(10, true, bytes, inner, result -> true);
          return index;
        });
    return most.get();
  }

  @Test
  void nestedWorkKeepsToTheThreadsAndTheMemory() {
    assertThat(mostAtOnce(3, 0)).isBetween(2, 3);
    assertThat(mostAtOnce(16, Runtime.getRuntime().maxMemory())).isEqualTo(1);
  }

  @Test
  void aStopEndsEveryJobBeforeItIsThrown() {
    Thread caller = Thread.currentThread();
    AtomicInteger running = new AtomicInteger();
    IntFunction<Object> endless =
        index -> {
          if (running.incrementAndGet() == 3) {
            caller.interrupt();
          }
          try {
            while (true) {
              LockSupport.parkNanos(MILLISECOND);
              Interrupts.check();
            }
          } finally {
            running.decrementAndGet();
          }
        };
    assertThatThrownBy(() -> inOrder(3, 10, 0, endless)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(running).hasValue(0);
  }

  @Test
  void theFirstFailureInOrderIsThrownAndItsThreadsAreFreeAgain() {
    IntFunction<Object> failing =
        index -> {
          LockSupport.parkNanos((10 - index) * MILLISECOND);
          throw new IllegalStateException("job " + index);
        };
    assertThatThrownBy(() -> inOrder(3, 10, 0, failing)).hasMessage("job 0");
    assertThat(mostAtOnce(2, 0)).isEqualTo(2);
  }
}
