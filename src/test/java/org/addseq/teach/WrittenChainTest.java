package org.addseq.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.teach.WrittenChain.Standing;
import org.junit.jupiter.api.Test;

class WrittenChainTest {
  private static final List<Weights> WEIGHTS =
      List.of(Weights.UNIT, Weights.of(2, 1), Weights.of(1, 0), Weights.of(1, 3));

  private record Way(Tally tally, int depth) {}

  @Test
  void takesTheBestOfAllChoicesOfOperands() {
    Random random = new Random(4);
    int bindingLimits = 0;
    for (int i = 0; i < 800; i++) {
      long[] list =
          i < 400 ? randomList(random, 4 + i % 9, false) : randomList(random, 6 + i % 5, true);
      List<Way> ways = new ArrayList<>();
      addWays(list, 1, new int[list.length], 0, ways);
      Goal free = Goal.of(list).withWeights(WEIGHTS.get(i % WEIGHTS.size()));
      int shallowest = ways.stream().mapToInt(Way::depth).min().orElseThrow();
      for (int limit = free.leastDepth(); limit < list.length; limit++) {
        WrittenChain reading = reading(free.withMaxDepth(limit), list);
        assertThat(reading.isValid()).isEqualTo(limit >= shallowest);
        if (limit < shallowest) {
          assertThat(reading.depth()).isEqualTo(shallowest);
          continue;
        }
        Way best = best(ways, free.weights(), limit);
        assertThat(free.weights().compare(reading.tally(), best.tally())).isZero();
        assertThat(reading.depth()).isEqualTo(best.depth());
        assertThat(Verifier.fault(reading.goal(), reading.sequenceTo(free.targets()))).isEmpty();
        bindingLimits += free.weights().compare(best.tally(), reading(free, list).tally());
      }
    }
    assertThat(bindingLimits).isGreaterThan(5);
  }

  @Test
  void aRepeatedElementServesAtItsShallowest() {
    // 7 = 5 + 2 has depth 4, and 7 = 4 + 3 has depth 3.
    Goal goal = Goal.of(14).withMaxDepth(4);
    WrittenChain reading = reading(goal, new long[] {1, 2, 3, 5, 7, 4, 7, 14});
    assertThat(reading.isValid()).isTrue();
    assertThat(reading.unusedSteps()).hasToString("{2, 3}");
    assertThat(reading.sequenceTo(goal.targets()).elements()).hasToString("[1, 2, 3, 4, 7, 14]");
  }

  @Test
  void givesUpASquarerOnlyWhereTheLimitNeedsIt() {
    // 14 = 7 + 7 has depth 5, and 14 = 8 + 6 has depth 4.
    long[] list = {1, 2, 4, 6, 7, 8, 14};
    Goal goal = Goal.of(7, 8, 14).withWeights(Weights.of(2, 1));
    assertThat(reading(goal, list).steps()).last().hasToString("14 = 7 + 7");
    assertThat(reading(goal.withMaxDepth(4), list).steps()).last().hasToString("14 = 8 + 6");
  }

  @Test
  void aReadingThatIsCutShortNeverCallsTheListBeaten() {
    // Each power of two is also 3a + a, which is cheaper here and one level deeper.
    long[] list =
        LongStream.range(0, 60).flatMap(k -> LongStream.of(1L << k, 3L << k)).sorted().toArray();
    Goal goal = Goal.of(list).withWeights(Weights.of(1, 2)).withMaxDepth(75);
    WrittenChain reading = reading(goal, list);
    assertThat(reading.isValid()).isTrue();
    assertThat(reading.isCutShort()).isTrue();
    assertThat(reading.against(Tally.NONE, Tally.NONE)).isEqualTo(Standing.OPEN);
  }

  @Test
  void tellsCheaperFromShorterFromOpen() {
    WrittenChain reading =
        reading(Goal.of(7).withWeights(Weights.of(2, 1)), new long[] {1, 2, 3, 6, 7});
    assertThat(reading.tally()).isEqualTo(new Tally(2, 2));
    assertThat(reading.against(new Tally(2, 2), new Tally(2, 2))).isEqualTo(Standing.OPTIMAL);
    assertThat(reading.against(new Tally(2, 2), new Tally(1, 2))).isEqualTo(Standing.OPEN);
    assertThat(reading.against(new Tally(3, 0), Tally.NONE)).isEqualTo(Standing.LONGER);
    assertThat(reading.against(new Tally(1, 3), Tally.NONE)).isEqualTo(Standing.DEARER);
  }

  /** Returns elements in an order that adds up, but need not ascend. */
  private static long[] randomList(Random random, int size, boolean repeats) {
    long[] list = new long[size];
    list[0] = 1;
    for (int count = 1; count < size; ) {
      long sum = list[random.nextInt(count)] + list[random.nextInt(count)];
      if ((repeats && sum > 4) || Arrays.stream(list).noneMatch(element -> element == sum)) {
        list[count++] = sum;
      }
    }
    return list;
  }

  private static void addWays(long[] list, int next, int[] depths, int squarers, List<Way> ways) {
    if (next == list.length) {
      Tally tally = new Tally(next - 1 - squarers, squarers);
      ways.add(new Way(tally, Arrays.stream(depths).max().orElseThrow()));
      return;
    }
    for (int i = 0; i < next; i++) {
      for (int j = 0; j <= i; j++) {
        if (list[i] + list[j] == list[next]) {
          depths[next] = 1 + Math.max(depths[i], depths[j]);
          addWays(list, next + 1, depths, squarers + (list[i] == list[j] ? 1 : 0), ways);
        }
      }
    }
  }

  private static Way best(List<Way> ways, Weights weights, int limit) {
    return ways.stream()
        .filter(way -> way.depth() <= limit)
        .min(Comparator.comparing(Way::tally, weights).thenComparingInt(Way::depth))
        .orElseThrow();
  }

  static WrittenChain reading(Goal goal, long[] list) {
    return new WrittenChain(goal, Arrays.stream(list).mapToObj(BigInteger::valueOf).toList());
  }
}
