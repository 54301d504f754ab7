package org.addseq.view.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** Small plots on the same scales, in rows, for more lines than one plot can keep apart. */
public final class PanelGrid extends Plot {
  private static final long serialVersionUID = 1;
  private static final int COLUMNS = 3;
  private static final int ROW_HEIGHT = 145;
  private static final int TITLE_HEIGHT = 60;
  private static final int MOST_LETTERS = 30;
  private static final Font SMALL = ChartStyle.TEXT.deriveFont(12f);

  private final JFreeChart[] panels;

  /** Takes plots of one series each, whose key is the panel's title. */
  public PanelGrid(List<XYPlot> plots) {
    Range values =
        plots.stream()
            .map(plot -> plot.getRangeAxis().getRange())
            .reduce(Range::combine)
            .orElseThrow();
    plots.forEach(plot -> plot.getRangeAxis().setRange(Range.expand(values, 0.08, 0.08)));
    panels = plots.stream().map(PanelGrid::panel).toArray(JFreeChart[]::new);
  }

  private static JFreeChart panel(XYPlot plot) {
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabel(null);
      axis.setTickLabelFont(SMALL);
      axis.setTickLabelInsets(new RectangleInsets(2, 4, 2, 4));
    }
    JFreeChart chart =
        ChartStyle.chart(title(plot.getDataset().getSeriesKey(0).toString()), plot, false);
    chart.setPadding(new RectangleInsets(4, 0, 0, 0));
    chart.getTitle().setFont(SMALL.deriveFont(Font.BOLD));
    chart.getTitle().setMaximumLinesToDisplay(1);
    return chart;
  }

  /** Cuts between words, as half a number would read as another. */
  private static String title(String name) {
    return name.length() <= MOST_LETTERS
        ? name
        : name.substring(0, name.lastIndexOf(' ', MOST_LETTERS - 2) + 1) + "…";
  }

  Stream<XYPlot> plots() {
    return Stream.of(panels).map(JFreeChart::getXYPlot);
  }

  /** Returns the height that the whole chart needs. */
  int height() {
    return TITLE_HEIGHT + rows() * ROW_HEIGHT;
  }

  private int rows() {
    return (panels.length + COLUMNS - 1) / COLUMNS;
  }

  @Override
  public String getPlotType() {
    return "Panel grid";
  }

  @Override
  public void draw(
      Graphics2D canvas,
      Rectangle2D area,
      Point2D anchor,
      PlotState state,
      PlotRenderingInfo info) {
    double width = area.getWidth() / COLUMNS;
    double height = area.getHeight() / rows();
    for (int i = 0; i < panels.length; i++) {
      int row = i / COLUMNS;
      double x = area.getX() + i % COLUMNS * width;
      panels[i].draw(canvas, new Rectangle2D.Double(x, area.getY() + row * height, width, height));
    }
  }
}
