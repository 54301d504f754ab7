package org.addseq;

import static java.util.stream.Collectors.groupingBy;
import static org.addseq.AddSeq.compare;
import static org.addseq.AddSeq.load;
import static org.addseq.AddSeq.sequence;
import static org.addseq.AddSeq.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.addseq.core.Step;
import org.addseq.testing.FrontEnd;
import org.addseq.testing.RandomGoals;
import org.addseq.view.Displays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Given powers, an order and subtraction, wherever a problem goes. */
class OptionsTest {
  @Test
  void eachOptionSavesWhatItShould() {
    assertProven(sequence(23, 41).given(3, 5), 5);
    assertProven(sequence("1..40").given(3, 4, 9, 11, 16, 17, 19, 20).maxDepth(1), 31);
    assertProven(sequence(62).modulo(66).minimizeCost(1, 0.75), 5.25);
    assertProven(sequence(31).allowSubtraction(), 6);
  }

  @Test
  void givenPowersHaveAnySize(@TempDir Path folder) {
    BigInteger half = BigInteger.TWO.pow(128);
    Problem problem = sequence("2^255 - 21").effort(0.01);
    Solution solution = problem.given(half).solve();
    solution.save(folder.resolve("half.json"));

    assertThat(problem.given("2^128, 3")).isEqualTo(problem.given(half).given(3).given());
    assertThat(solution.squarers()).isLessThan(135);
    assertThat(solution.toString()).contains("2^128");
    assertThat(load(folder.resolve("half.json"))).isEqualTo(solution);
  }

  /** A power that is cut to a machine word would pass for a small one that helps. */
  @Test
  void aLargeGivenPowerIsNotItsLowBits(@TempDir Path folder) {
    Random random = new Random(23);
    for (int round = 0; round < 40; round++) {
      int target = 20 + random.nextInt(200);
      BigInteger power = BigInteger.TWO.pow(64 << (round % 2)).add(BigInteger.valueOf(target / 2));
      Problem plain = sequence(target).effort(0.01);
      Problem problem =
          switch (round % 5) {
            case 0 -> plain.modulo(257 + random.nextInt(99));
            case 1 -> plain.allowSubtraction();
            case 2 -> plain.minimizeDepth();
            case 3 -> plain.maxTemporaries(2);
            default -> plain;
          };
      Solution solution = problem.given(power).solve();
      solution.save(folder.resolve("large.json"));

      assertThat(load(folder.resolve("large.json"))).isEqualTo(solution);
      if (round % 5 > 0) {
        assertThat(solution.length()).as("%s", solution).isEqualTo(problem.solve().length());
      }
    }
  }

  private static void assertProven(Problem problem, double cost) {
    assertThat(problem.solve().cost()).isEqualTo(cost);
    assertThat(problem.solve().isOptimal()).isTrue();
  }

  @Test
  void equalProblemsStayEqualUnderEveryFurtherOption(@TempDir Path folder) {
    List<UnaryOperator<Problem>> options =
        List.of(
            Problem::allowSubtraction,
            p -> p.allowSubtraction(1),
            p -> p.allowSubtraction(5),
            p -> p.minimizeCost(5, 1),
            p -> p.minimizeCost(1, 1),
            Problem::minimizeLength,
            Problem::minimizeDepth,
            p -> p.maxDepth(3),
            p -> p.given(3),
            p -> p.effort(1),
            p -> p.timeLimit(Duration.ofSeconds(9)));
    List<Problem> problems = new ArrayList<>();
    for (var first : options) {
      for (var second : options) {
        Problem problem = second.apply(first.apply(sequence(7)));
        problem.solve().save(folder.resolve("saved.json"));
        problems.addAll(List.of(problem, load(folder.resolve("saved.json")).problem()));
      }
    }

    for (List<Problem> equal : problems.stream().collect(groupingBy(p -> p)).values()) {
      for (var option : options) {
        assertThat(equal.stream().map(option).distinct()).hasSize(1);
      }
    }
    assertThat(sequence(7).allowSubtraction(1).minimizeCost(5, 1).solve().cost()).isEqualTo(4);
  }

  @Test
  void theOrderOfOptionsMattersOnlyForTheDepthLimit() {
    Problem p = sequence(31);

    assertThat(p.allowSubtraction().minimizeCost(2, 1))
        .isEqualTo(p.minimizeCost(2, 1).allowSubtraction());
    assertThat(p.allowSubtraction(1).effort(2).minimizeCost(2, 1))
        .isEqualTo(p.minimizeCost(2, 1).allowSubtraction(1).effort(2));
    assertThat(p.allowSubtraction(3).minimizeLength()).isEqualTo(p.allowSubtraction());
    assertThat(p.givenAtDepth(2, 5).given(5, 3, 1)).isEqualTo(p.given(3, 5));
    assertThat(p.modulo("2^4 - 0x1")).isEqualTo(p.modulo(15));
    assertThat(p.minimizeDepth().given(15).solve().depth()).isEqualTo(2);
    refused(() -> p.maxDepth(2).given(15), "must come before maxDepth");
    refused(() -> p.given(15).maxDepth(1), "least possible depth is 2");
  }

  @Test
  void badOptionsAndWhatHasNoMeaningGetOneSentence() {
    Problem p = sequence(31);

    refused(() -> p.given(0), "1 or more");
    refused(() -> p.givenAtDepth(-1, 3), "the depth comes first");
    refused(() -> p.givenAtDepth(3), "no powers");
    refused(() -> p.given("0"), "try given(3, 5)");
    refused(() -> p.given(" "), "try given(3, 5)");
    refused(() -> p.given(BigInteger.TWO, null), "null");
    refused(() -> p.given(BigInteger.TWO.pow(16_384)), "limits are 16384");
    refused(() -> p.given("2^16000..2^16000 + 40"), "656041 in all");
    refused(() -> p.modulo(0), "modulo(66)");
    refused(() -> p.modulo("0"), "modulo(66)");
    refused(() -> p.modulo("x"), "modulo(66)");
    refused(() -> p.modulo("6, 7"), "one number");
    refused(() -> p.allowSubtraction(0), "more than 0");
    refused(() -> p.allowSubtraction(Double.NaN), "allowSubtraction(1)");
    refused(() -> p.given(3).model(), "does not allow for given powers");
    refused(() -> p.modulo(7).bounds(), "does not allow for an order");
    refused(() -> p.allowSubtraction().methods(), "does not allow for subtraction");
  }

  @Test
  void theDisplayNamesEachOption() {
    Solution signed = sequence(31).allowSubtraction().solve();
    Solution wrapped = sequence(62).modulo(66).minimizeCost(1, 0.75).solve();

    assertThat(signed.toString()).contains("1 subtraction", "with subtraction", " − ");
    assertThat(signed.diagram().toSvg()).contains("class='subtraction");
    assertThat(wrapped.toString()).contains("Target 62 modulo 66", "x^62 = x^128", "◀ target 62");
    assertThat(sequence(23).given(3).givenAtDepth(2, 10).toString())
        .isEqualTo("Target 23; given 3 at depth 0 and 10 at depth 2.");
    assertThat(sequence(5).given(5).solve().toString()).contains("0 steps", "at hand already");
    assertThat(
            summary(List.of(sequence(31), sequence(31).given(3).modulo(50).allowSubtraction(2)))
                .columnNames())
        .contains("given", "order", "subtraction cost", "subtractions");
  }

  @Test
  void everyViewAgreesWithTheSteps() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Problem problem =
          new Problem(RandomGoals.withOptions(random, 3, 30)).engine(Engine.SEARCH).effort(0.01);
      Solution solution = problem.solve();
      Table steps = solution.table();
      Table levels = solution.byDepth();
      long[] written = new long[solution.length() + 1];
      written[0] = 1;
      for (int i = 0; i < solution.length(); i++) {
        Step step = solution.steps().get(i);
        written[i + 1] = step.value().longValueExact();
        assertThat(steps.row(i).getInt("step")).isEqualTo(i + 1);
        assertThat(BigInteger.valueOf(steps.row(i).getLong("left"))).isEqualTo(step.left());
      }

      assertThat(steps.stringColumn("operator").countOccurrences("subtraction"))
          .isEqualTo(solution.subtractions());
      assertThat(levels.intColumn("multipliers").sum()).isEqualTo(solution.multipliers());
      assertThat(solution.diagram().toString()).contains("in depth " + solution.depth());
      assertThat(solution.animate().toString().lines()).hasSize(2 + solution.length());
      assertThat(problem.check(written).isShortest())
          .as("%s", solution)
          .isEqualTo(solution.isOptimal());
      Solution point = problem.tradeoff().at(problem.goal().maxDepth());
      assertThat(point.lowerBound()).isLessThanOrEqualTo(solution.cost());
      assertThat(solution.lowerBound()).isLessThanOrEqualTo(point.cost());
      if (trial % 15 == 0 && solution.isOptimal()) {
        List.of(
                problem,
                solution.animate(),
                compare(problem, problem),
                problem.check(written),
                problem.allOptimal())
            .forEach(value -> Displays.show(value, piece -> assertThat(piece.text()).isNotBlank()));
      }
    }
  }

  @Test
  void aCheckedListMayLeaveOutOrNameTheGivenPowers() {
    Problem problem = sequence(13).given(3, 5);

    assertThat(problem.check(1, 8, 13).isShortest()).isTrue();
    assertThat(problem.check(1, 3, 5, 8, 13).isShortest()).isTrue();
    assertThat(problem.check(1, 5, 12, 13).toString()).contains("12 is not the sum");
    assertThat(sequence(62).modulo(66).check(1, 2, 4, 8, 16, 32, 64, 128).isShortest()).isTrue();
    assertThat(sequence(7).check(1, 2, 4, 8, 7).isValid()).isFalse();
    assertThat(sequence(7).allowSubtraction().check(1, 2, 4, 8, 7).isShortest()).isTrue();
  }

  @Test
  void theExplorerKeepsTheOptionsAndWritesThemInItsLineOfCode() {
    Problem problem = sequence(62).given(3).givenAtDepth(2, 7).modulo(66).allowSubtraction(2);
    try (FrontEnd screen = new FrontEnd(problem.explore())) {
      screen.type("squarer's cost", "0.5");
      screen.move("targets", "61");
      screen.await(
          "sequence(61).given(3).givenAtDepth(2, 7).modulo(66).allowSubtraction(2).minimizeCost(1, 0.5)");
    }
    try (FrontEnd screen = new FrontEnd(sequence(62).given("3, 2^64").explore())) {
      screen.move("targets", "61");
      screen.await("sequence(61).given(\"3, 18446744073709551616\")");
    }
  }

  @Test
  void aGameStartsFromTheGivenPowersAndCanSubtract() {
    try (FrontEnd screen = new FrontEnd(sequence(19).given(10).allowSubtraction().play())) {
      screen.press(10, 10, "Hint");
      screen.await("Press Subtract, and try 20 − 1.");
      screen.press(1, "Subtract", 20);
      screen.await("Well done");
      assertThat(screen.page().text()).contains("20 − 1 = 19");
    }
  }

  private static void refused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }
}
