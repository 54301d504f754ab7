package org.addseq.io.saved;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Outcome.Source;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.core.Verifier;
import org.addseq.io.input.InputMistake;
import org.jspecify.annotations.Nullable;

/**
 * Reads and checks the fields that every version spells alike.
 *
 * @param intact whether the file matches its checksum
 */
record SavedFields(SavedText file, boolean intact) {
  /** Spelling out every element of a long chain would make its file quadratic in its length. */
  private static final int WRITTEN_BITS = 64;

  private static final String CHECKSUM_FAULT = "its content does not match its checksum";
  private static final Pattern WHOLE = Pattern.compile("\\d{1,5000}");
  private static final Pattern DECIMAL =
      Pattern.compile("(?=[\\d.]{1,50}(?:E|$))(?:\\d+\\.?\\d*|\\.\\d+)(?:E[+-]\\d{1,3})?");

  /** Returns an element as a step spells it, or null if it is left out. */
  static @Nullable String ifShort(BigInteger value) {
    return value.bitLength() <= WRITTEN_BITS ? value.toString() : null;
  }

  BigInteger whole(String text, String what) {
    file.require(WHOLE.matcher(text).matches(), what + " is not a whole number within the limits");
    return new BigInteger(text);
  }

  List<BigInteger> targets(List<String> texts) {
    return texts.stream().map(text -> whole(text, "a target")).toList();
  }

  BigDecimal decimal(String text, String what) {
    file.require(DECIMAL.matcher(text).matches(), what + " is not a number within the limits");
    return new BigDecimal(text);
  }

  BigDecimal cost(String text) {
    return decimal(text, "the cost of an operator");
  }

  /** Verifies the steps, and takes the bound as the file's claim if they allow it. */
  Outcome outcome(Goal goal, Sequence sequence, Tally bound, String engine, String method) {
    Optional<String> fault = Verifier.fault(goal, sequence);
    file.require(fault.isEmpty(), fault.orElse(""));
    IntSummaryStatistics counts =
        IntStream.of(bound.multipliers(), bound.squarers(), bound.subtractions())
            .summaryStatistics();
    file.require(
        counts.getMin() >= 0
            && counts.getSum() <= Integer.MAX_VALUE
            && goal.weights().compare(bound, sequence.tally()) <= 0,
        "its lower bound is not one that its own steps allow");
    return new Outcome(goal, sequence, bound, new Source(engine(engine), method, true));
  }

  <T> void requireFigures(T computed, T stated) {
    file.require(
        computed.equals(stated),
        "its cost, counts, depth, bound or proof status do not fit its steps and each other");
  }

  /** Compares the checksum. That comes last, as every other complaint says more. */
  SavedSolution solution(
      Outcome outcome, String engine, double effort, @Nullable String timeLimit) {
    Duration limit = timeLimit(timeLimit);
    file.require(intact, CHECKSUM_FAULT);
    return new SavedSolution(outcome, engine(engine), effort, limit);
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

  private EngineId engine(String name) {
    if (Arrays.stream(EngineId.values()).noneMatch(known -> known.name().equals(name))) {
      file.require(intact, CHECKSUM_FAULT);
      throw file.tooNew(
          "names the engine %s, which this addseq does not have"
              .formatted(InputMistake.quote(name)));
    }
    return EngineId.valueOf(name);
  }
}
