package org.addseq.teach.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Limits;
import org.addseq.core.Sequence;
import org.addseq.core.Verifier;
import org.addseq.testing.RandomGoals;
import org.junit.jupiter.api.Test;

class TextbookMethodTest {
  private final Random random = new Random(3);

  @Test
  void everyMethodMakesEveryTarget() {
    LongStream.rangeClosed(1, 300).forEach(n -> assertThat(refusals(Goal.of(n))).isEmpty());
    for (int i = 0; i < 300; i++) {
      assertThat(refusals(RandomGoals.plain(random, 2 + i % 9, 4 << (i % 12)))).isEmpty();
    }
  }

  @Test
  void methodsForSetsJoinFromTwoTargetsOtherThanOne() {
    assertThat(TextbookMethod.forGoal(Goal.of(1, 15)))
        .map(TextbookMethod::name)
        .doesNotContain("Yao");
    assertThat(TextbookMethod.forGoal(Goal.of(7, 15)))
        .map(TextbookMethod::name)
        .contains("Yao", "Bos-Coster");
  }

  @Test
  void onlyFactorAndPowerTreeRefuseLargeTargets() {
    assertThat(refusals(Goal.of(Long.MAX_VALUE))).containsExactly("power tree");
    assertThat(refusals(randomGoal(1, Limits.BITS / 4))).containsExactly("factor", "power tree");
    assertThat(refusals(randomGoal(5, 200))).containsExactly("factor", "power tree");
  }

  @Test
  void factorServesALargePrimeButNotTwoLargeFactors() {
    assertThat(new FactorMethod().attempt(Goal.of((1L << 61) - 1)).sequence()).isPresent();
    assertThat(new FactorMethod().attempt(Goal.of(2147483647L * 2147483629L)).note())
        .startsWith("too large");
  }

  @Test
  void everyMethodRefusesASetThatWouldFillTheMemory() {
    Goal goal = randomGoal(Limits.TARGETS, 60);
    assertThat(refusals(goal)).hasSameSizeAs(TextbookMethod.forGoal(goal));
  }

  @Test
  void aDigitMethodPrefersAWidthThatMeetsTheDepthLimit() {
    int narrowed = 0;
    for (int n = 3; n < 600; n++) {
      Sequence free = new MaryMethod().attempt(Goal.of(n, 601)).sequence().orElseThrow();
      for (int width = 2; width <= 4; width++) {
        int depth = new MaryMethod().withWidth(Goal.of(n, 601), width).depth();
        if (depth < free.depth()) {
          narrowed++;
          MethodResult limited = new MaryMethod().attempt(Goal.of(n, 601).withMaxDepth(depth));
          assertThat(limited.sequence().orElseThrow().depth()).isLessThanOrEqualTo(depth);
        }
      }
    }
    assertThat(narrowed).isPositive();
  }

  @Test
  void aWrongSequenceIsCaught() {
    TextbookMethod faulty =
        new TextbookMethod("faulty") {
          @Override
          MethodResult build(Goal goal) {
            return BinaryMethod.LEFT_TO_RIGHT.build(Goal.of(14));
          }
        };
    assertThatThrownBy(() -> faulty.attempt(Goal.of(15)))
        .isInstanceOf(InternalFault.class)
        .hasMessageContaining("faulty method went wrong: no step makes the target 15");
  }

  @Test
  void anInterruptStopsAMethod() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> BinaryMethod.LEFT_TO_RIGHT.attempt(Goal.of(15)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private Goal randomGoal(int targets, int bits) {
    return Goal.of(Stream.generate(() -> new BigInteger(bits, random)).limit(targets).toList());
  }

  /** Verifies each method's sequence, and returns the names of the methods that have none. */
  private static List<String> refusals(Goal goal) {
    List<String> names = new ArrayList<>();
    for (TextbookMethod method : TextbookMethod.forGoal(goal)) {
      MethodResult attempt = method.attempt(goal);
      if (attempt.sequence().isPresent()) {
        assertThat(Verifier.fault(goal, attempt.sequence().get())).as(method.name()).isEmpty();
      } else {
        assertThat(attempt.note()).startsWith("too large: ");
        names.add(method.name());
      }
    }
    return names;
  }
}
