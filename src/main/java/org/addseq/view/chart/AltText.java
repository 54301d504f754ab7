package org.addseq.view.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.addseq.view.page.TableView;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PiePlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.KeyedValues;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** Says in words what a chart shows, for screen readers and for plain text. */
public final class AltText {
  private static final int MOST_SERIES = 8;
  private static final int MOST_POINTS = 12;

  private AltText() {}

  public static String of(JFreeChart chart) {
    String title = chart.getTitle() == null ? "" : chart.getTitle().getText();
    List<String> lines = new ArrayList<>();
    String axes = "";
    List<String> remarks = List.of();
    if (chart.getPlot() instanceof XYPlot plot) {
      remarks = remarks(plot.getFixedLegendItems());
      for (XYPlot panel : ChartStyle.panels(plot)) {
        axes = axes(panel.getRangeAxis(), plot.getDomainAxis());
        for (int i = 0; i < panel.getDatasetCount(); i++) {
          addSeries(panel.getDataset(i), lines);
        }
      }
    } else if (chart.getPlot() instanceof CategoryPlot plot) {
      axes = axes(plot.getRangeAxis(), plot.getDomainAxis());
      for (CategoryPlot panel : ChartStyle.panels(plot)) {
        for (int i = 0; i < panel.getDatasetCount(); i++) {
          addRows(panel.getDataset(i), lines);
        }
      }
    } else if (chart.getPlot() instanceof PanelGrid grid) {
      grid.plots().forEach(panel -> addSeries(panel.getDataset(), lines));
    } else if (chart.getPlot() instanceof PiePlot<?> plot && plot.getDataset() != null) {
      KeyedValues<?> slices = plot.getDataset();
      lines.add(
          series(
              "slices", slices.getItemCount(), i -> point(slices.getValue(i), slices.getKey(i))));
    }
    List<String> shown = new ArrayList<>(lines.subList(0, Math.min(MOST_SERIES, lines.size())));
    if (lines.size() > MOST_SERIES) {
      shown.add("And " + (lines.size() - MOST_SERIES) + " more series.");
    }
    shown.add(0, (title.isBlank() ? "Chart" : "Chart: " + title) + axes + ".");
    shown.addAll(remarks);
    return String.join("\n", shown);
  }

  /** Returns the descriptions of legend entries that say more than their labels. */
  private static List<String> remarks(@Nullable LegendItemCollection legend) {
    return legend == null
        ? List.of()
        : IntStream.range(0, legend.getItemCount())
            .mapToObj(legend::get)
            .filter(item -> item.getDescription() != null)
            .filter(item -> !item.getDescription().equals(item.getLabel()))
            .map(LegendItem::getDescription)
            .toList();
  }

  private static String axes(@Nullable Axis y, @Nullable Axis x) {
    return y == null || x == null || y.getLabel() == null || x.getLabel() == null
        ? ""
        : " (" + y.getLabel() + " by " + x.getLabel() + ")";
  }

  private static void addSeries(@Nullable XYDataset data, List<String> lines) {
    for (int i = 0; data != null && i < data.getSeriesCount(); i++) {
      int s = i;
      lines.add(
          series(
              data.getSeriesKey(s),
              data.getItemCount(s),
              item -> point(data.getY(s, item), TableView.number(data.getXValue(s, item)))));
    }
  }

  private static void addRows(@Nullable CategoryDataset data, List<String> lines) {
    for (int i = 0; data != null && i < data.getRowCount(); i++) {
      int row = i;
      lines.add(
          series(
              data.getRowKey(row),
              data.getColumnCount(),
              column -> point(data.getValue(row, column), data.getColumnKey(column))));
    }
  }

  private static String series(Object name, int size, IntFunction<String> point) {
    String points =
        size <= MOST_POINTS
            ? IntStream.range(0, size).mapToObj(point).collect(Collectors.joining(", "))
            : size + " points, from " + point.apply(0) + " to " + point.apply(size - 1);
    return name + ": " + points + ".";
  }

  private static String point(@Nullable Number y, Object x) {
    double value = y == null ? Double.NaN : y.doubleValue();
    return (Double.isNaN(value) ? "none" : TableView.number(value)) + " at " + x;
  }
}
