package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.addseq.engine.plan.LastStop;
import org.addseq.testing.FrontEnd;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ExplorerTest {
  private static final Problem SET_A = sequence(31, 38, 39, 43, 51, 55, 56);

  @Test
  void eachControlSolvesAgainAndGivesItsLineOfCode() {
    try (FrontEnd screen = new FrontEnd(sequence(23, 41, 67).minimizeCost(2, 1).explore())) {
      screen.await("cost 15");
      screen.move("max depth", 7.0);
      screen.await("Chosen: max depth 7");
      assertThat(screen.page().text())
          .contains("cost 16", "sequence(23, 41, 67).minimizeCost(2, 1).maxDepth(7)");
      screen.move("squarer's cost", 0.30000000000000004);
      screen.await("minimizeCost(2, 0.3).maxDepth(7)");
      screen.move("targets", "15");
      screen.await("sequence(15).minimizeCost(2, 0.3).maxDepth(7)");
      assertThat(screen.page().text()).contains("cost 4.9", "proven optimal");
    }
  }

  @Test
  void theDepthSliderFollowsTheTargets() {
    try (FrontEnd screen = new FrontEnd(sequence(15).maxDepth(4).explore())) {
      screen.move("targets", "1000");
      screen.await("Chosen: max depth 10");
      assertThat(screen.control("max depth").attributes())
          .containsEntry("min", 10)
          .containsEntry("value", 10);
    }
  }

  @Test
  void badTextShowsItsSentenceAsTextAndGoodTextRecovers() {
    try (FrontEnd screen = new FrontEnd(sequence(15).explore())) {
      screen.move("targets", "<b>7");
      screen.await("<b>");
      assertThat(screen.page().select("b, img")).isEmpty();
      screen.move("targets", "1..20");
      screen.await("sequence(\"1..20\")");
      assertThat(screen.page().text()).contains("19 steps");
    }
  }

  @Test
  void aHardProblemShowsItsBestSoFarUntilANewerMoveCancelsIt() {
    LastStop.forget();
    try (FrontEnd screen = new FrontEnd(sequence(15).timeLimit(Duration.ofHours(1)).explore())) {
      screen.move("targets", "555013, 765433, 987659, 1000003");
      screen.await("the search goes on");
      assertThat(screen.page().text()).contains("not proven optimal");
      screen.move("targets", "23");
      screen.await("6 steps");
    }
    assertThat(LastStop.reached()).as("what bestSoFar() would return").isEmpty();
  }

  @Test
  void thePictureHasEveryDepthWithTheAskedOneChosen() {
    try (FrontEnd screen = new FrontEnd(SET_A.maxDepth(7).explore())) {
      Document picture = Jsoup.parse(screen.picture.html());
      assertThat(picture.select("label").eachText()).containsExactly("6", "7", "8", "9");
      assertThat(picture.select("label:has([checked])").text()).isEqualTo("7");
      assertThat(picture.select("form > div:not([hidden])").text()).startsWith("15 steps");
      assertThat(picture.select("script")).isEmpty();
    }
  }

  @Test
  void theTargetOneCanBeExplored() {
    try (FrontEnd screen = new FrontEnd(sequence(1).explore())) {
      screen.await("0 steps");
    }
  }
}
