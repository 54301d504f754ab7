package org.addseq.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

class ShallowestTreesTest {
  @Test
  void theLeastDepthIsThatOfMakingEverythingLevelByLevel() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      Goal goal = RandomGoals.withOptions(random, 3, 40);

      assertThat(goal.leastDepth()).as("%s", goal).isEqualTo(levels(goal));
      assertThat(goal.shallowestSums().isLeast()).as("%s", goal).isTrue();
      assertThat(Verifier.fault(goal.withMaxDepth(goal.leastDepth()), ShallowestTrees.of(goal)))
          .as("%s", goal)
          .isEmpty();
    }
  }

  @Test
  void aLargeGoalHasASequenceAtTheDepthThatItNames() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      int bits = 1 + random.nextInt(200);
      Goal goal =
          RandomGoals.withOptions(random, 3, 40)
              .withMaxDepth(Goal.ANY_DEPTH)
              .withTargets(List.of(new BigInteger(bits, random).setBit(bits)))
              .withMoreGiven(
                  List.of(
                      Given.of(
                          2 + (random.nextLong() >>> (2 + random.nextInt(60))),
                          random.nextInt(30))));
      goal = goal.hasOrder() ? goal.withOrder(new BigInteger(bits, random).setBit(0)) : goal;

      assertThat(Verifier.fault(goal.withMaxDepth(goal.leastDepth()), ShallowestTrees.of(goal)))
          .as("%s", goal)
          .isEmpty();
    }
  }

  @Test
  void manyTargetsShareTheirBytesAndKeepTheLeastDepth() {
    Random random = new Random(3);
    List<BigInteger> targets =
        Stream.generate(() -> new BigInteger(64, random)).limit(1000).toList();
    Goal goal = Goal.of(targets).withMoreGiven(List.of(Given.of(1_000_003, 4)));
    Sequence shared = ShallowestTrees.of(goal);

    assertThat(Verifier.fault(goal.withMaxDepth(goal.leastDepth()), shared)).isEmpty();
    assertThat(shared.length()).isLessThan(ShallowestTrees.frugal(goal).length() * 2 / 3);
  }

  private static int levels(Goal goal) {
    BitSet made = new BitSet();
    made.set(1);
    for (int depth = 0; ; depth++) {
      for (Given power : goal.given()) {
        if (power.depth() == depth) {
          made.set(power.value().intValue());
        }
      }
      int[] values = made.stream().toArray();
      if (made.stream()
          .mapToObj(n -> goal.reduced(BigInteger.valueOf(n)))
          .toList()
          .containsAll(goal.reducedTargets())) {
        return depth;
      }
      for (int a : values) {
        for (int b : values) {
          made.set(a + b);
          made.set(goal.subtraction() && a > b ? a - b : 1);
        }
      }
    }
  }
}
