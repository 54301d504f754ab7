package org.addseq.engine.start;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.GivenPowers;

/**
 * A goal with fewer options whose sequences lead to sequences for a richer one. Its bounds say
 * nothing of the richer goal.
 *
 * @param lift gives a sequence for the richer goal, which may be too deep
 */
public record Restatement(Goal simpler, UnaryOperator<Sequence> lift) {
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
}
