package org.addseq.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Workers;
import org.addseq.testing.Exponents;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.TaskLog;
import org.addseq.testing.Workbench;

/** What threads gain on long work. Arguments name the parts to run. */
public final class ScalingBenchmark {
  private static final int HIGH_EFFORT = 30;

  /** No effort here proves any of them. */
  private static final List<Goal> GOALS =
      List.of(
          Goal.of(List.of(Exponents.random(new Random(2026), 36))),
          RandomGoals.plain(new Random(2026), 4, 65_535),
          Goal.of(List.of(Exponents.random(new Random(2026), 256))));

  private static final List<String> NAMES = List.of("target", "set", "scalar");

  private ScalingBenchmark() {}

  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    for (int i = 0; i < GOALS.size(); i++) {
      int which = i;
      parts.put("threads-" + NAMES.get(i), () -> threads(which));
      parts.put("replay-" + NAMES.get(i), () -> replay(which));
    }
    EngineBenchmark.runParts(parts, args);
  }

  private static void solve(int which, Effort effort) {
    Solving.afresh(Request.of(GOALS.get(which)), EngineId.AUTO, effort);
  }

  /** Two processes that share nothing show what the machine's second core is worth. */
  private static void threads(int which) {
    double one = seconds(which, 1, 1);
    double processes = 2 * one / seconds(which, 1, 2);
    double threads = one / seconds(which, 2, 1);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.2f | %.2f | %.0f%% |%n",
        NAMES.get(which),
        one,
        processes,
        threads,
        100 * threads / processes);
  }

  /** Returns the mean time of a solve in so many processes at once. */
  private static double seconds(int which, int threads, int processes) {
    try {
      List<Process> running = new ArrayList<>();
      for (int i = 0; i < processes; i++) {
        running.add(
            new ProcessBuilder(
                    Workbench.jdk("java"),
                    "-Xmx512m",
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Timed.class.getName(),
                    Integer.toString(which),
                    Integer.toString(threads))
                .redirectError(Redirect.INHERIT)
                .start());
      }
      double sum = 0;
      for (Process process : running) {
        sum += Double.parseDouble(process.inputReader().readLine());
      }
      return sum / processes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints the seconds of one solve with default effort, after a shorter one to warm up. */
  public static final class Timed {
    private Timed() {}

    public static void main(String[] args) {
      Workers.limitTo(Integer.parseInt(args[1]));
      solve(Integer.parseInt(args[0]), Effort.standard(0.2));
      long start = System.nanoTime();
      solve(Integer.parseInt(args[0]), Effort.standard());
      System.out.println((System.nanoTime() - start) / 1e9);
    }
  }

  private static void replay(int which) {
    TaskLog log = TaskLog.ofSizes();
    Effort effort = Effort.standard(HIGH_EFFORT).keeping(log);
    solve(which, effort);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %d | %.2f | %d | %.1f | %.1f |%n",
        NAMES.get(which),
        (double) effort.spent() / Effort.SECOND,
        log.tasks(),
        (double) log.longestTask() / Effort.SECOND,
        log.bytes() / 1_000_000,
        log.speedup(32, effort.spent()),
        log.speedup(256, effort.spent()));
  }
}
