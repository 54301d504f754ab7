package org.addseq.benchmark;

import static org.addseq.AddSeq.sequence;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.Tradeoff;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.engine.plan.ResultCache;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;

/**
 * Measures goals with given powers, an order and subtraction through the public API, beside oraqle.
 * Times are those of the processor, for all threads of the JVM. Arguments name the parts to run.
 */
public final class OptionsBenchmark {
  private static final double SQUARER = 0.5;

  /** Targets with their orders, or 0 for none. */
  private static final int[][] FRONTS = {
    {62, 0}, {111, 0}, {126, 0}, {62, 66}, {111, 130}, {126, 130}
  };

  private OptionsBenchmark() {}

  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("oraqle", OptionsBenchmark::fronts);
    parts.put("reference", OptionsBenchmark::reference);
    parts.put("signed", OptionsBenchmark::signed);
    parts.put("mixed", OptionsBenchmark::mixed);
    EngineBenchmark.runParts(parts, args);
  }

  private record Timed<T>(T result, double seconds) {
    static <T> Timed<T> of(Supplier<T> work) {
      OperatingSystemMXBean system =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
      ResultCache.SHARED.clear();
      long start = system.getProcessCpuTime();
      T result = work.get();
      return new Timed<>(result, (system.getProcessCpuTime() - start) / 1e9);
    }
  }

  private static Problem problem(Goal goal) {
    Problem problem =
        sequence(goal.targets())
            .minimizeCost(
                goal.weights().multiplier().doubleValue(), goal.weights().squarer().doubleValue());
    for (Given power : goal.given()) {
      problem = problem.givenAtDepth(power.depth(), power.value().longValueExact());
    }
    if (goal.hasOrder()) {
      problem = problem.modulo(goal.order());
    }
    if (goal.subtraction()) {
      problem = problem.allowSubtraction(goal.weights().subtraction().doubleValue());
    }
    return problem.maxDepth(goal.maxDepth());
  }

  private static void reference() {
    List<Timed<Solution>> runs = new ArrayList<>();
    for (Reference.Case known : Reference.options()) {
      runs.add(expect(problem(known.goal()), known.cost().doubleValue(), known.operators()));
    }
    report("options.tsv, all right", runs);
    runs.clear();
    for (List<String> row : Reference.rows("signed-lengths.tsv")) {
      int length = Integer.parseInt(row.get(1));
      runs.add(expect(sequence(Long.parseLong(row.get(0))).allowSubtraction(), length, length));
    }
    report("signed-lengths.tsv, all right", runs);
  }

  private static Timed<Solution> expect(Problem problem, double cost, int length) {
    Timed<Solution> run = Timed.of(problem::solve);
    if (run.result.cost() != cost || run.result.length() != length) {
      throw new AssertionError("Wrong answer for " + problem);
    }
    return run;
  }

  private static void signed() {
    report(
        "every target up to 10,000 with subtraction",
        IntStream.rangeClosed(1, 10_000)
            .mapToObj(target -> Timed.of(sequence(target).allowSubtraction()::solve))
            .toList());
  }

  private static void mixed() {
    Random random = new Random(2026);
    report(
        "up to 10 targets up to 63, mixed",
        Stream.generate(() -> Timed.of(problem(RandomGoals.withOptions(random, 10, 63))::solve))
            .limit(100)
            .toList());
  }

  private static void report(String name, List<Timed<Solution>> runs) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d proven, total %.3g s, slowest %.2f s%n",
        name,
        runs.stream().filter(run -> run.result.isOptimal()).count(),
        runs.size(),
        runs.stream().mapToDouble(Timed::seconds).sum(),
        runs.stream().mapToDouble(Timed::seconds).max().orElseThrow());
  }

  private static List<Timed<Tradeoff>> tradeoffs() {
    List<Timed<Tradeoff>> ours = new ArrayList<>();
    for (int[] front : FRONTS) {
      Problem plain = sequence(front[0]).minimizeCost(1, SQUARER);
      ours.add(Timed.of((front[1] == 0 ? plain : plain.modulo(front[1]))::tradeoff));
    }
    return ours;
  }

  /** The first round of ours pays for loading and compiling the classes. */
  private static void fronts() {
    List<Timed<Tradeoff>> ours = tradeoffs();
    List<Timed<Tradeoff>> again = tradeoffs();
    double theirs = 0;
    try {
      Oraqle oraqle = Oraqle.installed();
      for (int i = 0; i < FRONTS.length; i++) {
        Optional<Oraqle.Front> front = oraqle.front(FRONTS[i][0], FRONTS[i][1], SQUARER);
        double seconds = front.map(Oraqle.Front::seconds).orElse((double) Oraqle.CAP_SECONDS);
        theirs += seconds;
        Tradeoff curve = ours.get(i).result;
        System.out.printf(
            Locale.ROOT,
            "%d, order %d: addseq %.2f s, again %.2f s, oraqle %.1f s %s%n%s%n",
            FRONTS[i][0],
            FRONTS[i][1],
            ours.get(i).seconds,
            again.get(i).seconds,
            seconds,
            front.map(found -> compare(found, curve)).orElse("(stopped at the cap)"),
            curve.table());
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
    for (List<Timed<Tradeoff>> round : List.of(ours, again)) {
      double total = round.stream().mapToDouble(Timed::seconds).sum();
      System.out.printf(
          Locale.ROOT,
          "a round in all: addseq %.2f s, oraqle %.0f s, %.0f times its speed%n",
          total,
          theirs,
          theirs / total);
    }
  }

  private static String compare(Oraqle.Front front, Tradeoff ours) {
    List<String> points = new ArrayList<>();
    for (Oraqle.Point point : front.points()) {
      double cost = point.multipliers() + SQUARER * point.squarers();
      Solution solution = ours.at(point.depth());
      if (solution.cost() > cost || !solution.isOptimal()) {
        throw new AssertionError("Dearer than oraqle, or unproven, at " + point);
      }
      points.add("cost " + cost + " at depth " + point.depth());
    }
    return points.toString();
  }
}
