package org.addseq.view.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.addseq.core.Allowance;
import org.addseq.core.Dialect;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.core.TradeoffCurve;
import org.addseq.core.Weights;
import org.addseq.view.Output;
import org.addseq.view.chart.CaptionTitle;
import org.addseq.view.chart.ChartView;
import org.addseq.view.chart.CurveChart;
import org.addseq.view.page.Caption;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;
import org.jfree.chart.JFreeChart;

/** The display of a trade-off: a headline and a table, then a chart. */
public final class CurveView {
  private static final int MOST_UNMERGED_ROWS = 16;

  private CurveView() {}

  /** Shows the chart that follows an answer, with the answer's depth marked. */
  public static void showUnder(
      Outcome answer, Optional<TradeoffCurve> curve, Consumer<Output> screen) {
    if (curve.isEmpty()) {
      screen.accept(
          Output.text(
              "There are too many depths to chart: use tradeoff(from, to) for a range of them."));
    } else {
      showChosen(
          curve.get(),
          answer.goal().limitsDepth() ? answer.goal().maxDepth() : answer.sequence().depth(),
          screen);
    }
  }

  public static void show(TradeoffCurve curve, Allowance allowance, Consumer<Output> screen) {
    screen.accept(page(curve, allowance, Dialect.JAVA).output());
    screen.accept(ChartView.of(() -> chart(curve)));
  }

  /** Shows the chart alone, with a depth marked. One past the curve's end marks the last point. */
  public static void showChosen(TradeoffCurve curve, int chosenDepth, Consumer<Output> screen) {
    if (curve.points().get(0).sequence().length() > 0) {
      screen.accept(ChartView.of(() -> CurveChart.of(curve, OptionalInt.of(chosenDepth))));
    }
  }

  public static String text(TradeoffCurve curve, Allowance allowance, Dialect dialect) {
    return page(curve, allowance, dialect).text();
  }

  public static JFreeChart chart(TradeoffCurve curve) {
    return CaptionTitle.add(
        new Caption(headline(curve), List.of(Caption.problem(goal(curve)))),
        CurveChart.of(curve, OptionalInt.empty()));
  }

  /** Returns what all points of a curve have in common. */
  public static Goal goal(TradeoffCurve curve) {
    return curve.points().get(0).goal().withMaxDepth(Goal.ANY_DEPTH);
  }

  /** Returns "17 operators at depth 6, down to 13 at depth 9". */
  static String summary(TradeoffCurve curve) {
    Weights weights = goal(curve).weights();
    Outcome first = curve.points().get(0);
    Outcome best = first;
    for (Outcome point : curve.points()) {
      best = point.cost().compareTo(best.cost()) < 0 ? point : best;
    }
    String start =
        weights.equals(Weights.UNIT)
            ? Span.count(first.sequence().length(), "operator")
            : Wording.size(weights, first.sequence().tally());
    if (best.goal().maxDepth() == curve.fromDepth()) {
      return start + " at depth " + depths(curve.fromDepth(), curve.toDepth());
    }
    return "%s at depth %s, down to %s at depth %s"
        .formatted(start, curve.fromDepth(), Numbers.plain(best.cost()), best.goal().maxDepth());
  }

  /** Returns "all proven optimal", "3 of 4 proven optimal" or the like. */
  static String proofs(List<Outcome> points) {
    long proven = points.stream().filter(Outcome::isOptimal).count();
    boolean loaded = points.stream().anyMatch(point -> point.source().loaded());
    String optimal = loaded ? "optimal by a file's claim" : "proven optimal";
    if (points.size() == 1) {
      return proven == 1 ? optimal : "not proven optimal";
    }
    String some = proven == 0 ? "none" : proven + " of " + points.size();
    return (proven == points.size() ? "all" : some) + " " + optimal;
  }

  private static String headline(TradeoffCurve curve) {
    return summary(curve) + ", " + proofs(curve.points());
  }

  private static Page page(TradeoffCurve curve, Allowance allowance, Dialect dialect) {
    Page page = new Page(dialect).headline(headline(curve)).note(Wording.goal(goal(curve)));
    if (!curve.points().stream().allMatch(Outcome::isOptimal)) {
      page.callout(
          Palette.ORANGE,
          "A row without a proof shows the best found. ",
          Wording.moreEffort(allowance, dialect));
    }
    return page.table(grid(curve));
  }

  private static Grid grid(TradeoffCurve curve) {
    boolean weighted = !goal(curve).weights().equals(Weights.UNIT);
    List<String> header =
        new ArrayList<>(List.of("max depth", "operators", "multipliers", "squarers"));
    if (weighted) {
      header.add(1, "cost");
    }
    if (goal(curve).subtraction()) {
      header.add("subtractions");
    }
    header.add("proof");
    Grid grid = new Grid(header.toArray());
    List<Outcome> points = curve.points();
    List<List<Object>> cells = points.stream().map(point -> cells(point, weighted)).toList();
    boolean merge = points.size() > MOST_UNMERGED_ROWS;
    for (int start = 0, end = 1; start < points.size(); start = end++) {
      while (merge && end < points.size() && cells.get(end).equals(cells.get(start))) {
        end++;
      }
      List<Object> row = new ArrayList<>(cells.get(start));
      row.add(0, depths(curve.fromDepth() + start, curve.fromDepth() + end - 1));
      grid.row(row.toArray());
    }
    return grid.alignLeft(header.size() - 1).whenCutFindEvery("depth");
  }

  private static List<Object> cells(Outcome point, boolean weighted) {
    Tally tally = point.sequence().tally();
    List<Object> cells = new ArrayList<>(List.of(Span.of(point.cost()).strong()));
    if (weighted) {
      cells.add(tally.length());
    }
    cells.addAll(List.of(tally.multipliers(), tally.squarers()));
    if (point.goal().subtraction()) {
      cells.add(tally.subtractions());
    }
    cells.add(proof(point));
    return cells;
  }

  private static String proof(Outcome point) {
    if (point.isOptimal()) {
      return point.source().loaded() ? "the file's claim" : "optimal, by " + point.source().label();
    }
    return point.lowerBound().compareTo(point.cost()) == 0
        ? "least cost, perhaps not the fewest operators"
        : "none; lower bound " + Numbers.plain(point.lowerBound());
  }

  private static String depths(int from, int to) {
    return from == to ? String.valueOf(from) : from + " to " + to;
  }
}
