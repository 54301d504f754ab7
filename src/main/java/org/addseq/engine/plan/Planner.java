package org.addseq.engine.plan;

import static org.addseq.core.EngineId.ILP;
import static org.addseq.core.EngineId.SEARCH;
import static org.addseq.core.EngineId.WINDOWS;
import static org.addseq.engine.Effort.MILLISECOND;

import java.util.List;
import java.util.stream.Stream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Effort;
import org.addseq.engine.Progress;
import org.addseq.engine.forward.ForwardSolver;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.search.SearchSolver;

/** Lists the stages of each engine, and runs them in turn until one has a proof. */
final class Planner {
  private static final int PAPER_SIZE_BITS = 7;

  /** What an engine hands a goal to that its leading solver does not support. */
  private static final Plan FALLBACK =
      plan(Stage.of(new LocalSearchSolver(), WINDOWS), counting(WINDOWS), local(WINDOWS));

  /** The first whose leading solver takes a goal is used. */
  private final List<Plan> plans;

  /** Makes a planner for one thread. Its solvers keep what they learn from one goal to the next. */
  Planner(EngineId engine) {
    plans =
        switch (engine) {
          case AUTO ->
              searching(
                  WINDOWS,
                  covering()
                      .taking(0.5)
                      .atMost(100 * MILLISECOND)
                      .onlyFor(goal -> goal.largest().bitLength() <= PAPER_SIZE_BITS));
          case ILP -> List.of(plan(covering(), covering().taking(0.95), counting(ILP), local(ILP)));
          case PAPER -> List.of(paper(Stage.of(PaperSolver.withCuts(), engine)));
          case PAPER_WITHOUT_CUTS -> List.of(paper(Stage.of(PaperSolver.withoutCuts(), engine)));
          case SEARCH -> searching(SEARCH);
          case WINDOWS -> List.of(FALLBACK);
        };
  }

  Attempt begin(Goal goal) {
    return new Attempt(goal, planFor(goal).lead.credited());
  }

  Attempt advance(Attempt attempt, Effort effort) {
    return Progress.watch(
        () -> Progress.status(attempt.incumbent),
        () -> {
          planFor(attempt.incumbent.goal()).stages.forEach(stage -> attempt.run(stage, effort));
          attempt.makeShallowest();
          return attempt;
        });
  }

  private Plan planFor(Goal goal) {
    return plans.stream().filter(plan -> plan.lead.appliesTo(goal)).findFirst().orElse(FALLBACK);
  }

  private static List<Plan> searching(EngineId creditedForLocal, Stage... before) {
    Stage forward =
        Stage.of(new ForwardSolver(), SEARCH)
            .onlyFor(goal -> !goal.isPlain() && ForwardSolver.takes(goal));
    return List.of(
        inTurns(Stage.of(new SearchSolver(), SEARCH), creditedForLocal, before),
        inTurns(forward, creditedForLocal));
  }

  /** Most problems end in the first search. A good sequence spares a longer one its last round. */
  private static Plan inTurns(Stage search, EngineId creditedForLocal, Stage... before) {
    Stage local = local(creditedForLocal);
    Stream<Stage> turns =
        Stream.of(
            search.taking(0.3).atMost(50 * MILLISECOND),
            counting(SEARCH),
            local.taking(0.2).atMost(25 * MILLISECOND),
            search.taking(0.3).atMost(600 * MILLISECOND),
            local.taking(0.2).atMost(300 * MILLISECOND),
            search.taking(0.9),
            local);
    return new Plan(search, Stream.concat(Stream.of(before), turns).toList());
  }

  /** Counting may improve the bound but never close the gap, so any proof is the model's own. */
  private static Plan paper(Stage model) {
    return plan(model, model, Stage.of(CountingBound.SHORT_OF_PROOF, model.credited()));
  }

  private static Stage covering() {
    return Stage.of(new CoveringSolver(), ILP);
  }

  private static Stage counting(EngineId credited) {
    return Stage.of(CountingBound.IN_FULL, credited);
  }

  private static Stage local(EngineId credited) {
    return Stage.of(new LocalSearchSolver(), credited);
  }

  private static Plan plan(Stage lead, Stage... stages) {
    return new Plan(lead, List.of(stages));
  }

  /**
   * What an engine does.
   *
   * @param lead the solver that the engine is named for, which decides what it takes
   */
  private record Plan(Stage lead, List<Stage> stages) {}
}
