package org.addseq.engine.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.engine.run.Effort;
import org.addseq.testing.Exponents;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

class LastResortTest {
  @Test
  void meetsAnyMixOfOptions() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Goal goal = RandomGoals.withOptions(random, 30, 5000);
      Goal frugal =
          goal.withMaxDepth(Goal.ANY_DEPTH).withMaxTemporaries(goal.targets().size() + i % 3);
      for (Goal each : List.of(goal, frugal, frugal.withMaxDepth(frugal.leastDepth()))) {
        assertThat(Verifier.fault(each, Constructions.lastResort(each))).as("%s", each).isEmpty();
      }
    }
  }

  @Test
  void isTheAnswerToAHugeGoalWhoseTimeIsUp() {
    Goal goal = longTargets(2, Limits.BITS).withSubtraction();
    assertThat(answerOutOfTime(goal).steps()).noneMatch(step -> step.isSubtraction());
  }

  @Test
  void isNotTakenWhereTheFirstSequenceIsQuick() {
    Goal goal = longTargets(1, 256).withSubtraction();
    assertThat(answerOutOfTime(goal).tally())
        .isEqualTo(FirstSequence.of(goal).tally())
        .isNotEqualTo(Constructions.lastResort(goal).tally());
  }

  private static Goal longTargets(int count, int bits) {
    Random random = new Random(2);
    List<BigInteger> targets =
        Stream.generate(() -> Exponents.random(random, bits)).limit(count).toList();
    return Goal.of(targets);
  }

  private static Sequence answerOutOfTime(Goal goal) {
    return FirstSequence.of(goal, Effort.ofTime(Duration.ZERO));
  }
}
