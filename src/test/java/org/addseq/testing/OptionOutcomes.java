package org.addseq.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.ShallowestTrees;
import org.addseq.core.Tally;

/** Unproven outcomes of a fixed shape, for goals with given powers, an order or subtraction. */
public final class OptionOutcomes {
  /** 62 and 128 share an element. */
  public static final Outcome CONGRUENT =
      written(
          Goal.of(4, 62, 128).withOrder(BigInteger.valueOf(66)),
          "1+1 2+2 4+4 8+8 16+16 32+32 64+64");

  /** 3 is a given target, 5 is unused, and 7 comes late. */
  public static final Outcome GIVEN = written(given(Goal.of(3, 13), "3@0 5@0 7@2"), "3+3 7+6");

  public static final Outcome SIGNED =
      written(Goal.of(15).withSubtraction(), "1+1 2+2 4+4 8+8 16-1");

  /** Every option at once, and every kind of step. */
  public static final Outcome MIXED =
      written(
          given(Goal.of(9, 47), "3@0 5@0 7@2").withOrder(BigInteger.valueOf(30)).withSubtraction(),
          "3+3 7+3 10+10 20-3 6+3");

  private OptionOutcomes() {}

  /** Returns the shapes that are easy to get wrong, then so many random ones. */
  public static List<Outcome> assorted(int randomOnes) {
    List<Outcome> outcomes =
        new ArrayList<>(
            List.of(
                CONGRUENT,
                GIVEN,
                SIGNED,
                MIXED,
                // No step at all, and no use for x.
                written(given(Goal.of(5), "5@1"), ""),
                written(given(Goal.of(5, 15, 21), "5@0").withOrder(BigInteger.TEN), ""),
                // A multiplier and no squarer; a division and nothing else.
                written(given(Goal.of(8), "3@0 5@0"), "5+3"),
                written(given(Goal.of(2), "3@0 5@0").withSubtraction(), "5-3"),
                // A given power is made again.
                written(given(Goal.of(3), "3@9").withMaxDepth(2), "1+1 2+1"),
                // 2 serves for 5, so nothing reads the step that makes 5.
                written(Goal.of(5).withOrder(BigInteger.valueOf(3)), "1+1 2+2 4+1"),
                shallowest(
                    given(Goal.of(7, (1L << 50) + 3, (1L << 51) + 7), "7@0 1125899906842627@1"))));
    Random random = new Random(14);
    for (int i = 0; i < randomOnes; i++) {
      outcomes.add(shallowest(RandomGoals.withOptions(random, 4, 200)));
    }
    return outcomes;
  }

  public static Outcome shallowest(Goal goal) {
    return outcome(goal, ShallowestTrees.of(goal));
  }

  private static Goal given(Goal goal, String powers) {
    return goal.withMoreGiven(
        Arrays.stream(powers.split(" "))
            .map(power -> power.split("@", -1))
            .map(power -> Given.of(Long.parseLong(power[0]), Integer.parseInt(power[1])))
            .toList());
  }

  private static Outcome written(Goal goal, String steps) {
    SequenceBuilder builder = new SequenceBuilder();
    List<BigInteger> wanted = new ArrayList<>();
    for (String step : steps.isEmpty() ? new String[0] : steps.split(" ", -1)) {
      String[] operands = step.split("[+-]", -1);
      BigInteger left = new BigInteger(operands[0]);
      BigInteger right = new BigInteger(operands[1]);
      wanted.add(step.contains("-") ? builder.subtract(left, right) : builder.add(left, right));
    }
    goal.given().forEach(builder::given);
    goal.reducedTargets().stream().filter(builder::contains).forEach(wanted::add);
    return outcome(goal, builder.build(wanted));
  }

  private static Outcome outcome(Goal goal, Sequence sequence) {
    return new Outcome(goal, sequence, Tally.NONE, Outcome.Source.unaided("a test"));
  }
}
