package org.addseq;

import static org.addseq.AddSeq.bestSoFar;
import static org.addseq.AddSeq.polynomial;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.addseq.engine.Progress;
import org.addseq.engine.plan.LastStop;
import org.addseq.engine.plan.ResultCache;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LastStopTest {
  /** It takes 14 steps. */
  private static final Problem SINGLE = sequence(1087);

  @BeforeEach
  @AfterEach
  void reset() {
    Thread.interrupted();
    Progress.setWatcher(status -> () -> {});
    ResultCache.SHARED.clear();
    LastStop.forget();
  }

  @Test
  void withoutAStopOneSentenceSaysSo() {
    SINGLE.solve();
    assertThatIllegalStateException()
        .isThrownBy(AddSeq::bestSoFar)
        .withMessageStartingWith("No solve has been stopped");
  }

  static Stream<Named<Consumer<Problem>>> routes() {
    return Stream.of(
        Named.of("solve", Problem::solve),
        Named.of("show", problem -> Displays.show(problem, piece -> {})),
        Named.of("tradeoff", Problem::tradeoff),
        Named.of("tradeoff of a range", problem -> problem.tradeoff(13, 15)),
        Named.of("methods", Problem::methods),
        Named.of("bounds", problem -> problem.bounds().table()),
        Named.of("chart of bounds", problem -> problem.bounds().chart()),
        Named.of("check", problem -> problem.check(1).hint()),
        Named.of("allOptimal", problem -> problem.allOptimal().forEach(one -> {})),
        Named.of("countOptimal", Problem::countOptimal));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void everyRouteKeepsASequenceWithinTheDepthLimit(Consumer<Problem> route) {
    for (Problem problem : List.of(SINGLE.maxDepth(12), SINGLE.minimizeDepth())) {
      Thread.currentThread().interrupt();
      Solution best = stopped(() -> route.accept(problem));
      assertThat(best.problem()).isEqualTo(problem);
      assertThat(best.depth()).isLessThanOrEqualTo(problem.goal().maxDepth());
      assertThat(best.lowerBound()).isBetween(11.0, (double) problem.solve().length());
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aStopBeforeTheFirstSequenceStillGivesOneAndIsNotCached(Engine engine) {
    Problem problem = sequence("2^255 - 21").engine(engine);
    Thread.currentThread().interrupt();
    Solution best = stopped(problem::solve);
    assertThat(best.isOptimal()).isFalse();
    assertThat(best.toString()).startsWith("Stopped.").doesNotContain("effort");
    assertThat(best.lowerBound()).isBetween(255.0, 265.0);
    assertThat(ResultCache.SHARED.get(problem.request())).isEmpty();
  }

  @Test
  void aStopKeepsWhatTheSearchHadGained() {
    Problem problem = sequence("3^160").timeLimit(Duration.ofHours(1));
    Thread.currentThread().interrupt();
    int first = stopped(problem::solve).length();
    Thread solver = Thread.currentThread();
    Progress.setWatcher(
        status -> {
          new Thread(
                  () -> {
                    while (!status.get().startsWith("best")
                        || status.get().startsWith("best so far " + first)) {
                      Thread.onSpinWait();
                    }
                    solver.interrupt();
                  })
              .start();
          return () -> {};
        });
    Solution best = stopped(problem::solve);
    assertThat(best.length()).isLessThan(first);
    assertThat(best.outcome().source().label()).isEqualTo("local search");
  }

  @Test
  void aStoppedTradeoffKeepsWhatItsFinishedDepthsFound() {
    Problem seven = sequence(31, 38, 39, 43, 51, 55, 56);
    stopAt(status -> status.equals("depth 6"));
    Solution best = stopped(seven.maxDepth(7)::tradeoff);
    assertThat(best.length()).isEqualTo(15);
    assertThat(best.isOptimal()).isTrue();
  }

  @Test
  void aStopDuringTheChartKeepsTheAnswerThatWasShown() {
    List<Output> shown = new ArrayList<>();
    stopAt(status -> status.startsWith("depth"));
    Solution best = stopped(() -> Displays.show(sequence(31, 38, 39, 43, 51, 55, 56), shown::add));
    assertThat(shown).hasSize(1);
    assertThat(best)
        .hasToString("Stopped. This answer was proven by then.\n" + shown.get(0).text());
  }

  @Test
  void aStopDuringATextbookMethodKeepsTheOptimum() {
    stopAt(status -> status.endsWith("method"));
    assertThat(stopped(SINGLE::methods)).isEqualTo(SINGLE.solve());
  }

  @Test
  void aStoppedPolynomialKeepsItsPowersAndNotThoseOfHornersRule() {
    Polynomial sparse = polynomial("x^1087 + x^300 + 1");
    Thread.currentThread().interrupt();
    assertThat(stopped(sparse::table).problem()).isEqualTo(sparse.powers());
    sparse.evaluate(1);
    Thread.currentThread().interrupt();
    assertThat(stopped(sparse::table)).isEqualTo(sparse.powers().solve());
  }

  @Test
  void onlyAnotherStopChangesTheObject() {
    Thread.currentThread().interrupt();
    Solution first = stopped(SINGLE::solve);
    SINGLE.solve();
    assertThat(bestSoFar().outcome()).isSameAs(first.outcome());
    Thread.currentThread().interrupt();
    assertThat(stopped(SINGLE::solve).outcome()).isNotSameAs(first.outcome());
  }

  /** Stops when work begins while it, or the work around it, has such a status. */
  private static void stopAt(Predicate<String> moment) {
    Deque<Supplier<String>> nest = new ArrayDeque<>();
    Progress.setWatcher(
        status -> {
          nest.push(status);
          if (nest.stream().map(Supplier::get).anyMatch(moment)) {
            Thread.currentThread().interrupt();
          }
          return nest::pop;
        });
  }

  private static Solution stopped(Runnable work) {
    assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    Solution best = bestSoFar();
    assertThat(Thread.interrupted()).as("the interrupt is left for the caller").isTrue();
    return best;
  }
}
