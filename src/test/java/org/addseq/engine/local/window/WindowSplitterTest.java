package org.addseq.engine.local.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.addseq.core.AdditionPool;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.engine.local.window.WindowSplit.Term;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.addseq.engine.start.FirstSequence;
import org.addseq.testing.ShapedGoals;
import org.junit.jupiter.api.Test;

class WindowSplitterTest {
  private final WorkMeter meter = new WorkMeter(Effort.standard(), 0);

  @Test
  void carriesWhereWindowsSideBySideWouldTakeMoreTerms() {
    // 57 + 4 * 57 is 100011101 in binary, and none of its windows is 111001.
    DictionaryWord three = new DictionaryWord(BigInteger.ONE, 1, BigInteger.ONE);
    DictionaryWord seven = new DictionaryWord(three.value, 1, BigInteger.ONE);
    DictionaryWord fiftySeven = new DictionaryWord(seven.value, 3, BigInteger.ONE);
    Dictionary dictionary = new Dictionary(List.of(DictionaryWord.ONE, three, seven, fiftySeven));
    ExponentBits exponent = new ExponentBits(BigInteger.valueOf((1 << 12) + 57 + (57 << 2)));
    WindowSplit split =
        new WindowSplitter(
                new LayeredBeam(),
                exponent,
                dictionary,
                new Term(0, 12),
                Goal.ANY_DEPTH,
                WindowSplitter.UNSIGNED)
            .split(64, 10, meter);
    assertThat(split.tail()).containsExactly(new Term(3, 2), new Term(3, 0));
  }

  @Test
  void plansOverRandomDictionariesHoldBothWaysRound() {
    Random random = new Random(1);
    SplittableRandom moves = new SplittableRandom(1);
    int plans = 0;
    for (int i = 0; i < 80; i++) {
      Goal plain = Goal.of(List.of(ShapedGoals.exponent(random, 2 + random.nextInt(400))));
      Goal goal = i % 2 == 0 ? plain : plain.withSubtraction();
      DictionaryMutations mutations = new DictionaryMutations(goal, moves, meter);
      WindowPlanner planner = new WindowPlanner(goal, false);
      List<Dictionary> seeds = SeedDictionaries.of(goal, FirstSequence::of);
      Dictionary dictionary = seeds.get(seeds.size() - 1);
      WindowPlan plan = planner.plan(dictionary, 0, 8, Integer.MAX_VALUE, meter);
      for (int move = 0; move < 20 && plan != null; move++) {
        check(goal, planner, plan);
        plans++;
        plan = planner.plan(mutations.mutate(plan), 0, 8, Integer.MAX_VALUE, meter);
      }
    }
    assertThat(plans).isGreaterThan(800);
  }

  private static void check(Goal goal, WindowPlanner planner, WindowPlan plan) {
    AdditionPool forwards = new AdditionPool();
    planner.addTo(forwards, plan);
    WindowSplit split = plan.splits().get(0);
    ChainTransposition transposition =
        new ChainTransposition(plan.dictionary(), split, split.headDoublings());
    AdditionPool backwards = new AdditionPool();
    transposition.addTo(backwards);
    check(goal.withMaxDepth(split.depth(plan.dictionary())), forwards, plan);
    check(goal.withMaxDepth(transposition.depth()), backwards, plan);
  }

  private static void check(Goal goal, AdditionPool pool, WindowPlan plan) {
    Sequence sequence = pool.build(goal.targets());
    assertThat(Verifier.fault(goal, sequence)).isEmpty();
    assertThat((double) sequence.length()).isLessThanOrEqualTo(plan.cost());
  }
}
