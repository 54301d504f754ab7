package org.addseq;

import java.util.function.Consumer;
import org.addseq.interactive.GamePanel;
import org.addseq.teach.Board;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.teach.GameView;

/**
 * A problem to solve by hand: click two numbers to add them, until every target is made. Where no
 * kernel runs, it shows the task and nothing of an answer.
 *
 * <pre>{@code
 * sequence(23).maxDepth(5).play()
 * }</pre>
 */
public final class Game extends Presentable {
  private final Problem problem;
  private final Board start;

  Game(Problem problem) {
    this.problem = problem;
    start = Board.start(problem.goal());
  }

  /** States the task without solving it. */
  @Override
  public String toString() {
    return GameView.task(start).text();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(GamePanel.of(problem.request(), start));
  }
}
