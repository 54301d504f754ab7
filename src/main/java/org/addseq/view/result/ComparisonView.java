package org.addseq.view.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.core.Weights;
import org.addseq.view.Output;
import org.addseq.view.chart.ChartStyle;
import org.addseq.view.chart.ChartView;
import org.addseq.view.chart.CurveChart;
import org.addseq.view.chart.DepthLines;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;

/** The display of several trade-offs: a table with a column for each, then a line for each. */
public final class ComparisonView {
  private static final int MOST_NAME_LETTERS = 40;
  private static final int MOST_FULL_NAMES_IN_LEGEND = 6;
  private static final int LETTERS = 26;

  private ComparisonView() {}

  public static void show(List<TradeoffCurve> curves, Consumer<Output> screen) {
    screen.accept(page(curves).output());
    screen.accept(ChartView.of(() -> chart(curves)));
  }

  public static String text(List<TradeoffCurve> curves) {
    return page(curves).text();
  }

  public static JFreeChart chart(List<TradeoffCurve> curves) {
    List<String> names = curves.size() <= MOST_FULL_NAMES_IN_LEGEND ? names(curves) : tags(curves);
    XYPlot plot = DepthLines.plot(curves, names, "operators", point -> point.sequence().length());
    plot.setDomainAxis(DepthLines.depthAxis(curves));
    LegendItemCollection legend = plot.getLegendItems();
    if (!points(curves).stream().allMatch(Outcome::isOptimal)) {
      legend.add(DepthLines.hollowLegend());
    }
    plot.setFixedLegendItems(legend);
    return ChartStyle.chart(CurveChart.TITLE, plot, true);
  }

  /** Returns a distinct name for each curve, such as "(a) 23, 41, 67; costs 2 and 1". */
  static List<String> names(List<TradeoffCurve> curves) {
    List<String> tags = tags(curves);
    return IntStream.range(0, curves.size())
        .mapToObj(i -> tags.get(i) + " " + problem(CurveView.goal(curves.get(i))))
        .toList();
  }

  private static List<String> tags(List<TradeoffCurve> curves) {
    return IntStream.range(0, curves.size())
        .mapToObj(i -> curves.size() <= LETTERS ? Character.toString('a' + i) : i + 1)
        .map(tag -> "(" + tag + ")")
        .toList();
  }

  private static String problem(Goal goal) {
    Weights weights = goal.weights();
    String targets = Wording.numbers(goal.targets(), MOST_NAME_LETTERS);
    return weights.equals(Weights.UNIT)
        ? targets
        : "%s; costs %s and %s"
            .formatted(
                targets, Numbers.plain(weights.multiplier()), Numbers.plain(weights.squarer()));
  }

  private static Page page(List<TradeoffCurve> curves) {
    List<Outcome> points = points(curves);
    Page page =
        new Page()
            .headline(
                "operators versus depth for ",
                Span.count(curves.size(), "set"),
                ", ",
                CurveView.proofs(points));
    Grid sets = new Grid("set", "trade-off").alignLeft(0, 1);
    List<String> names = names(curves);
    for (int i = 0; i < curves.size(); i++) {
      sets.row(names.get(i), CurveView.summary(curves.get(i)));
    }
    page.table(sets).table(byDepth(curves));
    if (!points.stream().allMatch(Outcome::isOptimal)) {
      page.callout(Palette.ORANGE, "* The best found, without a proof. ", Wording.MORE_EFFORT);
    }
    return page;
  }

  private static Grid byDepth(List<TradeoffCurve> curves) {
    List<String> header = new ArrayList<>(tags(curves));
    header.add(0, "max depth");
    int[] depths =
        points(curves).stream().mapToInt(p -> p.goal().maxDepth()).distinct().sorted().toArray();
    return new Grid(header.toArray())
        .whenCut("table() has every depth.")
        .rows(
            depths.length,
            row -> {
              List<Object> cells = new ArrayList<>(List.of(depths[row]));
              curves.forEach(curve -> cells.add(cell(curve, depths[row])));
              return cells.toArray();
            });
  }

  private static Span cell(TradeoffCurve curve, int depth) {
    if (depth < curve.fromDepth() || depth > curve.toDepth()) {
      return Span.EMPTY;
    }
    Outcome point = curve.points().get(depth - curve.fromDepth());
    return Span.of(
        point.sequence().length(),
        point.goal().weights().equals(Weights.UNIT) ? "" : Span.of(" (cost ", point.cost(), ")"),
        point.isOptimal() ? "" : "*");
  }

  static List<Outcome> points(List<TradeoffCurve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream()).toList();
  }
}
