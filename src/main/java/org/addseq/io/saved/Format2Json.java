package org.addseq.io.saved;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.addseq.core.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Format 2, field for field as docs/format.md describes it. Checksums depend on the names and order
 * of these fields.
 *
 * @param inputs the given powers that the steps use, which are the elements after 1
 */
record Format2Json(
    String format,
    int version,
    String library,
    Problem problem,
    Result result,
    List<String> inputs,
    List<Step> steps,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String sha256) {
  static final int VERSION = 2;

  /** With no cost of a subtraction, none is allowed. */
  record Problem(
      List<String> targets,
      List<Power> given,
      @JsonSetter(nulls = Nulls.SET) @Nullable String order,
      String multiplierCost,
      String squarerCost,
      @JsonSetter(nulls = Nulls.SET) @Nullable String subtractionCost,
      @JsonSetter(nulls = Nulls.SET) @Nullable Integer maxDepth,
      @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET)
          @Nullable Integer maxTemporaries,
      String engine,
      String effort,
      @JsonSetter(nulls = Nulls.SET) @Nullable String timeLimit) {}

  record Power(String value, int depth) {}

  record Result(
      String cost,
      Counts operators,
      int depth,
      boolean optimal,
      String lowerBound,
      Counts boundOperators,
      String engine,
      String method) {}

  /** The format's own copy of {@link Tally}, whose names may change. */
  record Counts(int multipliers, int squarers, int subtractions) {
    static Counts of(Tally tally) {
      return new Counts(tally.multipliers(), tally.squarers(), tally.subtractions());
    }

    Tally toTally() {
      return new Tally(multipliers, squarers, subtractions);
    }
  }

  /** The positions of two earlier elements, and what they give if it is short enough to read. */
  record Step(
      int left,
      int right,
      boolean subtracts,
      @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET)
          @Nullable String value) {}

  Format2Json sealed() {
    return with(CanonicalJson.checksum(with("")));
  }

  private Format2Json with(String checksum) {
    return new Format2Json(format, version, library, problem, result, inputs, steps, checksum);
  }
}
