package org.addseq.engine.plan;

import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.addseq.core.EngineId;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Weights;
import org.addseq.engine.run.Effort;
import org.addseq.testing.Exponents;
import org.addseq.testing.ShapedGoals;
import org.addseq.testing.TaskLog;
import org.addseq.testing.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every call owes, whichever solvers it uses. */
@Timeout(120)
class PlanSlowTest {
  private static final long WORK = 200 * MILLISECOND;
  private static final Goal TWELVE =
      Goal.of(1277, 2311, 3659, 4903, 6151, 7499, 8741, 9923, 11213, 12577, 13901, 15263);

  /** One for each schedule, and none proven within {@link #WORK}. */
  static Stream<Goal> open() {
    Goal scalar = Goal.of(List.of(Exponents.random(new Random(1), 256)));
    return Stream.of(
        TWELVE,
        Goal.of(3_942_612_703L),
        Goal.of(3_942_612_703L).withWeights(Weights.of(3, 2)),
        Goal.of(397, 613, 787, 907, 1013).withSubtraction(),
        scalar,
        scalar.withMaxTemporaries(4),
        scalar
            .withSubtraction()
            .withMoreGiven(List.of(Given.of(77, 0)))
            .withOrder(BigInteger.ONE.shiftLeft(257).subtract(BigInteger.valueOf(93))));
  }

  private static Outcome solve(Goal goal, Effort effort) {
    return Solving.afresh(Request.of(goal), EngineId.AUTO, effort);
  }

  private static List<Outcome> sweep(Goal goal, Effort effort) {
    int least = goal.leastDepth();
    return new DepthSweep(EngineId.AUTO, goal, effort).between(least, least + 4).points();
  }

  @ParameterizedTest
  @MethodSource("open")
  void neitherTheThreadsNorAResumedCallChangeTheResultOrItsWork(Goal goal) {
    Effort alone = Effort.ofWork(WORK);
    Outcome expected = Threads.with(1, () -> solve(goal, alone));
    assertThat(expected.isOptimal()).isFalse();
    assertThat(alone.spent()).isBetween(WORK / 2, 3 * WORK / 2);
    TaskLog log = new TaskLog();
    solve(goal, Effort.ofWork(WORK / 2).keeping(log));
    assertThat(log.tasks()).isPositive();
    for (int threads : new int[] {2, 3, 16}) {
      Effort effort = threads == 2 ? Effort.ofWork(WORK).keeping(log) : Effort.ofWork(WORK);
      assertThat(Threads.with(threads, () -> solve(goal, effort))).isEqualTo(expected);
      assertThat(effort.spent()).isEqualTo(alone.spent());
    }
  }

  @Test
  void theThreadsDoNotChangeATradeoffOrASummary() {
    assertThat(Threads.with(16, () -> sweep(TWELVE, Effort.ofWork(WORK))))
        .isEqualTo(Threads.with(1, () -> sweep(TWELVE, Effort.ofWork(WORK))));
    List<Request> rows = open().map(goal -> Request.of(goal).withTimes(0.002)).toList();
    List<Outcome> alone = Threads.with(1, () -> Solving.answers(rows));
    ResultCache.SHARED.clear();
    assertThat(Threads.with(16, () -> Solving.answers(rows))).isEqualTo(alone);
    assertThat(alone).map(Outcome::goal).isEqualTo(open().toList());
  }

  /** Returns whether it is better. */
  private static boolean assertNoWorse(Outcome more, Outcome less) {
    Weights weights = more.goal().weights();
    int cost = weights.compare(more.sequence().tally(), less.sequence().tally());
    assertThat(cost).as("%s", more.goal()).isNotPositive();
    assertThat(weights.compare(more.bound(), less.bound())).as("%s", more.goal()).isNotNegative();
    return cost < 0;
  }

  @Test
  void moreEffortIsNeverWorse() {
    Random random = new Random(4);
    Stream<Goal> shaped =
        Stream.generate(
                () ->
                    random.nextBoolean()
                        ? ShapedGoals.next(random)
                        : ShapedGoals.withOptions(random))
            .filter(goal -> goal.targets().size() <= 7)
            .limit(12);
    int gains = 0;
    for (Goal goal : Stream.concat(open(), shaped).toList()) {
      // The log spares the work that the efforts have in common, and fails if their tasks differ.
      TaskLog log = new TaskLog();
      Outcome last = solve(goal, Effort.ofWork(1));
      for (long work = MILLISECOND; work < WORK; work = 3 * work / 2) {
        Outcome next = solve(goal, Effort.ofWork(work).keeping(log));
        gains += assertNoWorse(next, last) ? 1 : 0;
        last = next;
      }
    }
    assertThat(gains).isGreaterThan(10);
  }

  @Test
  void moreEffortIsNeverWorseAtAnyDepth() {
    for (Goal goal : List.of(TWELVE, Goal.of(List.of(Exponents.random(new Random(2), 96))))) {
      TaskLog log = new TaskLog();
      List<Outcome> last = sweep(goal, Effort.ofWork(1));
      for (long work = 10 * MILLISECOND; work < 3 * WORK; work = 3 * work / 2) {
        List<Outcome> next = sweep(goal, Effort.ofWork(work).keeping(log));
        for (int i = 0; i < next.size(); i++) {
          assertNoWorse(next.get(i), last.get(i));
        }
        last = next;
      }
    }
  }

  @Test
  void aSolveKeepsItsTasksForTheSameProblemWithMoreEffort() {
    ResultCache.SHARED.clear();
    Request request = Request.of(Goal.of(List.of(Exponents.random(new Random(1), 256))));
    Outcome fresh = Solving.answer(request.withTimes(0.06));
    ResultCache.SHARED.clear();
    Solving.answer(request.withTimes(0.04));
    boolean isKept =
        ResultCache.SHARED.withJournal(
            List.of(request, "solution"),
            journal -> LongStream.range(0, 1000).anyMatch(task -> journal.find(task).isPresent()));
    assertThat(isKept).isTrue();
    assertThat(Solving.answer(request.withTimes(0.06))).isEqualTo(fresh);
  }
}
