package org.addseq.view.result;

import java.util.List;
import java.util.stream.Stream;
import org.addseq.core.Outcome;
import org.addseq.view.Output;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** The display of the first optimal sequences, or of what the user has mapped them to. */
public final class OptimaView {
  private static final int MOST_ROWS = 10;
  private static final int MOST_LETTERS = 200;

  private OptimaView() {}

  public static Output of(Stream<?> stream) {
    List<?> items = stream.limit(MOST_ROWS + 1).toList();
    boolean more = items.size() > MOST_ROWS;
    List<?> shown = items.subList(0, Math.min(items.size(), MOST_ROWS));
    String first = more ? "the first " : "";
    Page page = new Page();
    if (!shown.isEmpty() && shown.stream().allMatch(Outcome.class::isInstance)) {
      List<Outcome> optima = shown.stream().map(Outcome.class::cast).toList();
      Outcome one = optima.get(0);
      String size = Wording.size(one.goal().weights(), one.sequence().tally());
      page.headline(first, Span.count(optima.size(), "optimal sequence"), ", ", size, " each")
          .note(Wording.goal(one.goal()))
          .table(grid(optima));
    } else {
      page.headline(first, Span.count(shown.size(), "item"));
      shown.forEach(page::line);
    }
    if (more) {
      page.note(
          "There are more: ",
          Span.code("toList()"),
          " has them all, and the problem's ",
          Span.code("countOptimal()"),
          " counts the sequences.");
    }
    return page.output();
  }

  private static Grid grid(List<Outcome> optima) {
    Grid grid = new Grid("sequence", "operators", "depth").alignLeft(0, 1);
    optima.stream()
        .map(Outcome::sequence)
        .forEach(
            sequence ->
                grid.row(
                    Wording.numbers(sequence.elements(), MOST_LETTERS),
                    Wording.operators(sequence.tally()),
                    sequence.depth()));
    return grid;
  }
}
