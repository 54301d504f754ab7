package org.addseq.view.result;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.addseq.core.Allowance;
import org.addseq.core.Dialect;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Temporaries;
import org.addseq.view.Output;
import org.addseq.view.diagram.DiagramView;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** The display of a solution: the answer, what is proven, the steps and, if it fits, a diagram. */
public final class SolutionView {
  private static final int MOST_BIT_STRIPS = 3;
  private static final int MOST_CONGRUENCES = 8;
  private static final int MOST_LISTED_ELEMENTS = 40;

  private SolutionView() {}

  public static void show(Outcome outcome, Allowance allowance, Consumer<Output> screen) {
    Wiring wiring = new Wiring(outcome);
    screen.accept(
        page(outcome, allowance, Dialect.JAVA, wiring, DiagramView.thumbnail(outcome, wiring))
            .output());
  }

  public static String text(Outcome outcome, Allowance allowance, Dialect dialect) {
    return page(outcome, allowance, dialect, new Wiring(outcome), "").text();
  }

  /** Starts a page with the headline, the problem, and anything that qualifies the answer. */
  public static Page answer(Outcome outcome, Allowance allowance) {
    return addAnswer(new Page(), outcome, allowance);
  }

  private static Page addAnswer(Page page, Outcome outcome, Allowance allowance) {
    if (allowance.stopped()) {
      page.callout(
          Palette.RED,
          Span.of("Stopped.").strong(),
          outcome.isOptimal() ? " This answer was proven by then." : " This is the best so far.");
    }
    page.headline(Wording.headline(outcome)).note(Wording.goal(outcome.goal()));
    LimbNote.of(outcome.goal().targets()).ifPresent(note -> page.callout(Palette.SKY, note));
    if (!outcome.isOptimal()) {
      // No engine is credited with a textbook method's sequence, and time does not improve it.
      boolean ranOut = outcome.source().isEngine() && !allowance.stopped();
      Span advice =
          ranOut ? Span.of(" ", Wording.moreEffort(allowance, page.dialect())) : Span.EMPTY;
      String bound =
          outcome.goal().limitsTemporaries()
              ? " The lower bound leaves the limit on temporaries aside, so it may be out of reach."
              : "";
      page.callout(Palette.ORANGE, Span.of(Wording.gap(outcome)).strong(), bound, advice);
    }
    if (outcome.source().loaded()) {
      page.callout(
          Palette.SKY,
          "Loaded from a file. The steps were verified again; ",
          outcome.isOptimal() ? "the proof by " + outcome.source().label() : "the lower bound",
          " is the file's claim. ",
          Span.code(".problem().solve()"),
          " solves the problem again.");
    }
    return page;
  }

  private static Page page(
      Outcome outcome, Allowance allowance, Dialect dialect, Wiring wiring, String diagram) {
    Page page = addAnswer(new Page(dialect), outcome, allowance);
    if (!wiring.isLarge() && wiring.size() <= MOST_LISTED_ELEMENTS) {
      page.line("Sequence: ", StepGrid.elements(wiring));
    }
    addTemporaries(page, outcome, wiring);
    addCongruences(page, wiring);
    return page.withPicture(steps(new Page(dialect), outcome, wiring), diagram);
  }

  private static void addTemporaries(Page page, Outcome outcome, Wiring wiring) {
    Goal goal = outcome.goal();
    if (wiring.isLarge() || wiring.size() > MOST_LISTED_ELEMENTS || goal.limitsTemporaries()) {
      page.line(
          "As code it needs ",
          Wording.temporaries(Temporaries.of(goal, outcome.sequence())),
          goal.given().isEmpty() ? " besides x." : " besides x and the given powers.");
    }
  }

  private static void addCongruences(Page page, Wiring wiring) {
    Sequence sequence = wiring.sequence();
    List<Span> pairs = new ArrayList<>();
    for (int i = 0; i < wiring.size() && pairs.size() <= MOST_CONGRUENCES; i++) {
      for (BigInteger target : wiring.targetsOf(i)) {
        if (!target.equals(sequence.value(i))) {
          pairs.add(
              Span.of(
                  pairs.isEmpty() ? "" : ", ",
                  Span.power(target),
                  " = ",
                  Span.power(sequence.value(i))));
        }
      }
    }
    if (!pairs.isEmpty() && pairs.size() <= MOST_CONGRUENCES) {
      page.line("By the order, ", Span.of(pairs.toArray()), ".");
    }
  }

  private static Page steps(Page page, Outcome outcome, Wiring wiring) {
    if (outcome.sequence().length() == 0) {
      Span reason =
          outcome.goal().isPlain()
              ? Span.of("The input is ", Span.power(1))
              : Span.of("Every target is at hand");
      return page.line(reason, " already, so there is nothing to compute.");
    }
    addBits(page, outcome, wiring);
    return addSteps(page, wiring);
  }

  /** Adds the bits of a few long targets, with the windows that the sequence adds. */
  public static void addBits(Page page, Outcome outcome, Wiring wiring) {
    List<BigInteger> targets = outcome.goal().targets();
    if (outcome.goal().isPlain() && wiring.isLarge() && targets.size() <= MOST_BIT_STRIPS) {
      targets.stream()
          .filter(target -> Wiring.isLarge(target))
          .forEach(target -> new BitStrip(wiring, target).addTo(page));
    }
  }

  public static Page addSteps(Page page, Wiring wiring) {
    page.table(StepGrid.of(wiring));
    if (wiring.isLarge()) {
      page.note(
          "“× ",
          Span.raised(2, "k"),
          "” is a run of k squarers, and a name such as t40 stands for the exponent that step 40 makes.");
    }
    return page;
  }
}
