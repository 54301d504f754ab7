package org.addseq.io.saved;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.addseq.core.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Format 1, field for field as docs/format.md describes it. It is frozen: the checksums of users'
 * files depend on the names and order of these fields, so a new field needs a new version.
 */
record Format1Json(
    String format,
    int version,
    String library,
    Problem problem,
    Result result,
    List<Addition> steps,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String sha256) {
  static final int VERSION = 1;

  record Problem(
      List<String> targets,
      String multiplierCost,
      String squarerCost,
      @JsonSetter(nulls = Nulls.SET) @Nullable Integer maxDepth,
      String engine,
      @JsonSetter(nulls = Nulls.SET) @Nullable String timeLimit) {}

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
  record Counts(int multipliers, int squarers) {
    static Counts of(Tally tally) {
      return new Counts(tally.multipliers(), tally.squarers());
    }
  }

  /** The positions of two earlier elements, and their sum if it is short enough to read. */
  record Addition(
      int left,
      int right,
      @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET)
          @Nullable String value) {}

  static Format1Json sealed(String library, Problem problem, Result result, List<Addition> steps) {
    String sha256 =
        CanonicalJson.checksum(
            new Format1Json(SavedText.FORMAT, VERSION, library, problem, result, steps, ""));
    return new Format1Json(SavedText.FORMAT, VERSION, library, problem, result, steps, sha256);
  }
}
