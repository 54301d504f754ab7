package org.addseq.io.saved;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Outcome.Source;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Tally;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.io.input.InputMistake;
import org.addseq.io.saved.Format1Json.Addition;
import org.addseq.io.saved.Format1Json.Counts;
import org.addseq.io.saved.Format1Json.Problem;
import org.addseq.io.saved.Format1Json.Result;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads format 1. It believes nothing that it reads: the steps are verified, the figures
 * computed again, and the checksum compared. Only the bound cannot be checked without solving.
 */
record Format1Codec(SavedText file) {
  /** Spelling out every element of a long chain would make its file quadratic in its length. */
  private static final int WRITTEN_BITS = 64;

  private static final String CHECKSUM_FAULT = "its content does not match its checksum";
  private static final Pattern TARGET = Pattern.compile("\\d{1,5000}");
  private static final Pattern WEIGHT = Pattern.compile("[\\d.]{1,50}(?:E[+-]\\d{1,3})?");

  /** No method of ours takes more than this many steps for each bit of each target. */
  private static final int STEPS_PER_BIT = 4;

  static Format1Json encode(SavedSolution saved, String library) {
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
      BigInteger value = sequence.value(i);
      if (value.compareTo(sequence.value(i - 1)) <= 0) {
        throw new InternalFault("Format 1 holds only sequences that ascend");
      }
      String written = value.bitLength() <= WRITTEN_BITS ? value.toString() : null;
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
    return decode(
        json,
        json.equals(
            Format1Json.sealed(json.library(), json.problem(), json.result(), json.steps())));
  }

  /** Takes whether the file matches its checksum. */
  SavedSolution decode(Format1Json json, boolean intact) {
    Result result = json.result();
    Goal goal = goal(json.problem());
    Sequence sequence = sequence(json.steps(), goal);
    Optional<String> fault = Verifier.fault(goal, sequence);
    file.require(fault.isEmpty(), fault.orElse(""));
    Tally bound =
        new Tally(result.boundOperators().multipliers(), result.boundOperators().squarers());
    file.require(
        Math.min(bound.multipliers(), bound.squarers()) >= 0
            && goal.weights().compare(bound, sequence.tally()) <= 0,
        "its lower bound is not one that its own steps allow");
    Source source = new Source(engine(result.engine(), intact), result.method(), true);
    Outcome outcome = new Outcome(goal, sequence, bound, source);
    file.require(
        result(outcome).equals(result),
        "its cost, counts, depth, bound or proof status do not fit its steps and each other");
    Duration timeLimit = timeLimit(json.problem().timeLimit());
    // The checksum comes last, as every other complaint says more.
    file.require(intact, CHECKSUM_FAULT);
    return new SavedSolution(outcome, engine(json.problem().engine(), intact), 1, timeLimit);
  }

  private Goal goal(Problem problem) {
    file.require(
        problem.targets().stream().allMatch(TARGET.asMatchPredicate()),
        "a target is not a whole number within the limits");
    file.require(
        WEIGHT.matcher(problem.multiplierCost()).matches()
            && WEIGHT.matcher(problem.squarerCost()).matches(),
        "the cost of an operator is not a number within the limits");
    try {
      return new Goal(
          problem.targets().stream().map(BigInteger::new).toList(),
          new Weights(
              new BigDecimal(problem.multiplierCost()), new BigDecimal(problem.squarerCost())),
          problem.maxDepth() == null ? Goal.ANY_DEPTH : problem.maxDepth());
    } catch (IllegalArgumentException e) {
      throw file.damaged("its targets, costs and depth limit are not a problem that can be solved");
    }
  }

  private Sequence sequence(List<Addition> additions, Goal goal) {
    long bits = goal.targets().stream().mapToLong(BigInteger::bitLength).sum();
    file.require(
        additions.size() <= STEPS_PER_BIT * bits, "it has far more steps than its targets need");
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

  private @Nullable Duration timeLimit(@Nullable String text) {
    try {
      Duration limit = text == null ? null : Duration.parse(text);
      file.require(
          limit == null || limit.compareTo(Duration.ZERO) > 0, "its time limit is not above 0");
      return limit;
    } catch (DateTimeParseException e) {
      throw file.damaged("its time limit is not a duration");
    }
  }

  private EngineId engine(String name, boolean intact) {
    if (Arrays.stream(EngineId.values()).noneMatch(known -> known.name().equals(name))) {
      file.require(intact, CHECKSUM_FAULT);
      throw file.tooNew(
          "names the engine %s, which this addseq does not have"
              .formatted(InputMistake.quote(name)));
    }
    return EngineId.valueOf(name);
  }
}
