package org.addseq.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.ShallowestTrees;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Journal;
import org.addseq.testing.TaskLog;
import org.addseq.testing.Threads;

/** What an exact solver owes on a goal that it cuts into tasks and proves soon. */
public final class SolverInTasks {
  private static final int FEWEST_TASKS = 20;
  private static final int STOPS_APART = 7;
  private static final int MOST_STOPS = 300;

  private SolverInTasks() {}

  public static void assertOneResult(Supplier<Solver> solver, Goal goal) {
    TaskLog log = new TaskLog();
    Effort first = Effort.standard().keeping(log);
    Outcome outcome = Threads.with(1, () -> SolverRuns.solve(solver.get(), goal, first));
    assertThat(outcome.isOptimal()).isTrue();
    assertThat(log.tasks()).isGreaterThan(FEWEST_TASKS);
    for (int threads : new int[] {1, 2, 3, 16}) {
      Effort again = threads == 1 ? Effort.standard().keeping(log) : Effort.standard();
      assertThat(Threads.with(threads, () -> SolverRuns.solve(solver.get(), goal, again)))
          .isEqualTo(outcome);
      assertThat(again.spent()).isEqualTo(first.spent());
    }
    Outcome better = outcome;
    for (long work = first.spent(); work > Effort.MILLISECOND; work = 2 * work / 3) {
      Outcome less = SolverRuns.solve(solver.get(), goal, Effort.ofWork(work));
      assertThat(less.cost()).isGreaterThanOrEqualTo(better.cost());
      assertThat(less.lowerBound()).isLessThanOrEqualTo(better.lowerBound());
      better = less;
    }
    assertThat(afterStops(solver.get(), goal).bound())
        .usingComparator(goal.weights())
        .isEqualTo(outcome.bound());
  }

  /** Presses the stop button now and then, and goes on with the same search. */
  private static Incumbent afterStops(Solver solver, Goal goal) {
    Journal stopping =
        new Journal() {
          @Override
          public Optional<Entry> find(long number) {
            return Optional.empty();
          }

          @Override
          public void keep(long number, Entry entry) {
            if (number % STOPS_APART == STOPS_APART - 1 && number < MOST_STOPS * STOPS_APART) {
              Thread.currentThread().interrupt();
            }
          }
        };
    Incumbent incumbent = new Incumbent(goal, () -> ShallowestTrees.of(goal));
    Solver.Search search = solver.begin(incumbent);
    Effort effort = Effort.standard().keeping(stopping);
    for (boolean goesOn = true; goesOn; ) {
      try {
        goesOn = search.advance(effort, Effort.MILLISECOND) && !effort.isSpent();
      } catch (CancellationException stop) {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
    return incumbent;
  }
}
