package org.addseq.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.engine.run.Effort;
import org.addseq.testing.DisplayExamples;
import org.addseq.testing.RandomGoals;
import org.addseq.view.teach.GameView;
import org.junit.jupiter.api.Test;

class HintTest {
  @Test
  void aHintAgreesWithTryingEveryMove() {
    Random random = new Random(12);
    int deadEnds = 0;
    int rounds = 200;
    for (int round = 0; round < rounds; round++) {
      Goal goal = RandomGoals.mixed(random, 3, 15);
      Outcome best = Solving.answer(Request.of(goal).withEngine(EngineId.SEARCH));
      Board board = Board.start(goal);
      for (int tries = random.nextInt(12); tries > 0; tries--) {
        int first = random.nextInt(board.made().size());
        int second = random.nextInt(board.made().size());
        board =
            board.objection(first, second, false).isEmpty()
                ? board.after(first, second, false)
                : board;
      }
      Board reachable = board;
      while (!canFinish(reachable, best.bound(), 1)) {
        reachable = reachable.undone();
      }

      Hint hint = Hint.of(board, best);

      assertThat(board.made().length() - hint.movesBack())
          .as("%s", board)
          .isEqualTo(reachable.made().length());
      assertThat(hint.deadEnd()).isEqualTo(!reachable.equals(board));
      assertThat(hint.route().isOptimal()).isTrue();
      assertThat(hint.route().sequence().steps()).containsAll(reachable.made().steps());
      deadEnds += hint.deadEnd() ? 1 : 0;
    }
    assertThat(deadEnds).isBetween(rounds / 10, rounds * 9 / 10);
  }

  @Test
  void aSearchThatIsCutShortClaimsNoDeadEnd() {
    Outcome best = DisplayExamples.proven(Goal.of(77), 1, 2, 4, 8, 9, 17, 34, 43, 77);
    Board board = Board.start(best.goal()).after(0, 0, false).after(1, 0, false);

    assertThat(GameView.hint(Hint.of(board, best))).contains("can no longer be reached");
    assertThat(GameView.hint(Hint.of(board, best, Effort.ofWork(1))))
        .contains("did not settle", "Undo 1 step");
  }

  /** Tries every legal move above the last one, which covers every finish. */
  private static boolean canFinish(Board board, Tally allowance, int last) {
    if (board.goal().weights().compare(board.made().tally(), allowance) > 0) {
      return false;
    }
    for (int first = 0; first < board.made().size(); first++) {
      for (int second = 0; second <= first; second++) {
        int sum = board.made().value(first).add(board.made().value(second)).intValue();
        if (sum > last
            && board.objection(first, second, false).isEmpty()
            && canFinish(board.after(first, second, false), allowance, sum)) {
          return true;
        }
      }
    }
    return board.isFinished();
  }
}
