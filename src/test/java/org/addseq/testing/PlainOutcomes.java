package org.addseq.testing;

import java.math.BigInteger;
import java.util.Random;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Tally;

/** Unproven outcomes of a fixed shape, for tests that must not depend on an engine's choices. */
public final class PlainOutcomes {
  private PlainOutcomes() {}

  /** Makes each target by the binary method, from the highest bit down. */
  public static Outcome binary(Goal goal) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : goal.targets()) {
      BigInteger value = BigInteger.ONE;
      for (int bit = target.bitLength() - 2; bit >= 0; bit--) {
        value = builder.add(value, value);
        value = target.testBit(bit) ? builder.add(value, BigInteger.ONE) : value;
      }
    }
    return outcome(goal, builder);
  }

  /** Splits small targets at random, so that many values are alive at once. */
  public static Outcome tangled(Goal goal, Random random) {
    SequenceBuilder builder = new SequenceBuilder();
    goal.targets().forEach(target -> split(target.intValueExact(), builder, random));
    return outcome(goal, builder);
  }

  private static long split(int value, SequenceBuilder builder, Random random) {
    if (builder.contains(BigInteger.valueOf(value))) {
      return value;
    }
    int part = value % 2 == 0 ? value / 2 : 1 + random.nextInt(Math.min(value - 1, 50));
    return builder.add(split(part, builder, random), split(value - part, builder, random));
  }

  private static Outcome outcome(Goal goal, SequenceBuilder builder) {
    return new Outcome(
        goal,
        builder.build(goal.targets()),
        Tally.NONE,
        new Outcome.Source(EngineId.SEARCH, "exact search", false));
  }
}
