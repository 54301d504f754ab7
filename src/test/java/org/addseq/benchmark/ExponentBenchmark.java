package org.addseq.benchmark;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.addseq.AddSeq;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.engine.plan.ResultCache;
import org.addseq.testing.Exponents;

/**
 * Prints the lengths reached for large exponents as a Markdown table. Both arguments are optional:
 * a time limit in seconds for each row, then the names of the rows to run.
 */
public final class ExponentBenchmark {
  private static final String RANDOM_ROW = "random_4096";

  private ExponentBenchmark() {}

  private record Row(String name, BigInteger exponent, String peers) {}

  public static void main(String[] args) {
    List<String> names = new ArrayList<>(List.of(args));
    long seconds = args.length > 0 && args[0].matches("\\d+") ? Long.parseLong(names.remove(0)) : 0;
    List<Row> rows = rows();
    List<String> allNames = rows.stream().map(Row::name).toList();
    if (!allNames.containsAll(names)) {
      throw new IllegalArgumentException("Choose rows from " + String.join(", ", allNames) + ".");
    }
    System.out.println(
        "| exponent | bits | addseq | squarers + multipliers | seconds"
            + " | addchain | smith_2017 | claimed_2026 | best sliding window |");
    System.out.println("| --- |" + " ---: |".repeat(8));
    for (Row row : rows) {
      if (names.isEmpty() || names.contains(row.name)) {
        measure(row, seconds);
      }
    }
  }

  private static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Exponents.Known known : Exponents.known()) {
      String peers = known.addchain() + " | " + known.smith() + " | " + known.claimed();
      rows.add(new Row(known.name(), known.exponent(), peers));
    }
    rows.add(new Row(RANDOM_ROW, Exponents.random(new Random(1), 4096), " |  | "));
    return rows;
  }

  private static void measure(Row row, long seconds) {
    Problem problem = AddSeq.sequence(row.exponent);
    ResultCache.SHARED.clear();
    long start = System.nanoTime();
    Solution solution =
        (seconds == 0 ? problem : problem.timeLimit(Duration.ofSeconds(seconds))).solve();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | **%d** | %d + %d | %.1f | %s | %d |%n",
        row.name,
        row.exponent.bitLength(),
        solution.length(),
        solution.squarers(),
        solution.multipliers(),
        (System.nanoTime() - start) / 1e9,
        row.peers,
        Exponents.bestSlidingWindow(row.exponent));
  }
}
