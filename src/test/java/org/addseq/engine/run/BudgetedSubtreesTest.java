package org.addseq.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.addseq.engine.run.BudgetedSubtrees.Tree;
import org.addseq.testing.Threads;
import org.junit.jupiter.api.Test;

class BudgetedSubtreesTest {
  /** A lopsided tree that lists the nodes that it walks. */
  private record RandomTree(long seed, boolean returnsEarly) implements Tree<ArrayList<Long>> {
    @Override
    public ArrayList<Long> walk(Branches branches, Effort effort) {
      ArrayList<Long> walked = new ArrayList<>();
      below(seed, 0, branches, effort, walked);
      return walked;
    }

    private void below(long node, int depth, Branches branches, Effort effort, List<Long> walked) {
      SplittableRandom random = new SplittableRandom(node);
      int children =
          depth == 0 ? 30 : depth > 20 ? 0 : random.nextInt(100) < 4 ? 12 : random.nextInt(2);
      for (int i = 0; i < children && !(returnsEarly && branches.isDone()); i++) {
        long child = random.nextLong();
        if (branches.enter()) {
          if (!branches.isRetraced()) {
            walked.add(child);
            effort.spend(1_000);
          }
          below(child, depth + 1, branches, effort, walked);
          branches.leave();
        }
      }
    }
  }

  private static List<Long> inTasks(RandomTree tree, long budget) {
    List<Long> walked = new ArrayList<>();
    BudgetedSubtrees search = new BudgetedSubtrees(budget);
    Effort effort = Effort.standard();
    while (!search.isExhausted()) {
      search.wave(
          tree,
          effort,
          nodes -> {
            walked.addAll(nodes);
            return true;
          });
    }
    return walked;
  }

  @Test
  void theTasksTogetherWalkEveryNodeOnce() {
    for (long seed = 0; seed < 100; seed++) {
      RandomTree tree = new RandomTree(seed, seed % 2 == 0);
      List<Long> all = tree.walk(Branches.all(), Effort.standard()).stream().sorted().toList();
      for (long budget : new long[] {1, 3_000, 40_000}) {
        assertThat(inTasks(tree, budget).stream().sorted().toList().equals(all))
            .as("seed %s, budget %s", seed, budget)
            .isTrue();
      }
    }
  }

  @Test
  void theThreadsDoNotChangeTheOrder() {
    RandomTree tree = new RandomTree(3, true);
    assertThat(Threads.with(16, () -> inTasks(tree, 60_000)))
        .isEqualTo(Threads.with(1, () -> inTasks(tree, 60_000)));
  }

  @Test
  void aTreeIsNotExhaustedByAFindOrByTheEndOfTheEffort() {
    RandomTree tree = new RandomTree(3, true);
    BudgetedSubtrees found = new BudgetedSubtrees(Effort.SECOND);
    found.wave(tree, Effort.standard(), nodes -> false);
    assertThat(found.isExhausted()).isFalse();
    BudgetedSubtrees starved = new BudgetedSubtrees(1);
    Effort effort = Effort.ofWork(20_000);
    while (!effort.isSpent()) {
      starved.wave(tree, effort, nodes -> true);
    }
    assertThat(starved.isExhausted()).isFalse();
  }
}
