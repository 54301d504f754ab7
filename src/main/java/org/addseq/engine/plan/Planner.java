package org.addseq.engine.plan;

import static org.addseq.core.EngineId.ILP;
import static org.addseq.core.EngineId.SEARCH;
import static org.addseq.core.EngineId.WINDOWS;
import static org.addseq.engine.run.Effort.MILLISECOND;

import java.util.List;
import java.util.stream.Stream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Progress;
import org.addseq.engine.forward.ForwardSolver;
import org.addseq.engine.graph.GraphSolver;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.local.LocalSearchSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;

/** Lists the stages of each engine, and runs them in turn until one has a proof. */
final class Planner {
  private static final int PAPER_SIZE_BITS = 7;

  /** Below this size, a table of all smaller numbers is quicker than reduced graphs. */
  private static final int FEWEST_GRAPH_BITS = 13;

  /** Above this size, local search finds shorter chains than reduced graphs do. */
  private static final int MOST_GRAPH_FINDING_BITS = 48;

  /** What an engine hands a goal to that its leading solver does not support. */
  private static final Plan FALLBACK =
      plan(
          Stage.of(new LocalSearchSolver(SearchSolver::new), WINDOWS),
          counting(WINDOWS),
          local(WINDOWS));

  /** The same for a goal with options. A short turn first gives a stop something to keep. */
  private static final Plan FALLBACK_WITH_OPTIONS =
      new Plan(
          local(WINDOWS),
          List.of(counting(WINDOWS), local(WINDOWS).taking(0.1).atMost(25 * MILLISECOND)),
          List.of(local(WINDOWS)));

  private final EngineId engine;
  private final Plan own;
  private final Plan searchWithOptions;
  private final Plan graphsFirst;
  private final Plan graphsAroundLocal;

  /** Makes a planner for one thread. Its solvers keep what they learn from one goal to the next. */
  Planner(EngineId engine) {
    this.engine = engine;
    Stage search = Stage.of(new SearchSolver(), SEARCH);
    Stage forward = Stage.of(new ForwardSolver(), SEARCH).onlyFor(ForwardSolver::takes);
    Stage paperSize =
        covering()
            .taking(0.5)
            .atMost(100 * MILLISECOND)
            .onlyFor(goal -> goal.largest().bitLength() <= PAPER_SIZE_BITS);
    Stage graphs =
        Stage.of(new GraphSolver(), SEARCH)
            .onlyFor(goal -> goal.largest().bitLength() >= FEWEST_GRAPH_BITS);
    Stage local = local(engine == SEARCH ? SEARCH : WINDOWS);
    searchWithOptions = searching(forward, graphs, local);
    graphsFirst = plan(graphs, counting(SEARCH), graphs.taking(0.97), local);
    graphsAroundLocal =
        plan(
            graphs,
            counting(SEARCH),
            graphs.taking(0.1).atMost(300 * MILLISECOND),
            local.taking(0.7),
            graphs);
    own =
        switch (engine) {
          case AUTO -> searching(search, graphs, local, paperSize);
          case ILP ->
              new Plan(
                  covering(), List.of(covering().taking(0.95), counting(ILP)), List.of(local(ILP)));
          case PAPER -> paper(Stage.of(PaperSolver.withCuts(), engine));
          case PAPER_WITHOUT_CUTS -> paper(Stage.of(PaperSolver.withoutCuts(), engine));
          case SEARCH -> searching(search, graphs, local);
          case WINDOWS -> FALLBACK;
        };
  }

  Attempt begin(Goal goal) {
    return new Attempt(goal, planFor(goal).lead.credited());
  }

  Attempt advance(Attempt attempt, Effort effort) {
    return Progress.watch(
        () -> Progress.status(attempt.incumbent), () -> run(attempt, effort, new PoorerGoals()));
  }

  /** Advances with no status of its own, as a poorer goal's bound would mislead. */
  Attempt run(Attempt attempt, Effort effort, PoorerGoals poorerGoals) {
    Goal goal = attempt.incumbent.goal();
    if (goal.limitsTemporaries()) {
      return TemporaryLimit.run(attempt, this, effort);
    }
    Plan plan = planFor(goal);
    Effort part = PoorerGoals.ownPart(goal, effort);
    plan.opening.forEach(stage -> attempt.run(stage, part));
    poorerGoals.offerTo(attempt, engineFor(goal), effort);
    plan.closing.forEach(stage -> attempt.run(stage, part));
    attempt.makeShallowest();
    return attempt;
  }

  private Plan planFor(Goal goal) {
    if (goal.isPlain()) {
      boolean takesGraphs =
          (engine == EngineId.AUTO || engine == SEARCH) && graphsFirst.lead.appliesTo(goal);
      if (takesGraphs
          && goal.weights().areEqual()
          && !goal.limitsDepth()
          && goal.largest().bitLength() <= MOST_GRAPH_FINDING_BITS) {
        return graphsFirst;
      }
      return own.lead.appliesTo(goal) ? own : takesGraphs ? graphsAroundLocal : FALLBACK;
    }
    if (engine == ILP && own.lead.appliesTo(goal)) {
      return own;
    }
    return engine != WINDOWS && searchWithOptions.lead.appliesTo(goal)
        ? searchWithOptions
        : FALLBACK_WITH_OPTIONS;
  }

  /** An engine that has handed a goal over has no part in its poorer goals either. */
  private EngineId engineFor(Goal goal) {
    return engine == EngineId.AUTO || engine == WINDOWS || own.lead.appliesTo(goal)
        ? engine
        : SEARCH;
  }

  /** Most problems end in the first search. A good sequence spares a longer one its last round. */
  private static Plan searching(Stage search, Stage graphs, Stage local, Stage... before) {
    Stream<Stage> turns =
        Stream.of(
            search.taking(0.3).atMost(50 * MILLISECOND),
            counting(SEARCH),
            local.taking(0.2).atMost(25 * MILLISECOND),
            search.taking(0.3).atMost(600 * MILLISECOND),
            graphs.taking(0.1),
            local.taking(0.2).atMost(300 * MILLISECOND));
    return new Plan(
        search,
        Stream.concat(Stream.of(before), turns).toList(),
        List.of(search.taking(0.9), local));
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
    return Stage.of(new LocalSearchSolver(SearchSolver::new), credited);
  }

  private static Plan plan(Stage lead, Stage... stages) {
    return new Plan(lead, List.of(stages), List.of());
  }

  /**
   * What an engine does.
   *
   * @param lead the solver that the engine is named for, which decides what it takes
   * @param opening the turns before a goal with options is solved without them
   * @param closing the turns after that
   */
  private record Plan(Stage lead, List<Stage> opening, List<Stage> closing) {}
}
