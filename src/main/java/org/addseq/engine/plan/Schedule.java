package org.addseq.engine.plan;

import static org.addseq.core.EngineId.AUTO;
import static org.addseq.core.EngineId.ILP;
import static org.addseq.core.EngineId.SEARCH;
import static org.addseq.core.EngineId.WINDOWS;
import static org.addseq.engine.plan.SolverKind.BACKWARD;
import static org.addseq.engine.plan.SolverKind.COUNTING;
import static org.addseq.engine.plan.SolverKind.COUNTING_SHORT_OF_PROOF;
import static org.addseq.engine.plan.SolverKind.COVERING;
import static org.addseq.engine.plan.SolverKind.FORWARD;
import static org.addseq.engine.plan.SolverKind.GRAPHS;
import static org.addseq.engine.plan.SolverKind.LOCAL;
import static org.addseq.engine.plan.SolverKind.PAPER_MODEL;
import static org.addseq.engine.plan.SolverKind.PAPER_MODEL_WITHOUT_CUTS;
import static org.addseq.engine.plan.SolverKind.REGISTERS;
import static org.addseq.engine.run.Effort.MILLISECOND;

import java.util.List;
import java.util.stream.Stream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.engine.run.Effort;

/**
 * Every share and cap of a {@link Plan}: for each kind of goal, which solvers take turns, from when
 * and for how much of the work. None depends on the effort, which only ends the turns.
 *
 * @param engine the one that does the work, which is not the one asked for if that cannot
 */
record Schedule(EngineId engine, List<Stage> stages) {
  /**
   * One solver's place. The first of those that are due at once goes first.
   *
   * @param from the work of the call before its first turn, in milliseconds
   * @param firstTurn its shortest turn, in milliseconds
   * @param share its part of the work from then on, or 0 for a single turn
   */
  record Stage(SolverKind kind, double from, long firstTurn, double share) {}

  private static final double AT_THE_END = Double.POSITIVE_INFINITY;

  /** A turn is this part of the solver's work so far, so that no share is ever far off. */
  static final double TURN = 1 / 3.0;

  /** Most goals with options are proven before the goals without them are worth making. */
  static final long RELATED_FROM = 25 * MILLISECOND;

  /** Of a goal and its related goals, those that trail the best sequence get this much as much. */
  static final double TRAILING = 1 / 8.0;

  /** In a trade-off, the part for no depth limit, whose bound serves every depth. */
  static final double ANY_DEPTH = 0.3;

  /** The chart under an answer is an extra, so it gets less effort than the answer. */
  static final long CHART_WORK = Effort.STANDARD / 7;

  /** Up to this size ojAlgo goes first under AUTO, as in the paper. */
  private static final int PAPER_SIZE_BITS = 7;

  /** Below this size, a table of all smaller numbers is quicker than reduced graphs. */
  private static final int FEWEST_GRAPH_BITS = 13;

  /** Above this size, local search finds shorter chains than reduced graphs do. */
  private static final int MOST_GRAPH_FINDING_BITS = 48;

  /** From this size on, forward search seldom comes to its end. */
  private static final int LONG_OPTION_BITS = 20;

  /** Up to this size the tables stay small. Above it, they or the beams of local search may not. */
  private static final int LIGHT_BITS = 8;

  private static final long LIGHT_BYTES = 16_000_000;
  private static final long HEAVY_BYTES = 200_000_000;

  private static final Stage COUNT = new Stage(COUNTING, 0, 0, 0);

  /** The paper's problems take ojAlgo less than this. What takes longer, search does sooner. */
  private static final Stage PAPER_SIZE = new Stage(COVERING, 0, 100, 0);

  /** Most goals end in the first turns. A good sequence spares a longer search its last round. */
  private static final List<Stage> SETS =
      List.of(new Stage(BACKWARD, 0, 10, 0.85), COUNT, new Stage(LOCAL, 60, 10, 0.15));

  /** Under weights or a depth limit, the least length of one target bounds its cost. */
  private static final Stage LENGTH_AS_BOUND = new Stage(GRAPHS, 600, 10, 0.1);

  private static final List<Stage> OPTIONS =
      List.of(new Stage(FORWARD, 0, 10, 0.85), COUNT, new Stage(LOCAL, 60, 10, 0.15));

  /** A proof is then rare: it takes given powers or an order that leave few steps. */
  private static final List<Stage> LONG_OPTIONS =
      List.of(new Stage(FORWARD, 0, 10, 0.3), COUNT, new Stage(LOCAL, 0, 10, 0.7));

  /** Reduced graphs both find and prove the shortest chain for one target. */
  private static final List<Stage> ONE_TARGET =
      List.of(COUNT, new Stage(GRAPHS, 0, 10, 0.97), new Stage(LOCAL, 300, 10, 0.03));

  /** For a longer one, or with weights, they prove only what local search has found. */
  private static final List<Stage> ONE_LONG_TARGET =
      List.of(COUNT, new Stage(GRAPHS, 0, 10, 0.3), new Stage(LOCAL, 0, 10, 0.7));

  private static final List<Stage> BEYOND_PROOF = List.of(COUNT, new Stage(LOCAL, 0, 10, 1));

  /** Counting comes last, so that a proof is ojAlgo's own. Local search serves where it is lost. */
  private static final List<Stage> INTEGER_PROGRAM =
      List.of(
          new Stage(COVERING, 0, 300, 0.95),
          new Stage(LOCAL, 1000, 10, 0.05),
          new Stage(COUNTING, AT_THE_END, 0, 0));

  /** The goal without the limit has the other turns, and gives the bound. */
  private static final List<Stage> TEMPORARIES =
      List.of(new Stage(REGISTERS, 1, 10, 1), new Stage(COUNTING, AT_THE_END, 0, 0));

  /** Nothing helps the model, and counting never closes its gap, so any proof is its own. */
  private static List<Stage> paper(SolverKind model) {
    return List.of(
        new Stage(model, 0, 300, 1), new Stage(COUNTING_SHORT_OF_PROOF, AT_THE_END, 0, 0));
  }

  static Schedule of(EngineId asked, Goal goal) {
    if (goal.limitsTemporaries()) {
      return new Schedule(WINDOWS, TEMPORARIES);
    }
    List<Stage> own =
        switch (asked) {
          case ILP -> INTEGER_PROGRAM;
          case PAPER -> paper(PAPER_MODEL);
          case PAPER_WITHOUT_CUTS -> paper(PAPER_MODEL_WITHOUT_CUTS);
          case AUTO, SEARCH -> searching(asked, goal);
          case WINDOWS -> BEYOND_PROOF;
        };
    if (own.stream().allMatch(stage -> stage.kind.takes(goal))) {
      return new Schedule(asked == AUTO ? SEARCH : asked, own);
    }
    return !goal.isPlain() && FORWARD.takes(goal)
        ? new Schedule(
            SEARCH, goal.largest().bitLength() < LONG_OPTION_BITS ? OPTIONS : LONG_OPTIONS)
        : new Schedule(WINDOWS, BEYOND_PROOF);
  }

  private static List<Stage> searching(EngineId asked, Goal goal) {
    int bits = goal.largest().bitLength();
    if (bits < FEWEST_GRAPH_BITS || !GRAPHS.takes(goal)) {
      return asked == AUTO && bits <= PAPER_SIZE_BITS
          ? Stream.concat(Stream.of(PAPER_SIZE), SETS.stream()).toList()
          : SETS;
    }
    if (goal.weights().areEqual() && !goal.limitsDepth() && bits <= MOST_GRAPH_FINDING_BITS) {
      return ONE_TARGET;
    }
    return BACKWARD.takes(goal)
        ? Stream.concat(SETS.stream(), Stream.of(LENGTH_AS_BOUND)).toList()
        : ONE_LONG_TARGET;
  }

  /** Estimates a solve's memory, which decides how many may run side by side. */
  long bytes(Goal goal) {
    boolean isLight = stages.equals(ONE_TARGET) || goal.largest().bitLength() <= LIGHT_BITS;
    return isLight ? LIGHT_BYTES : HEAVY_BYTES;
  }

  /** Returns the engine that a stage's result names. */
  EngineId credited(Stage stage, EngineId asked) {
    if (stage.kind == COVERING) {
      return ILP;
    }
    return stage.kind.isHeuristic() && engine != asked ? WINDOWS : engine;
  }
}
