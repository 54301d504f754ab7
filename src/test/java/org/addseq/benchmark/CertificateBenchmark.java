package org.addseq.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.AddSeq;
import org.addseq.Engine;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;

/** How far certificates reach, how large they are and how long they take. */
public final class CertificateBenchmark {
  private static final int SAMPLE = 5;

  private record Run(double lemmas, double megabytes, double making, double checking) {}

  private CertificateBenchmark() {}

  /** Prints rows of a Markdown table. Arguments name the parts to run. */
  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("tables", CertificateBenchmark::tables);
    parts.put(
        "singles",
        () -> row("1 to 2,000", 1, IntStream.rangeClosed(1, 2000).mapToObj(Goal::of).toList()));
    for (int bits : new int[] {12, 13, 14}) {
      Random random = new Random(bits);
      int least = 1 << (bits - 1);
      List<Goal> goals = random.ints(SAMPLE, least, 2 * least).mapToObj(Goal::of).toList();
      parts.put("bits" + bits, () -> further(bits + " bits", goals));
    }
    // The first numbers that take 16 and 17 steps.
    parts.put("firsts", () -> further("3583 and 6271", List.of(Goal.of(3583), Goal.of(6271))));
    Random random = new Random(1);
    List<Goal> sets =
        Stream.generate(() -> RandomGoals.plain(random, 4, 1023)).limit(SAMPLE).toList();
    parts.put("sets", () -> further("4 targets to 1,023", sets));
    EngineBenchmark.runParts(parts, args);
  }

  private static void tables() {
    for (String file : List.of("paper-cases.tsv", "random-63.tsv", "random-255.tsv")) {
      row(file, 1, Reference.cases(file).stream().map(Reference.Case::goal).toList());
    }
  }

  private static void further(String name, List<Goal> goals) {
    List<Goal> left = row(name, 1, goals);
    if (!left.isEmpty()) {
      row(name + ", the rest", 30, left);
    }
  }

  /** Returns the goals that are out of reach. */
  private static List<Goal> row(String name, double effort, List<Goal> goals) {
    List<Run> runs = new ArrayList<>();
    List<Goal> left = new ArrayList<>();
    for (Goal goal : goals) {
      Solution solution = problem(goal).effort(effort).solve();
      try {
        runs.add(run(solution));
      } catch (InternalFault fault) {
        throw fault;
      } catch (IllegalStateException none) {
        System.err.println(goal.targets() + ": " + none.getMessage());
        left.add(goal);
      }
    }
    System.out.printf(
        "| %s | %.0f | %s of %s | %s | %s | %s | %s |%n",
        name,
        effort,
        runs.size(),
        goals.size(),
        medianAndMost(runs, Run::lemmas, "%,.0f"),
        medianAndMost(runs, Run::megabytes, "%.2f"),
        medianAndMost(runs, Run::making, "%.2f"),
        medianAndMost(runs, Run::checking, "%.2f"));
    return left;
  }

  private static Problem problem(Goal goal) {
    Problem problem =
        AddSeq.sequence(goal.targets())
            .engine(Engine.SEARCH)
            .minimizeCost(
                goal.weights().multiplier().doubleValue(), goal.weights().squarer().doubleValue());
    return goal.limitsDepth() ? problem.maxDepth(goal.maxDepth()) : problem;
  }

  private static Run run(Solution solution) {
    double start = seconds();
    String certificate = solution.certificate();
    double made = seconds();
    if (!AddSeq.verify(certificate).isOptimal()) {
      throw new AssertionError(solution.problem());
    }
    double checking = seconds() - made;
    long lemmas = certificate.lines().filter(line -> line.startsWith("lemma")).count();
    return new Run(lemmas, certificate.length() / (double) (1 << 20), made - start, checking);
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static String medianAndMost(List<Run> runs, ToDoubleFunction<Run> figure, String form) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return runs.isEmpty()
        ? ""
        : String.format(
            Locale.ROOT, form + " / " + form, sorted[sorted.length / 2], sorted[sorted.length - 1]);
  }
}
