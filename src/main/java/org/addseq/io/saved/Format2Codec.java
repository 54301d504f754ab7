package org.addseq.io.saved;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Weights;
import org.addseq.io.saved.Format2Json.Counts;
import org.addseq.io.saved.Format2Json.Power;
import org.addseq.io.saved.Format2Json.Problem;
import org.addseq.io.saved.Format2Json.Result;
import org.addseq.io.saved.Format2Json.Step;

/**
 * Writes and reads format 2, and believes as little as {@link Format1Codec}. The targets bound
 * neither the elements nor the steps: under an order, free squarers can make a long run of
 * doublings the optimum. So the limits on both are those of the largest problem.
 */
record Format2Codec(SavedText file) {
  /** The binary method takes two steps for each bit, of as many bits each at most. */
  private static final int MOST_STEPS = 2 * Limits.TOTAL_BITS;

  private static final long MOST_BITS = 2 * Limits.SQUARED_BITS;

  static Format2Json encode(SavedSolution saved, String library) {
    Sequence sequence = saved.outcome().sequence();
    List<Step> steps = new ArrayList<>();
    for (int i = sequence.inputs(); i < sequence.size(); i++) {
      String written = SavedFields.ifShort(sequence.value(i));
      steps.add(new Step(sequence.left(i), sequence.right(i), sequence.isSubtraction(i), written));
    }
    return new Format2Json(
            SavedText.FORMAT,
            Format2Json.VERSION,
            library,
            problem(saved),
            result(saved.outcome()),
            sequence.given().stream().map(power -> power.value().toString()).toList(),
            steps,
            "")
        .sealed();
  }

  private static Problem problem(SavedSolution saved) {
    Goal goal = saved.outcome().goal();
    return new Problem(
        goal.targets().stream().map(BigInteger::toString).toList(),
        goal.given().stream()
            .map(power -> new Power(power.value().toString(), power.depth()))
            .toList(),
        goal.hasOrder() ? goal.order().toString() : null,
        Numbers.plain(goal.weights().multiplier()),
        Numbers.plain(goal.weights().squarer()),
        goal.subtraction() ? Numbers.plain(goal.weights().subtraction()) : null,
        goal.limitsDepth() ? goal.maxDepth() : null,
        goal.limitsTemporaries() ? goal.maxTemporaries() : null,
        saved.engine().name(),
        Numbers.plain(BigDecimal.valueOf(saved.effort())),
        saved.timeLimit() == null ? null : saved.timeLimit().toString());
  }

  private static Result result(Outcome outcome) {
    return new Result(
        Numbers.plain(outcome.cost()),
        Counts.of(outcome.sequence().tally()),
        outcome.sequence().depth(),
        outcome.isOptimal(),
        Numbers.plain(outcome.lowerBound()),
        Counts.of(outcome.bound()),
        outcome.source().engine().name(),
        outcome.source().label());
  }

  SavedSolution decode() {
    Format2Json json = file.parse(CanonicalJson.MAPPER, Format2Json.class);
    SavedFields fields = new SavedFields(file, json.sealed().equals(json));
    Problem problem = json.problem();
    Result result = json.result();
    Goal goal = goal(problem, fields);
    List<Given> inputs = inputs(json.inputs(), goal);
    Sequence sequence = new Sequence(inputs, operations(json.steps(), inputs));
    Outcome outcome =
        fields.outcome(
            goal, sequence, result.boundOperators().toTally(), result.engine(), result.method());
    fields.requireFigures(result(outcome), result);
    double effort = fields.decimal(problem.effort(), "its effort").doubleValue();
    file.require(
        effort > 0 && Double.isFinite(effort) && (effort == 1 || problem.timeLimit() == null),
        "its effort is not a number above 0, or 1 beside a time limit");
    return fields.solution(outcome, problem.engine(), effort, problem.timeLimit());
  }

  private Goal goal(Problem problem, SavedFields fields) {
    List<BigInteger> targets = fields.targets(problem.targets());
    List<BigInteger> powers =
        problem.given().stream()
            .map(power -> fields.whole(power.value(), "a given power"))
            .toList();
    BigInteger order = problem.order() == null ? null : fields.whole(problem.order(), "its order");
    BigDecimal multiplier = fields.cost(problem.multiplierCost());
    BigDecimal squarer = fields.cost(problem.squarerCost());
    BigDecimal subtraction =
        problem.subtractionCost() == null ? null : fields.cost(problem.subtractionCost());
    try {
      List<Given> given = new ArrayList<>();
      for (int i = 0; i < powers.size(); i++) {
        given.add(new Given(powers.get(i), problem.given().get(i).depth()));
      }
      Goal goal = Goal.of(targets).withMoreGiven(given);
      goal = order == null ? goal : goal.withOrder(order);
      goal = subtraction == null ? goal : goal.withSubtraction();
      return goal.withWeights(
              new Weights(multiplier, squarer, subtraction == null ? multiplier : subtraction))
          .withMaxDepth(problem.maxDepth() == null ? Goal.ANY_DEPTH : problem.maxDepth())
          .withMaxTemporaries(
              problem.maxTemporaries() == null ? Goal.ANY_TEMPORARIES : problem.maxTemporaries());
    } catch (IllegalArgumentException e) {
      throw file.damaged(
          "its targets, options, costs and depth limit are not a problem that can be solved");
    }
  }

  private List<Given> inputs(List<String> values, Goal goal) {
    Map<String, Given> unused =
        goal.given().stream().collect(toMap(power -> power.value().toString(), power -> power));
    List<Given> inputs = new ArrayList<>();
    for (String value : values) {
      Given power = unused.remove(value);
      if (power == null) {
        throw file.damaged("an input is not a given power, or comes twice");
      }
      inputs.add(power);
    }
    return inputs;
  }

  /** Runs the steps within the limits, so that a damaged file cannot fill the memory. */
  private List<Operation> operations(List<Step> steps, List<Given> inputs) {
    file.require(steps.size() <= MOST_STEPS, "it has more steps than any problem needs");
    List<BigInteger> made = new ArrayList<>(List.of(BigInteger.ONE));
    inputs.forEach(power -> made.add(power.value()));
    long bits = 0;
    for (Step step : steps) {
      String name = "step " + (made.size() - inputs.size());
      file.require(
          Math.min(step.left(), step.right()) >= 0
              && Math.max(step.left(), step.right()) < made.size(),
          name + " does not take two earlier elements");
      BigInteger left = made.get(step.left());
      BigInteger right = made.get(step.right());
      BigInteger value = step.subtracts() ? left.subtract(right) : left.add(right);
      file.require(
          value.signum() > 0 && (step.value() == null || step.value().equals(value.toString())),
          name + " is not the sum or the positive difference of its operands");
      bits += value.bitLength();
      file.require(bits <= MOST_BITS, "its elements are larger than any problem needs");
      made.add(value);
    }
    return steps.stream()
        .map(step -> new Operation(step.left(), step.right(), step.subtracts()))
        .toList();
  }
}
