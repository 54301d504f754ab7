package org.addseq.engine.local.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Weights;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.junit.jupiter.api.Test;

class BeamDescentTest {
  @Test
  void staysNearItsQuotaWhereHalvingIsDear() {
    Goal goal = Goal.of(2274317811822100482L).withWeights(Weights.of(1, 2));
    Sequence start = GreedyAscent.onFibonacciNumbers(goal);
    long quota = Effort.MILLISECOND / 2;
    for (int seed = 0; seed < 10; seed++) {
      Effort effort = Effort.ofWork(100 * quota);
      BeamDescent.rebuild(goal, start, new SplittableRandom(seed), new WorkMeter(effort, quota));
      assertThat(effort.spent()).isBetween(1L, 5 * quota);
    }
  }
}
