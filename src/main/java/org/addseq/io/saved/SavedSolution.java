package org.addseq.io.saved;

import static org.addseq.core.Arguments.given;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Step;
import org.addseq.core.Version;
import org.addseq.io.UserFiles;
import org.addseq.io.saved.SolutionJson.Addition;
import org.addseq.io.saved.SolutionJson.Counts;
import org.jspecify.annotations.Nullable;

/**
 * What a file keeps of a solution.
 *
 * @param outcome the goal, the sequence and what is proven
 * @param engine the engine that the problem asked for
 * @param timeLimit the problem's time limit, if it had one
 */
public record SavedSolution(Outcome outcome, EngineId engine, @Nullable Duration timeLimit) {
  /** Spelling out every element of a long chain would make its file quadratic in its length. */
  private static final int WRITTEN_BITS = 64;

  /** Reads a file and verifies it. */
  public static SavedSolution load(Path file) {
    return new SolutionReader(file).read();
  }

  public void save(Path file) {
    String complaint = "The path is null: try save(Path.of(\"result.json\")).";
    UserFiles.write(given(file, complaint), toJson(Version.current())::writeTo);
  }

  SolutionJson toJson(String library) {
    List<BigInteger> elements = outcome.sequence().elements();
    List<Addition> steps =
        outcome.sequence().steps().stream().map(step -> addition(step, elements)).toList();
    return new SolutionJson(
            SolutionJson.FORMAT, SolutionJson.VERSION, library, problem(), result(), steps, "")
        .sealed();
  }

  private SolutionJson.Problem problem() {
    Goal goal = outcome.goal();
    return new SolutionJson.Problem(
        goal.targets().stream().map(BigInteger::toString).toList(),
        Numbers.plain(goal.weights().multiplier()),
        Numbers.plain(goal.weights().squarer()),
        goal.limitsDepth() ? goal.maxDepth() : null,
        engine.name(),
        timeLimit == null ? null : timeLimit.toString());
  }

  private SolutionJson.Result result() {
    return new SolutionJson.Result(
        Numbers.plain(outcome.cost()),
        Counts.of(outcome.sequence().tally()),
        outcome.sequence().depth(),
        outcome.isOptimal(),
        Numbers.plain(outcome.lowerBound()),
        Counts.of(outcome.bound()),
        outcome.source().engine().name(),
        outcome.source().label());
  }

  private static Addition addition(Step step, List<BigInteger> elements) {
    return new Addition(
        Collections.binarySearch(elements, step.left()),
        Collections.binarySearch(elements, step.right()),
        step.value().bitLength() <= WRITTEN_BITS ? step.value().toString() : null);
  }
}
