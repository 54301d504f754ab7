package org.addseq.benchmark;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.addseq.AddSeq;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.core.Goal;
import org.addseq.engine.plan.ResultCache;
import org.addseq.testing.Exponents;
import org.addseq.testing.Reference;

/**
 * Prints the lengths reached for large exponents as a Markdown table, and with {@code release}
 * those of the release at default effort. The other arguments are optional: a time limit in seconds
 * for each row, then the names of the rows to run. With {@code signed} before them, it compares
 * lengths with and without subtraction.
 */
public final class ExponentBenchmark {
  private static final String RANDOM_ROW = "random_4096";

  /** Pairing seeds, with the lengths that gnark-crypto ships for them, which subtract. */
  private static final List<Row> SEEDS =
      List.of(seed("1072693248", 31), seed("3218079743", 34), seed("10356037232306946050", 69));

  private ExponentBenchmark() {}

  private record Row(String name, BigInteger exponent, String peers) {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> names = new ArrayList<>(List.of(args));
    Optional<Build> released = Build.releasedIfNamed(names);
    boolean signed = names.remove("signed");
    long seconds =
        !names.isEmpty() && names.get(0).matches("\\d+") ? Long.parseLong(names.remove(0)) : 0;
    List<Row> rows = signed ? signedRows() : rows();
    List<String> allNames = rows.stream().map(Row::name).toList();
    if (!allNames.containsAll(names)) {
      throw new IllegalArgumentException("Choose rows from " + String.join(", ", allNames) + ".");
    }
    List<Row> chosen =
        rows.stream().filter(row -> names.isEmpty() || names.contains(row.name)).toList();
    if (signed) {
      System.out.println(
          "| exponent | bits | shipped | without | with subtraction | never longer | seconds |");
      System.out.println("| --- |" + " ---: |".repeat(6));
      chosen.forEach(row -> measureSigned(row, seconds));
    } else {
      System.out.println(
          "| exponent | bits | addseq | squarers + multipliers | seconds | release"
              + " | record | shipped | addchain | smith_2017 | best sliding window |");
      System.out.println("| --- |" + " ---: |".repeat(10));
      chosen.forEach(row -> measure(row, seconds, released));
    }
  }

  static BigInteger exponent(List<String> cells) {
    return new BigInteger(cells.get(1).substring("0x".length()), 16);
  }

  private static Row seed(String digits, int shipped) {
    return new Row("seed_" + digits, new BigInteger(digits), String.valueOf(shipped));
  }

  private static List<Row> signedRows() {
    List<Row> rows = new ArrayList<>(SEEDS);
    for (List<String> cells : Reference.rows("shipped.tsv")) {
      rows.add(new Row(cells.get(0), exponent(cells), cells.get(2)));
    }
    return rows;
  }

  private static void measureSigned(Row row, long seconds) {
    Problem problem = AddSeq.sequence(row.exponent);
    int without = solve(problem, seconds).length();
    long start = System.nanoTime();
    int with = solve(problem.allowSubtraction(), seconds).length();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %d | **%d** | %s | %.1f |%n",
        row.name,
        row.exponent.bitLength(),
        row.peers,
        without,
        with,
        with <= without ? "yes" : "NO",
        (System.nanoTime() - start) / 1e9);
  }

  private static Solution solve(Problem problem, long seconds) {
    ResultCache.SHARED.clear();
    return (seconds == 0 ? problem : problem.timeLimit(Duration.ofSeconds(seconds))).solve();
  }

  private static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    Map<String, String> records =
        Reference.rows("records.tsv").stream()
            .collect(Collectors.toMap(cells -> cells.get(0), cells -> cells.get(2)));
    for (Exponents.Known known : Exponents.known()) {
      String record = records.getOrDefault(known.name(), "");
      String peers = "%s |  | %d | %s".formatted(record, known.addchain(), known.smith());
      rows.add(new Row(known.name(), known.exponent(), peers));
    }
    for (List<String> cells : Reference.rows("records.tsv")) {
      if (rows.stream().noneMatch(row -> row.name.equals(cells.get(0)))) {
        rows.add(new Row(cells.get(0), exponent(cells), cells.get(2) + " |  |  | "));
      }
    }
    for (List<String> cells : Reference.rows("shipped.tsv")) {
      rows.add(new Row(cells.get(0), exponent(cells), " | " + cells.get(2) + " |  | "));
    }
    rows.add(new Row(RANDOM_ROW, Exponents.random(new Random(1), 4096), " |  |  | "));
    return rows;
  }

  private static void measure(Row row, long seconds, Optional<Build> released) {
    long start = System.nanoTime();
    Solution solution = solve(AddSeq.sequence(row.exponent), seconds);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | **%d** | %d + %d | %.1f | %s | %s | %d |%n",
        row.name,
        row.exponent.bitLength(),
        solution.length(),
        solution.squarers(),
        solution.multipliers(),
        (System.nanoTime() - start) / 1e9,
        released
            .map(build -> "" + build.solve(Goal.of(List.of(row.exponent)), "AUTO").length())
            .orElse(""),
        row.peers,
        Exponents.bestSlidingWindow(row.exponent));
  }
}
