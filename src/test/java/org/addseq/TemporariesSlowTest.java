package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Verifier;
import org.addseq.testing.RandomGoals;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporariesSlowTest {
  private static final Pattern VARIABLE = Pattern.compile("\\bt\\d+\\b");
  private static final double LITTLE = 0.0005;

  private static long variablesInCode(Solution solution) {
    return VARIABLE
        .matcher(solution.toCode(Language.C))
        .results()
        .map(MatchResult::group)
        .distinct()
        .count();
  }

  @Test
  void countsTheVariablesOfTheCodeAndKeepsToAnyLimitThatItTakes() {
    Random random = new Random(1);
    int binding = 0;
    for (int i = 0; i < 80; i++) {
      Goal goal =
          i % 2 == 0 ? RandomGoals.mixed(random, 3, 3000) : RandomGoals.withOptions(random, 3, 200);
      Problem problem = new Problem(goal).engine(Engine.SEARCH).effort(LITTLE);
      Solution free = problem.solve();
      assertThat(free.temporaries()).as("%s", goal).isEqualTo(variablesInCode(free));
      int limit = goal.targets().size() + random.nextInt(2);
      Problem limited;
      try {
        limited = problem.maxTemporaries(limit);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageContaining("within depth " + goal.maxDepth());
        continue;
      }
      Solution tight = limited.solve();
      assertThat(variablesInCode(tight))
          .as("%s", goal)
          .isEqualTo(tight.temporaries())
          .isLessThanOrEqualTo(limit);
      assertThat(tight.lowerBound()).as("%s", goal).isEqualTo(free.lowerBound());
      if (free.temporaries() <= limit) {
        assertThat(tight.cost()).as("%s", goal).isLessThanOrEqualTo(free.cost());
      } else {
        binding++;
      }
    }
    assertThat(binding).isGreaterThan(5);
  }

  @Test
  void tradesStepsForTemporaries() {
    Problem inversion = sequence("2^255 - 21").effort(0.02);
    List<Integer> lengths =
        IntStream.of(1, 2, 3).mapToObj(k -> inversion.maxTemporaries(k).solve().length()).toList();

    assertThat(lengths.get(0)).as("the binary method").isEqualTo(254 + 252);
    assertThat(lengths.get(1)).isLessThanOrEqualTo(272);
    assertThat(lengths.get(2)).isLessThanOrEqualTo(268);
  }

  @Test
  void setsKeepTheirSharingAtOneTemporaryForEachTarget() {
    Random random = new Random(5);
    for (int i = 0; i < 8; i++) {
      Problem set = sequence(random.longs(4, 2, 1_000_000).toArray()).effort(0.003);

      assertThat(set.maxTemporaries(4).solve().length())
          .as("the binary method takes about 100")
          .isLessThan(55);
    }
  }

  @Test
  void isOptimalOnlyAtTheBoundWithoutTheLimit() {
    assertThat(sequence(15).maxTemporaries(2).solve().isOptimal()).isTrue();
    Solution binary = sequence(15).maxTemporaries(1).solve();
    assertThat(binary.isOptimal()).isFalse();
    assertThat(binary.toString())
        .contains("Target 15; at most 1 temporary.", "between 5 and 6", "needs 1 temporary");
  }

  @Test
  void verifierChecksTheLimit() {
    var shortest = sequence(15).solve().outcome().sequence();

    assertThat(Verifier.fault(Goal.of(15).withMaxTemporaries(2), shortest)).isEmpty();
    assertThat(Verifier.fault(Goal.of(15).withMaxTemporaries(1), shortest))
        .contains("it needs more temporaries than the limit of 1");
  }

  @Test
  void namesTheLeastOnlyWhereItIsProven() {
    refuses(() -> sequence(23, 41, 67).maxTemporaries(2), "the least is 3");
    refuses(() -> sequence(15).maxTemporaries(-1), "the least is 1");
    refuses(() -> sequence(15).maxDepth(5).maxTemporaries(1), "within depth 5: the least is 2");
    refuses(() -> sequence(15).maxTemporaries(1).maxDepth(5), "within depth 5: the least is 2");
    refuses(() -> sequence(23, 31).maxDepth(5).maxTemporaries(2), "the fewest that it finds is 3");
  }

  @Test
  void isRefusedWhereItCannotWork() {
    Problem limited = sequence(15).maxTemporaries(2);
    List.<ThrowingCallable>of(
            limited::countOptimal, limited::play, limited::methods, limited::bounds, limited::model)
        .forEach(call -> refuses(call, "does not allow for a limit on temporaries"));
  }

  @Test
  void raisesTheLeastDepthOfATradeoff() {
    assertThat(sequence(15).maxTemporaries(1).minimizeDepth().solve().depth()).isEqualTo(6);
    Tradeoff curve = sequence(255).maxTemporaries(2).effort(0.01).tradeoff();

    assertThat(curve.at(8).temporaries()).isEqualTo(2);
    assertThat(curve.at(8).length()).isGreaterThan(curve.at(10).length());
  }

  @Test
  void isSaved(@TempDir Path folder) {
    Solution solution = sequence(23, 41).maxTemporaries(2).solve();
    solution.save(folder.resolve("tight.json"));
    Solution loaded = AddSeq.load(folder.resolve("tight.json"));

    assertThat(loaded).isEqualTo(solution);
    assertThat(loaded.problem()).isEqualTo(solution.problem()).isNotEqualTo(sequence(23, 41));
  }

  private static void refuses(ThrowingCallable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
  }
}
