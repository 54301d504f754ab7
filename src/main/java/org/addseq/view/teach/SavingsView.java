package org.addseq.view.teach;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.core.Temporaries;
import org.addseq.core.Weights;
import org.addseq.teach.WrittenChain;
import org.addseq.teach.WrittenChain.Standing;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;
import org.addseq.view.result.SolutionView;

/**
 * The review of a valid chain that is no exercise: its counts beside those of the best known.
 *
 * @param own the chain without its wasted steps
 */
public record SavingsView(ReviewView review, Outcome own, Outcome best) {
  public Page page() {
    Page page = new Page().headline(review.headline()).note(Wording.goal(own.goal()));
    boolean saves = review.standing() == Standing.DEARER || review.standing() == Standing.LONGER;
    if (saves) {
      page.callout(
          Palette.ORANGE,
          Span.of("addseq saves ", savings(), ".").strong(),
          " ",
          best.isOptimal() ? "Its sequence is proven optimal." : Wording.gap(best),
          " ",
          Span.code(".reveal()"),
          " returns addseq's sequence, and ",
          Span.code(".solution()"),
          " this one.");
    } else {
      review.addAdvice(page, Span.EMPTY);
    }
    review.addWaste(page);
    page.table(counts(saves));
    page.note("What follows is the chain as written.");
    Wiring wiring = new Wiring(own);
    SolutionView.addBits(page, own, wiring);
    return page.folded("The steps of this chain", SolutionView.addSteps(new Page(), wiring));
  }

  private String savings() {
    Weights weights = own.goal().weights();
    Tally written = review.reading().tally();
    int steps = written.length() - best.sequence().length();
    BigDecimal cost = weights.cost(written).subtract(best.cost());
    return review.standing() == Standing.LONGER
        ? Span.count(steps, "step")
        : Span.of(cost, " in cost", steps > 0 ? ", and " + Span.count(steps, "step") : "").text();
  }

  private Grid counts(boolean withBest) {
    WrittenChain chain = review.reading();
    Map<String, Object> written = figures("as written", chain.tally(), chain.depth(), own);
    Grid grid = new Grid(written.keySet().toArray()).alignLeft(0).row(written.values().toArray());
    if (withBest) {
      Sequence found = best.sequence();
      grid.row(figures("addseq", found.tally(), found.depth(), best).values().toArray());
    }
    return grid;
  }

  /** Returns a row's cells by their headings. */
  private static Map<String, Object> figures(
      String label, Tally tally, int depth, Outcome outcome) {
    Goal goal = outcome.goal();
    Map<String, Object> cells = new LinkedHashMap<>(Map.of("", label));
    if (!goal.weights().equals(Weights.UNIT)) {
      cells.put("cost", goal.weights().cost(tally));
    }
    cells.put("steps", tally.length());
    cells.put("multipliers", tally.multipliers());
    cells.put("squarers", tally.squarers());
    if (goal.subtraction()) {
      cells.put("subtractions", tally.subtractions());
    }
    cells.put("depth", depth);
    cells.put("temporaries", Temporaries.of(goal, outcome.sequence()));
    return cells;
  }
}
