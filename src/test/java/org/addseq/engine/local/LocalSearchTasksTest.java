package org.addseq.engine.local;

import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.local.registers.RegisterSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.engine.start.FirstSequence;
import org.addseq.testing.Exponents;
import org.addseq.testing.TaskLog;
import org.addseq.testing.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The work of each local search is one list of tasks, whatever runs it and wherever it stops. */
class LocalSearchTasksTest {
  private static final long WORK = 40 * MILLISECOND;

  private static final Goal TWELVE =
      Goal.of(1277, 2311, 3659, 4903, 6151, 7499, 8741, 9923, 11213, 12577, 13901, 15263);

  private record Reached(Sequence best, long spent) {}

  static List<Goal> goals() {
    Random random = new Random(1);
    Goal one = Goal.of(List.of(Exponents.random(random, 128)));
    List<BigInteger> three = Stream.generate(() -> Exponents.random(random, 80)).limit(3).toList();
    return List.of(
        one,
        one.withMaxTemporaries(3),
        one.withSubtraction()
            .withMoreGiven(List.of(Given.of(1L << 50, 0)))
            .withOrder(Exponents.random(random, 120)),
        Goal.of(three),
        TWELVE);
  }

  @ParameterizedTest
  @MethodSource("goals")
  void threadsAndReplayChangeNothing(Goal goal) {
    TaskLog log = new TaskLog();
    Reached alone = Threads.with(1, () -> solve(goal, Effort.ofWork(WORK).keeping(log)));
    assertThat(Verifier.fault(goal, alone.best)).isEmpty();
    assertThat(alone.best.length()).isLessThan(FirstSequence.of(goal).length());
    for (int threads : new int[] {2, 3, 16}) {
      assertThat(Threads.with(threads, () -> solve(goal, Effort.ofWork(WORK)))).isEqualTo(alone);
    }
    int tasks = log.tasks();
    assertThat(solve(goal, Effort.ofWork(WORK).keeping(log))).isEqualTo(alone);
    assertThat(log.tasks()).isEqualTo(tasks).isGreaterThan(4);
  }

  /** The log fails if a task of a smaller effort is not at the same place in a larger one. */
  @ParameterizedTest
  @MethodSource("goals")
  void moreWorkGoesOnFromLess(Goal goal) {
    TaskLog log = new TaskLog();
    int length = Integer.MAX_VALUE;
    for (long work = MILLISECOND; work <= WORK; work += 3 * MILLISECOND) {
      int now = solve(goal, Effort.ofWork(work).keeping(log)).best.length();
      assertThat(now).isLessThanOrEqualTo(length);
      length = now;
    }
    assertThat(solve(goal, Effort.ofWork(WORK).keeping(log)))
        .isEqualTo(solve(goal, Effort.ofWork(WORK)));
  }

  @Test
  void twelveTargetsAreNoWorseWithHalfAsMuchEffortAgain() {
    assertThat(solve(TWELVE, Effort.standard(0.03)).best.length())
        .isLessThanOrEqualTo(solve(TWELVE, Effort.standard(0.02)).best.length());
  }

  private static Reached solve(Goal goal, Effort effort) {
    Solver solver =
        goal.limitsTemporaries()
            ? new RegisterSolver(Optional::empty)
            : new LocalSearchSolver(SearchSolver::new);
    Incumbent incumbent = new Incumbent(goal, () -> FirstSequence.of(goal));
    solver.improve(incumbent, effort);
    return new Reached(incumbent.best(), effort.spent());
  }
}
