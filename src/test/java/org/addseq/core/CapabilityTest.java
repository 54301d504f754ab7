package org.addseq.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.junit.jupiter.api.Test;

class CapabilityTest {
  private static final Goal PLAIN = Goal.of(31);

  /** For each component of a goal, a goal that differs from the plain one in that alone. */
  private static final Map<String, Goal> VARIED =
      Map.of(
          "targets",
          Goal.of(7, 31),
          "weights",
          PLAIN.withWeights(Weights.of(2, 1)),
          "maxDepth",
          PLAIN.withMaxDepth(5),
          "given",
          PLAIN.withMoreGiven(List.of(Given.of(3, 0))),
          "order",
          PLAIN.withOrder(BigInteger.valueOf(66)),
          "subtraction",
          PLAIN.withSubtraction(),
          "maxTemporaries",
          PLAIN.withMaxTemporaries(2));

  @Test
  void everyComponentOfAGoalIsAFeatureThatMustBeDeclared() {
    Capability none = new Capability(Set.of(), Limits.BITS, Limits.TARGETS);

    assertThat(Arrays.stream(Goal.class.getRecordComponents()).map(RecordComponent::getName))
        .containsExactlyInAnyOrderElementsOf(VARIED.keySet());
    assertThat(none.covers(PLAIN)).isTrue();
    assertThat(VARIED.values()).noneMatch(none::covers);
    assertThat(VARIED.values())
        .allMatch(new Capability(EnumSet.allOf(Feature.class), 5, 2)::covers);
  }

  @Test
  void solverNeverSeesAGoalThatItHasNotDeclared() {
    Solver claimsSeven =
        new Solver("a test", Capability.of(Feature.WEIGHTS).upToBits(5)) {
          @Override
          public Search begin(Incumbent incumbent) {
            incumbent.raiseBound(new Tally(3, 4));
            return (effort, turn) -> false;
          }
        };

    Map.of(PLAIN, 7, VARIED.get("weights"), 7, VARIED.get("maxDepth"), 0, Goal.of(63), 0)
        .forEach(
            (goal, bound) -> {
              Incumbent incumbent = new Incumbent(goal, () -> null);
              claimsSeven.improve(incumbent, Effort.standard());
              assertThat(incumbent.bound().length()).isEqualTo(bound);
            });
  }

  @Test
  void refusalNamesTheFeature() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Capability.of(Feature.WEIGHTS).requireFeatures(PLAIN.withMaxDepth(5), "This"))
        .withMessageStartingWith("This does not allow for a depth limit");
  }
}
