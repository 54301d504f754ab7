package org.addseq.benchmark;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.addseq.benchmark.Build.Result;
import org.addseq.core.Goal;
import org.addseq.testing.Reference;

/** Solves the reference tables with this build and with the release, turn and turn about. */
public final class ReleaseBenchmark {
  private static final double LEAST_SECONDS = 2;

  private final Build current = Build.current();
  private final Build released;

  private ReleaseBenchmark(Build released) {
    this.released = released;
  }

  /** Prints a Markdown table. */
  public static void main(String[] args) throws Exception {
    ReleaseBenchmark both = new ReleaseBenchmark(Build.released());
    System.out.println("| work | engine | same steps | release, s | now, s | ratio |");
    System.out.println("| --- | --- | ---: | ---: | ---: | ---: |");
    for (String table : List.of("paper-cases.tsv", "random-63.tsv", "random-255.tsv")) {
      List<Goal> goals = Reference.cases(table).stream().map(Reference.Case::goal).toList();
      both.compare(table, "SEARCH", goals);
      both.compare(table, "AUTO", goals);
    }
    List<Goal> chains =
        Reference.rows("shortest-chain-lengths.tsv").stream()
            .limit(10_000)
            .map(row -> Goal.of(Long.parseLong(row.get(0))))
            .toList();
    both.compare("every target up to 10,000", "AUTO", chains);
    List<Goal> exponents =
        Reference.rows("exponents.tsv").stream()
            .limit(5)
            .map(row -> Goal.of(List.of(new BigInteger(row.get(1).substring(2), 16))))
            .toList();
    both.compare("five of exponents.tsv", "AUTO", exponents);
  }

  /** Short work is repeated, and its last round counts, so that both builds are warm. */
  private void compare(String name, String engine, List<Goal> goals) {
    double before = 0;
    double now = 0;
    int same = 0;
    for (double spent = 0; spent < LEAST_SECONDS; spent += before) {
      before = 0;
      now = 0;
      same = 0;
      for (Goal goal : goals) {
        Result old = released.solve(goal, engine);
        Result fresh = current.solve(goal, engine);
        before += old.seconds();
        now += fresh.seconds();
        same += old.steps().equals(fresh.steps()) ? 1 : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %d of %d | %.3g | %.3g | %.2f |%n",
        name,
        engine,
        same,
        goals.size(),
        before,
        now,
        now / before);
  }
}
