package org.addseq.benchmark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.AddSeq;
import org.addseq.Problem;
import org.addseq.benchmark.Build.Result;
import org.addseq.core.Goal;
import org.addseq.engine.graph.Walks;
import org.addseq.testing.Exponents;
import org.addseq.testing.PlantedChains;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;

/** How far proofs reach. Arguments name the parts to run, and "release" sets that beside them. */
public final class ReachBenchmark {
  private static final int SAMPLE = 20;
  private static final int SETS = 10;
  private static final int HIGH_EFFORT = 30;
  private static final int HIGH_EFFORT_SAMPLE = 5;

  private final Build current = Build.current();
  private final Optional<Build> released;

  private ReachBenchmark(Optional<Build> released) {
    this.released = released;
  }

  /** Prints rows of a Markdown table. */
  public static void main(String[] args) throws Exception {
    List<String> names = new ArrayList<>(List.of(args));
    ReachBenchmark both = new ReachBenchmark(Build.releasedIfNamed(names));
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("known", both::known);
    for (int bits : new int[] {24, 28, 32}) {
      parts.put("bits" + bits, () -> both.compare(bits + " bits", targets(bits)));
    }
    parts.put("effort", ReachBenchmark::withHighEffort);
    parts.put("records", ReachBenchmark::recordsWithHighEffort);
    parts.put("sets", both::sets);
    parts.put("planted5", () -> both.planted(5));
    parts.put("planted6", () -> both.planted(6));
    parts.put("walks", ReachBenchmark::walks);
    EngineBenchmark.runParts(parts, names.toArray(String[]::new));
  }

  private static List<Goal> sample(int size, Function<Random, Goal> draw) {
    Random random = new Random(2026);
    return Stream.generate(() -> draw.apply(random)).limit(size).toList();
  }

  private static List<Goal> targets(int bits) {
    return sample(SAMPLE, random -> Goal.of(List.of(Exponents.random(random, bits))));
  }

  private void known() {
    List<List<String>> rows = Reference.rows("large-lengths.tsv");
    List<Goal> goals =
        rows.stream().map(row -> Goal.of(List.of(new BigInteger(row.get(0))))).toList();
    List<Result> results = compare("large-lengths.tsv", goals);
    for (int i = 0; i < rows.size(); i++) {
      Result result = results.get(i);
      if (result.length() != Integer.parseInt(rows.get(i).get(1)) || !result.optimal()) {
        System.out.printf(
            "%s: %d steps, proven: %s%n", rows.get(i), result.length(), result.optimal());
      }
    }
  }

  private static void withHighEffort() {
    List<Goal> goals = targets(32).subList(0, HIGH_EFFORT_SAMPLE);
    long proven =
        goals.stream()
            .map(goal -> AddSeq.sequence(goal.largest()))
            .filter(problem -> problem.effort(HIGH_EFFORT).solve().isOptimal())
            .count();
    System.out.printf(
        "32 bits with effort(%d): %d of %d proven%n", HIGH_EFFORT, proven, goals.size());
  }

  /** Gives more effort to each record that the default does not reach. */
  private static void recordsWithHighEffort() {
    for (List<String> row : Reference.rows("records.tsv")) {
      Problem problem = AddSeq.sequence(ExponentBenchmark.exponent(row));
      if (problem.solve().length() > Integer.parseInt(row.get(2))) {
        System.out.printf(
            "%s with effort(%d): %d steps, record %s%n",
            row.get(0), HIGH_EFFORT, problem.effort(HIGH_EFFORT).solve().length(), row.get(2));
      }
    }
  }

  private void sets() {
    for (int[] shape : new int[][] {{10, 1024}, {5, 4096}, {3, 65_536}}) {
      compare(
          "%d targets below %d".formatted(shape[0], shape[1]),
          sample(SETS, random -> RandomGoals.plain(random, shape[0], shape[1] - 1)));
    }
  }

  private void planted(int smallSteps) {
    Random random = new Random(2026);
    List<PlantedChains.Planted> chains =
        Stream.generate(() -> PlantedChains.draw(random, 64, smallSteps)).limit(SAMPLE).toList();
    List<Result> results =
        compare(
            "64 bits, planted with " + smallSteps + " small steps",
            chains.stream().map(planted -> Goal.of(List.of(planted.target()))).toList());
    int asShort = 0;
    for (int i = 0; i < chains.size(); i++) {
      asShort += results.get(i).length() <= chains.get(i).chain().length() ? 1 : 0;
      if (results.get(i).optimal() && results.get(i).length() > chains.get(i).chain().length()) {
        throw new AssertionError("A wrong proof for " + chains.get(i).target());
      }
    }
    System.out.printf("  %d are at most the planted length%n", asShort);
  }

  /** Checks the proving walk alone: it must find a chain as short as each known one. */
  private static void walks() {
    List<List<String>> known = Reference.rows("shortest-chain-lengths.tsv");
    known.subList(1, known.size()).parallelStream()
        .forEach(row -> requireChain(new BigInteger(row.get(0)), Integer.parseInt(row.get(1))));
    System.out.printf("%d known lengths: all found%n", known.size());
    Random random = new Random(2026);
    for (int[] shape :
        new int[][] {{64, 3, 20_000}, {20, 4, 20_000}, {32, 4, 2000}, {64, 4, 200}, {26, 5, 50}}) {
      for (int i = 0; i < shape[2]; i++) {
        PlantedChains.Planted planted = PlantedChains.draw(random, shape[0], shape[1]);
        requireChain(planted.target(), planted.chain().length());
      }
      System.out.printf("%d bits, %d small steps: all %d found%n", shape[0], shape[1], shape[2]);
    }
  }

  private static void requireChain(BigInteger target, int length) {
    if (!Walks.hasChain(target, length)) {
      throw new AssertionError("A wrong proof for " + target);
    }
  }

  private List<Result> compare(String name, List<Goal> goals) {
    List<Result> now = goals.stream().map(goal -> current.solve(goal, "AUTO")).toList();
    print(name, now);
    if (released.isPresent()) {
      List<Result> before = goals.stream().map(goal -> released.get().solve(goal, "AUTO")).toList();
      print("  the release", before);
      System.out.printf(
          "  %d are longer than the release's%n",
          IntStream.range(0, goals.size())
              .filter(i -> now.get(i).length() > before.get(i).length())
              .count());
    }
    return now;
  }

  private static void print(String name, List<Result> results) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d proven in %.1f s, lengths %s%n",
        name,
        results.stream().filter(Result::optimal).count(),
        results.size(),
        seconds(results),
        results.stream().map(Result::length).toList());
  }

  private static double seconds(List<Result> results) {
    return results.stream().mapToDouble(Result::seconds).sum();
  }
}
