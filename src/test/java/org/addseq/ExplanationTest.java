package org.addseq;

import static org.addseq.AddSeq.check;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.engine.CountingBound;
import org.addseq.testing.ArgumentReader;
import org.addseq.testing.BruteForce;
import org.addseq.testing.DisplayExamples;
import org.addseq.testing.RandomGoals;
import org.addseq.view.Output;
import org.addseq.view.document.MarkdownForm;
import org.addseq.view.document.Markup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Test
  void fifteenIsATableOfSevenRows() {
    Document page = page(sequence(15));
    assertThat(page.text()).startsWith("Why 15 needs 5 steps").doesNotContain("cost");
    assertThat(page.select("td:first-child").eachText())
        .containsExactly("14 + 1", "13 + 2", "12 + 3", "11 + 4", "10 + 5", "9 + 6", "8 + 7");
    assertThat(page.select("tr").last().text())
        .isEqualTo(
            "8 + 7 7 needs at least 3 steps, as 2 steps reach only 4. Going on to 8 takes 1 more. 4 + 1 = 5");
    assertThat(page.select("details")).isEmpty();
  }

  @Test
  void aDocumentGetsTheFirstTableWhole() {
    Output shown = DisplayExamples.shown(sequence(23).why()::present).get(0);
    assertThat(MarkdownForm.of(Markup.of(shown.html())).replace("\\", ""))
        .contains("15 + 8", "12 + 11")
        .doesNotContain("8 + 7");
  }

  @Test
  void countingServesAtAnySize() {
    assertThat(why(sequence(1))).startsWith("No step is needed");
    assertThat(why(sequence("2^900 + 1")))
        .contains("Why 2^900 + 1 needs 901 steps", "900 steps reach at most 2^900");
    assertThat(why(sequence("2^900 + 2^100").minimizeCost(2, 1)))
        .contains("needs a multiplier", "1 × 2 + 900 × 1 = 902");
    assertThat(why(sequence("1..500"))).contains("a step of its own. That makes 499 steps");
    assertThat(why(sequence(255).minimizeCost(3, 0))).contains("8 ones", "3 × 3 = 9");
  }

  @Test
  void aTheoremServesOnlyWhereATableIsOutOfReach() {
    assertThat(why(sequence(15))).doesNotContain("Knuth");
    assertThat(why(sequence("7 * 2^40")))
        .contains("needs 44 steps", "Knuth", "43 digits and 3 ones");
  }

  @Test
  void aDepthLimitIsExplainedByWhatItForbids() {
    assertThat(why(sequence(15).maxDepth(4)))
        .contains("6 steps within depth 4", "14 + 1 to 9 + 6", "At depth 5 it can be done in 5");
    assertThat(why(sequence(15).maxDepth(6))).contains("lifting it would save nothing");
  }

  @Test
  void aLongArgumentIsCutAndSaysSo() {
    Document whole = page(sequence(31));
    assertThat(whole.select("details details")).isNotEmpty();
    assertThat(whole.text()).doesNotContainIgnoringCase("not shown here");

    Document cut = page(sequence(607));
    assertThat(cut.select("tr").size()).isLessThan(900);
    assertThat(cut.select("td").text()).contains("not shown here");
    assertThat(cut.select("script, style")).isEmpty();
    assertThat(why(sequence(607))).contains("too long", "certificate()");
  }

  @Test
  void aSearchIsNeverCalledAnArgument() {
    for (Problem uncovered :
        List.of(
            sequence(31).allowSubtraction(),
            sequence(31).given(3),
            sequence(31).modulo(40),
            sequence(31).maxTemporaries(2))) {
      assertThat(why(uncovered)).startsWith("No argument").contains("rests on a computation");
    }
    assertThat(why(sequence(1_000_003)))
        .startsWith("Why 1000003 needs at least 23 steps")
        .contains("Thurber", "has 24 steps", "rests on a computation");
  }

  @Test
  void anUnprovenResultSaysWhatIsOpen() {
    Outcome unproven = DisplayExamples.curve25519();
    assertThat(new Solution(unproven).why().toString())
        .contains("at least 261 steps", "Schönhage", "from 261 to 268, is open", "effort(10)");
    assertThat(
            new Solution(DisplayExamples.withBound(unproven, new Tally(9, 254))).why().toString())
        .contains("below 263 steps is ruled out by a computation", "from 263 to 268");
  }

  @Test
  void aSequenceThatCanBeBeatenIsNotDefended() {
    for (Solution six :
        List.of(
            sequence(15).methods().solution("binary"), check(1, 2, 3, 6, 7, 14, 15).solution())) {
      assertThat(six.why().toString())
          .startsWith("There is something shorter: this sequence has 6 steps")
          .contains("Why 15 needs 5 steps");
    }
    Outcome six = DisplayExamples.proven(Goal.of(15), 2, 3, 6, 7, 14, 15);
    Outcome.Source file = new Outcome.Source(EngineId.ILP, "ojAlgo", true);
    for (Outcome wrong :
        List.of(
            DisplayExamples.withBound(six, new Tally(1, 3)),
            new Outcome(six.goal(), six.sequence(), six.bound(), file))) {
      assertThat(new Solution(wrong).why().toString())
          .contains("at least 5", "8 + 7", "It is not optimal");
    }
    Outcome slow =
        DisplayExamples.withBound(DisplayExamples.proven(Goal.of(8), 2, 3, 5, 8), Tally.NONE);
    assertThat(new Solution(slow).why().toString()).contains("at least 3", "It is not optimal");
  }

  @Test
  void withoutATableItReachesTheCountingBound() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Goal drawn = RandomGoals.mixed(random, 4, 1 << random.nextInt(8, 30));
      List<BigInteger> targets = new ArrayList<>(drawn.targets());
      targets.add(drawn.largest().shiftLeft(20));
      Goal goal = Goal.of(targets).withWeights(drawn.weights());
      String text = new Solution(DisplayExamples.shallowest(goal)).why().toString();

      assertThat(headline(text))
          .as(text)
          .isEqualByComparingTo(goal.weights().cost(CountingBound.of(goal)));
    }
  }

  @Test
  void everyNumberThatIsStatedHoldsAgainstBruteForce() {
    Random random = new Random(22);
    int rows = 0;
    for (int round = 0; round < 200; round++) {
      Goal goal = round < 4 ? Goal.of(35 + 4 * round) : RandomGoals.mixed(random, 3, 20);
      Document page = page(new Problem(goal));
      ArgumentReader reader = new ArgumentReader(goal.weights());
      reader.check(page);
      if (goal.largest().intValue() > 1) {
        assertThat(headline(page.text()))
            .as("%s", goal)
            .isEqualByComparingTo(goal.weights().cost(new BruteForce(goal).best()));
      }
      rows += page.select("tbody > tr").size();
    }
    assertThat(rows).isGreaterThan(2000);
  }

  private static BigDecimal headline(String text) {
    Matcher claim =
        Pattern.compile("Why .*? (?:need|cost)s? (?:at least )?([\\d.]+)").matcher(text);
    assertThat(claim.find()).as(text).isTrue();
    return new BigDecimal(claim.group(1));
  }

  private static String why(Problem problem) {
    return problem.why().toString();
  }

  private static Document page(Problem problem) {
    return DisplayExamples.html(
        DisplayExamples.shown(problem.engine(Engine.SEARCH).why()::present).get(0));
  }
}
