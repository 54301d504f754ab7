package org.addseq.engine.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.addseq.core.EngineId;
import org.addseq.core.Feature;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Tally;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;
import org.addseq.engine.start.Restatement;

/**
 * Solves a goal without each of its options in turn, just as a user would, so that no option makes
 * a result worse. Only sequences are taken from there: a poorer goal's bound does not hold.
 */
final class PoorerGoals {
  private final Map<Goal, Attempt> solved = new HashMap<>();

  /** Offers an attempt what an engine finds for each goal that has one option fewer. */
  void offerTo(Attempt attempt, EngineId engine, Effort effort) {
    Goal richer = attempt.incumbent.goal();
    if (richer.isPlain() || attempt.isProven() || !hasTime(richer, effort)) {
      return;
    }
    List<Restatement> poorer = withOneOptionFewer(attempt);
    for (int i = 0; i < poorer.size() && !attempt.isProven(); i++) {
      Goal goal = poorer.get(i).simpler();
      if (!hasTime(goal, effort)) {
        continue;
      }
      // A solver keeps what it learns, so only a new planner does what it would do alone.
      Planner planner = new Planner(engine);
      boolean isNew = !solved.containsKey(goal);
      Attempt other = solved.computeIfAbsent(goal, planner::begin);
      try {
        if (isNew && effort.isWhole()) {
          planner.run(other, effort.again(), this);
        } else if (isNew && !effort.isSpent()) {
          planner.run(other, effort.fraction(1.0 / (poorer.size() + 1 - i)), this);
        }
      } finally {
        // What was found before a stop is kept too, as it is: a stop leaves no time to lift it.
        attempt.takeSequence(other);
      }
      attempt.takeSequence(other, poorer.get(i).lift());
    }
  }

  private static boolean hasTime(Goal goal, Effort effort) {
    return effort.hasTimeFor(FirstSequence.workOfDetour(goal));
  }

  /** Returns what a goal's own search gets of an effort that each poorer goal has had in full. */
  static Effort ownPart(Goal goal, Effort effort) {
    long options = options(goal);
    return options > 1 && effort.isWhole() ? effort.fraction(1.0 / options) : effort;
  }

  static long options(Goal goal) {
    return Stream.of(Feature.GIVEN_POWERS, Feature.ORDER, Feature.SUBTRACTION)
        .filter(option -> option.isUsedBy(goal))
        .count();
  }

  private static List<Restatement> withOneOptionFewer(Attempt attempt) {
    Goal goal = attempt.incumbent.goal();
    Tally toBeat = attempt.incumbent.best().tally();
    List<Restatement> poorer = new ArrayList<>();
    if (goal.subtraction()) {
      Restatement.withoutSubtraction(goal).ifPresent(poorer::add);
    }
    if (!goal.given().isEmpty()) {
      Restatement.withoutGiven(goal).ifPresent(poorer::add);
    }
    if (goal.hasOrder()) {
      Restatement.withoutOrder(goal, goal.targets()).ifPresent(poorer::add);
    }
    poorer.removeIf(restatement -> cannotBeat(restatement.simpler(), toBeat));
    return poorer;
  }

  /** No step more than doubles the largest element, and no subtraction raises it. */
  private static boolean cannotBeat(Goal goal, Tally tally) {
    List<BigInteger> targets = goal.reducedTargets();
    BigInteger start =
        goal.given().stream().map(Given::value).reduce(BigInteger.ONE, BigInteger::max);
    int steps = Math.max(0, targets.get(targets.size() - 1).bitLength() - start.bitLength());
    return Stream.of(new Tally(steps, 0), new Tally(0, steps))
        .allMatch(least -> goal.weights().compare(least, tally) >= 0);
  }
}
