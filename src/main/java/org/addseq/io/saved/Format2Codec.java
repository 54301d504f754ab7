package org.addseq.io.saved;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.addseq.core.Numbers;

/** Writes and reads format 2. The fields that it shares with format 1 go through that codec. */
record Format2Codec(SavedText file) {
  private static final Pattern EFFORT =
      Pattern.compile("\\d{1,50}(?:\\.\\d{1,50})?(?:E[+-]\\d{1,3})?");

  static Format2Json encode(SavedSolution saved, String library) {
    Format1Json shared = Format1Codec.encode(saved, library);
    return new Format2Json(
            shared.format(),
            Format2Json.VERSION,
            library,
            shared.problem(),
            Numbers.plain(BigDecimal.valueOf(saved.effort())),
            shared.result(),
            shared.steps(),
            "")
        .sealed();
  }

  SavedSolution decode() {
    Format2Json json = file.parse(CanonicalJson.MAPPER, Format2Json.class);
    Format1Json shared =
        new Format1Json(
            json.format(),
            Format1Json.VERSION,
            json.library(),
            json.problem(),
            json.result(),
            json.steps(),
            "");
    SavedSolution saved = new Format1Codec(file).decode(shared, json.sealed().equals(json));
    double effort = EFFORT.matcher(json.effort()).matches() ? Double.parseDouble(json.effort()) : 0;
    file.require(
        effort > 0 && Double.isFinite(effort) && saved.timeLimit() == null,
        "its effort is not a number above 0 in place of a time limit");
    return new SavedSolution(saved.outcome(), saved.engine(), effort, null);
  }
}
