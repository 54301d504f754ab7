package org.addseq.view.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.view.page.Palette;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** Draws a figure of each curve as a line over depth. A point without a proof is hollow. */
public final class DepthLines extends XYLineAndShapeRenderer {
  private static final long serialVersionUID = 1;
  private static final int MOST_MARKERS = 40;
  private static final float[][] DASHES = {{9, 6}, {2, 6}, {14, 6, 2, 6}};

  private final boolean[][] proven;
  private final boolean markEveryPoint;

  private DepthLines(List<TradeoffCurve> curves) {
    proven = curves.stream().map(DepthLines::proven).toArray(boolean[][]::new);
    markEveryPoint = toDepth(curves) - fromDepth(curves) < MOST_MARKERS;
  }

  /** Returns which points are proven, in a form that a renderer, being serializable, can hold. */
  static boolean[] proven(TradeoffCurve curve) {
    boolean[] proven = new boolean[curve.points().size()];
    for (int i = 0; i < proven.length; i++) {
      proven[i] = curve.points().get(i).isOptimal();
    }
    return proven;
  }

  /** Returns a plot that has no x axis yet. */
  public static XYPlot plot(
      List<TradeoffCurve> curves,
      List<String> names,
      String yLabel,
      ToDoubleFunction<Outcome> figure) {
    DefaultXYDataset data = new DefaultXYDataset();
    DepthLines lines = new DepthLines(curves);
    lines.setUseFillPaint(true);
    lines.setDrawSeriesLineAsPath(true);
    boolean whole = true;
    for (int i = 0; i < curves.size(); i++) {
      List<Outcome> points = curves.get(i).points();
      double[] depths = points.stream().mapToDouble(point -> point.goal().maxDepth()).toArray();
      double[] figures = points.stream().mapToDouble(figure).toArray();
      whole &= ChartBuilder.areWhole(figures);
      data.addSeries(names.get(i), new double[][] {depths, figures});
      lines.setSeriesPaint(i, ChartStyle.color(Palette.ofSeries(i)));
      lines.setSeriesFillPaint(i, ChartStyle.color(Palette.ofSeries(i)));
      lines.setSeriesStroke(i, stroke(i));
      lines.setSeriesOutlineStroke(i, ChartStyle.OUTLINE);
      lines.setLegendShape(i, ChartStyle.marker(i, 5));
    }
    NumberAxis yAxis = ChartStyle.numberAxis(yLabel, whole);
    yAxis.setLowerMargin(0.08);
    yAxis.setUpperMargin(0.08);
    XYPlot plot = new XYPlot(data, null, yAxis, lines);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    return plot;
  }

  /** Dashes all lines but the first, so that one shows through where two coincide. */
  private static Stroke stroke(int series) {
    if (series == 0) {
      return ChartStyle.LINE;
    }
    float[] dashes = DASHES[(series - 1) % DASHES.length];
    return new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  /** Returns an axis that spans the depths of all the curves. */
  public static NumberAxis depthAxis(List<TradeoffCurve> curves) {
    NumberAxis axis = ChartStyle.numberAxis("max depth", true);
    double margin = Math.max(0.6, (toDepth(curves) - fromDepth(curves)) * 0.01);
    axis.setRange(fromDepth(curves) - margin, toDepth(curves) + margin);
    return axis;
  }

  public static LegendItem hollowLegend() {
    return new LegendItem(
        CurveChart.UNPROVEN,
        "Some points are not proven optimal.",
        null,
        null,
        ChartStyle.marker(0, 5),
        Color.WHITE,
        ChartStyle.OUTLINE,
        ChartStyle.INK);
  }

  private static int fromDepth(List<TradeoffCurve> curves) {
    return curves.stream().mapToInt(TradeoffCurve::fromDepth).min().orElseThrow();
  }

  private static int toDepth(List<TradeoffCurve> curves) {
    return curves.stream().mapToInt(TradeoffCurve::toDepth).max().orElseThrow();
  }

  /** Enlarges a marker that others will be drawn on top of, so that it still shows. */
  @Override
  public Shape getItemShape(int series, int item) {
    XYDataset data = getPlot().getDataset();
    int covering = 0;
    for (int later = series + 1; later < proven.length; later++) {
      int same = (int) (data.getXValue(series, item) - data.getXValue(later, 0));
      if (same >= 0
          && same < proven[later].length
          && data.getYValue(later, same) == data.getYValue(series, item)) {
        covering++;
      }
    }
    return ChartStyle.marker(series, (markEveryPoint ? 5.5f : 4) + 3.5f * Math.min(covering, 2));
  }

  /** On a long curve, marks the last point and a few others, evenly spaced. */
  @Override
  public boolean getItemShapeVisible(int series, int item) {
    int count = proven[series].length;
    return markEveryPoint || item % (1 + 2 * count / MOST_MARKERS) == 0 || item == count - 1;
  }

  @Override
  public Paint getItemFillPaint(int series, int item) {
    return proven[series][item] ? getItemPaint(series, item) : Color.WHITE;
  }
}
