package org.addseq.engine.start;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.GivenPowers;
import org.addseq.engine.RoundSearch;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * A goal with fewer options whose sequences lead to sequences for a richer one. Its bounds say
 * nothing of the richer goal.
 *
 * @param lift gives a sequence for the richer goal, which may be too deep
 */
public record Restatement(Goal simpler, UnaryOperator<Sequence> lift) {
  private static final long FIRST_WORK_PER_STEP = 10_000;
  private static final long LIFT_WORK_PER_STEP = 1_500;

  /** Returns a goal with other targets and no order, unless that is too large or too deep. */
  public static Optional<Restatement> withoutOrder(Goal goal, List<BigInteger> targets) {
    return poorer(goal, targets, goal.given(), Goal.NO_ORDER, goal.subtraction());
  }

  public static Optional<Restatement> withoutGiven(Goal goal) {
    return poorer(goal, goal.targets(), List.of(), goal.order(), goal.subtraction());
  }

  public static Optional<Restatement> withoutSubtraction(Goal goal) {
    return poorer(goal, goal.targets(), goal.given(), goal.order(), false);
  }

  private static Optional<Restatement> poorer(
      Goal goal, List<BigInteger> targets, List<Given> given, BigInteger order, boolean signed) {
    try {
      Goal simpler = new Goal(targets, goal.weights(), goal.maxDepth(), given, order, signed);
      return Optional.of(new Restatement(simpler, found -> GivenPowers.usedIn(goal, found)));
    } catch (IllegalArgumentException beyondLimits) {
      return Optional.empty();
    }
  }

  Sequence first() {
    return lift.apply(FirstSequence.rough(simpler));
  }

  /** Turns a search for the simpler goal into one for the richer. It keeps a best of its own. */
  public RoundSearch lifted(RoundSearch search) {
    return new RoundSearch() {
      private @Nullable Sequence own;

      @Override
      public Sequence improve(Sequence best, SplittableRandom random, WorkMeter meter) {
        if (!meter.hasTimeFor(HastySequence.workOfDetour(simpler))) {
          return best;
        }
        Sequence known = own;
        if (known == null) {
          known =
              meter.hasTimeFor(HastySequence.workSpared(simpler))
                  ? FirstSequence.rough(simpler)
                  : HastySequence.of(simpler);
          meter.count(FIRST_WORK_PER_STEP * known.length());
        }
        Sequence found = search.improve(known, random, meter);
        boolean gains =
            found.depth() <= simpler.maxDepth()
                && simpler.weights().compare(found.tally(), known.tally()) < 0;
        own = gains ? found : known;
        meter.count(LIFT_WORK_PER_STEP * known.length());
        return lift.apply(gains ? found : known);
      }
    };
  }
}
