package org.addseq.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.Effort;
import org.addseq.testing.PlantedChains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalSearchTest {
  private static boolean finds(BigInteger target, int length, int mostAdditions) {
    for (int additions = 1; additions <= Math.min(length, mostAdditions); additions++) {
      Sequence chain =
          new IntervalSearch.Round(target, length, additions)
              .walk(Branches.all(), Effort.standard())
              .chain();
      if (chain != null) {
        assertThat(Verifier.fault(Goal.of(List.of(target)), chain)).isEmpty();
        assertThat(chain.length()).isLessThanOrEqualTo(length);
        return true;
      }
    }
    return false;
  }

  @ParameterizedTest
  @CsvSource({"64, 3, 500", "64, 4, 500", "63, 5, 100", "30, 5, 100"})
  void findsNearlyAllPlantedChains(int bits, int smallSteps, int count) {
    Random random = new Random(bits);
    long found =
        Stream.generate(() -> PlantedChains.draw(random, bits, smallSteps))
            .limit(count)
            .filter(planted -> finds(planted.target(), planted.chain().length(), smallSteps + 2))
            .count();
    assertThat(found).isGreaterThanOrEqualTo(count * 97L / 100);
  }

  @Test
  void theSolverFindsSixSmallStepsIn64Bits() {
    Random random = new Random(7);
    for (int i = 0; i < 4; i++) {
      PlantedChains.Planted planted = PlantedChains.draw(random, 64, 6);
      Goal goal = Goal.of(List.of(planted.target()));
      Effort effort = Effort.ofWork(300 * Effort.MILLISECOND);
      assertThat(SolverRuns.solve(new GraphSolver(), goal, effort).sequence().length())
          .as("%s", goal)
          .isLessThanOrEqualTo(planted.chain().length());
    }
  }
}
