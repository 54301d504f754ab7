package org.addseq.benchmark;

import static org.addseq.AddSeq.sequence;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.addseq.Problem;
import org.addseq.engine.plan.ResultCache;

/** Measures how long after its time limit solve() returns, for the largest problems there are. */
public final class LimitsBenchmark {
  private static final List<Duration> LIMITS =
      List.of(Duration.ofMillis(100), Duration.ofSeconds(1));

  static final List<Shape> SHAPES =
      List.of(
          new Shape(1, 16_384),
          new Shape(2, 16_384),
          new Shape(40, 2_000),
          new Shape(2_500, 256),
          new Shape(10_000, 64),
          new Shape(10_000, 16),
          new Shape(3, 23),
          new Shape(1, 61));

  /** What the release takes too. */
  static final List<Setting> PLAIN =
      List.of(new Setting(1, false), new Setting(2, false), new Setting(0.5, true));

  static final List<Option> OPTIONS =
      List.of(
          new Option("subtraction", (problem, shape) -> problem.allowSubtraction()),
          new Option("given powers", (problem, shape) -> given(problem)),
          new Option("an order", (problem, shape) -> problem.modulo(shape.order())),
          new Option(
              "all three",
              (problem, shape) -> given(problem).modulo(shape.order()).allowSubtraction()),
          new Option(
              "all three, squarer 2.0, least depth",
              (problem, shape) ->
                  given(problem)
                      .modulo(shape.order())
                      .allowSubtraction()
                      .minimizeCost(1, 2)
                      .minimizeDepth()),
          new Option("temporaries", (problem, shape) -> problem.maxTemporaries(shape.count)),
          new Option(
              "temporaries, least depth",
              (problem, shape) -> problem.maxTemporaries(shape.count + 1).minimizeDepth()),
          new Option(
              "temporaries, subtraction",
              (problem, shape) -> problem.allowSubtraction().maxTemporaries(shape.count + 3)));

  /** So many seeded targets of exactly so many bits. */
  record Shape(int count, int bits) {
    List<BigInteger> targets() {
      Random random = new Random(2026);
      return Stream.generate(() -> new BigInteger(bits, random).setBit(bits - 1))
          .distinct()
          .limit(count)
          .toList();
    }

    /** Returns an order that leaves the targets at full size. */
    BigInteger order() {
      return new BigInteger(bits, new Random(1)).setBit(bits - 1).setBit(bits - 2);
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%,d of %,d bits", count, bits);
    }
  }

  /** A multiplier costs 1. */
  record Setting(double squarer, boolean leastDepth) {
    @Override
    public String toString() {
      return "squarer " + squarer + (leastDepth ? ", least depth" : "");
    }
  }

  record Option(String name, BiFunction<Problem, Shape, Problem> applied) {}

  private record Lateness(double seconds, String name) {
    static String worst(List<Lateness> runs) {
      Lateness worst = runs.stream().max(Comparator.comparing(Lateness::seconds)).orElseThrow();
      return String.format(Locale.ROOT, "%.2f (%s)", Math.max(0, worst.seconds), worst.name);
    }
  }

  private LimitsBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Build released = Build.released();
    EngineBenchmark.runParts(Map.of("limits", () -> limits(released)), args);
  }

  /** Prints a Markdown table of the latest return in each group, in seconds. */
  private static void limits(Build released) {
    System.out.println("| targets | limit, s | release | now | now, with options |");
    System.out.println("| --- | ---: | --- | --- | --- |");
    for (Duration limit : LIMITS) {
      for (Shape shape : SHAPES) {
        List<Lateness> before = new ArrayList<>();
        List<Lateness> now = new ArrayList<>();
        List<Lateness> withOptions = new ArrayList<>();
        for (Setting setting : PLAIN) {
          before.add(lateness(problem(released, shape, setting), limit, setting.toString()));
          now.add(lateness(problem(Build.current(), shape, setting), limit, setting.toString()));
        }
        for (Option option : OPTIONS) {
          Problem problem = option.applied.apply(sequence(shape.targets()), shape);
          withOptions.add(lateness(problem, limit, option.name));
        }
        System.out.printf(
            Locale.ROOT,
            "| %s | %.1f | %s | %s | %s |%n",
            shape,
            limit.toMillis() / 1e3,
            Lateness.worst(before),
            Lateness.worst(now),
            Lateness.worst(withOptions));
      }
    }
  }

  private static Problem given(Problem problem) {
    return problem.given(3, 5, 1_000_003, 1L << 40);
  }

  /** Returns a Problem of the build's own class. */
  static Object problem(Build build, Shape shape, Setting setting) {
    try {
      Object problem =
          build
              .classes()
              .loadClass("org.addseq.AddSeq")
              .getMethod("sequence", Collection.class)
              .invoke(null, shape.targets());
      Class<?> type = problem.getClass();
      problem =
          type.getMethod("minimizeCost", double.class, double.class)
              .invoke(problem, 1.0, setting.squarer);
      return setting.leastDepth ? type.getMethod("minimizeDepth").invoke(problem) : problem;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The API does not take " + shape, e);
    }
  }

  private static Lateness lateness(Object problem, Duration limit, String name) {
    try {
      Class<?> type = problem.getClass();
      Object limited = type.getMethod("timeLimit", Duration.class).invoke(problem, limit);
      ResultCache.SHARED.clear();
      // No run pays for the garbage of the one before.
      System.gc();
      long start = System.nanoTime();
      type.getMethod("solve").invoke(limited);
      return new Lateness((System.nanoTime() - start - limit.toNanos()) / 1e9, name);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The API cannot solve with " + name, e);
    }
  }
}
