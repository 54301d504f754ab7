package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.engine.run.Effort;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProblemTest {
  private static final BigInteger LARGE = new BigInteger(256, new Random(1)).setBit(255);

  @Test
  void ojAlgoProvesTheOpeningLine() {
    Solution solution = sequence(23, 41, 67).minimizeCost(2, 1).maxDepth(8).solve();
    assertThat(solution.toString())
        .contains("cost 15 (5 multipliers, 5 squarers), depth 8, proven optimal by ojAlgo");
    assertThat(solution.engine()).isEqualTo(Engine.ILP);
    assertThat(solution.lowerBound()).isEqualTo(15);
    assertThat(solution.table().rowCount()).isEqualTo(10);
  }

  @Test
  void autoProvesEveryPaperCaseAndLeavesTableOneToOjAlgo() {
    for (Reference.Case known : Reference.cases("paper-cases.tsv")) {
      Solution solution = new Problem(known.goal()).solve();
      assertThat(solution.isOptimal()).as("%s", known).isTrue();
      assertThat(solution.cost()).as("%s", known).isEqualTo(known.cost().doubleValue());
      assertThat(solution.length()).as("%s", known).isEqualTo(known.operators());
      if (!known.goal().limitsDepth()) {
        assertThat(solution.engine()).as("%s", known).isEqualTo(Engine.ILP);
      }
    }
  }

  @Test
  void theTwoExactEnginesAgree() {
    Random random = new Random(2);
    for (int i = 0; i < 40; i++) {
      Problem problem = new Problem(RandomGoals.mixed(random, 8, 70));
      Solution ilp = problem.engine(Engine.ILP).solve();
      Solution search = problem.engine(Engine.SEARCH).solve();
      assertThat(List.of(ilp.isOptimal(), ilp.cost(), ilp.length(), ilp.engine()))
          .as("%s", problem)
          .isEqualTo(List.of(true, search.cost(), search.length(), Engine.ILP));
      assertThat(search.isOptimal()).isTrue();
    }
  }

  @Test
  void searchTakesLargerProblemsAndGoesBeyondStarChains() {
    Solution solution = sequence(12509).solve();
    assertThat(solution.toString()).contains("17 steps", "proven optimal by exact search");
    assertThat(solution.engine()).isEqualTo(Engine.SEARCH);
  }

  @Test
  void orderRepeatsAndTheTargetOneDoNotMatter() {
    assertThat(sequence(67, 23, 1, 41, 23).solve().steps())
        .isEqualTo(sequence(23, 41, 67).solve().steps());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyEngineTakesTheSmallestProblems(Engine engine) {
    Solution one = sequence(1).maxDepth(0).engine(engine).solve();
    assertThat(one.elements()).containsExactly(BigInteger.ONE);
    assertThat(one.isOptimal()).isTrue();
    Solution two = sequence(2).minimizeCost(1, 5).engine(engine).solve();
    assertThat(two.cost()).isEqualTo(5);
    assertThat(two.isOptimal()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyEngineIsHonestAndRepeatableWhenEffortRunsOut(Engine engine) {
    for (Goal goal : List.of(Goal.of(196_591), Goal.of(List.of(LARGE)))) {
      Outcome outcome =
          Solving.afresh(Request.of(goal), engine.id(), Effort.ofWork(5 * Effort.MILLISECOND));
      assertThat(outcome.isOptimal()).isFalse();
      assertThat(outcome.bound().length()).isGreaterThan(goal.leastDepth());
      assertThat(
              Solving.afresh(Request.of(goal), engine.id(), Effort.ofWork(5 * Effort.MILLISECOND)))
          .isEqualTo(outcome);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theShortestTimeLimitStillGivesASequence(Engine engine) {
    Solution solution = sequence(191, 233).engine(engine).timeLimit(Duration.ofNanos(1)).solve();
    assertThat(solution.isOptimal()).isFalse();
    assertThat(solution.lowerBound()).isBetween(9.0, 13.0);
  }

  @Test
  void anEngineGetsNoCreditForWhatIsTooLargeForIt() {
    for (Engine engine : List.of(Engine.ILP, Engine.PAPER)) {
      Solution solution = sequence(4096).engine(engine).solve();
      assertThat(solution.toString()).contains("proven optimal by a counting bound");
      assertThat(solution.engine()).isEqualTo(Engine.WINDOWS);
    }
  }

  @Test
  void decimalWeightsAreExact() {
    Solution tenths = sequence(23, 41, 67).minimizeCost(0.2, 0.1).solve();
    assertThat(tenths.cost()).isEqualTo(1.5);
    assertThat(tenths.lowerBound()).isEqualTo(1.5);
  }

  @Test
  void aFreeChoiceOfOperandsGoesToTheShallowSquarer() {
    assertThat(sequence(3, 4, 7).solve().steps().get(2)).hasToString("4 = 2 + 2");
    assertThat(sequence(3, 4, 7).minimizeCost(1, 2).solve().steps().get(2))
        .hasToString("4 = 3 + 1");
  }

  @Test
  void minimizeDepthComesFirstWhereverItIsWritten() {
    Problem set = sequence(31, 38, 39, 43, 51, 55, 56).engine(Engine.SEARCH);
    for (Problem problem :
        List.of(set.minimizeDepth().maxDepth(9), set.maxDepth(9).minimizeDepth())) {
      assertThat(List.of(problem.solve().depth(), problem.solve().length())).containsExactly(6, 17);
    }
  }

  @Test
  void evaluateUsesExactlyOneProductAStep() {
    BigInteger x = BigInteger.valueOf(3);
    BigInteger modulus = BigInteger.valueOf(1_000_003);
    Solution solution = sequence(67, 1, 23).solve();
    AtomicInteger products = new AtomicInteger();
    List<BigInteger> powers =
        solution.evaluate(
            x,
            (a, b) -> {
              products.incrementAndGet();
              return a.multiply(b).mod(modulus);
            });
    assertThat(powers)
        .isEqualTo(solution.targets().stream().map(n -> x.modPow(n, modulus)).toList());
    assertThat(products).hasValue(solution.length());
  }

  @Test
  void anInterruptEndsASolve() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> sequence(LARGE).solve()).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aMistakeNamesItsFix() {
    Problem problem = sequence(23, 41, 67);
    refused(() -> sequence(), "at least one");
    refused(() -> sequence(5, 0), "1 or more");
    refused(() -> sequence(-5), "-5");
    refused(() -> problem.maxDepth(6), "maxDepth(7)");
    refused(() -> problem.minimizeCost(0, 1), "more than 0");
    refused(() -> problem.minimizeCost(1, -1), "0 or more");
    refused(() -> problem.minimizeCost(Double.NaN, 1), "NaN");
    refused(() -> problem.minimizeCost(1, Double.MAX_VALUE), "divide all");
    refused(() -> problem.timeLimit(Duration.ZERO), "longer than zero");
    for (double times : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      refused(() -> problem.effort(times), "effort(10)");
    }
    refused(() -> problem.timeLimit(null), "null");
    refused(() -> problem.engine(null), "Engine.AUTO");
    refused(() -> problem.tradeoff(6, 9), "least possible depth is 7");
    refused(() -> problem.tradeoff(9, 8), "smaller one first");
    refused(() -> problem.tradeoff(7, Integer.MAX_VALUE), "tradeoff()");
    refused(() -> sequence(BigInteger.TWO.pow(20_000)), "16384");
    refused(() -> sequence(LARGE).countOptimal(), "solve()");
  }

  private static void refused(ThrowingCallable call, String fix) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(fix);
  }

  @Test
  void moreEffortProvesWhatLessLeavesOpen() {
    assertThat(sequence(6271).effort(0.00001).solve().isOptimal()).isFalse();
    assertThat(sequence(6271).effort(1e300).solve().isOptimal()).isTrue();
  }

  @Test
  void theLastOfEffortAndTimeLimitHolds() {
    Problem problem = sequence(23);
    Duration minute = Duration.ofMinutes(1);
    assertThat(problem.timeLimit(minute).effort(3)).isEqualTo(problem.effort(3));
    assertThat(problem.effort(3).timeLimit(minute)).isEqualTo(problem.timeLimit(minute));
    assertThat(problem.effort(1)).isEqualTo(problem).isNotEqualTo(problem.effort(3));
  }
}
