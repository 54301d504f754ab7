package org.addseq.teach;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.addseq.engine.Effort;
import org.addseq.engine.plan.Credit;

/**
 * The way from a position to an answer as good as the best known.
 *
 * @param route that answer, which starts with the moves that stay
 * @param movesKept how many moves stay
 * @param movesBack how many moves to undo first
 * @param deadEnd whether it is proven that nothing as good can be reached without undoing
 */
public record Hint(Outcome route, int movesKept, int movesBack, boolean deadEnd) {
  private static final long WORK = 4 * Effort.SECOND;

  public static Hint of(Board board, Outcome best) {
    return of(board, best, Effort.ofWork(WORK));
  }

  static Hint of(Board board, Outcome best, Effort effort) {
    boolean deadEnd = false;
    // This ends at the start if not before, as the best sequence leads on from there.
    for (Board from = board; ; from = from.undone()) {
      int kept = from.made().length();
      int back = board.made().length() - kept;
      Effort share = effort.fraction(0.5);
      Optional<Board> end = along(best.sequence(), from);
      if (end.isEmpty()) {
        end = new FinishSearch(from, best.sequence().tally(), share).find();
      }
      if (end.isPresent()) {
        return new Hint(Credit.to("a hint", end.get().made(), best), kept, back, deadEnd);
      }
      // What is out of reach from an earlier position is out of reach from the later ones.
      deadEnd |= !share.isSpent();
    }
  }

  /** Returns the next move on the route, unless the route is at its end. */
  public Optional<Step> next() {
    Sequence sequence = route.sequence();
    return movesKept < sequence.length()
        ? Optional.of(sequence.step(sequence.inputs() + movesKept))
        : Optional.empty();
  }

  /** Plays the rest of a sequence, if every move so far is one of its steps. */
  private static Optional<Board> along(Sequence sequence, Board from) {
    if (!new HashSet<>(sequence.steps()).containsAll(from.made().steps())) {
      return Optional.empty();
    }
    Board board = from;
    for (Step step : sequence.steps()) {
      List<BigInteger> numbers = board.numbers();
      if (!numbers.contains(step.value())) {
        board = board.plus(numbers.indexOf(step.left()), numbers.indexOf(step.right()));
      }
    }
    return Optional.of(board);
  }
}
