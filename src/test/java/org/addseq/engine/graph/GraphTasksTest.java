package org.addseq.engine.graph;

import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.BudgetedSubtrees;
import org.addseq.engine.run.Effort;
import org.addseq.testing.TaskLog;
import org.addseq.testing.Threads;
import org.junit.jupiter.api.Test;

class GraphTasksTest {
  /** It needs 30 steps, and these efforts end in the middle of its walks. */
  private static final Goal HARD = Goal.of(14_143_037);

  private static final long WORK = 120 * MILLISECOND;

  private static List<Object> run(int threads, TaskLog log) {
    Effort effort = Effort.ofWork(WORK).keeping(log);
    Outcome outcome =
        Threads.with(threads, () -> SolverRuns.solve(new GraphSolver(), HARD, effort));
    return List.of(outcome, effort.spent(), log.tasks());
  }

  @Test
  void neitherThreadsNorAReplayChangeTheResult() {
    TaskLog log = new TaskLog();
    List<Object> alone = run(1, log);
    assertThat(log.tasks()).isGreaterThan(50);
    assertThat(run(2, log)).isEqualTo(alone);
    for (int threads : new int[] {2, 3, 16}) {
      assertThat(run(threads, new TaskLog())).isEqualTo(alone);
    }
  }

  @Test
  void moreWorkIsNeverWorse() {
    Outcome first = SolverRuns.solve(new GraphSolver(), HARD, Effort.ofWork(1));
    Outcome last = first;
    for (long work = MILLISECOND / 10; work < WORK; work += work / 2) {
      Outcome next = SolverRuns.solve(new GraphSolver(), HARD, Effort.ofWork(work));
      assertThat(next.cost()).isLessThanOrEqualTo(last.cost());
      assertThat(next.lowerBound()).isGreaterThanOrEqualTo(last.lowerBound());
      last = next;
    }
    assertThat(last.cost()).isLessThan(first.cost());
    assertThat(last.lowerBound()).isGreaterThan(first.lowerBound());
  }

  @Test
  void theTasksTogetherJudgeEachPrefixOnce() {
    BudgetedSubtrees tasks = new BudgetedSubtrees(MILLISECOND / 20);
    List<String> judged = new ArrayList<>();
    while (!tasks.isExhausted()) {
      tasks.wave(
          Listing::judged,
          Effort.standard(),
          part -> {
            Collections.addAll(judged, part);
            return true;
          });
    }
    List<String> whole = List.of(Listing.judged(Branches.all(), Effort.standard()));
    assertThat(whole.size()).isGreaterThan(5000);
    assertThat(judged.size()).isEqualTo(whole.size());
    assertThat(judged.stream().sorted().toList().equals(whole.stream().sorted().toList())).isTrue();
  }

  /** Lists the prefixes that it is asked about, for a length that is one too short. */
  private static final class Listing extends GraphWalk {
    private final List<String> judged = new ArrayList<>();

    private Listing(Branches branches, Effort effort) {
      super(BigInteger.valueOf(3583), 15, spare -> 1, branches, effort);
    }

    static String[] judged(Branches branches, Effort effort) {
      Listing walk = new Listing(branches, effort);
      walk.run();
      return walk.judged.toArray(String[]::new);
    }

    @Override
    Next visit(int steps, int owed, int debt, double slack) {
      judged.add(Arrays.toString(Arrays.copyOf(prefix.value, prefix.top + 1)));
      return !prefix.isDouble[prefix.top] && prefix.hasBetterPairForTop()
          ? Next.SKIP
          : Next.DESCEND;
    }
  }
}
