package org.addseq.engine.start;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.addseq.core.Feature;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.RelativeCosts;
import org.addseq.engine.local.sets.BeamDescent;
import org.addseq.engine.local.sets.EditableSequence;
import org.addseq.engine.local.sets.ResidueAnnealing;
import org.addseq.engine.local.sets.RewiringAnnealing;
import org.addseq.engine.local.sets.TargetClosure;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;

/**
 * A good sequence for any goal, for an engine to start from: the best of the {@link Constructions},
 * briefly annealed if it is short.
 */
public final class FirstSequence {
  private static final int MOST_POLISHED_STEPS = 200;
  private static final long POLISH_PER_STEP = 10_000;
  private static final long POLISH_PER_STEP_WITH_OPTIONS = 20_000;

  private static final long WORK_PER_BIT = 400;

  /** How many sequences the constructions may build, for each option and for temporaries. */
  private static final int BUILDS_PER_OPTION = 4;

  private static final int BUILDS_FOR_TEMPORARIES = 16;

  /** Under a depth limit, windows are split again and again until they fit. */
  private static final int TIMES_FOR_DEPTH = 4;

  private FirstSequence() {}

  /** Returns a sequence within the goal's limits. Only a time limit can change which. */
  public static Sequence of(Goal goal, Effort effort) {
    return effort.hasTimeFor(workOfComparing(goal)) ? of(goal) : Constructions.lastResort(goal);
  }

  /** The same with no time limit. */
  public static Sequence of(Goal goal) {
    Sequence built = unpolished(goal);
    if (goal.limitsTemporaries()) {
      return built;
    }
    return goal.isPlain() ? polished(goal, built) : polishedWithOptions(goal, built);
  }

  /** Returns about the least work in which a related goal yields a sequence for this one. */
  public static long workOfDetour(Goal goal) {
    return 2 * workOfOneBuild(goal);
  }

  /** Serves for a goal that only stands in for a richer one. */
  static Sequence unpolished(Goal goal) {
    return bestOf(Constructions.candidates(goal), goal);
  }

  private static Sequence polished(Goal goal, Sequence built) {
    if (built.length() > MOST_POLISHED_STEPS || !EditableSequence.isSmall(goal.largest())) {
      return built;
    }
    SplittableRandom random = new SplittableRandom(0);
    WorkMeter meter = new WorkMeter(Effort.standard(), POLISH_PER_STEP * built.length());
    Sequence rebuilt = BeamDescent.rebuild(goal, built, random, meter.share(2));
    Sequence better = bestOf(List.of(built, rebuilt), goal);
    return RewiringAnnealing.anneal(goal, better, random, meter.share(1));
  }

  private static Sequence polishedWithOptions(Goal goal, Sequence built) {
    if (!ResidueAnnealing.suits(goal)) {
      return built;
    }
    List<Sequence> closed = new ArrayList<>(List.of(built, TargetClosure.completedBy(goal, built)));
    List<BigInteger> targets = goal.reducedTargets();
    if (goal.subtraction()
        && RelativeCosts.of(goal.weights()).subtraction() < 1
        && targets.size() > 1) {
      Sequence top = unpolished(goal.withTargets(List.of(targets.get(targets.size() - 1))));
      closed.add(TargetClosure.descendingFrom(top, goal, built));
    }
    Sequence best = bestOf(closed, goal);
    if (best.length() > MOST_POLISHED_STEPS) {
      return best;
    }
    WorkMeter meter =
        new WorkMeter(Effort.standard(), POLISH_PER_STEP_WITH_OPTIONS * best.length());
    return ResidueAnnealing.anneal(goal, best, new SplittableRandom(0), meter);
  }

  private static Sequence bestOf(List<Sequence> candidates, Goal goal) {
    return Collections.min(candidates, Comparator.comparing(Sequence::tally, goal.weights()));
  }

  /** Returns about the most work that building one sequence takes. A long step takes longer. */
  private static long workOfOneBuild(Goal goal) {
    return goal.reducedTargets().stream()
        .mapToLong(BigInteger::bitLength)
        .map(bits -> bits * (WORK_PER_BIT + bits / 3))
        .sum();
  }

  /** Returns about the most work that the last resort spares, which is none for a plain goal. */
  private static long workOfComparing(Goal goal) {
    long options =
        Stream.of(Feature.GIVEN_POWERS, Feature.ORDER, Feature.SUBTRACTION)
            .filter(option -> option.isUsedBy(goal))
            .count();
    long builds = goal.limitsTemporaries() ? BUILDS_FOR_TEMPORARIES : BUILDS_PER_OPTION * options;
    boolean retries = goal.limitsDepth() && Constructions.hasFewTargets(goal);
    return builds * (retries ? TIMES_FOR_DEPTH : 1) * workOfOneBuild(goal);
  }
}
