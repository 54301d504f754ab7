package org.addseq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.addseq.core.Sequence.Operation;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Outcome.Source SOURCE = new Outcome.Source(EngineId.SEARCH, "a test", false);

  /** Takes the indices of the operands, two for each operation. */
  private static Sequence program(int... operands) {
    return new Sequence(
        IntStream.range(0, operands.length / 2)
            .mapToObj(i -> new Operation(operands[2 * i], operands[2 * i + 1]))
            .toList());
  }

  private static String fault(Goal goal, int... operands) {
    return Verifier.fault(goal, program(operands)).orElse("none");
  }

  @Test
  void acceptsARightSequence() {
    assertThat(fault(Goal.of(1, 3, 5), 0, 0, 1, 0, 2, 1)).isEqualTo("none");
    assertThat(fault(Goal.of(1))).isEqualTo("none");
  }

  @Test
  void aProgramNeedNotAscendThoughItsElementsDo() {
    Sequence sequence = program(0, 0, 1, 1, 1, 0, 2, 3);
    Goal goal = Goal.of(3, 7).withMaxDepth(3);
    assertThat(Verifier.fault(goal, sequence)).isEmpty();
    assertThat(sequence.indicesOf(goal.targets())).containsExactly(3, 4);
    assertThat(sequence.elements()).hasToString("[1, 2, 3, 4, 7]");
    assertThat(sequence.steps()).hasToString("[2 = 1 + 1, 4 = 2 + 2, 3 = 2 + 1, 7 = 4 + 3]");
    assertThat(sequence.steps()).map(Step::depth).containsExactly(1, 2, 2, 3);
  }

  @Test
  void namesEachKindOfFault() {
    assertThat(fault(Goal.of(4), 0, 0, 1, 1, 1, 0, 3, 0)).isEqualTo("4 is made twice");
    assertThat(fault(Goal.of(3), 0, 0, 0, 1)).contains("smaller operand first");
    assertThat(fault(Goal.of(4).withMaxDepth(2), 0, 0, 1, 0, 2, 0)).contains("limit of 2");
    assertThat(fault(Goal.of(2, 4), 0, 0, 1, 0)).contains("target 4");
  }

  @Test
  void believesNoValueOrDepthThatASequenceDerived() throws ReflectiveOperationException {
    for (var wrong : Map.<String, Object>of("values", BigInteger.TEN, "depths", 1).entrySet()) {
      Sequence sequence = program(0, 0, 1, 0);
      Field derived = Sequence.class.getDeclaredField(wrong.getKey());
      derived.setAccessible(true);
      Array.set(derived.get(sequence), 2, wrong.getValue());
      assertThat(Verifier.fault(Goal.of(2), sequence).orElseThrow()).contains("value and depth");
    }
  }

  @Test
  void noOutcomeHasAWrongSequenceOrBound() {
    Sequence four = program(0, 0, 1, 0, 2, 0);
    assertThatExceptionOfType(InternalFault.class)
        .isThrownBy(() -> new Outcome(Goal.of(5), four, Tally.NONE, SOURCE));
    assertThatExceptionOfType(InternalFault.class)
        .isThrownBy(() -> new Outcome(Goal.of(4), four, new Tally(3, 1), SOURCE));
    Outcome right = new Outcome(Goal.of(4), four, Tally.NONE, SOURCE);
    assertThatExceptionOfType(InternalFault.class)
        .isThrownBy(() -> right.at(2, Tally.NONE, SOURCE));
  }

  @Test
  void anOptionCountsOnlyIfTheGoalHasIt() {
    Given five = Given.of(5, 2);
    Sequence nine =
        new Sequence(List.of(five), List.of(new Operation(1, 1), new Operation(2, 0, true)));
    Goal given = Goal.of(9).withMoreGiven(List.of(five));
    Goal both = given.withSubtraction();

    assertThat(Verifier.fault(both.withMaxDepth(4), nine)).isEmpty();
    assertThat(Verifier.fault(given, nine))
        .contains("9 comes from a subtraction that is not allowed");
    assertThat(
            Verifier.fault(
                Goal.of(9).withSubtraction().withMoreGiven(List.of(Given.of(5, 3))), nine))
        .contains("5 is not given at depth 2");
    Goal three = both.withTargets(List.of(BigInteger.valueOf(3)));
    assertThat(Verifier.fault(three, nine)).contains("no step makes the target 3");
    assertThat(Verifier.fault(three.withOrder(BigInteger.valueOf(6)), nine)).isEmpty();
    assertThat(Verifier.fault(both, new Sequence(List.of(new Operation(0, 0, true))))).isPresent();
  }
}
