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
import java.util.function.Function;
import java.util.function.Supplier;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.GivenPowers;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.local.rounds.GrowingRounds;
import org.addseq.engine.local.rounds.LocalMethod;
import org.addseq.engine.local.sets.EditableSequence;
import org.addseq.engine.local.sets.ResidueAnnealing;
import org.addseq.engine.local.sets.SetSearch;
import org.addseq.engine.local.window.PrefixChainSearch;
import org.addseq.engine.local.window.WindowMethod;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;
import org.addseq.engine.start.GivenRadix;
import org.addseq.engine.start.Representatives;
import org.addseq.engine.start.Restatement;

/**
 * Seeded local search for goals that are too large to prove: {@link WindowMethod} for long targets
 * and {@link SetSearch} for sets of short ones. For a goal with options it runs only the methods
 * that use them, as the plan sees to the rest.
 */
public final class LocalSearchSolver extends Solver {
  /** For all the sequences for the lengths of runs of ones. One may take half. */
  private static final long EXACT_WORK = 40 * Effort.MILLISECOND;

  private static final long FIRST_WORK_PER_STEP = 10_000;

  /** With default effort, how long to go on without a gain, for each step that is no doubling. */
  private static final long PATIENCE_PER_SMALL_STEP = 300 * Effort.MILLISECOND;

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
  public Search begin(Incumbent incumbent) {
    return new GrowingRounds(
        incumbent,
        effort -> methods(incumbent.goal(), () -> incumbent, sequencer(effort), effort),
        () -> PrefixChainSearch.of(incumbent),
        () -> patience(incumbent));
  }

  private Function<Goal, Sequence> sequencer(Effort effort) {
    Solver exact = exactSolver.get();
    Effort all = effort.atMost(EXACT_WORK);
    Map<Goal, Sequence> solved = new HashMap<>();
    return lengths ->
        solved.computeIfAbsent(
            lengths,
            goal -> {
              Incumbent incumbent = new Incumbent(goal, () -> FirstSequence.of(goal));
              if (!all.isSpent()) {
                exact.improve(incumbent, all.atMost(EXACT_WORK / 2));
              }
              return incumbent.best();
            });
  }

  /** Takes an incumbent of the goal on demand, as windows need none. */
  private static List<LocalMethod<?>> methods(
      Goal goal, Supplier<Incumbent> incumbent, Function<Goal, Sequence> sequencer, Effort effort) {
    List<LocalMethod<?>> methods = new ArrayList<>();
    for (WindowMethod windows : windows(goal, sequencer)) {
      methods.add(
          goal.given().isEmpty()
              ? windows
              : windows.lifted(found -> GivenPowers.usedIn(goal, found)));
    }
    List<Restatement> restatements =
        goal.hasOrder() ? Representatives.of(goal) : GivenRadix.of(goal).stream().toList();
    for (Restatement restatement : restatements) {
      Goal simpler = restatement.simpler();
      if (!simpler.targets().equals(goal.targets())
          && effort.hasTimeFor(FirstSequence.workOfDetour(simpler))) {
        methods(simpler, () -> started(simpler, effort), sequencer, effort)
            .forEach(method -> methods.add(method.lifted(restatement.lift())));
      }
    }
    if (goal.isPlain() ? suitsSetSearch(goal) : ResidueAnnealing.suits(goal)) {
      // With options it is the likeliest to gain, and so has the lead at first.
      methods.add(
          goal.isPlain() ? methods.size() : 0,
          LocalMethod.improving(incumbent.get(), best -> new SetSearch(goal, best)));
    }
    return methods;
  }

  private static Incumbent started(Goal goal, Effort effort) {
    Sequence first = FirstSequence.of(goal, effort);
    effort.spend(FIRST_WORK_PER_STEP * first.length());
    return new Incumbent(goal, () -> first);
  }

  private static List<WindowMethod> windows(Goal goal, Function<Goal, Sequence> sequencer) {
    List<WindowMethod> windows = new ArrayList<>();
    int targets = goal.targets().size();
    boolean small = EditableSequence.isSmall(goal.largest());
    if (!goal.hasOrder()
        && goal.largest().bitLength() >= FEWEST_WINDOW_BITS * (small ? targets : 1)) {
      if (targets > 1 && targets <= MOST_SHARING_POWERS && goal.given().isEmpty()) {
        windows.add(WindowMethod.sharingPowers(goal, sequencer));
      }
      if (targets <= MOST_SHARING_WORDS) {
        windows.add(WindowMethod.sharingWords(goal, sequencer));
      }
    }
    return windows;
  }

  private static boolean suitsSetSearch(Goal goal) {
    int targets = goal.targets().size();
    return EditableSequence.isSmall(goal.largest())
        || targets > MOST_SHARING_WORDS
        || (targets > 1 && goal.largest().bitLength() <= SetSearch.SHORT_BITS);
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
