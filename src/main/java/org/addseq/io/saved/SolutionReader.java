package org.addseq.io.saved;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.addseq.core.Tally;
import org.addseq.core.Verifier;
import org.addseq.core.Weights;
import org.addseq.io.UserFiles;
import org.addseq.io.input.InputMistake;
import org.addseq.io.input.TextDecoding;
import org.addseq.io.saved.SolutionJson.Addition;
import org.jspecify.annotations.Nullable;

/**
 * Reads a saved solution and believes none of it: the steps are verified, the figures computed
 * again, and the checksum compared. Only the bound cannot be checked without solving.
 */
final class SolutionReader {
  private static final int MOST_MEGABYTES = 100;
  private static final Pattern TARGET = Pattern.compile("\\d{1,5000}");
  private static final Pattern WEIGHT = Pattern.compile("[\\d.]{1,50}(?:E[+-]\\d{1,3})?");

  /** No method of ours takes more than this many steps for each bit of each target. */
  private static final int STEPS_PER_BIT = 4;

  private final Path file;
  private final String name;

  SolutionReader(Path file) {
    this.file = file;
    this.name = UserFiles.name(file);
  }

  SavedSolution read() {
    SolutionJson json = parse(TextDecoding.decode(UserFiles.read(file, MOST_MEGABYTES)));
    Goal goal = goal(json.problem());
    Sequence sequence = sequence(json.steps(), goal);
    Optional<String> fault = Verifier.fault(goal, sequence);
    if (fault.isPresent()) {
      throw damaged(fault.get());
    }
    SolutionJson.Result result = json.result();
    Tally bound =
        new Tally(result.boundOperators().multipliers(), result.boundOperators().squarers());
    require(
        Math.min(bound.multipliers(), bound.squarers()) >= 0
            && goal.weights().compare(bound, sequence.tally()) <= 0,
        "its lower bound is not one that its own steps allow");
    requireKnown(json.problem().engine(), json);
    requireKnown(result.engine(), json);
    Outcome outcome =
        new Outcome(
            goal,
            sequence,
            bound,
            new Outcome.Source(EngineId.valueOf(result.engine()), result.method(), true));
    SavedSolution saved =
        new SavedSolution(
            outcome,
            EngineId.valueOf(json.problem().engine()),
            timeLimit(json.problem().timeLimit()));
    SolutionJson again = saved.toJson(json.library());
    require(
        again.result().equals(result),
        "its cost, counts, depth, bound or proof status do not fit its steps and each other");
    require(again.equals(json), "its content does not match its checksum");
    return saved;
  }

  private SolutionJson parse(String text) {
    try {
      SolutionJson.Stamp stamp =
          text.stripLeading().startsWith("{")
              ? SolutionJson.MAPPER.readValue(text, SolutionJson.Stamp.class)
              : new SolutionJson.Stamp(null, null);
      if (!SolutionJson.FORMAT.equals(stamp.format())) {
        throw new IllegalArgumentException(
            name
                + " is not a saved solution: load a file that save wrote, or read targets with sequence(path).");
      }
      if (stamp.version() != null && stamp.version() > SolutionJson.VERSION) {
        throw new IllegalArgumentException(
            "%s is in format version %s, and this addseq reads up to version %s: install a newer addseq."
                .formatted(name, stamp.version(), SolutionJson.VERSION));
      }
      return SolutionJson.MAPPER.readValue(text, SolutionJson.class);
    } catch (JsonProcessingException e) {
      throw damaged(describe(e));
    }
  }

  private static String describe(JsonProcessingException e) {
    if (e instanceof MismatchedInputException mismatch && !mismatch.getPath().isEmpty()) {
      String path = mismatch.getPath().stream().map(SolutionReader::step).collect(joining());
      return "the field " + InputMistake.quote(path.substring(1)) + " is missing, unknown or wrong";
    }
    return "it is not complete JSON"
        + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr());
  }

  private static String step(JsonMappingException.Reference step) {
    return step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName();
  }

  private Goal goal(SolutionJson.Problem problem) {
    require(
        problem.targets().stream().allMatch(TARGET.asMatchPredicate()),
        "a target is not a whole number within the limits");
    require(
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
      throw damaged("its targets, costs and depth limit are not a problem that can be solved");
    }
  }

  private Sequence sequence(List<Addition> additions, Goal goal) {
    long bits = goal.targets().stream().mapToLong(BigInteger::bitLength).sum();
    require(
        additions.size() <= STEPS_PER_BIT * bits, "it has far more steps than its targets need");
    List<Step> made = new ArrayList<>();
    made.add(new Step(BigInteger.ONE, BigInteger.ONE, BigInteger.ZERO, 0));
    for (Addition addition : additions) {
      if (addition.right() < 0
          || addition.right() > addition.left()
          || addition.left() >= made.size()) {
        throw damaged("step " + made.size() + " does not add two earlier elements, larger first");
      }
      Step left = made.get(addition.left());
      Step right = made.get(addition.right());
      BigInteger sum = left.value().add(right.value());
      if (addition.value() != null && !addition.value().equals(sum.toString())) {
        throw damaged("step " + made.size() + " is not the sum of its operands");
      }
      if (sum.compareTo(goal.largest()) > 0) {
        throw damaged("step " + made.size() + " goes past the largest target");
      }
      made.add(
          new Step(sum, left.value(), right.value(), 1 + Math.max(left.depth(), right.depth())));
    }
    return new Sequence(made.subList(1, made.size()));
  }

  private @Nullable Duration timeLimit(@Nullable String text) {
    try {
      Duration limit = text == null ? null : Duration.parse(text);
      require(limit == null || limit.compareTo(Duration.ZERO) > 0, "its time limit is not above 0");
      return limit;
    } catch (DateTimeParseException e) {
      throw damaged("its time limit is not a duration");
    }
  }

  private void requireKnown(String engine, SolutionJson json) {
    if (Arrays.stream(EngineId.values()).noneMatch(known -> known.name().equals(engine))) {
      require(json.sealed().equals(json), "its content does not match its checksum");
      throw new IllegalArgumentException(
          "%s names the engine %s, which this addseq does not have: install a newer addseq."
              .formatted(name, InputMistake.quote(engine)));
    }
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw damaged(otherwise);
    }
  }

  private IllegalArgumentException damaged(String reason) {
    return new IllegalArgumentException(
        "%s is damaged or was edited (%s): use the original, or solve the problem and save it again."
            .formatted(name, reason));
  }
}
