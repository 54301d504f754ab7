package org.addseq.view.teach;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Step;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.teach.Board;
import org.addseq.teach.Hint;
import org.addseq.view.Output;
import org.addseq.view.diagram.DiagramView;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** The parts of the game, each as HTML, and the picture that stands in for it. */
public final class GameView {
  private static final int MOST_LETTERS = 160;

  private GameView() {}

  /** Returns the task and its rule, and nothing of any answer. */
  public static Page task(Board board) {
    Goal goal = board.goal();
    Page page =
        new Page()
            .headline(
                "Make ",
                Wording.numbers(goal.targets(), MOST_LETTERS),
                goal.weights().areEqual()
                    ? " in as few steps as you can"
                    : " as cheaply as you can");
    if (!goal.isPlain() || goal.limitsDepth() || !goal.weights().equals(Weights.UNIT)) {
      page.line(Wording.goal(goal));
    }
    return page.note(
        goal.given().isEmpty() ? "Start from 1." : "Start from 1 and the given numbers.",
        " Choose two numbers to add them, or the same one twice to double it.",
        goal.subtraction() ? " Press Subtract first for their difference." : "");
  }

  public static Output picture(Board board, Outcome drawn) {
    return task(board)
        .block("", circuit(drawn))
        .note("In a running notebook you click the numbers, and the circuit grows from here.")
        .output();
  }

  public static String score(Board board) {
    Tally tally = board.made().tally();
    Weights weights = board.goal().weights();
    Span cost = weights.equals(Weights.UNIT) ? Span.EMPTY : Span.of(", cost ", weights.cost(tally));
    Span figures =
        Span.of(Span.count(tally.length(), "step"), cost, ", depth ", board.chain().depth());
    List<BigInteger> missing = board.missingTargets();
    return html(
        new Page()
            .line(figures.strong(), " (", Wording.operators(tally), ")")
            .line(
                missing.isEmpty()
                    ? "Every target is made."
                    : "Still to make: " + Wording.numbers(missing, MOST_LETTERS)));
  }

  /** Returns the sum that is being chosen. An operand that is still open is "?". */
  public static String choice(Object first, boolean subtracts) {
    return large(Span.of(first, subtracts ? " − ?" : " + ?"));
  }

  /** Returns a move, with the number that was chosen first in front unless it subtracts. */
  public static String sum(BigInteger first, Step step) {
    BigInteger left = step.isSubtraction() ? step.left() : first;
    BigInteger right = step.value().subtract(left).abs();
    return large(
        Span.of(
            left,
            Wording.sign(step),
            right,
            " = ",
            Span.of(step.value()).tinted(Palette.of(step))));
  }

  public static String circuit(Outcome drawn) {
    return DiagramView.pictureOrNote(drawn);
  }

  public static String objection(String sentence) {
    return html(new Page().callout(Palette.RED, sentence));
  }

  public static String waiting(String sentence) {
    return html(new Page().note(sentence));
  }

  public static String verdict(ReviewView review) {
    return html(review.verdict(Span.of("Undo and try again, or ask for a hint.")));
  }

  public static String hint(Hint hint) {
    Outcome route = hint.route();
    String aim =
        (route.isOptimal() ? "the optimum, %s," : "the best answer known, %s,")
            .formatted(Wording.size(route.goal().weights(), route.sequence().tally()));
    if (hint.movesBack() == 0) {
      Span advice =
          hint.next()
              .map(step -> Span.of(move(step), " From here ", aim, " is within reach."))
              .orElse(Span.of("No hint is needed: ", aim, " is what you have."));
      return html(new Page().callout(Palette.SKY, advice));
    }
    String form =
        hint.deadEnd()
            ? "From here %s can no longer be reached. "
            : "The search did not settle whether %s can be reached from here. ";
    return html(
        new Page()
            .callout(
                Palette.ORANGE,
                form.formatted(aim),
                Span.of("Undo ", Span.count(hint.movesBack(), "step")).strong(),
                ", and it is within reach."));
  }

  private static Span move(Step step) {
    return Span.of(
            step.isSubtraction() ? "Press Subtract, and try " : "Try ",
            step.left(),
            Wording.sign(step),
            step.right(),
            ".")
        .strong();
  }

  private static String large(Span sum) {
    return sum.within("div", "font-size:1.9em;line-height:1.8;white-space:nowrap").html();
  }

  private static String html(Page page) {
    return page.output().html();
  }
}
