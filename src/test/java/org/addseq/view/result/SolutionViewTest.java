package org.addseq.view.result;

import static org.addseq.core.Allowance.STANDARD;
import static org.addseq.core.Dialect.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.testing.DisplayExamples;
import org.addseq.view.Output;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Wording;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionViewTest {
  @Test
  void showsTheAnswerTheStepsAndTheDiagram() {
    Output output = shown(DisplayExamples.opening());
    assertThat(output.text())
        .isEqualTo(SolutionView.text(DisplayExamples.opening(), STANDARD, JAVA))
        .startsWith(
            """
            cost 15 (5 multipliers, 5 squarers), depth 8, proven optimal by ojAlgo
            Targets 23, 41, 67; a multiplier costs 2, a squarer 1; depth at most 8.
            Sequence: 1, 2, 4, 8, 9, 18, 22, 23, 41, 44, 67
            """)
        .endsWith("  10  x^67   67 = 44 + 23  multiplier      8  ◀ target");
    Document html = DisplayExamples.html(output);
    assertThat(html.select("tbody tr")).hasSize(10);
    assertThat(html.select("tbody tr:contains(target) sup").eachText())
        .containsExactly("23", "41", "67");
    assertThat(html.select("img").attr("alt"))
        .startsWith("Circuit of 5 multipliers and 5 squarers");
  }

  @Test
  void usesNothingThatASanitizerStripsOrAThemeContradicts() {
    for (Outcome outcome : List.of(DisplayExamples.opening(), DisplayExamples.curve25519())) {
      Document html = DisplayExamples.html(shown(outcome));
      assertThat(html.select("style, script, svg, link")).isEmpty();
      assertThat(html.select("[style]").eachAttr("style"))
          .isNotEmpty()
          .noneMatch(style -> style.contains("var(") || style.matches("(.*;)?color:.*"));
    }
  }

  @Test
  void anUnprovenResultShowsItsGapAndHowToCloseIt() {
    Outcome binary = DisplayExamples.proven(Goal.of(15), 2, 3, 6, 7, 14, 15);
    assertThat(
            SolutionView.text(DisplayExamples.withBound(binary, new Tally(1, 3)), STANDARD, JAVA))
        .startsWith("6 steps (3 multipliers, 3 squarers), depth 6, found by ojAlgo, not proven")
        .contains("between 4 and 6 steps", ".effort(10)");
    assertThat(
            SolutionView.text(
                DisplayExamples.withBound(DisplayExamples.opening(), new Tally(4, 5)),
                STANDARD,
                JAVA))
        .contains("The least cost is between 13 and 15.");
  }

  @Test
  void aTextbookMethodIsNotOfferedMoreTime() {
    Outcome binary = DisplayExamples.proven(Goal.of(15), 2, 3, 6, 7, 14, 15);
    Outcome.Source method = new Outcome.Source(EngineId.AUTO, "the binary method", false);
    assertThat(
            SolutionView.text(
                new Outcome(binary.goal(), binary.sequence(), Tally.NONE, method), STANDARD, JAVA))
        .contains("found by the binary method")
        .doesNotContain("effort");
  }

  @Test
  void aProvenCostWithAnOpenTieIsNotCalledOptimal() {
    assertThat(
            SolutionView.text(
                DisplayExamples.withBound(DisplayExamples.opening(), new Tally(6, 3)),
                STANDARD,
                JAVA))
        .contains("not proven optimal", "a shorter one of the same cost is not ruled out")
        .doesNotContain("between");
  }

  @Test
  void aLoadedProofIsTheFilesClaim() {
    Outcome saved = DisplayExamples.opening();
    Outcome loaded =
        new Outcome(
            saved.goal(),
            saved.sequence(),
            saved.bound(),
            new Outcome.Source(EngineId.ILP, "ojAlgo", true));
    assertThat(SolutionView.text(loaded, STANDARD, JAVA))
        .contains("the proof by ojAlgo is the file's claim")
        .doesNotContain("proven optimal");
    assertThat(SolutionView.text(DisplayExamples.withBound(loaded, Tally.NONE), STANDARD, JAVA))
        .contains("the lower bound is the file's claim");
  }

  @Test
  void theSmallestProblemsReadWell() {
    assertThat(shown(DisplayExamples.proven(Goal.of(1))).text())
        .startsWith("0 steps (0 multipliers, 0 squarers), depth 0")
        .contains("nothing to compute");
    assertThat(shown(DisplayExamples.proven(Goal.of(2), 2)).text())
        .startsWith("1 step (0 multipliers, 1 squarer), depth 1");
  }

  @Test
  void decimalCostsAreExact() {
    Goal goal = Goal.of(8).withWeights(Weights.of(1, 0.1));
    assertThat(Wording.headline(DisplayExamples.proven(goal, 2, 4, 8))).startsWith("cost 0.3 (");
  }

  @Test
  void runsOfSquaringsFoldIntoRowsThatCountEveryOperator() {
    Outcome outcome = DisplayExamples.curve25519();
    Document html = DisplayExamples.html(shown(outcome));
    assertThat(html.select("tbody tr")).hasSize(13);
    assertThat(new Tally(columnSum(html, 4), columnSum(html, 3)))
        .isEqualTo(outcome.sequence().tally());
    assertThat(SolutionView.text(outcome, STANDARD, JAVA))
        .contains("(2^100 − 1) × 2^100 + (2^100 − 1)", "(2^250 − 1) × 2^5 + 11", "─ 250 ones ─");
  }

  @Test
  void bracketsLieUnderTheirWindows() {
    Goal goal = Goal.of(Long.parseLong("1011000111000001000000001101000000110", 2));
    assertThat(SolutionView.text(DisplayExamples.windowed(goal, 4), STANDARD, JAVA))
        .contains(
            "36  " + " ".repeat(27) + "1011000111000001000000001101000000110\n",
            "    " + " ".repeat(27) + "└11┘   └7┘     ╵        └13┘      └┘\n");
  }

  @Test
  void windowsAddUpToTheTargetWhateverBuiltTheSequence() {
    for (int seed = 0; seed < 40; seed++) {
      Goal goal = DisplayExamples.randomGoal(seed, 1 + seed % 3, 40 + 7 * seed);
      Outcome outcome =
          seed % 4 == 0
              ? DisplayExamples.shallowest(goal)
              : DisplayExamples.windowed(goal, seed % 4 + 2);
      Wiring wiring = new Wiring(outcome);
      for (BigInteger target : goal.targets()) {
        assertThat(
                WindowTerm.of(wiring, target).stream()
                    .map(window -> window.value().shiftLeft(window.shift()))
                    .reduce(BigInteger.ZERO, BigInteger::add))
            .isEqualTo(target);
      }
    }
  }

  @Test
  void wideWindowsThatOverlapAreStacked() {
    SequenceBuilder builder = new SequenceBuilder();
    Outcome dictionary = DisplayExamples.windowed(Goal.of(1_234_567), 3);
    builder.addAll(dictionary.sequence());
    BigInteger window = dictionary.goal().largest();
    BigInteger sum = window;
    for (int i = 0; i < 150; i++) {
      sum = DisplayExamples.append(builder, sum, 7, window);
    }
    Goal goal = Goal.of(List.of(sum));
    Outcome outcome =
        new Outcome(goal, builder.build(goal.targets()), Tally.NONE, DisplayExamples.OJALGO);
    assertThat(SolutionView.text(outcome, STANDARD, JAVA))
        .contains("151 windows", "─1234567─", "with carries");
  }

  @Test
  void aTriplingOnTheWayTriplesTheWindowsAboveIt() {
    SequenceBuilder builder = new SequenceBuilder();
    builder.addAll(DisplayExamples.proven(Goal.of(5), 2, 4, 5).sequence());
    BigInteger five = BigInteger.valueOf(5);
    BigInteger third = DisplayExamples.append(builder, five, 60, five);
    BigInteger whole = DisplayExamples.append(builder, third, 1, third);
    BigInteger target = DisplayExamples.append(builder, whole, 8, five);
    Goal goal = Goal.of(List.of(target));
    Outcome outcome =
        new Outcome(goal, builder.build(goal.targets()), Tally.NONE, DisplayExamples.OJALGO);
    BigInteger fifteen = BigInteger.valueOf(15);
    assertThat(WindowTerm.of(new Wiring(outcome), target))
        .containsExactly(
            new WindowTerm(fifteen, 68), new WindowTerm(fifteen, 8), new WindowTerm(five, 0));
  }

  @Test
  void aTripledEvenWordLosesItsZeros() {
    SequenceBuilder builder = new SequenceBuilder();
    builder.addAll(DisplayExamples.proven(Goal.of(10), 2, 3, 4, 7, 10).sequence());
    BigInteger ten = BigInteger.TEN;
    BigInteger third = DisplayExamples.append(builder, ten, 60, ten);
    BigInteger target = DisplayExamples.append(builder, third, 1, third);
    Goal goal = Goal.of(List.of(target));
    Outcome outcome =
        new Outcome(goal, builder.build(goal.targets()), Tally.NONE, DisplayExamples.OJALGO);
    BigInteger fifteen = BigInteger.valueOf(15);
    assertThat(WindowTerm.of(new Wiring(outcome), target))
        .containsExactly(new WindowTerm(fifteen, 61), new WindowTerm(fifteen, 1));
  }

  @Test
  void aFibonacciChainShowsItsBitsWithoutWindows() {
    assertThat(SolutionView.text(DisplayExamples.fibonacci(300), STANDARD, JAVA))
        .contains("bits):\n")
        .doesNotContain("window");
  }

  @ParameterizedTest
  @CsvSource({"1, 256", "1, 16384", "10000, 20", "500, 100"})
  void largeResultsMakeSmallDisplays(int targets, int bits) {
    Output output =
        shown(DisplayExamples.windowed(DisplayExamples.randomGoal(1, targets, bits), 5));
    assertThat(output.data().get("text/html")).hasSizeLessThan(80_000);
    assertThat(DisplayExamples.html(output).select("td, p").eachText())
        .isNotEmpty()
        .noneMatch(text -> text.matches(".*[0-9]{21}.*"));
  }

  private static int columnSum(Document html, int column) {
    return html.select("td:nth-child(" + column + ")").eachText().stream()
        .mapToInt(Integer::parseInt)
        .sum();
  }

  private static Output shown(Outcome outcome) {
    return DisplayExamples.shown(screen -> SolutionView.show(outcome, STANDARD, screen)).get(0);
  }
}
