package org.addseq;

import static org.addseq.AddSeq.compare;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.plan.DepthSweep;
import org.addseq.engine.run.Effort;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

class TradeoffTest {
  private static final Problem SET_A = sequence(31, 38, 39, 43, 51, 55, 56);
  private static final Problem SET_B = sequence(9, 10, 29, 31, 33, 35, 44, 46, 51);

  private static List<Integer> lengths(Tradeoff tradeoff) {
    assertThat(tradeoff.curve().points()).allMatch(Outcome::isOptimal);
    return tradeoff.curve().points().stream().map(point -> point.sequence().length()).toList();
  }

  @Test
  void endsAtTheFirstDepthThatReachesTheOptimumAndNotAtAPlateau() {
    assertThat(lengths(SET_A.tradeoff())).containsExactly(17, 15, 14, 13);
    assertThat(lengths(SET_B.tradeoff())).containsExactly(17, 15, 14, 14, 13);
    assertThat(lengths(sequence(1).tradeoff())).containsExactly(0);
  }

  @Test
  void endsAtMaxDepthUnlessARangeIsGiven() {
    Problem limited = SET_A.engine(Engine.SEARCH).maxDepth(7);
    assertThat(lengths(limited.tradeoff())).containsExactly(17, 15);
    assertThat(lengths(limited.tradeoff(8, 11))).containsExactly(14, 13, 13, 13);
    assertThat(lengths(limited.tradeoff(30, 31))).containsExactly(13, 13);
  }

  @Test
  void answersPastItsEndOnlyWhereDepthGainsNothing() {
    Problem problem = SET_A.engine(Engine.SEARCH);
    assertThat(problem.tradeoff().at(20).length()).isEqualTo(13);
    assertThat(problem.tradeoff().at(20).isOptimal()).isTrue();
    Tradeoff cut = problem.maxDepth(7).tradeoff();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cut.at(8))
        .withMessageContaining("6 to 7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cut.at(5))
        .withMessageContaining("depth is 6");
    assertThat(compare(cut, problem.tradeoff()).table().rowCount()).isEqualTo(6);
  }

  @Test
  void everyPointIsWhatSolvingAtThatDepthGives() {
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      Problem problem =
          new Problem(RandomGoals.mixed(random, 6, 50).withMaxDepth(Goal.ANY_DEPTH))
              .engine(Engine.SEARCH);
      List<Outcome> points = problem.tradeoff().curve().points();
      for (Outcome point : points) {
        Outcome alone = problem.maxDepth(point.goal().maxDepth()).solve().outcome();
        assertThat(point.isOptimal()).isTrue();
        assertThat(rank(point, alone)).as("%s", point.goal()).isZero();
        boolean isLast = point.equals(points.get(points.size() - 1));
        assertThat(rank(point, problem.solve().outcome()) == 0)
            .as("%s", point.goal())
            .isEqualTo(isLast);
      }
    }
  }

  @Test
  void anUnprovenCurveNeverRisesAndKeepsToOneEffort() {
    Goal goal = Goal.of(List.of(new BigInteger(300, new Random(5))));
    Effort effort = Effort.ofWork(200 * Effort.MILLISECOND);
    TradeoffCurve curve =
        new DepthSweep(Engine.AUTO.id(), goal, effort).untilFlat(0, Goal.ANY_DEPTH);
    assertThat(curve.points()).hasSizeGreaterThan(2).noneMatch(Outcome::isOptimal);
    assertThat(curve.points()).isSortedAccordingTo((shallow, deep) -> rank(deep, shallow));
    assertThat(effort.spent()).isLessThan(250 * Effort.MILLISECOND);
  }

  @Test
  void aLongCurveIsProvenAtEveryDepth() {
    Problem odd =
        sequence(3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39)
            .engine(Engine.SEARCH);
    List<Integer> lengths = lengths(odd.tradeoff());
    assertThat(lengths).hasSize(15).endsWith(21, 20);
  }

  @Test
  void thePointsOfACurveShareTheirTargets() {
    List<Outcome> points = SET_A.engine(Engine.SEARCH).tradeoff(6, 500).curve().points();
    assertThat(points)
        .allSatisfy(
            point -> assertThat(point.goal().targets()).isSameAs(points.get(0).goal().targets()));
  }

  private static int rank(Outcome a, Outcome b) {
    return a.goal().weights().compare(a.sequence().tally(), b.sequence().tally());
  }
}
