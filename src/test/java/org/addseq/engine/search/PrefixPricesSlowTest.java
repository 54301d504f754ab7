package org.addseq.engine.search;

import static org.addseq.engine.search.BranchingStrategy.FIRST;
import static org.addseq.engine.search.BranchingStrategy.WITH_PREFIXES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.addseq.AddSeq;
import org.addseq.Solution;
import org.addseq.core.Goal;
import org.addseq.engine.BranchShare;
import org.addseq.engine.Prices;
import org.addseq.engine.run.Effort;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

class PrefixPricesSlowTest {
  private static final long ROOM = 32 << 20;

  /** One lost branch seldom changes the least price, but it does change the count of optima. */
  @Test
  void loseNoOptimumWhateverEachLaneRemembers() {
    Random random = new Random(16);
    for (int i = 0; i < Integer.getInteger("prefix.cases", 100); i++) {
      Goal goal = RandomGoals.mixed(random, 5, 120).withMaxDepth(Goal.ANY_DEPTH);
      if (goal.leastDepth() == 0) {
        continue;
      }
      OperatorPrices prices = new OperatorPrices(Prices.of(goal));
      ChainTable table = new ChainTable(prices, goal.largest().intValue());
      List<BackwardSearch> lanes =
          List.of(new BackwardSearch(prices, table), new BackwardSearch(prices, table));
      Question question = Question.of(goal, 0);
      while (lanes.get(0).ask(question, Effort.standard()) == Answer.Without.NONE) {
        question = question.within(question.limit() + 1);
      }
      ElementSets plain = new ElementSets(ROOM);
      lanes.get(0).collect(question, FIRST, BranchShare.alone(), plain, Effort.standard());
      assertThat(plain.isFull()).isFalse();
      Question looser = question.within(question.limit() + prices.multiplier);
      lanes.get(0).ask(looser, WITH_PREFIXES, BranchShare.alone(), Effort.standard());
      assertThat(countInLanes(lanes, question)).as("%s", goal).isEqualTo(plain.size());
    }
  }

  private static int countInLanes(List<BackwardSearch> lanes, Question question) {
    ElementSets sets = new ElementSets(2 * ROOM);
    List<ElementSets> parts = sets.divide(Effort.LANES);
    BranchShare.race(
        Effort.standard(),
        (share, effort) ->
            lanes
                .get(share.lane())
                .collect(question, WITH_PREFIXES, share, parts.get(share.lane()), effort),
        ended -> false);
    return sets.join();
  }

  @Test
  void neverRefuteASequenceWhenTheEffortEnds() {
    Goal goal = Goal.of(87, 149, 211, 239);
    OperatorPrices prices = new OperatorPrices(Prices.of(goal));
    Question question = Question.of(goal, AddSeq.sequence(goal.targets()).solve().length());
    BackwardSearch search = new BackwardSearch(prices, new ChainTable(prices, 239));
    Answer answer = Answer.Without.UNKNOWN;
    for (long work = 0; answer == Answer.Without.UNKNOWN; work += 200) {
      answer = search.ask(question, WITH_PREFIXES, BranchShare.alone(), Effort.ofWork(work));
    }
    assertThat(answer).isInstanceOf(Answer.Found.class);
  }

  @Test
  void proveTenTargetsBelow1024() {
    Solution solution = AddSeq.sequence(64, 127, 293, 295, 334, 360, 568, 727, 902, 997).solve();
    assertThat(solution.isOptimal()).isTrue();
  }
}
