package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.fail;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.addseq.core.Goal;
import org.addseq.testing.FrontEnd;
import org.addseq.testing.RandomGoals;
import org.addseq.view.widget.Widget;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class GameTest {
  @Test
  void reachingTheTargetGivesTheVerdictOfCheck() {
    try (FrontEnd game = new FrontEnd(sequence(15).play())) {
      game.press(1, 1, 1, 2, 3, 3, 6, 6);
      assertThat(game.page().text()).contains("4 steps, depth 4", "Still to make: 15");
      game.press(12, 3);
      game.await("Well done");
      String headline = sequence(15).check(1, 2, 3, 6, 12, 15).toString().lines().toList().get(0);
      assertThat(game.page().text()).contains(headline);
      game.press(1);
      assertThat(game.page().text()).contains("Every target is made already", "Well done");
      game.press("Hint");
      game.await("No hint is needed");
      game.press("Undo");
      assertThat(game.page().text()).contains("4 steps").doesNotContain("Well done", "No hint");
    }
  }

  @Test
  void anUnusedNumberIsDrawnAndCounted() {
    try (FrontEnd game = new FrontEnd(sequence(4).play())) {
      game.press(1, 1, 2, 1, 2, 2);
      game.await("A shorter sequence exists. Undo");
      assertThat(game.page().text()).contains("valid: 3 steps", "Unused: 3.");
      assertThat(game.page().select("img").attr("alt")).contains("1 multiplier and 2 squarers");
    }
  }

  @Test
  void theVerdictIsOnTheOperandsThatWereClicked() {
    try (FrontEnd game = new FrontEnd(sequence(3, 4).minimizeCost(2, 1).play())) {
      game.press(1, 1, 2, 1);
      assertThat(game.page().text()).contains("2 steps, cost 3, depth 2", "Still to make: 4");
      game.press(3, 1);
      game.await("A cheaper sequence exists");
      game.press("Undo", 2, 2);
      game.await("valid and cheapest: cost 4");
    }
  }

  @Test
  void aSumThatCannotHelpIsRefusedWithItsReason() {
    try (FrontEnd game = new FrontEnd(sequence(7).maxDepth(3).play())) {
      game.press(1, 1, 1, 1);
      assertThat(game.page().text()).contains("1 + 1 = 2 is there already");
      game.press(2, 2, 4, 4);
      assertThat(game.page().text()).contains("4 + 4 = 8 is past 7");
      game.press(4, 1, 5, 2);
      assertThat(game.page().text()).contains("would have depth 4, and the limit is 3", "3 steps");
    }
  }

  @Test
  void undoTakesBackAChoiceBeforeAStepAndKeepsTheButtons() {
    try (FrontEnd game = new FrontEnd(sequence(15).play())) {
      List<Widget> atFirst = game.widgets().toList();
      game.press(1, 1, 2, "Undo");
      assertThat(game.page().text()).contains("? + ?", "1 step,");
      assertThat(game.widgets()).containsSubsequence(atFirst).hasSize(atFirst.size() + 1);
      game.press("Undo", "Undo");
      assertThat(game.page().text()).contains("0 steps");
      assertThat(game.widgets()).isEqualTo(atFirst);
    }
  }

  @Test
  void aHintStartsFromThePresentPosition() {
    try (FrontEnd game = new FrontEnd(sequence(15).play())) {
      game.press(1, 1, 2, 1, 3, 3, 6, 3, "Hint");
      game.await("Try 9 + 6. From here the optimum, 5 steps, is within reach.");
      game.press("Undo", "Undo", "Undo", 2, 2, 4, 4, 8, 4, "Hint");
      game.await("the optimum, 5 steps, can no longer be reached. Undo 2 steps");
    }
  }

  @Test
  void withoutAProofAHintDoesNotSpeakOfTheOptimum() {
    try (FrontEnd game = new FrontEnd(sequence(55_501, 76_543, 98_765).effort(0.001).play())) {
      game.press("Hint");
      game.await("the best answer known");
      assertThat(game.page().text()).doesNotContain("optim");
    }
  }

  @Test
  void playGoesOnWhileAHintIsSought() {
    Problem hard = sequence(55_501, 66_347, 76_543, 87_719, 98_765).timeLimit(Duration.ofHours(1));
    try (FrontEnd game = new FrontEnd(hard.play())) {
      game.press("Hint");
      assertThat(game.page().text()).contains("Looking ahead");
      game.press(1, 1);
      assertThat(game.page().text()).contains("1 step,").doesNotContain("Looking ahead");
    }
  }

  @Test
  void aStopEndsTheSearchForAHintAndPlayGoesOn() {
    Problem hard = sequence(55_501, 66_347, 76_543, 87_719, 98_765).timeLimit(Duration.ofHours(1));
    try (FrontEnd game = new FrontEnd(hard.play())) {
      game.press("Hint");
      game.stop();
      game.await("Stopped. Press Hint to look again.");
      game.press(1, 1);
      assertThat(game.page().text()).contains("1 step,").doesNotContain("Stopped");
    }
  }

  @Test
  void thePictureAndTheTextHoldNothingOfAnAnswer() {
    Game fifteen = sequence(15).play();
    try (FrontEnd game = new FrontEnd(fifteen)) {
      assertThat(List.of(fifteen.toString(), Jsoup.parse(game.picture.html()).text()))
          .allSatisfy(text -> assertThat(text.split("\\D+")).containsOnly("", "15", "1"));
      assertThat(game.picture.html()).contains("0 multipliers and 0 squarers");
    }
  }

  @Test
  void aSaveKeepsTheMovesAndOnlyTheHintThatIsShown() {
    try (FrontEnd game = new FrontEnd(sequence(15).play())) {
      game.press(1, 1, "Hint");
      game.await("within reach");
      assertThat(game.saved().text()).contains("1 step, depth 1", "Try 2 + ");

      game.press(2, 2);

      assertThat(game.saved().text()).contains("2 + 2 = 4").doesNotContain("Try", "reach");
      assertThat(game.saved().text().split("\\D+")).containsOnly("", "15", "0", "1", "2", "4");
    }
  }

  @Test
  void doingAsTheHintsSayWinsWhateverWasPressedBefore() {
    Random random = new Random(5);
    for (int round = 0; round < 60; round++) {
      Goal goal = RandomGoals.withOptions(random, 2, 20);
      try (FrontEnd game = new FrontEnd(new Problem(goal).engine(Engine.SEARCH).play())) {
        for (int presses = random.nextInt(12); presses > 0; presses--) {
          List<Object> labels =
              game.widgets()
                  .filter(widget -> widget.model().equals("Button"))
                  .map(button -> button.get("description"))
                  .filter(label -> !label.equals("Hint") && !label.equals("Undo"))
                  .toList();
          game.press(labels.get(random.nextInt(labels.size())));
        }
        followHints(game, goal);
      }
    }
  }

  @Test
  void eitherCopyOfAGivenPowerThatWasMadeAgainIsTheShallowOne() {
    try (FrontEnd game = new FrontEnd(sequence(4).givenAtDepth(2, 2).maxDepth(2).play())) {
      game.press(1, 1, 2, 2);
      game.await("Well done");
    }
  }

  @Test
  void undoAndARefusalLetGoOfSubtract() {
    try (FrontEnd game = new FrontEnd(sequence(7).allowSubtraction().play())) {
      game.press("Subtract", 1, 1, 1, 1, "Subtract", "Undo", 2, 2);
      assertThat(game.page().text()).contains("2 + 2 = 4", "2 steps");
    }
  }

  private static void followHints(FrontEnd game, Goal goal) {
    Pattern advice =
        Pattern.compile("(Press Subtract, and t|T)ry (\\d+) . (\\d+)|Undo (\\d+) step|No hint is");
    for (int hints = 0; hints < 20; hints++) {
      if (goal.subtraction()) {
        game.press("Subtract");
      }
      game.press("Hint");
      game.await(() -> advice.matcher(game.page().text()).find());
      MatchResult said = advice.matcher(game.page().text()).results().findFirst().orElseThrow();
      if (said.group(4) != null) {
        game.press(Collections.nCopies(Integer.parseInt(said.group(4)), "Undo").toArray());
      } else if (said.group(1) == null) {
        game.await("Well done");
        return;
      } else if (said.group(1).equals("T")) {
        game.press(said.group(2), said.group(3));
      } else {
        game.press("Subtract", said.group(2), said.group(3));
      }
    }
    fail("The hints lead nowhere for %s: %s", goal, game.page().text());
  }

  @Test
  void theTargetOneIsWonAtOnce() {
    try (FrontEnd game = new FrontEnd(sequence(1).play())) {
      game.await("valid and shortest: 0 steps");
    }
  }

  @Test
  void aProblemTooLargeToPlayIsRefused() {
    for (Problem large : List.of(sequence("2^255-21"), sequence(100_001), sequence("1..21"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(large::play)
          .withMessageContaining("at most 20 targets of up to 100000");
    }
  }
}
