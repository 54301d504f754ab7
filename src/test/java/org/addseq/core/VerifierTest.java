package org.addseq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Step TWO = step(2, 1, 1, 1);
  private static final Step THREE = step(3, 2, 1, 2);
  private static final Outcome.Source SOURCE = new Outcome.Source(EngineId.SEARCH, "a test", false);

  private static Step step(long value, long left, long right, int depth) {
    return new Step(
        BigInteger.valueOf(value), BigInteger.valueOf(left), BigInteger.valueOf(right), depth);
  }

  private static String fault(Goal goal, Step... steps) {
    return Verifier.fault(goal, new Sequence(List.of(steps))).orElse("none");
  }

  @Test
  void acceptsARightSequence() {
    assertThat(fault(Goal.of(1, 3, 5), TWO, THREE, step(5, 3, 2, 3))).isEqualTo("none");
    assertThat(fault(Goal.of(1))).isEqualTo("none");
  }

  @Test
  void namesEachKindOfFault() {
    assertThat(fault(Goal.of(3), TWO, THREE, THREE)).contains("not larger");
    assertThat(fault(Goal.of(5), TWO, step(5, 3, 2, 3))).contains("operand that no earlier step");
    assertThat(fault(Goal.of(5), TWO, step(5, 2, 2, 2))).contains("not the sum");
    assertThat(fault(Goal.of(3), TWO, step(3, 2, 1, 1))).contains("wrong depth");
    assertThat(fault(Goal.of(4).withMaxDepth(2), TWO, THREE, step(4, 3, 1, 3)))
        .contains("limit of 2");
    assertThat(fault(Goal.of(2, 4), TWO, THREE)).contains("target 4");
  }

  @Test
  void noOutcomeHasAWrongSequenceOrBound() {
    Sequence four = new Sequence(List.of(TWO, THREE, step(4, 3, 1, 3)));
    assertThatExceptionOfType(InternalFault.class)
        .isThrownBy(() -> new Outcome(Goal.of(5), four, Tally.NONE, SOURCE));
    assertThatExceptionOfType(InternalFault.class)
        .isThrownBy(() -> new Outcome(Goal.of(4), four, new Tally(3, 1), SOURCE));
    Outcome right = new Outcome(Goal.of(4), four, Tally.NONE, SOURCE);
    assertThatExceptionOfType(InternalFault.class)
        .isThrownBy(() -> right.at(2, Tally.NONE, SOURCE));
  }
}
