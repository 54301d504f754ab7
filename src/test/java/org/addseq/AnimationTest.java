package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.addseq.testing.DisplayExamples;
import org.addseq.testing.FrontEnd;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class AnimationTest {
  private static final Solution OPENING = new Solution(DisplayExamples.opening());

  @Test
  void eachFrameAddsOneStepAndMovesNothing() {
    try (FrontEnd screen = new FrontEnd(OPENING.animate())) {
      screen.press("Back");
      Document start = screen.page();
      assertThat(start.text()).startsWith("Start");
      for (int step = 1; step <= OPENING.length(); step++) {
        screen.press("Next");
        Document frame = screen.page();
        var made = OPENING.steps().get(step - 1);
        assertThat(frame.text()).startsWith("Step %s of 10 %s".formatted(step, made));
        assertThat(frame.select("rect.coming")).hasSize(OPENING.length() - step);
        assertThat(frame.select("rect.present + g").text()).isEqualTo(made.value().toString());
        assertThat(frame.select(".present path").size()).isGreaterThan(made.isSquarer() ? 0 : 1);
        assertThat(wires(frame)).hasSameElementsAs(wires(start));
      }
      screen.press("Next", "Back");
      assertThat(screen.page().text()).startsWith("Step 9 of 10");
    }
  }

  @Test
  void playStopsAtTheEndAndThenStartsAgain() {
    try (FrontEnd screen = new FrontEnd(sequence(4).solve().animate())) {
      screen.press("Play");
      screen.await("4 = 2 + 2");
      screen.await(() -> screen.widgets().anyMatch(one -> "Play".equals(one.get("description"))));
      screen.press("Play", "Pause");
      assertThat(screen.page().text()).startsWith("Start");
    }
  }

  @Test
  void thePictureIsTheFinishedCircuitWithAButtonForEachStep() {
    try (FrontEnd screen = new FrontEnd(OPENING.animate())) {
      Document picture = Jsoup.parse(screen.picture.html());
      assertThat(picture.select("label")).hasSize(11);
      assertThat(picture.select("form > div:not([hidden])").text()).startsWith("Step 10 of 10");
    }
  }

  @Test
  void aSaveKeepsTheFrameThatIsShownEvenOfMany() {
    try (FrontEnd screen = new FrontEnd(sequence("2^20").solve().animate())) {
      screen.press("Next", "Next", "Next");
      Document saved = Jsoup.parse(screen.saved().html());
      assertThat(saved.text()).startsWith("Step 3 of 20");
      assertThat(saved.select("img")).hasSize(1);
    }
  }

  @Test
  void aRunOfSquarersIsOneFrameForALargeExponent() {
    assertThat(sequence("2^40 + 1").solve().animate().toString())
        .contains("Step 40 of 41: 2^40 = 1 × 2^40\nStep 41 of 41: t41 = 2^40 + 1");
  }

  @Test
  void everyNameIsExplainedWhereItStands() {
    Solution large = new Solution(DisplayExamples.curve25519());
    try (FrontEnd screen = new FrontEnd(large.animate())) {
      int names = 0;
      while (!screen.page().text().startsWith("Step %1$s of %1$s".formatted(large.length()))) {
        screen.press("Next");
        Document frame = screen.page();
        frame.select("svg").remove();
        for (MatchResult name :
            Pattern.compile("\\bt(\\d+)").matcher(frame.text()).results().toList()) {
          assertThat(frame.text())
              .contains(name.group() + " is the result of step " + name.group(1));
          names++;
        }
      }
      assertThat(names).isGreaterThan(10);
      assertThat(
              List.of(
                  screen.page().select("svg").text(),
                  large.diagram().toString(),
                  large.animate().toString()))
          .allSatisfy(
              text -> assertThat(text).containsPattern("t(\\d+) is the result of step \\1"));
    }
  }

  private static List<String> wires(Document frame) {
    return frame.select(".wires path").eachAttr("d");
  }
}
