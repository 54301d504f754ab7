package org.addseq.view.page;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.addseq.core.Allowance;
import org.addseq.core.Dialect;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Phrase;
import org.addseq.core.Step;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/** The phrases that all displays share. Each is plain text. */
public final class Wording {
  private static final int MOST_LETTERS = 100;
  private static final int SHORTEST_RANGE = 5;

  private Wording() {}

  /** Returns "cost 15 (5 multipliers, 5 squarers), depth 8, proven optimal by ojAlgo". */
  public static String headline(Outcome outcome) {
    Tally tally = outcome.sequence().tally();
    return "%s (%s), depth %s, %s"
        .formatted(
            size(outcome.goal().weights(), tally),
            operators(tally),
            outcome.sequence().depth(),
            status(outcome));
  }

  /** Returns "10 steps" or, with weights, "cost 15". */
  public static String size(Weights weights, Tally tally) {
    return weights.equals(Weights.UNIT)
        ? Span.count(tally.length(), "step")
        : "cost " + Numbers.plain(weights.cost(tally));
  }

  /** Returns "5 multipliers, 1 squarer". */
  public static String operators(Tally tally) {
    return Span.count(tally.multipliers(), "multiplier")
        + ", "
        + Span.count(tally.squarers(), "squarer")
        + (tally.subtractions() == 0 ? "" : ", " + Span.count(tally.subtractions(), "subtraction"));
  }

  public static String operator(Step step) {
    return step.isSubtraction() ? "subtraction" : step.isSquarer() ? "squarer" : "multiplier";
  }

  /** Returns what stands between a step's operands. */
  public static String sign(Step step) {
    return step.isSubtraction() ? " − " : " + ";
  }

  /** Returns "Targets 23, 41, 67; a multiplier costs 2, a squarer 1; depth at most 8." */
  public static String goal(Goal goal) {
    return goal(goal, MOST_LETTERS);
  }

  static String goal(Goal goal, int lettersOfTargets) {
    return (goal.targets().size() == 1 ? "Target " : "Targets ")
        + numbers(goal.targets(), lettersOfTargets)
        + options(goal)
        + weights(goal.weights())
        + (goal.subtraction() && !goal.weights().equals(Weights.UNIT)
            ? ", a subtraction " + Numbers.plain(goal.weights().subtraction())
            : "")
        + (goal.limitsDepth() ? "; depth at most " + goal.maxDepth() : "")
        + ".";
  }

  /** Returns clauses to append, such as " modulo 66; given 3, 5; with subtraction". */
  public static String options(Goal goal) {
    return (goal.hasOrder() ? " modulo " + Numbers.brief(goal.order()) : "")
        + (goal.given().isEmpty() ? "" : "; given " + given(goal.given()))
        + (goal.subtraction() ? "; with subtraction" : "")
        + (goal.limitsTemporaries() ? "; at most " + temporaries(goal.maxTemporaries()) : "");
  }

  /** Says how a polynomial's cost and depth are counted. */
  public static String polynomialCosts(Weights weights) {
    return "A multiplier or a product by a constant costs %s, a squarer %s and an adder 0. A product by a power of two is a shift, with no cost and no depth."
        .formatted(Numbers.plain(weights.multiplier()), Numbers.plain(weights.squarer()));
  }

  public static String temporaries(int count) {
    return count + (count == 1 ? " temporary" : " temporaries");
  }

  /** Returns "3, 5", or "3, 5 at depth 0 and 7 at depth 2". */
  public static String given(List<Given> powers) {
    StringJoiner groups = new StringJoiner(" and ");
    Map<Integer, List<BigInteger>> byDepth = Given.byDepth(powers);
    byDepth.forEach(
        (depth, values) ->
            groups.add(
                numbers(values, MOST_LETTERS)
                    + (depth == 0 && byDepth.size() == 1 ? "" : " at depth " + depth)));
    return groups.toString();
  }

  /** Returns a clause to append, or nothing if every operator costs 1. */
  public static String weights(Weights weights) {
    return weights.equals(Weights.UNIT)
        ? ""
        : "; a multiplier costs %s, a squarer %s"
            .formatted(Numbers.plain(weights.multiplier()), Numbers.plain(weights.squarer()));
  }

  /** Lists numbers. A list much longer than {@code letters} loses its middle and gives its size. */
  public static String numbers(List<BigInteger> numbers, int letters) {
    int shown = 0;
    for (int used = 0; shown < numbers.size() && used <= letters; shown++) {
      used += Numbers.brief(numbers.get(shown)).length() + 2;
    }
    if (shown >= numbers.size() - 1) {
      return joined(numbers);
    }
    return "%s, …, %s (%s in all)"
        .formatted(
            joined(numbers.subList(0, (shown + 1) / 2)),
            Numbers.brief(numbers.get(numbers.size() - 1)),
            numbers.size());
  }

  /** Returns all the targets as text that reads back to them. */
  public static String allTargets(Goal goal) {
    List<BigInteger> targets = goal.targets();
    List<String> items = new ArrayList<>();
    for (int first = 0, end = 1; first < targets.size(); first = end++) {
      while (end < targets.size()
          && targets.get(end).equals(targets.get(end - 1).add(BigInteger.ONE))) {
        end++;
      }
      if (end - first >= SHORTEST_RANGE) {
        items.add(targets.get(first) + ".." + targets.get(end - 1));
      } else {
        targets.subList(first, end).forEach(target -> items.add(target.toString()));
      }
    }
    return String.join(", ", items);
  }

  /** Says what is still open about an outcome that is not proven optimal. */
  public static String gap(Outcome outcome) {
    if (outcome.lowerBound().compareTo(outcome.cost()) == 0) {
      return "No sequence costs less, but a shorter one of the same cost is not ruled out.";
    }
    String form =
        outcome.goal().weights().equals(Weights.UNIT)
            ? "The optimum is between %s and %s steps."
            : "The least cost is between %s and %s.";
    return form.formatted(Numbers.plain(outcome.lowerBound()), Numbers.plain(outcome.cost()));
  }

  public static Span moreEffort(Allowance spent) {
    return moreEffort(spent, Dialect.JAVA);
  }

  public static Span moreEffort(Allowance spent, Dialect dialect) {
    return Span.of(
        "For a longer search, give the problem more ",
        spent.timeLimit() == null ? "effort" : "time",
        ", as in ",
        Span.code(Phrase.inJava("." + spent.longer(), spent.longer()).in(dialect)),
        ".");
  }

  private static String status(Outcome outcome) {
    String engine = outcome.source().label();
    if (!outcome.isOptimal()) {
      return "found by " + engine + ", not proven optimal";
    }
    return outcome.source().loaded()
        ? "optimal by the file's claim"
        : "proven optimal by " + engine;
  }

  private static String joined(List<BigInteger> numbers) {
    return numbers.stream().map(Numbers::brief).collect(Collectors.joining(", "));
  }
}
