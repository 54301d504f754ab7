package org.addseq.engine;

import static org.addseq.engine.run.Effort.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.engine.forward.ForwardSolver;
import org.addseq.engine.graph.GraphSolver;
import org.addseq.engine.ilp.CoveringSolver;
import org.addseq.engine.ilp.PaperSolver;
import org.addseq.engine.local.LocalSearchSolver;
import org.addseq.engine.local.registers.RegisterSolver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver owes. A new one is added to {@link #all}. */
@Timeout(120)
class SolverContractSlowTest {
  private static final Goal HARD_FOR_ILP =
      Goal.of(163, 191, 211, 239, 251).withWeights(Weights.of(5, 4));
  private static final Goal HARD = Goal.of(397, 613, 787, 907, 1013).withWeights(Weights.of(5, 4));
  private static final Map<Goal, Tally> OPTIMA = smallOptima();

  enum Kind {
    /** Proves any small goal. */
    EXACT,
    /** Proves the length of one small target, and so may leave a cost open. */
    LENGTH,
    /** Works for as long as it may, and proves nothing. */
    HEURISTIC,
    /** Needs no effort, so there is nothing to stop. */
    FORMULA
  }

  /** A solver, and a goal that takes it far longer than any effort that a test gives it. */
  record Subject(String name, Supplier<Solver> maker, Kind kind, Goal hard) {
    Outcome solve(Goal goal, Effort effort) {
      return SolverRuns.solve(maker.get(), goal, effort);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Subject> all() {
    return Stream.of(
        new Subject("search", SearchSolver::new, Kind.EXACT, HARD),
        new Subject("forward search", ForwardSolver::new, Kind.EXACT, HARD.withSubtraction()),
        new Subject("graphs", GraphSolver::new, Kind.LENGTH, Goal.of(14_143_037)),
        new Subject("covering", CoveringSolver::new, Kind.EXACT, HARD_FOR_ILP),
        new Subject("paper", PaperSolver::withCuts, Kind.EXACT, HARD_FOR_ILP),
        new Subject("paper without cuts", PaperSolver::withoutCuts, Kind.EXACT, HARD_FOR_ILP),
        new Subject(
            "local search", () -> new LocalSearchSolver(SearchSolver::new), Kind.HEURISTIC, HARD),
        new Subject("registers", () -> new RegisterSolver(Optional::empty), Kind.HEURISTIC, HARD),
        new Subject("counting", () -> CountingBound.IN_FULL, Kind.FORMULA, HARD),
        new Subject("counting, no proof", () -> CountingBound.SHORT_OF_PROOF, Kind.FORMULA, HARD));
  }

  static Stream<Subject> working() {
    return all().filter(subject -> subject.kind != Kind.FORMULA);
  }

  /** Random goals, awkward weights, and the smallest goals. */
  private static Map<Goal, Tally> smallOptima() {
    Random random = new Random(1);
    List<Goal> goals = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      goals.add(RandomGoals.mixed(random, 5, 22));
    }
    double[][] awkward = {
      {1, 0},
      {1, 1e-9},
      {1e-9, 1},
      {1, 1 / 3.0},
      {1, 0.5000000001},
      {1, 0.9999999999},
      {1, 3},
      {7, 7},
      {1e300, 1e-300}
    };
    for (double[] weights : awkward) {
      for (int i = 0; i < 12; i++) {
        goals.add(RandomGoals.mixed(random, 4, 20).withWeights(Weights.of(weights[0], weights[1])));
      }
    }
    for (int target = 1; target <= 5; target++) {
      Goal goal = Goal.of(target).withWeights(Weights.of(2, 1));
      goals.add(goal);
      goals.add(goal.withMaxDepth(goal.leastDepth()));
      goals.add(goal.withMaxDepth(Integer.MAX_VALUE - 1));
    }
    Map<Goal, Tally> optima = new LinkedHashMap<>();
    goals.forEach(goal -> optima.put(goal, new BruteForce(goal).best()));
    return optima;
  }

  @Test
  void coversEverySolverOfTheProduct() throws Exception {
    Path root = Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> solvers = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> type =
            Class.forName(name.replaceFirst("\\.class$", ""), false, Solver.class.getClassLoader());
        if (Solver.class.isAssignableFrom(type) && type != Solver.class) {
          solvers.add(type);
        }
      }
    }
    assertThat(solvers)
        .hasSameElementsAs(all().<Class<?>>map(subject -> subject.maker.get().getClass()).toList());
  }

  @ParameterizedTest
  @MethodSource("all")
  void agreesWithBruteForce(Subject subject) {
    boolean exact = subject.kind == Kind.EXACT;
    OPTIMA.forEach(
        (goal, optimum) -> {
          Outcome outcome =
              subject.solve(goal, exact ? Effort.standard() : Effort.ofWork(MILLISECOND / 2));
          assertThat(goal.weights().compare(outcome.bound(), optimum))
              .as("bounds %s", goal)
              .isNotPositive();
          assertThat(outcome.isOptimal() || !exact).as("proves %s", goal).isTrue();
        });
  }

  /** A solver that does not support a goal must leave it with no bound. */
  @ParameterizedTest
  @MethodSource("all")
  void agreesWithTheKnownOptimaOfGoalsWithOptions(Subject subject) {
    boolean exact = subject.kind == Kind.EXACT;
    for (Reference.Case known : Reference.options().subList(0, 40)) {
      Outcome outcome =
          subject.solve(known.goal(), exact ? Effort.standard() : Effort.ofWork(MILLISECOND / 2));
      assertThat(known.cost()).as("%s", known).isBetween(outcome.lowerBound(), outcome.cost());
      if (!subject.maker.get().supports(known.goal())) {
        assertThat(outcome.bound()).as("%s", known).isEqualTo(Tally.NONE);
      } else if (exact) {
        assertThat(outcome.isOptimal()).as("%s", known).isTrue();
        assertThat(outcome.sequence().length()).as("%s", known).isEqualTo(known.operators());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void boundIsTrueWhereverTheEffortEnds(Subject subject) {
    int open = 0;
    for (Reference.Case known : Reference.cases("random-63.tsv").subList(0, 18)) {
      for (long work = 10_000; work < 30 * MILLISECOND; work *= 7) {
        Outcome outcome = subject.solve(known.goal(), Effort.ofWork(work));
        assertThat(known.cost()).as("%s", known).isBetween(outcome.lowerBound(), outcome.cost());
        if (outcome.isOptimal()) {
          assertThat(outcome.sequence().length()).as("%s", known).isEqualTo(known.operators());
        } else if (outcome.lowerBound().signum() > 0
            || subject.kind == Kind.HEURISTIC
            || subject.kind == Kind.LENGTH) {
          open++;
        }
      }
    }
    assertThat(open).as("results that stop short of a proof").isGreaterThan(10);
  }

  @ParameterizedTest
  @MethodSource("all")
  void neverMakesTheIncumbentWorse(Subject subject) {
    for (Reference.Case known : Reference.cases("random-63.tsv").subList(0, 10)) {
      Goal goal = known.goal();
      Outcome proven = SolverRuns.solve(new SearchSolver(), goal, Effort.standard());
      Incumbent incumbent = new Incumbent(goal, proven::sequence);
      Sequence optimal = incumbent.best();
      subject.maker.get().improve(incumbent, Effort.ofWork(2 * MILLISECOND));
      assertThat(goal.weights().compare(incumbent.best().tally(), optimal.tally()))
          .as("%s", goal)
          .isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void keepsToItsWorkAndRepeatsItself(Subject subject) {
    long work = 100 * MILLISECOND;
    Effort first = Effort.ofWork(work);
    Effort second = Effort.ofWork(work);
    Outcome outcome = subject.solve(subject.hard, first);
    assertThat(outcome.isOptimal()).isFalse();
    assertThat(subject.solve(subject.hard, second)).isEqualTo(outcome);
    long due = subject.kind == Kind.FORMULA ? 0 : work;
    assertThat(second.spent()).isEqualTo(first.spent()).isBetween(3 * due / 4, 3 * due / 2);
  }

  @ParameterizedTest
  @MethodSource("working")
  void claimsNoProofWhenTheClockStopsIt(Subject subject) {
    Effort effort = Effort.ofTime(Duration.ofMillis(30));
    assertThat(subject.solve(subject.hard, effort).isOptimal()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("working")
  void stopsAtAnInterrupt(Subject subject) {
    Effort effort = Effort.ofTime(Duration.ofMinutes(1));
    CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS)
        .execute(Thread.currentThread()::interrupt);
    try {
      assertThatThrownBy(() -> subject.solve(subject.hard, effort))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  /** Only the exact solvers have a limit of size, and so far all solvers take every feature. */
  @ParameterizedTest
  @MethodSource("all")
  void touchesAGoalOnlyIfItSupportsIt(Subject subject) {
    Goal huge = Goal.of(List.of(BigInteger.TEN.pow(30)));
    Solver solver = subject.maker.get();
    Incumbent incumbent = new Incumbent(huge, () -> SolverRuns.binary(huge));
    Effort effort = Effort.ofWork(MILLISECOND);
    solver.improve(incumbent, effort);
    boolean touched =
        incumbent.peek().isPresent() || !incumbent.bound().equals(Tally.NONE) || effort.spent() > 0;
    assertThat(touched)
        .isEqualTo(solver.supports(huge))
        .isEqualTo(subject.kind == Kind.HEURISTIC || subject.kind == Kind.FORMULA);
  }
}
