package org.addseq.view.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.addseq.view.page.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;

/** Makes line, scatter and bar charts in the house style. A value of NaN is left out. */
public final class ChartBuilder {
  private static final int MOST_MARKED_POINTS = 40;
  private static final int MOST_LABELLED_BARS = 30;
  private static final int MOST_LETTERS_ACROSS = 60;

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final Map<String, double[]> series = new LinkedHashMap<>();

  public ChartBuilder(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Adds a series with one value for each x or category. The first is blue, the next orange. */
  public ChartBuilder series(String name, double... values) {
    series.put(name, values);
    return this;
  }

  public JFreeChart lines(double... xs) {
    return points(xs, true);
  }

  public JFreeChart scatter(double... xs) {
    return points(xs, false);
  }

  /** Returns bars side by side. The categories must differ. */
  public JFreeChart bars(List<String> categories) {
    BarRenderer renderer = new BarRenderer();
    renderer.setItemMargin(0.05);
    return barChart(categories, renderer);
  }

  /** Returns bars on top of each other. The categories must differ. */
  public JFreeChart stackedBars(List<String> categories) {
    JFreeChart chart = barChart(categories, new StackedBarRenderer());
    chart.getCategoryPlot().getRenderer().setSeriesItemLabelPaint(0, Color.WHITE);
    return chart;
  }

  /** Gives a line or scatter chart a logarithmic y axis. */
  public static void useLogScale(XYPlot plot) {
    Range values = plot.getDataRange(plot.getRangeAxis());
    ValueAxis axis = ChartStyle.styled(new DecadeAxis(plot.getRangeAxis().getLabel()));
    // The margin brings at least one tick into view.
    axis.setRange(values.getLowerBound() / 1.6, values.getUpperBound() * 1.6);
    plot.setRangeAxis(axis);
  }

  private JFreeChart points(double[] xs, boolean joined) {
    boolean few = xs.length <= MOST_MARKED_POINTS;
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(joined, few || !joined);
    renderer.setDrawSeriesLineAsPath(true);
    series.forEach((name, ys) -> data.addSeries(name, new double[][] {xs, ys}));
    for (int i = 0; i < series.size(); i++) {
      renderer.setSeriesPaint(i, ChartStyle.color(Palette.ofSeries(i)));
      renderer.setSeriesStroke(i, ChartStyle.LINE);
      renderer.setSeriesShape(i, ChartStyle.marker(i, few ? 5 : 2.5f));
      renderer.setLegendShape(i, ChartStyle.marker(i, 5));
    }
    ValueAxis xAxis = ChartStyle.numberAxis(xLabel, areWhole(xs));
    return ChartStyle.chart(title, new XYPlot(data, xAxis, yAxis(), renderer), series.size() > 1);
  }

  private JFreeChart barChart(List<String> categories, BarRenderer renderer) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    series.forEach(
        (name, values) -> {
          for (int i = 0; i < values.length; i++) {
            data.addValue(Double.isNaN(values[i]) ? null : values[i], name, categories.get(i));
          }
        });
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setMaximumBarWidth(0.15);
    renderer.setDefaultLegendShape(new Rectangle2D.Float(-6, -6, 12, 12));
    renderer.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator(
            "{2}", new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    renderer.setDefaultItemLabelsVisible(categories.size() * series.size() <= MOST_LABELLED_BARS);
    renderer.setDefaultItemLabelFont(ChartStyle.TEXT);
    renderer.setDefaultItemLabelPaint(ChartStyle.INK);
    for (int i = 0; i < series.size(); i++) {
      renderer.setSeriesPaint(i, ChartStyle.color(Palette.ofSeries(i)));
    }
    NumberAxis yAxis = yAxis();
    yAxis.setAutoRangeIncludesZero(true);
    yAxis.setUpperMargin(0.1);
    CategoryAxis xAxis = ChartStyle.styled(new CategoryAxis(xLabel));
    xAxis.setLowerMargin(0.02);
    xAxis.setUpperMargin(0.02);
    CategoryPlot plot = new CategoryPlot(data, xAxis, yAxis, renderer);
    int longest = categories.stream().mapToInt(String::length).max().orElse(0);
    if (longest * categories.size() > MOST_LETTERS_ACROSS) {
      plot.setOrientation(PlotOrientation.HORIZONTAL);
      plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
      xAxis.setMaximumCategoryLabelWidthRatio(0.45f);
    }
    return ChartStyle.chart(title, plot, series.size() > 1);
  }

  private NumberAxis yAxis() {
    return ChartStyle.numberAxis(yLabel, series.values().stream().allMatch(ChartBuilder::areWhole));
  }

  static boolean areWhole(double[] values) {
    return Arrays.stream(values).allMatch(v -> Double.isNaN(v) || v == Math.rint(v));
  }
}
