package org.addseq.io.saved;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.addseq.io.saved.Format1Json.Addition;
import org.addseq.io.saved.Format1Json.Problem;
import org.addseq.io.saved.Format1Json.Result;

/** Format 2: the fields of format 1, and the problem's effort. */
record Format2Json(
    String format,
    int version,
    String library,
    Problem problem,
    String effort,
    Result result,
    List<Addition> steps,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String sha256) {
  static final int VERSION = 2;

  Format2Json sealed() {
    return with(CanonicalJson.checksum(with("")));
  }

  private Format2Json with(String checksum) {
    return new Format2Json(format, version, library, problem, effort, result, steps, checksum);
  }
}
