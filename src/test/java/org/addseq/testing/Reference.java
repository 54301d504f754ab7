package org.addseq.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Weights;

/** The known answers in the test resources. */
public final class Reference {
  private Reference() {}

  /** A goal with its least cost, and the fewest operators at that cost. */
  public record Case(Goal goal, BigDecimal cost, int operators) {}

  /** Returns the rows of a file, without its header. */
  public static List<List<String>> rows(String file) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + file)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the feasible rows of paper-cases.tsv, random-63.tsv or random-255.tsv. */
  public static List<Case> cases(String file) {
    return rows(file).stream()
        .filter(row -> !row.get(4).equals("infeasible"))
        .map(row -> new Case(goal(row), new BigDecimal(row.get(4)), Integer.parseInt(row.get(5))))
        .toList();
  }

  private static Goal goal(List<String> row) {
    return new Goal(
        Arrays.stream(row.get(0).split(" ")).map(BigInteger::new).toList(),
        new Weights(new BigDecimal(row.get(1)), new BigDecimal(row.get(2))),
        row.get(3).equals("none") ? Goal.ANY_DEPTH : Integer.parseInt(row.get(3)));
  }

  /** Returns the rows of options.tsv. */
  public static List<Case> options() {
    return rows("options.tsv").stream()
        .map(
            row ->
                new Case(
                    withOptions(row), new BigDecimal(row.get(7)), Integer.parseInt(row.get(8))))
        .toList();
  }

  private static Goal withOptions(List<String> row) {
    Goal goal = goal(List.of(row.get(0), row.get(1), row.get(2), "none"));
    if (!row.get(3).equals("none")) {
      goal =
          goal.withSubtraction()
              .withWeights(goal.weights().withSubtraction(new BigDecimal(row.get(3))));
    }
    if (!row.get(5).equals("none")) {
      goal = goal.withOrder(new BigInteger(row.get(5)));
    }
    if (!row.get(6).equals("none")) {
      goal =
          goal.withMoreGiven(
              Arrays.stream(row.get(6).split(","))
                  .map(power -> power.split("@", -1))
                  .map(power -> Given.of(Long.parseLong(power[0]), Integer.parseInt(power[1])))
                  .toList());
    }
    return row.get(4).equals("none") ? goal : goal.withMaxDepth(Integer.parseInt(row.get(4)));
  }
}
