package org.addseq.io.saved;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.io.saved.Format1Json.Addition;
import org.addseq.io.saved.Format1Json.Counts;
import org.addseq.io.saved.Format1Json.Problem;
import org.addseq.io.saved.Format1Json.Result;

/**
 * Writes and reads format 1. It believes nothing that it reads: the steps are verified, the figures
 * computed again, and the checksum compared. Only the bound cannot be checked without solving.
 */
record Format1Codec(SavedText file) {
  /** No method of ours takes more than this many steps for each bit of each target. */
  private static final int STEPS_PER_BIT = 4;

  /** Returns whether a result uses nothing that came after this format. */
  static boolean holds(SavedSolution saved) {
    Goal goal = saved.outcome().goal();
    Sequence sequence = saved.outcome().sequence();
    return saved.effort() == 1
        && goal.isPlain()
        && !goal.limitsTemporaries()
        && sequence.length() <= mostSteps(goal)
        && sequence.value(sequence.size() - 1).equals(goal.largest())
        && IntStream.range(1, sequence.size())
            .allMatch(i -> sequence.value(i - 1).compareTo(sequence.value(i)) < 0);
  }

  private static long mostSteps(Goal goal) {
    return STEPS_PER_BIT * goal.targets().stream().mapToLong(BigInteger::bitLength).sum();
  }

  static Format1Json encode(SavedSolution saved, String library) {
    if (!holds(saved)) {
      throw new InternalFault("Format 1 cannot hold this result");
    }
    Goal goal = saved.outcome().goal();
    Problem problem =
        new Problem(
            goal.targets().stream().map(BigInteger::toString).toList(),
            Numbers.plain(goal.weights().multiplier()),
            Numbers.plain(goal.weights().squarer()),
            goal.limitsDepth() ? goal.maxDepth() : null,
            saved.engine().name(),
            saved.timeLimit() == null ? null : saved.timeLimit().toString());
    Sequence sequence = saved.outcome().sequence();
    List<Addition> steps = new ArrayList<>();
    for (int i = 1; i < sequence.size(); i++) {
      String written = SavedFields.ifShort(sequence.value(i));
      steps.add(new Addition(sequence.left(i), sequence.right(i), written));
    }
    return Format1Json.sealed(library, problem, result(saved.outcome()), steps);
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
    Format1Json json = file.parse(CanonicalJson.MAPPER, Format1Json.class);
    boolean intact =
        json.equals(
            Format1Json.sealed(json.library(), json.problem(), json.result(), json.steps()));
    SavedFields fields = new SavedFields(file, intact);
    Result result = json.result();
    Goal goal = goal(json.problem(), fields);
    Sequence sequence = sequence(json.steps(), goal);
    Tally bound =
        new Tally(result.boundOperators().multipliers(), result.boundOperators().squarers());
    Outcome outcome = fields.outcome(goal, sequence, bound, result.engine(), result.method());
    fields.requireFigures(result(outcome), result);
    return fields.solution(outcome, json.problem().engine(), 1, json.problem().timeLimit());
  }

  private Goal goal(Problem problem, SavedFields fields) {
    List<BigInteger> targets = fields.targets(problem.targets());
    BigDecimal multiplier = fields.cost(problem.multiplierCost());
    BigDecimal squarer = fields.cost(problem.squarerCost());
    try {
      return new Goal(
          targets,
          new Weights(multiplier, squarer),
          problem.maxDepth() == null ? Goal.ANY_DEPTH : problem.maxDepth());
    } catch (IllegalArgumentException e) {
      throw file.damaged("its targets, costs and depth limit are not a problem that can be solved");
    }
  }

  private Sequence sequence(List<Addition> additions, Goal goal) {
    file.require(
        additions.size() <= mostSteps(goal), "it has far more steps than its targets need");
    // Stopping at the largest target keeps a damaged file from filling the memory with doublings.
    List<BigInteger> made = new ArrayList<>(List.of(BigInteger.ONE));
    for (Addition addition : additions) {
      String step = "step " + made.size();
      file.require(
          0 <= addition.right()
              && addition.right() <= addition.left()
              && addition.left() < made.size(),
          step + " does not add two earlier elements, larger first");
      BigInteger sum = made.get(addition.left()).add(made.get(addition.right()));
      file.require(
          addition.value() == null || addition.value().equals(sum.toString()),
          step + " is not the sum of its operands");
      file.require(sum.compareTo(goal.largest()) <= 0, step + " goes past the largest target");
      file.require(sum.compareTo(made.get(made.size() - 1)) > 0, step + " does not ascend");
      made.add(sum);
    }
    return new Sequence(
        additions.stream().map(step -> new Operation(step.left(), step.right())).toList());
  }
}
