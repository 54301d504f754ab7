package org.addseq;

import static org.addseq.engine.Effort.MILLISECOND;

import org.addseq.core.Goal;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Effort;
import org.addseq.engine.Progress;
import org.addseq.engine.Solver;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.plan.LocalSearchSolver;
import org.addseq.engine.search.SearchSolver;

/** Decides which solvers an {@link Engine} runs, in what order and with how much of the effort. */
final class Planner {
  private static final int PAPER_SIZE_BITS = 7;
  private static final long ILP_AT_PAPER_SIZE = 100 * MILLISECOND;
  private static final long[] TURNS = {50 * MILLISECOND, 600 * MILLISECOND};

  private final Engine engine;
  private final SearchSolver search = new SearchSolver();

  Planner(Engine engine) {
    this.engine = engine;
  }

  Attempt begin(Goal goal) {
    return new Attempt(goal, responsible(goal));
  }

  /** An engine gets no credit for a goal that is too large for it. */
  private Engine responsible(Goal goal) {
    boolean canTake =
        switch (engine) {
          case AUTO, SEARCH -> SearchSolver.canTake(goal);
          case ILP -> CoveringSolver.canTake(goal);
          case PAPER, PAPER_WITHOUT_CUTS -> PaperSolver.canTake(goal);
          case WINDOWS -> true;
        };
    if (!canTake) {
      return Engine.WINDOWS;
    }
    return engine == Engine.AUTO ? Engine.SEARCH : engine;
  }

  Attempt advance(Attempt attempt, Effort effort) {
    return Progress.watch(
        () -> Progress.status(attempt.incumbent),
        () -> {
          plan(attempt, effort);
          attempt.makeShallowest();
          return attempt;
        });
  }

  private void plan(Attempt attempt, Effort effort) {
    Goal goal = attempt.incumbent.goal();
    switch (engine) {
      case AUTO -> {
        if (goal.largest().bitLength() <= PAPER_SIZE_BITS) {
          cover(attempt, effort.fraction(0.5).atMost(ILP_AT_PAPER_SIZE));
        }
        search(attempt, effort);
      }
      case ILP -> {
        cover(attempt, effort.fraction(0.95));
        windows(attempt, effort);
      }
      case PAPER -> paper(attempt, PaperSolver.withCuts(), "", effort);
      case PAPER_WITHOUT_CUTS ->
          paper(attempt, PaperSolver.withoutCuts(), " without its cut", effort);
      case SEARCH -> search(attempt, effort);
      case WINDOWS -> windows(attempt, effort);
    }
  }

  private static void cover(Attempt attempt, Effort effort) {
    if (CoveringSolver.canTake(attempt.incumbent.goal())) {
      attempt.incumbent.best();
      attempt.run(new CoveringSolver(), Engine.ILP, "ojAlgo", effort);
    }
  }

  /** Counting may improve the bound but never close the gap, so any proof is the model's own. */
  private void paper(Attempt attempt, Solver solver, String variant, Effort effort) {
    if (PaperSolver.canTake(attempt.incumbent.goal())) {
      attempt.incumbent.best();
      attempt.run(solver, engine, "ojAlgo on the paper's model" + variant, effort);
      Goal goal = attempt.incumbent.goal();
      if (goal.weights().compare(CountingBound.of(goal), attempt.incumbent.best().tally()) < 0) {
        attempt.count();
      }
    } else {
      windows(attempt, effort);
    }
  }

  /** Most problems end in the first search. A good sequence spares a longer one its last round. */
  private void search(Attempt attempt, Effort effort) {
    if (SearchSolver.canTake(attempt.incumbent.goal())) {
      for (long turn : TURNS) {
        exact(attempt, effort.fraction(0.3).atMost(turn));
        windows(attempt, effort.fraction(0.2).atMost(turn / 2));
      }
      exact(attempt, effort.fraction(0.9));
    }
    windows(attempt, effort);
  }

  private void exact(Attempt attempt, Effort effort) {
    attempt.run(search, Engine.SEARCH, "exact search", effort);
  }

  private void windows(Attempt attempt, Effort effort) {
    if (!attempt.isProven()) {
      attempt.count();
      attempt.incumbent.best();
      Engine credited =
          engine == Engine.AUTO ? Engine.WINDOWS : responsible(attempt.incumbent.goal());
      attempt.run(new LocalSearchSolver(new SearchSolver()), credited, "local search", effort);
    }
  }
}
