package org.addseq.teach;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.addseq.core.EngineId;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Step;
import org.addseq.core.Tally;
import org.addseq.engine.plan.Credit;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.engine.run.Effort;

/**
 * The way from a position to an answer as good as the best known. What is left to do is itself a
 * problem, in which the numbers made so far are given.
 *
 * @param route that answer
 * @param next its first move after those that stay, unless it has no more
 * @param movesBack how many moves to undo first
 * @param deadEnd whether it is proven that nothing as good can be reached without undoing
 */
public record Hint(Outcome route, Optional<Step> next, int movesBack, boolean deadEnd) {
  /** The positions get a half of it, a sixth, a twelfth and so on. */
  private static final long WORK = 4 * Effort.SECOND;

  public static Hint of(Board board, Outcome best) {
    return of(board, best, Effort.ofWork(WORK));
  }

  static Hint of(Board board, Outcome best, Effort effort) {
    boolean deadEnd = false;
    // This ends at the start if not before, as the best sequence leads on from there.
    for (Board from = board; ; from = from.undone()) {
      int back = board.made().length() - from.made().length();
      List<Step> played = from.made().steps();
      if (new HashSet<>(best.sequence().steps()).containsAll(played)) {
        Optional<Step> next =
            best.sequence().steps().stream().filter(step -> !played.contains(step)).findFirst();
        return new Hint(best, next, back, deadEnd);
      }
      List<Given> made =
          played.stream().map(step -> new Given(step.value(), step.depth())).toList();
      Goal left = board.goal().withMoreGiven(made);
      Outcome rest =
          Solving.afresh(
              Request.of(left), EngineId.SEARCH, effort.atMost(WORK / (back + 2) / (back + 1)));
      if (isAsGood(from, rest.sequence().tally(), best)) {
        List<Step> moves = rest.sequence().steps();
        WrittenChain end = from.after(moves).chain();
        return new Hint(
            Credit.to("a hint", end.usedSteps(), best), moves.stream().findFirst(), back, deadEnd);
      }
      // What is out of reach from an earlier position is out of reach from the later ones.
      deadEnd |= !isAsGood(from, rest.bound(), best);
    }
  }

  private static boolean isAsGood(Board from, Tally rest, Outcome best) {
    return from.goal().weights().compare(from.made().tally().plus(rest), best.sequence().tally())
        <= 0;
  }
}
