package org.addseq.io.saved;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Outcome;
import org.addseq.core.Phrase;
import org.addseq.core.Refusal;
import org.addseq.core.TradeoffCurve;
import org.addseq.io.UserFiles;

/**
 * What a file keeps of a trade-off: whole saved solutions, one for each depth at which the result
 * changes.
 *
 * @param unlimited the result with no depth limit, and how the problem was to be solved
 */
public record SavedTradeoff(TradeoffCurve curve, SavedSolution unlimited) {
  private static final int VERSION = 1;

  /** Reading takes about 500 bytes of memory for each step. */
  private static final int MOST_STEPS = 400_000;

  /** How deep the fields of a point lie in the file. */
  private static final int SOLUTION_DEPTH = 4;

  /** Version 1, field for field. The checksums of users' files depend on these names. */
  record Version1(
      String format,
      int version,
      int toDepth,
      List<JsonNode> points,
      JsonNode unlimited,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String sha256) {
    Version1 sealed() {
      String checksum =
          CanonicalJson.checksum(new Version1(format, version, toDepth, points, unlimited, ""));
      return new Version1(format, version, toDepth, points, unlimited, checksum);
    }
  }

  public static SavedTradeoff load(Path file) {
    SavedText text = SavedText.of(file);
    text.require(text.version(SavedText.TRADEOFF, VERSION) == VERSION, "no format has its version");
    Version1 json = text.parse(CanonicalJson.MAPPER, Version1.class);
    SavedSolution unlimited = solution(text, json.unlimited());
    List<Outcome> changes =
        json.points().stream().map(point -> solution(text, point).outcome()).toList();
    TradeoffCurve curve = curve(text, changes, json.toDepth(), unlimited.outcome().goal());
    text.require(json.sealed().equals(json), "its content does not match its checksum");
    return new SavedTradeoff(curve, unlimited);
  }

  private static SavedSolution solution(SavedText file, JsonNode solution) {
    file.require(
        solution.path("format").asText().equals(SavedText.FORMAT),
        "one of its points is no solution");
    return SavedSolution.decode(new SavedText(file.name(), solution.toString()));
  }

  private static TradeoffCurve curve(
      SavedText file, List<Outcome> changes, int toDepth, Goal goal) {
    file.require(!changes.isEmpty() && !goal.limitsDepth(), "it lacks a result");
    long fromDepth = changes.get(0).goal().maxDepth();
    file.require(toDepth - fromDepth < Limits.TOTAL_BITS, "it has too many depths");
    List<Outcome> points = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      Outcome change = changes.get(i);
      long end = i + 1 < changes.size() ? changes.get(i + 1).goal().maxDepth() : toDepth + 1L;
      file.require(
          change.goal().withMaxDepth(Goal.ANY_DEPTH).equals(goal)
              && change.goal().maxDepth() < end
              && end <= toDepth + 1L,
          "its points are not one problem at rising depths");
      for (long depth = change.goal().maxDepth(); depth < end; depth++) {
        points.add(change.at((int) depth, change.bound(), change.source()));
      }
    }
    return new TradeoffCurve(points);
  }

  public void save(Path file) {
    Version1 json = encode();
    UserFiles.write(file, out -> CanonicalJson.write(json, SOLUTION_DEPTH, out));
  }

  public String toJson() {
    return CanonicalJson.text(encode(), SOLUTION_DEPTH);
  }

  private Version1 encode() {
    List<JsonNode> changes = new ArrayList<>();
    long steps = unlimited.outcome().sequence().length();
    Outcome last = null;
    for (Outcome point : curve.points()) {
      if (last == null
          || !point.equals(last.at(point.goal().maxDepth(), last.bound(), last.source()))) {
        steps += point.sequence().length();
        if (steps > MOST_STEPS) {
          throw Refusal.of(
              "This trade-off has more than %s steps in all, which is too many for one file: save fewer depths, or save %s for those that you need.",
              MOST_STEPS, Phrase.inJava("at(depth)", "single results"));
        }
        changes.add(tree(point));
        last = point;
      }
    }
    return new Version1(
            SavedText.TRADEOFF, VERSION, curve.toDepth(), changes, tree(unlimited.outcome()), "")
        .sealed();
  }

  private JsonNode tree(Outcome outcome) {
    SavedSolution solution =
        new SavedSolution(outcome, unlimited.engine(), unlimited.effort(), unlimited.timeLimit());
    return CanonicalJson.MAPPER.valueToTree(solution.encode());
  }
}
