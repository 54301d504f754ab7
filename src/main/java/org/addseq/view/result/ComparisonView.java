package org.addseq.view.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.addseq.core.Allowance;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.core.Weights;
import org.addseq.view.Output;
import org.addseq.view.chart.CaptionTitle;
import org.addseq.view.chart.ChartStyle;
import org.addseq.view.chart.ChartView;
import org.addseq.view.chart.CurveChart;
import org.addseq.view.chart.DepthLines;
import org.addseq.view.chart.PanelGrid;
import org.addseq.view.page.Caption;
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
  private static final int MOST_LINES = 6;
  private static final int MOST_PANELS = 36;
  private static final int LETTERS = 26;

  private ComparisonView() {}

  public static void show(
      List<TradeoffCurve> curves, Allowance allowance, Consumer<Output> screen) {
    screen.accept(page(curves, allowance).output());
    screen.accept(ChartView.of(() -> chart(curves)));
  }

  public static String text(List<TradeoffCurve> curves, Allowance allowance) {
    return page(curves, allowance).text();
  }

  public static JFreeChart chart(List<TradeoffCurve> curves) {
    List<TradeoffCurve> drawn = curves.subList(0, Math.min(curves.size(), MOST_PANELS));
    List<String> tags = tags(curves);
    List<String> problems =
        IntStream.range(0, drawn.size())
            .mapToObj(i -> tags.get(i) + " " + Caption.problem(CurveView.goal(drawn.get(i))))
            .toList();
    String headline =
        "%s, %s: %s"
            .formatted(
                Span.count(drawn.size(), "set"),
                Span.count(points(drawn).size(), "point"),
                CurveView.proofs(points(drawn)));
    return CaptionTitle.add(new Caption(headline, problems), bareChart(curves));
  }

  private static JFreeChart bareChart(List<TradeoffCurve> curves) {
    boolean weighted = isWeighted(curves);
    String title = weighted ? "Cost versus depth" : CurveChart.TITLE;
    boolean proven = points(curves).stream().allMatch(Outcome::isOptimal);
    List<String> names = names(curves);
    if (curves.size() > MOST_LINES) {
      List<XYPlot> panels =
          IntStream.range(0, Math.min(curves.size(), MOST_PANELS))
              .mapToObj(i -> lines(curves, curves.subList(i, i + 1), names.subList(i, i + 1)))
              .toList();
      String cut =
          panels.size() < curves.size() ? ", for the first " + panels.size() + " sets" : "";
      String hollow = proven ? "" : " (hollow: not proven)";
      return ChartStyle.chart(title + cut + hollow, new PanelGrid(panels), false);
    }
    XYPlot plot = lines(curves, curves, names);
    LegendItemCollection legend = plot.getLegendItems();
    if (!proven) {
      legend.add(DepthLines.hollowLegend());
    }
    plot.setFixedLegendItems(legend);
    return ChartStyle.chart(title, plot, true);
  }

  /** Without weights, the cost is the number of operators. */
  private static XYPlot lines(
      List<TradeoffCurve> all, List<TradeoffCurve> drawn, List<String> names) {
    String label = isWeighted(all) ? "cost" : "operators";
    XYPlot plot = DepthLines.plot(drawn, names, label, point -> point.cost().doubleValue());
    plot.setDomainAxis(DepthLines.depthAxis(all));
    return plot;
  }

  private static boolean isWeighted(List<TradeoffCurve> curves) {
    return curves.stream().anyMatch(curve -> !CurveView.goal(curve).weights().equals(Weights.UNIT));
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
    String targets = Wording.numbers(goal.targets(), MOST_NAME_LETTERS) + Wording.options(goal);
    return weights.equals(Weights.UNIT)
        ? targets
        : "%s; costs %s and %s%s"
            .formatted(
                targets,
                Numbers.plain(weights.multiplier()),
                Numbers.plain(weights.squarer()),
                weights.pricesSubtraction()
                    ? ", and " + Numbers.plain(weights.subtraction()) + " to subtract"
                    : "");
  }

  private static Page page(List<TradeoffCurve> curves, Allowance allowance) {
    List<Outcome> points = points(curves);
    Page page =
        new Page()
            .headline(
                isWeighted(curves) ? "cost" : "operators",
                " versus depth for ",
                Span.count(curves.size(), "set"),
                ", ",
                CurveView.proofs(points));
    int[] depths = points.stream().mapToInt(p -> p.goal().maxDepth()).distinct().sorted().toArray();
    if (curves.size() > Math.max(MOST_LINES, depths.length)) {
      page.table(bySet(curves, depths));
    } else {
      Grid sets = new Grid("set", "trade-off").alignLeft(0, 1);
      List<String> names = names(curves);
      for (int i = 0; i < curves.size(); i++) {
        sets.row(names.get(i), CurveView.summary(curves.get(i)));
      }
      page.table(sets).table(byDepth(curves, depths));
    }
    if (!points.stream().allMatch(Outcome::isOptimal)) {
      page.callout(
          Palette.ORANGE, "* The best found, without a proof. ", Wording.moreEffort(allowance));
    }
    return page;
  }

  /** Many sets would not fit side by side, so each gets a row. */
  private static Grid bySet(List<TradeoffCurve> curves, int[] depths) {
    List<String> header = new ArrayList<>(List.of("set, by max depth"));
    IntStream.of(depths).forEach(depth -> header.add(String.valueOf(depth)));
    List<String> names = names(curves);
    return new Grid(header.toArray())
        .alignLeft(0)
        .whenCutFindEvery("set")
        .rows(
            curves.size(),
            row -> {
              List<Object> cells = new ArrayList<>(List.of(names.get(row)));
              IntStream.of(depths).forEach(depth -> cells.add(cell(curves.get(row), depth)));
              return cells.toArray();
            });
  }

  private static Grid byDepth(List<TradeoffCurve> curves, int[] depths) {
    List<String> header = new ArrayList<>(tags(curves));
    header.add(0, "max depth");
    return new Grid(header.toArray())
        .whenCutFindEvery("depth")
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
