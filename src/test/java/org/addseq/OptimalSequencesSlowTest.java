package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Step;
import org.addseq.testing.Reference;
import org.addseq.view.Displays;
import org.junit.jupiter.api.Test;

class OptimalSequencesSlowTest {
  @Test
  void countsMatchTheOeis() {
    for (List<String> row : Reference.rows("shortest-chain-counts.tsv")) {
      assertThat(sequence(row.get(0)).countOptimal())
          .as(row.get(0))
          .isEqualTo(Long.parseLong(row.get(1)));
    }
  }

  @Test
  void theDefaultEffortCountsTheChainsFor1903() {
    assertThat(sequence(1903).countOptimal()).isEqualTo(68_810);
  }

  @Test
  void noShortestChainFor12509IsAStarChain() {
    assertThat(sequence(12509).allOptimal().toList())
        .hasSize(28)
        .doesNotHaveDuplicates()
        .allMatch(chain -> chain.length() == 17 && chain.isOptimal())
        .noneMatch(OptimalSequencesSlowTest::isStar);
  }

  private static boolean isStar(Solution chain) {
    var elements = chain.elements();
    return IntStream.range(1, elements.size())
        .allMatch(i -> elements.contains(elements.get(i).subtract(elements.get(i - 1))));
  }

  @Test
  void theOrderIsFixed() {
    List<List<Step>> first = sequence(71).allOptimal().limit(20).map(Solution::steps).toList();
    assertThat(sequence(71).allOptimal().map(Solution::steps).toList())
        .startsWith(first.get(0))
        .containsSequence(first);
  }

  @Test
  void aCountThatIsCutShortIsNotReturned() {
    assertThatIllegalStateException()
        .isThrownBy(() -> sequence(6271).timeLimit(Duration.ofNanos(1)).countOptimal())
        .withMessageContaining("before any sequence was proven");
    // Counting proves the optimum even with no effort, so this runs out while listing.
    Problem hurried = sequence(1025 + 32).timeLimit(Duration.ofNanos(1));
    assertThatIllegalStateException()
        .isThrownBy(hurried::countOptimal)
        .withMessageContaining("there may be more");
    assertThat(hurried.allOptimal().findFirst()).isPresent();
    assertThatIllegalStateException()
        .isThrownBy(() -> hurried.allOptimal().forEach(solution -> {}));
  }

  @Test
  void theStreamShowsItsFirstSequencesAndCanStillBeUsed() {
    Stream<Solution> all = sequence(15).allOptimal();
    assertThat(shown(all))
        .startsWith("4 optimal sequences, 5 steps each")
        .contains("1, 2, 3, 6, 12, 15");
    assertThat(all.count()).isEqualTo(4);
    assertThat(shown(sequence(191).allOptimal()))
        .startsWith("the first 10 optimal")
        .contains("There are more");
    assertThat(shown(sequence(5).allOptimal().skip(1).map(Solution::elements)))
        .isEqualTo("1 item\n[1, 2, 3, 5]");
  }

  private static String shown(Object value) {
    StringBuilder text = new StringBuilder();
    Displays.show(value, piece -> text.append(piece.text()));
    return text.toString();
  }
}
