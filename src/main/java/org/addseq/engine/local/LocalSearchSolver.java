package org.addseq.engine.local;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.GIVEN_POWERS;
import static org.addseq.core.Feature.ORDER;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.SUBTRACTION;
import static org.addseq.core.Feature.WEIGHTS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.GivenPowers;
import org.addseq.engine.Incumbent;
import org.addseq.engine.RoundSearch;
import org.addseq.engine.Solver;
import org.addseq.engine.local.sets.EditableSequence;
import org.addseq.engine.local.sets.ResidueAnnealing;
import org.addseq.engine.local.sets.SetSearch;
import org.addseq.engine.local.window.HeadChainRace;
import org.addseq.engine.local.window.WindowMethod;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.addseq.engine.start.FirstSequence;
import org.addseq.engine.start.GivenRadix;
import org.addseq.engine.start.Representatives;
import org.addseq.engine.start.Restatement;

/**
 * Seeded local search for goals that are too large to prove: {@link WindowMethod} for long targets
 * and {@link SetSearch} for sets of short ones. For a goal with options it runs only the methods
 * that use them, as the plan sees to the rest.
 *
 * <p>It runs in rounds that grow by half each time, so a small effort still gets complete runs. In
 * each round one lane runs the method that last gained, and the other takes the methods in turn.
 * Memory does not grow with the effort.
 */
public final class LocalSearchSolver extends Solver {
  private static final long SEED = 1;
  private static final long FIRST_ROUND = 2 * Effort.MILLISECOND;
  private static final long LONGEST_ROUND = 16 * Effort.SECOND;
  private static final long EXACT_WORK = 20 * Effort.MILLISECOND;

  /** With default effort, how long to go on without a gain, for each step that is no doubling. */
  private static final long PATIENCE_PER_SMALL_STEP = 150 * Effort.MILLISECOND;

  private static final long LATEST_RACE_START = 300 * Effort.MILLISECOND;
  private static final long LONGEST_TRIAL = 150 * Effort.MILLISECOND;
  private static final double SHARE_OF_LEADING_RACE = 0.95;
  private static final double SHARE_OF_LEVEL_RACE = 0.5;

  private static final int MOST_SHARING_WORDS = 6;
  private static final int MOST_SHARING_POWERS = 48;
  private static final int FEWEST_WINDOW_BITS = 12;

  private final Supplier<Solver> exactSolver;

  /** Takes the exact solver that finds the sequences for the lengths of runs of ones. */
  public LocalSearchSolver(Supplier<Solver> exactSolver) {
    super(
        "local search",
        Capability.of(SEVERAL_TARGETS, WEIGHTS, DEPTH_LIMIT, GIVEN_POWERS, ORDER, SUBTRACTION));
    this.exactSolver = exactSolver;
  }

  @Override
  protected void work(Incumbent incumbent, Effort effort) {
    if (incumbent.isProven() || effort.isSpent()) {
      return;
    }
    Solver exact = exactSolver.get();
    Map<Goal, Sequence> solved = new HashMap<>();
    Effort exactEffort = effort.atMost(Math.min(EXACT_WORK, effort.remaining() / 8));
    Function<Goal, Sequence> sequencer =
        lengths -> solved.computeIfAbsent(lengths, unsolved -> solve(exact, unsolved, exactEffort));
    List<RoundSearch> leading = improvers(incumbent.goal(), sequencer);
    List<RoundSearch> rotating = improvers(incumbent.goal(), sequencer);
    if (leading.isEmpty()) {
      return;
    }
    SplittableRandom random = new SplittableRandom(SEED);
    int leader = 0;
    long worked = 0;
    long workedAtLastGain = 0;
    long raceStart = Math.min(LATEST_RACE_START, effort.remaining() / 16);
    for (int round = 0; !incumbent.isProven() && !effort.isSpent(); round++) {
      if (worked > effort.patience() * (3 * workedAtLastGain + patience(incumbent))) {
        return;
      }
      long quota = quota(worked, effort);
      int turn = (round + 1) % rotating.size();
      List<Sequence> results =
          effort.inLanes(
              List.of(
                  lane(leading.get(leader), incumbent.best(), random.split(), quota),
                  lane(rotating.get(turn), incumbent.best(), random.split(), quota)));
      worked += quota;
      if (incumbent.offer(results.get(0))) {
        workedAtLastGain = worked;
      }
      if (incumbent.offer(results.get(1))) {
        workedAtLastGain = worked;
        leader = turn;
      }
      if (worked >= raceStart && worked - quota < raceStart) {
        HeadChainRace.of(incumbent, new SplittableRandom(SEED))
            .ifPresent(race -> race(race, incumbent, effort));
      }
    }
  }

  /** Gives a race a trial, and then most of the effort if it gained, or some if it drew level. */
  private static void race(HeadChainRace race, Incumbent incumbent, Effort effort) {
    Sequence before = incumbent.best();
    if (race.run(effort.atMost(Math.min(LONGEST_TRIAL, effort.remaining() / 3)))) {
      double share = incumbent.best().equals(before) ? SHARE_OF_LEVEL_RACE : SHARE_OF_LEADING_RACE;
      long patience = (long) (2 * share * effort.patience() * patience(incumbent));
      race.run(effort.fraction(share).atMost(Math.min(patience, effort.remaining())));
    }
  }

  private static Sequence solve(Solver exact, Goal goal, Effort effort) {
    Incumbent incumbent = new Incumbent(goal, () -> FirstSequence.of(goal));
    exact.improve(incumbent, effort.fraction(0.5));
    return incumbent.best();
  }

  private static List<RoundSearch> improvers(Goal goal, Function<Goal, Sequence> sequencer) {
    List<RoundSearch> improvers = new ArrayList<>();
    if (goal.hasOrder()) {
      Representatives.of(goal).stream()
          .filter(choice -> !choice.simpler().targets().equals(goal.targets()))
          .forEach(choice -> addLifted(choice, sequencer, improvers));
    } else {
      addWindows(goal, sequencer, improvers);
      if (!goal.given().isEmpty()) {
        improvers.replaceAll(windows -> usingGiven(goal, windows));
        GivenRadix.of(goal).ifPresent(digits -> addLifted(digits, sequencer, improvers));
      }
    }
    if (goal.isPlain() && suitsSetSearch(goal)) {
      improvers.add(new SetSearch(goal));
    } else if (!goal.isPlain() && ResidueAnnealing.suits(goal)) {
      improvers.add(0, (best, random, meter) -> ResidueAnnealing.anneal(goal, best, random, meter));
    }
    return improvers;
  }

  private static void addLifted(
      Restatement restatement, Function<Goal, Sequence> sequencer, List<RoundSearch> improvers) {
    improvers(restatement.simpler(), sequencer)
        .forEach(search -> improvers.add(restatement.lifted(search)));
  }

  private static RoundSearch usingGiven(Goal goal, RoundSearch search) {
    return (best, random, meter) -> {
      Sequence found = search.improve(best, random, meter);
      return found.equals(best) ? best : GivenPowers.usedIn(goal, found);
    };
  }

  private static void addWindows(
      Goal goal, Function<Goal, Sequence> sequencer, List<RoundSearch> improvers) {
    int targets = goal.targets().size();
    boolean small = EditableSequence.isSmall(goal.largest());
    if (goal.largest().bitLength() >= FEWEST_WINDOW_BITS * (small ? targets : 1)) {
      if (targets > 1 && targets <= MOST_SHARING_POWERS && goal.given().isEmpty()) {
        improvers.add(WindowMethod.sharingPowers(goal, sequencer));
      }
      if (targets <= MOST_SHARING_WORDS) {
        improvers.add(WindowMethod.sharingWords(goal, sequencer));
      }
    }
  }

  private static boolean suitsSetSearch(Goal goal) {
    int targets = goal.targets().size();
    return EditableSequence.isSmall(goal.largest())
        || targets > MOST_SHARING_WORDS
        || (targets > 1 && goal.largest().bitLength() <= SetSearch.SHORT_BITS);
  }

  private static Function<Effort, Sequence> lane(
      RoundSearch improver, Sequence best, SplittableRandom random, long quota) {
    return effort -> {
      Sequence result = improver.improve(best, random, new WorkMeter(effort, quota));
      // A round always costs its quota, so the rounds end also if one finds nothing to do.
      effort.spend(Math.max(0, quota - effort.spent()));
      return result;
    };
  }

  /** Returns the work of the next round. It leaves no stub of effort too short for a round. */
  private static long quota(long worked, Effort effort) {
    long quota = Math.min(FIRST_ROUND + worked / 2, LONGEST_ROUND);
    return 2 * quota > effort.remaining() ? Math.max(1, effort.remaining()) : quota;
  }

  private static long patience(Incumbent incumbent) {
    Sequence best = incumbent.best();
    // With options, the size of the targets says little about the number of doublings.
    int smallSteps =
        incumbent.goal().isPlain()
            ? best.length() - incumbent.goal().largest().bitLength() + 1
            : (best.length() - best.tally().squarers() + 1) / 2;
    return PATIENCE_PER_SMALL_STEP * smallSteps;
  }
}
