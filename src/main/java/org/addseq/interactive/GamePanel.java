package org.addseq.interactive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.addseq.core.Outcome;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.teach.Board;
import org.addseq.teach.Critique;
import org.addseq.teach.Hint;
import org.addseq.teach.Marking;
import org.addseq.teach.WrittenChain;
import org.addseq.view.Output;
import org.addseq.view.teach.GameView;
import org.addseq.view.teach.ReviewView;
import org.addseq.view.widget.Controls;
import org.addseq.view.widget.Widget;
import org.addseq.view.widget.WidgetHost;

/**
 * A button for each number made so far, and the circuit that they form. A move only appends a
 * button, and none is ever disabled, so the one that has the keyboard's focus keeps it.
 */
public final class GamePanel {
  private static final int NONE = -1;

  private final Request request;
  private final List<Widget> buttons = new ArrayList<>();
  private final Widget numbers = Controls.row(List.of());
  private final Widget sum = Controls.html();
  private final Widget score = Controls.html();
  private final Widget circuit = Controls.html().layout("flex", "0 1 auto");
  private final Notice verdict = new Notice();
  private final Notice advice = new Notice();
  private final Widget subtract = Controls.button("Subtract");
  private Board board;

  /** Whether the next move subtracts. */
  private boolean subtracts;

  /** The position of the number that waits for a second one. */
  private int chosen = NONE;

  private GamePanel(Request request, Board start) {
    this.request = request;
    board = start;
  }

  /** Returns the game, with a picture of its start for where widgets do not show. */
  public static Output of(Request request, Board start) {
    Output picture = GameView.picture(start, drawn(start));
    return WidgetHost.offer(picture, () -> new GamePanel(request, start).open());
  }

  private Widget open() {
    moveTo(board);
    startMove();
    Widget task = Controls.html().set("value", GameView.task(board).output().html());
    Widget undo = Controls.button("Undo").onPress(this::undo);
    Widget hint = Controls.button("Hint").onPress(this::hint);
    // Undo comes first, so that it stays under the pointer as the rows of numbers shrink.
    Widget actions =
        Controls.row(
            board.goal().subtraction() ? List.of(undo, hint, subtract) : List.of(undo, hint));
    subtract.onPress(
        () -> {
          subtracts = !subtracts;
          offerNumbers(chosen);
        });
    Widget controls =
        Controls.column(List.of(actions, sum, numbers, score, verdict.panel, advice.panel))
            .layout("flex", "1 1 22em")
            .layout("max_width", "36em")
            .layout("margin", "0 1.5em 0.5em 0");
    Widget table = Controls.row(List.of(controls, circuit)).layout("align_items", "flex-start");
    return Controls.column(List.of(task, table))
        .onStop(() -> List.of(verdict, advice).forEach(notice -> notice.work.stop()))
        .onClose(() -> List.of(verdict, advice).forEach(Notice::clear));
  }

  private void choose(int position) {
    if (chosen == NONE && !board.isFinished()) {
      offerNumbers(position);
      return;
    }
    int first = chosen == NONE ? position : chosen;
    Optional<String> objection = board.objection(first, position, subtracts);
    if (objection.isPresent()) {
      startMove();
      advice.show(GameView.objection(objection.get()));
    } else {
      moveTo(board.after(first, position, subtracts));
      startMove();
      sum.set(
          "value",
          GameView.sum(board.made().value(first), board.made().step(board.made().size() - 1)));
    }
  }

  /** Takes back a move that is half made, or else the last whole one. */
  private void undo() {
    if (chosen == NONE && !subtracts) {
      moveTo(board.undone());
    }
    startMove();
  }

  private void hint() {
    Board now = board;
    startMove();
    advice.workOut(
        GameView.waiting("Looking ahead…"),
        GameView.objection("Stopped. Press Hint to look again."),
        () -> GameView.hint(Hint.of(now, mark(now.chain()).best())));
  }

  private void moveTo(Board next) {
    board = next;
    advice.clear();
    verdict.clear();
    score.set("value", next.isFinished() ? "" : GameView.score(next));
    circuit.set("value", GameView.circuit(drawn(next)));
    if (next.isFinished()) {
      WrittenChain chain = next.chain();
      verdict.workOut(
          GameView.score(next) + GameView.waiting("Checking…"),
          GameView.score(next)
              + GameView.objection(
                  "Stopped. To have it checked, undo the last step and make it again."),
          () ->
              GameView.verdict(
                  new ReviewView(
                      chain, mark(chain).standing(), Critique.of(chain), request.allowance())));
    }
  }

  /** Forgets all of a half-made move, so that the next two clicks add. */
  private void startMove() {
    subtracts = false;
    offerNumbers(NONE);
  }

  private void offerNumbers(int chosenPosition) {
    chosen = chosenPosition;
    List<BigInteger> values = board.numbers();
    for (int i = 0; i < values.size(); i++) {
      int position = i;
      if (i == buttons.size()) {
        buttons.add(Controls.button("").onPress(() -> choose(board.shallowestCopy(position))));
      }
      String plain =
          board.goal().reducedTargets().contains(board.goal().reduced(values.get(i)))
              ? "success"
              : "";
      buttons
          .get(i)
          .set("description", values.get(i).toString())
          .set("button_style", i == chosen ? "primary" : plain);
    }
    numbers.set("children", List.copyOf(buttons.subList(0, values.size())));
    sum.set("value", GameView.choice(chosen == NONE ? "?" : values.get(chosen), subtracts));
    subtract.set("button_style", subtracts ? "primary" : "");
  }

  private Marking mark(WrittenChain chain) {
    return new Marking(chain, () -> Solving.answer(request));
  }

  private static Outcome drawn(Board position) {
    return Critique.of(position.chain()).whole().orElseThrow();
  }

  /** A panel whose content may take a search, for which the kernel must not wait. */
  private static final class Notice {
    final Widget panel = Controls.html();
    final LatestWork work =
        new LatestWork(failure -> panel.set("value", GameView.objection(failure)));

    void show(String html) {
      work.cancel();
      panel.set("value", html);
    }

    void clear() {
      show("");
    }

    void workOut(String meanwhile, String ifStopped, Supplier<String> search) {
      show(meanwhile);
      work.start(
          () -> {
            String html = search.get();
            work.finish(() -> panel.set("value", html));
          },
          () -> work.finish(() -> panel.set("value", ifStopped)));
    }
  }
}
