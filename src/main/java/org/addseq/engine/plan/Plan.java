package org.addseq.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome.Source;
import org.addseq.core.StepOrder;
import org.addseq.engine.Solver;
import org.addseq.engine.plan.Schedule.Stage;
import org.addseq.engine.run.Effort;
import org.addseq.engine.start.FirstSequence;
import org.addseq.engine.start.Restatement;
import org.jspecify.annotations.Nullable;

/**
 * The work on one goal, as one list of solvers that take turns: its own, and those of its related
 * goals. Each has a clock that runs by its work over its share, and the one that is furthest behind
 * goes next (stride scheduling; Waldspurger and Weihl, 1995).
 */
final class Plan {
  private static final long WORK_PER_TURN = 5_000;

  final Attempt asked;

  /** The same goal with any number of temporaries. Its bounds hold for the asked one. */
  private final Attempt unlimited;

  private final EngineId engine;
  private final Map<SolverKind, Solver> solvers;
  private final List<Attempt> attempts = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private boolean lacksRelated;

  /** One solver on one goal. */
  private static final class Slot {
    final Attempt attempt;
    final Stage stage;
    final EngineId credited;
    Solver.@Nullable Search search;
    double clock;
    long work;

    Slot(Attempt attempt, Stage stage, EngineId credited, double start) {
      this.attempt = attempt;
      this.stage = stage;
      this.credited = credited;
      clock = start + stage.from() * Effort.MILLISECOND;
    }

    double staleness() {
      return search == null ? 0 : search.staleness();
    }
  }

  /** Takes the solvers of the plans for other depths, with which it shares what they learn. */
  Plan(EngineId engine, Goal goal, Map<SolverKind, Solver> solvers) {
    this.engine = engine;
    this.solvers = solvers;
    asked = add(goal, engine, 0);
    if (goal.limitsTemporaries()) {
      unlimited = add(goal.withMaxTemporaries(Goal.ANY_TEMPORARIES), engine, 0);
      asked.follow(unlimited, sequence -> StepOrder.fitted(goal, sequence));
    } else {
      unlimited = asked;
    }
    lacksRelated = !unlimited.goal().isPlain();
  }

  private Attempt add(Goal goal, EngineId wanted, double start) {
    Schedule schedule = Schedule.of(wanted, goal);
    Attempt attempt = new Attempt(goal, schedule.engine());
    attempts.add(attempt);
    for (Stage stage : schedule.stages()) {
      slots.add(new Slot(attempt, stage, schedule.credited(stage, wanted), start));
    }
    return attempt;
  }

  /** Takes turns until there is a proof, the effort is spent, or nothing is worth trying. */
  Attempt run(Effort effort) {
    heed(effort);
    while (!effort.isSpent() && isOpen() && effort.hasPatienceFor(staleness())) {
      takeTurn(effort);
    }
    finish(effort);
    return asked;
  }

  void heed(Effort effort) {
    attempts.forEach(attempt -> attempt.heed(effort));
  }

  boolean isOpen() {
    return !asked.isProven() && (lacksRelated || slots.stream().anyMatch(this::isDue));
  }

  /** Returns the {@link Solver.Search#staleness} of the freshest search. */
  double staleness() {
    return lacksRelated
        ? 0
        : slots.stream().filter(this::isDue).mapToDouble(Slot::staleness).min().orElse(0);
  }

  void takeTurn(Effort effort) {
    Optional<Slot> next =
        slots.stream().filter(this::isDue).min(Comparator.comparingDouble(slot -> slot.clock));
    if (lacksRelated && next.filter(slot -> slot.clock < Schedule.RELATED_FROM).isEmpty()) {
      addRelated(effort);
      return;
    }
    Slot slot = next.orElseThrow();
    // One that has sat out does not make up for it later.
    slots.forEach(other -> other.clock = Math.max(other.clock, slot.clock));
    long before = effort.spent();
    boolean goesOn = turn(slot, effort) && slot.stage.share() > 0;
    effort.spend(WORK_PER_TURN);
    long work = effort.spent() - before;
    slot.work += work;
    if (goesOn) {
      slot.clock += work * Math.max(1, slot.staleness()) / (slot.stage.share() * weight(slot));
    } else {
      slots.remove(slot);
    }
    slots.removeIf(other -> asked.isProven() || other.attempt.isProven());
  }

  /** Does the counting that is left, and gives the asked goal its last form. */
  void finish(Effort effort) {
    for (Slot slot : slots) {
      if (slot.stage.kind().isFree() && givesBounds(slot.attempt) && !asked.isProven()) {
        turn(slot, effort);
      }
    }
    if (!asked.isProven()) {
      // Exact search may have found a sequence before the first was built, and a worse one.
      asked.offerFirst();
    }
    asked.makeShallowest();
  }

  private boolean turn(Slot slot, Effort effort) {
    Attempt attempt = slot.attempt;
    SolverKind kind = slot.stage.kind();
    if (!attempt.equals(asked) && attempt.incumbent.peek().isEmpty() && !kind.isFree()) {
      long detour = FirstSequence.workOfDetour(attempt.goal());
      if (!effort.hasTimeFor(detour)) {
        return false;
      }
      effort.spend(detour);
    }
    Solver solver =
        kind == SolverKind.REGISTERS
            ? kind.solver(unlimited.incumbent::peek)
            : solvers.computeIfAbsent(kind, any -> kind.solver(Optional::empty));
    if (solver.needsSequence() && attempt.incumbent.isProven()) {
      // Asking built the first sequence, which meets the bound.
      return false;
    }
    Solver.Search search = slot.search == null ? solver.begin(attempt.incumbent) : slot.search;
    slot.search = search;
    long turn =
        Math.max(slot.stage.firstTurn() * Effort.MILLISECOND, (long) (Schedule.TURN * slot.work));
    try {
      return attempt.credit(
          new Source(slot.credited, solver.label(), false), () -> search.advance(effort, turn));
    } finally {
      asked.takeBound(unlimited);
    }
  }

  private boolean isDue(Slot slot) {
    Attempt attempt = slot.attempt;
    if (Double.isInfinite(slot.clock) || attempt.isProven()) {
      return false;
    }
    if (slot.stage.kind() == SolverKind.REGISTERS) {
      return !leavesNoChoice(asked.goal()) && !asked.isAsGoodAs(unlimited);
    }
    return givesBounds(attempt) || unlimited.isBeatenBy(attempt.incumbent.bound());
  }

  private boolean givesBounds(Attempt attempt) {
    return attempt.equals(asked) || attempt.equals(unlimited);
  }

  /**
   * Favours the searches that may prove the result, and the goal with the fewest options that
   * matches it. So where an option is of no use, most work is the same as without it.
   */
  private double weight(Slot slot) {
    Attempt leader = asked;
    for (Attempt attempt : attempts) {
      if (attempt.isAsGoodAs(asked) && asked.isAsGoodAs(attempt)) {
        leader = attempt;
      }
    }
    boolean proves = givesBounds(slot.attempt) && !slot.stage.kind().isHeuristic();
    return proves || slot.attempt.equals(leader) ? 1 : Schedule.TRAILING;
  }

  private void addRelated(Effort effort) {
    lacksRelated = false;
    if (!effort.hasTimeFor(FirstSequence.workOfDetour(unlimited.goal()))) {
      return;
    }
    // An engine that has handed a goal over has no part in its related goals either.
    EngineId wanted = unlimited.engine == engine ? engine : EngineId.SEARCH;
    Map<Goal, Attempt> byGoal = new HashMap<>(Map.of(unlimited.goal(), unlimited));
    RelatedGoals.of(unlimited.goal())
        .forEach(
            (goal, fewer) -> {
              for (Restatement other : fewer) {
                Attempt source =
                    byGoal.computeIfAbsent(
                        other.simpler(), simpler -> add(simpler, wanted, Schedule.RELATED_FROM));
                source.count();
                requireNonNull(byGoal.get(goal)).follow(source, other.lift());
              }
            });
    heed(effort);
  }

  /** With one variable and x, a step doubles or adds 1, and the binary method does that best. */
  private static boolean leavesNoChoice(Goal goal) {
    return goal.maxTemporaries() == 1
        && goal.isPlain()
        && goal.weights().squarer().compareTo(goal.weights().multiplier()) <= 0;
  }
}
