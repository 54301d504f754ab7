package org.addseq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Weights;
import org.addseq.engine.ilp.PaperModel;
import org.addseq.engine.ilp.RelaxedCost;
import org.addseq.engine.run.Effort;
import org.addseq.testing.BruteForce;
import org.addseq.testing.ExternalSolver;
import org.addseq.testing.ExternalSolver.Format;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives the exports to other solvers. */
class ModelExportSlowTest {
  private static final Duration CAP = Duration.ofMinutes(2);
  private static final List<Goal> SMALL =
      List.of(
          Goal.of(1),
          Goal.of(1).withMaxDepth(0),
          Goal.of(2).withWeights(Weights.of(1, 0)).withMaxDepth(1),
          Goal.of(3, 7, 11).withWeights(Weights.of(1, 0.8)),
          Goal.of(12).withWeights(Weights.of(1, 2.5)),
          Goal.of(15).withWeights(Weights.of(1, 1e-30)).withMaxDepth(1_000_000),
          Goal.of(15).withMaxDepth(4),
          Goal.of(7, 13).withWeights(Weights.of(2, 1)).withMaxDepth(4));

  private static void require(ExternalSolver solver) {
    String reason = solver.command() + " is not installed";
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      assertThat(solver.isInstalled()).withFailMessage(reason).isTrue();
    }
    assumeTrue(solver.isInstalled(), reason);
  }

  private static void assertOptimum(
      ExternalSolver solver, Format format, Model model, BigDecimal cost, String... options) {
    String text = format == Format.LP ? model.toLp() : model.toMps();
    ExternalSolver.Result result = solver.solve(text, format, CAP, options);
    assertThat(result.optimal()).as("%s", model).isTrue();
    assertThat(result.objective()).as("%s", model).isCloseTo(cost.doubleValue(), within(0.006));
  }

  @ParameterizedTest
  @CsvSource({"GLPSOL, LP", "GLPSOL, MPS", "CBC, LP", "CBC, MPS"})
  void otherSolversFindTheKnownOptima(ExternalSolver solver, Format format) {
    require(solver);
    for (Goal goal : SMALL) {
      BigDecimal cost = goal.weights().cost(new BruteForce(goal).best());
      assertOptimum(solver, format, new Model(goal), cost);
      assertOptimum(solver, format, new Model(goal).withoutCuts(), cost);
    }
    for (Reference.Case known : Reference.cases("paper-cases.tsv").subList(18, 20)) {
      assertOptimum(solver, format, new Model(known.goal()), known.cost());
    }
  }

  @Test
  void glpsolFindsTheSameRelaxation() {
    require(ExternalSolver.GLPSOL);
    List<Goal> goals = new ArrayList<>(SMALL);
    goals.add(Goal.of(23, 41, 67).withWeights(Weights.of(2, 1)).withMaxDepth(8));
    for (Goal goal : goals) {
      for (boolean cuts : new boolean[] {true, false}) {
        BigDecimal ours =
            RelaxedCost.of(new PaperModel(goal, cuts), Effort.standard()).orElseThrow();
        Model model = cuts ? new Model(goal) : new Model(goal).withoutCuts();
        assertOptimum(ExternalSolver.GLPSOL, Format.LP, model, ours, "--nomip");
      }
    }
  }
}
