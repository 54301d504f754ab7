package org.addseq.engine.plan;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.CountingBound;
import org.addseq.engine.Solver;
import org.addseq.engine.forward.ForwardSolver;
import org.addseq.engine.graph.GraphSolver;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.local.LocalSearchSolver;
import org.addseq.engine.local.registers.RegisterSolver;
import org.addseq.engine.search.SearchSolver;

/** The solvers that a {@link Schedule} can name. */
enum SolverKind {
  COUNTING,
  COUNTING_SHORT_OF_PROOF,
  COVERING,
  PAPER_MODEL,
  PAPER_MODEL_WITHOUT_CUTS,
  BACKWARD,
  FORWARD,
  GRAPHS,
  LOCAL,
  REGISTERS;

  /** Asked only what they support. */
  private static final Map<SolverKind, Solver> SAMPLES =
      Maps.toMap(List.of(values()), kind -> kind.solver(Optional::empty));

  /** Takes the best sequence so far for the goal without its limit on temporaries. */
  Solver solver(Supplier<Optional<Sequence>> unlimited) {
    return switch (this) {
      case COUNTING -> CountingBound.IN_FULL;
      case COUNTING_SHORT_OF_PROOF -> CountingBound.SHORT_OF_PROOF;
      case COVERING -> new CoveringSolver();
      case PAPER_MODEL -> PaperSolver.withCuts();
      case PAPER_MODEL_WITHOUT_CUTS -> PaperSolver.withoutCuts();
      case BACKWARD -> new SearchSolver();
      case FORWARD -> new ForwardSolver();
      case GRAPHS -> new GraphSolver();
      case LOCAL -> new LocalSearchSolver(SearchSolver::new);
      case REGISTERS -> new RegisterSolver(unlimited);
    };
  }

  boolean takes(Goal goal) {
    return this == FORWARD
        ? ForwardSolver.takes(goal)
        : requireNonNull(SAMPLES.get(this)).supports(goal);
  }

  /** Counting takes no effort, so it is done however early a call ends. */
  boolean isFree() {
    return this == COUNTING || this == COUNTING_SHORT_OF_PROOF;
  }

  boolean isHeuristic() {
    return this == LOCAL || this == REGISTERS;
  }
}
