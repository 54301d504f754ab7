package org.addseq;

import static org.addseq.AddSeq.load;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.addseq.engine.Progress;
import org.addseq.engine.plan.ResultCache;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolvingTest {
  private final List<String> work = new ArrayList<>();

  @BeforeEach
  void watchWork() {
    ResultCache.SHARED.clear();
    Progress.setWatcher(
        status -> {
          work.add(status.get());
          return () -> {};
        });
  }

  @AfterEach
  void stopWatching() {
    Thread.interrupted();
    Progress.setWatcher(status -> () -> {});
  }

  /** It is never proven, so it takes all its time and is worth keeping. */
  private static Problem open() {
    return sequence("3^40").timeLimit(Duration.ofMillis(50));
  }

  @Test
  void whatWasShownIsSolvedAndShownAgainWithNoWork() {
    List<Output> shown = show(open());
    work.clear();
    assertThat(open().solve().toString()).isEqualTo(shown.get(0).text());
    assertThat(show(open())).isEqualTo(shown);
    assertThat(work).isEmpty();
  }

  @Test
  void whatWasSolvedNeedsOnlyItsChartToBeShown() {
    Solution solved = open().solve();
    work.clear();
    assertThat(show(open()).get(0).text()).isEqualTo(solved.toString());
    assertThat(work.get(0)).contains("depth");
  }

  @Test
  void everyOptionMakesAnotherProblem() {
    open().solve();
    for (Problem other :
        List.of(
            open().timeLimit(Duration.ofMillis(51)),
            open().engine(Engine.WINDOWS),
            open().minimizeCost(2, 1),
            open().maxDepth(70),
            open().minimizeDepth())) {
      work.clear();
      assertThat(other.solve().problem()).isEqualTo(other);
      assertThat(work).isNotEmpty();
    }
  }

  @Test
  void aLoadedResultIsSolvedAgain(@TempDir Path folder) {
    Path file = folder.resolve("result.json");
    open().solve().save(file);
    ResultCache.SHARED.clear();
    assertThat(load(file).problem().solve().outcome().source().loaded()).isFalse();
  }

  @Test
  void aCachedSolveHeedsTheStopButton() {
    Solution solved = open().solve();
    Thread.currentThread().interrupt();
    assertThatThrownBy(solved.problem()::solve).isInstanceOf(CancellationException.class);
    assertThat(AddSeq.bestSoFar()).isEqualTo(solved);
  }

  private static List<Output> show(Problem problem) {
    List<Output> shown = new ArrayList<>();
    Displays.show(problem, shown::add);
    return shown;
  }
}
