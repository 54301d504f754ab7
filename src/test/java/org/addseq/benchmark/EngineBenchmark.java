package org.addseq.benchmark;

import static org.addseq.AddSeq.sequence;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.addseq.Engine;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.core.Goal;
import org.addseq.engine.plan.ResultCache;
import org.addseq.testing.ExternalSolver;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;

/**
 * Measures the engines through the public API, beside CP-SAT and GLPK. Arguments name the parts to
 * run.
 */
public final class EngineBenchmark {
  private static final Duration GLPK_CAP = Duration.ofSeconds(15);
  private static final Duration PEERS_CAP = Duration.ofSeconds(5);

  /** From OEIS A003064: the least number that needs 15, 16, … steps. */
  private static final long[] HARD = {
    1903, 3583, 6271, 11231, 18287, 34303, 65131, 110591, 196591, 357887, 685951, 1176431, 2211837
  };

  private EngineBenchmark() {}

  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("peers", EngineBenchmark::peers);
    parts.put("experiment", EngineBenchmark::experiment);
    parts.put("paper", EngineBenchmark::paperCases);
    parts.put("chains", EngineBenchmark::chains);
    parts.put("hard", EngineBenchmark::hardChains);
    parts.put(
        "mixed",
        () ->
            sample(
                "up to 10 targets below 256, mixed",
                300,
                random -> RandomGoals.mixed(random, 10, 255)));
    parts.put(
        "five",
        () -> sample("5 targets below 1024", 100, random -> RandomGoals.plain(random, 5, 1023)));
    parts.put("memory", EngineBenchmark::memory);
    runParts(parts, args);
  }

  /** Runs the parts that the arguments name, or all. */
  static void runParts(Map<String, Runnable> parts, String[] args) {
    List<String> chosen = args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args);
    if (!parts.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException("The parts are " + parts.keySet());
    }
    chosen.forEach(part -> parts.get(part).run());
  }

  private record Run(Solution solution, double seconds) {
    static Run of(Problem problem) {
      ResultCache.SHARED.clear();
      long start = System.nanoTime();
      Solution solution = problem.solve();
      return new Run(solution, (System.nanoTime() - start) / 1e9);
    }
  }

  private static Problem problem(Goal goal) {
    return sequence(goal.targets())
        .minimizeCost(
            goal.weights().multiplier().doubleValue(), goal.weights().squarer().doubleValue())
        .maxDepth(goal.maxDepth());
  }

  private static void peers() {
    try {
      CpSat cpSat = CpSat.installed();
      for (List<Problem> problems : List.of(seededSets(100, 63), seededSets(12, 255))) {
        beside(
            problems.size() + " sets",
            problems,
            List.of(
                new Peer("CP-SAT", cpSat.solve(problems, PEERS_CAP)), glpk(problems, PEERS_CAP)));
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Problem> seededSets(int count, int largest) {
    return sets(new Random(2026), count, largest);
  }

  private static List<Problem> sets(Random random, int count, int largest) {
    return Stream.generate(
            () -> problem(RandomGoals.plain(random, 1 + random.nextInt(10), largest)))
        .limit(count)
        .toList();
  }

  private static void experiment() {
    besideGlpk("the paper's experiment", seededSets(1000, 63));
  }

  private static void paperCases() {
    besideGlpk(
        "paper cases",
        Reference.cases("paper-cases.tsv").stream().map(row -> problem(row.goal())).toList());
  }

  /** What another solver made of each problem. */
  private record Peer(String name, List<ExternalSolver.Result> results) {
    DoubleSummaryStatistics seconds() {
      return results.stream().mapToDouble(run -> run.time().toNanos() / 1e9).summaryStatistics();
    }
  }

  private static Peer glpk(List<Problem> problems, Duration cap) {
    return new Peer(
        "GLPK",
        problems.stream()
            .map(problem -> problem.model().toLp())
            .map(model -> ExternalSolver.GLPSOL.solve(model, ExternalSolver.Format.LP, cap))
            .toList());
  }

  private static void besideGlpk(String name, List<Problem> problems) {
    beside(name, problems, List.of(glpk(problems, GLPK_CAP)));
  }

  private static void beside(String name, List<Problem> problems, List<Peer> peers) {
    for (Peer peer : peers) {
      print(
          "%s: %s %d of %d proven, total %.3g s, slowest %.3g s",
          name,
          peer.name,
          peer.results.stream().filter(ExternalSolver.Result::optimal).count(),
          problems.size(),
          peer.seconds().getSum(),
          peer.seconds().getMax());
    }
    for (Engine engine : List.of(Engine.SEARCH, Engine.ILP, Engine.AUTO)) {
      List<Run> runs = onceEach(problems, engine);
      print("%s: %s %s", name, engine, summary(runs));
      for (Peer peer : peers) {
        for (int i = 0; i < runs.size(); i++) {
          ExternalSolver.Result theirs = peer.results.get(i);
          if (theirs.optimal()
              && Math.abs(theirs.objective() - runs.get(i).solution.cost()) > 1e-6) {
            throw new AssertionError(
                engine + " and " + peer.name + " disagree on " + problems.get(i));
          }
        }
        print("  %.3g times %s's speed", peer.seconds().getSum() / total(runs), peer.name);
      }
    }
  }

  /** Times each problem once, after the JVM has warmed up on others. */
  private static List<Run> onceEach(List<Problem> problems, Engine engine) {
    Random random = new Random(1);
    for (double seconds = 0; seconds < 3; ) {
      Problem other = sets(random, 1, 63).get(0);
      seconds += problems.contains(other) ? 0 : Run.of(other.engine(engine)).seconds;
    }
    return problems.stream().map(problem -> Run.of(problem.engine(engine))).toList();
  }

  private static void chains() {
    List<Run> runs = new ArrayList<>();
    for (List<String> row : Reference.rows("shortest-chain-lengths.tsv")) {
      Run run = Run.of(sequence(Long.parseLong(row.get(0))));
      if (run.solution.length() != Integer.parseInt(row.get(1))) {
        throw new AssertionError("Wrong length for " + row);
      }
      runs.add(run);
    }
    print("every target up to 100,000: all right, %s", summary(runs));
  }

  private static void hardChains() {
    print("12509: %s", describe(Run.of(sequence(12509))));
    for (long target : HARD) {
      Run run = Run.of(sequence(target));
      print("%d: %s", target, describe(run));
      if (!run.solution.isOptimal()) {
        return;
      }
    }
  }

  private static void sample(String name, int size, Function<Random, Goal> draw) {
    Random random = new Random(2026);
    print(
        "%s: %s",
        name,
        summary(Stream.generate(() -> Run.of(problem(draw.apply(random)))).limit(size).toList()));
  }

  /** Samples the heap after a collection, five times a run, on a problem that stays open. */
  private static void memory() {
    Problem open = sequence(4_169_527, 3_000_001, 1_234_567);
    for (int seconds : new int[] {10, 100}) {
      Thread solver = new Thread(() -> open.timeLimit(Duration.ofSeconds(seconds)).solve());
      solver.start();
      long peak = 0;
      while (solver.isAlive()) {
        System.gc();
        peak = Math.max(peak, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        try {
          solver.join(seconds * 200L);
        } catch (InterruptedException e) {
          throw new IllegalStateException(e);
        }
      }
      print(
          "three targets of 21 and 22 bits for %d s: %d MB live, heap capped at %d MB",
          seconds, peak >> 20, Runtime.getRuntime().maxMemory() >> 20);
    }
  }

  private static double total(List<Run> runs) {
    return runs.stream().mapToDouble(Run::seconds).sum();
  }

  private static String summary(List<Run> runs) {
    double[] seconds = runs.stream().mapToDouble(Run::seconds).sorted().toArray();
    return String.format(
        Locale.ROOT,
        "%d of %d proven, total %.3g s, median %.3g ms, slowest %.3g s",
        runs.stream().filter(run -> run.solution.isOptimal()).count(),
        runs.size(),
        total(runs),
        1000 * seconds[seconds.length / 2],
        seconds[seconds.length - 1]);
  }

  private static String describe(Run run) {
    return String.format(
        Locale.ROOT,
        "%d steps, %s, %.2f s",
        run.solution.length(),
        run.solution.isOptimal() ? "proven" : "lower bound " + (int) run.solution.lowerBound(),
        run.seconds);
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
