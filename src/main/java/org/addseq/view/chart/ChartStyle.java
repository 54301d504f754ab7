package org.addseq.view.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import org.addseq.view.page.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/** The house style of charts: large dark type on a white card, which any theme can hold. */
public final class ChartStyle {
  static final Color INK = color(Palette.INK);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
  static final Font STRONG = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  static final Stroke LINE = new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  static final Stroke OUTLINE = new BasicStroke(2);
  static final Stroke HAIRLINE = new BasicStroke(1);

  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 18);
  private static final Color RULE = new Color(0xDDE1E6);

  private ChartStyle() {}

  public static Color color(Palette hue) {
    return new Color(hue.rgb());
  }

  /** Returns a series' marker, so that series differ in shape as well as in colour. */
  static Shape marker(int series, float radius) {
    return switch (series % 5) {
      case 0 -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> new Rectangle2D.Float(-0.9f * radius, -0.9f * radius, 1.8f * radius, 1.8f * radius);
      case 2 -> ShapeUtils.createUpTriangle(1.1f * radius);
      case 3 -> ShapeUtils.createDiamond(1.25f * radius);
      default -> ShapeUtils.createDownTriangle(1.1f * radius);
    };
  }

  /** Returns an axis that fits its data, with ticks at whole numbers only if that is asked. */
  static NumberAxis numberAxis(String label, boolean whole) {
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setStandardTickUnits(
        whole
            ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
            : NumberAxis.createStandardTickUnits(Locale.ROOT));
    // The padding keeps ticks sparse.
    axis.setTickLabelInsets(new RectangleInsets(5, 7, 5, 7));
    return axis;
  }

  public static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(TEXT);
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(TEXT);
    axis.setTickLabelPaint(INK);
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    return axis;
  }

  /** Returns the plots that hold the data: the parts of a combined plot, or the plot itself. */
  static List<XYPlot> panels(XYPlot plot) {
    return plot instanceof CombinedDomainXYPlot combined ? combined.getSubplots() : List.of(plot);
  }

  static List<CategoryPlot> panels(CategoryPlot plot) {
    List<?> panels =
        plot instanceof CombinedDomainCategoryPlot all ? all.getSubplots() : List.of(plot);
    return panels.stream().map(CategoryPlot.class::cast).toList();
  }

  /** Puts a plot on a card, under its title and, if wanted, a legend. */
  public static JFreeChart chart(String title, Plot plot, boolean withLegend) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    if (plot instanceof XYPlot xy) {
      for (XYPlot panel : panels(xy)) {
        panel.setOutlineVisible(false);
        panel.setDomainGridlinesVisible(false);
        panel.setRangeGridlinePaint(RULE);
        panel.setRangeGridlineStroke(HAIRLINE);
      }
    } else if (plot instanceof CategoryPlot categories) {
      categories.setRangeGridlinePaint(RULE);
      categories.setRangeGridlineStroke(HAIRLINE);
    }
    JFreeChart chart = new JFreeChart(title, TITLE, plot, withLegend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 8, 6, 10));
    TextTitle heading = chart.getTitle();
    heading.setPaint(INK);
    heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
    heading.setTextAlignment(HorizontalAlignment.LEFT);
    heading.setPadding(0, 8, 4, 0);
    if (withLegend) {
      LegendTitle legend = chart.getLegend();
      legend.setPosition(RectangleEdge.TOP);
      legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
      legend.setItemFont(TEXT);
      legend.setItemPaint(INK);
      legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
      legend.setPadding(0, 6, 6, 0);
    }
    return chart;
  }
}
