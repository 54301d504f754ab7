package org.addseq;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.addseq.core.Arguments;
import org.addseq.figure.FigureFiles;
import org.addseq.io.UserFiles;
import org.addseq.view.chart.ChartBuilder;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Charts of your own tables, in the style of addseq's. A table's name is the title, its first
 * column runs along the x axis, and every other column is a series. Missing values are left out.
 *
 * <pre>{@code
 * Table curve = sequence(31, 38, 39, 43, 51, 55, 56).tradeoff().table();
 * Charts.line(curve.selectColumns("max depth", "multipliers", "squarers"), "operators")
 * }</pre>
 */
public final class Charts {
  private static final int MOST_BARS = 60;

  private Charts() {}

  /**
   * Returns a chart with one line for each series.
   *
   * <pre>{@code
   * var curve = sequence(23, 41, 67).tradeoff().table();
   * Charts.line(curve.selectColumns("max depth", "operators"), "count")
   * }</pre>
   */
  public static JFreeChart line(Table table, String yLabel) {
    return figure(table, yLabel).lines(numbers(table.column(0)));
  }

  /**
   * Returns a chart with one mark for each value.
   *
   * <pre>{@code
   * var curve = sequence(23, 41, 67).tradeoff().table();
   * Charts.scatter(curve.selectColumns("max depth", "operators"), "count")
   * }</pre>
   */
  public static JFreeChart scatter(Table table, String yLabel) {
    return figure(table, yLabel).scatter(numbers(table.column(0)));
  }

  /**
   * Returns a chart with one group of bars for each row, named by the first column.
   *
   * <pre>{@code
   * var curve = sequence(23, 41, 67).tradeoff().table();
   * Charts.bar(curve.selectColumns("max depth", "operators"), "count")
   * }</pre>
   */
  public static JFreeChart bar(Table table, String yLabel) {
    return figure(table, yLabel).bars(names(table.column(0)));
  }

  /** Makes the y axis of a line or scatter chart logarithmic, and returns the same chart. */
  public static JFreeChart logScale(JFreeChart chart) {
    if (chart == null || !(chart.getPlot() instanceof XYPlot plot)) {
      throw new IllegalArgumentException(
          "Only a line or scatter chart takes a log scale: make one with Charts.line or Charts.scatter.");
    }
    Range values = plot.getDataRange(plot.getRangeAxis());
    if (values == null || values.getLowerBound() <= 0) {
      throw new IllegalArgumentException(
          "A log scale needs values above 0: drop the other rows, or keep the plain scale.");
    }
    ChartBuilder.useLogScale(plot);
    return chart;
  }

  /**
   * Saves any chart as SVG, PNG or PDF, by the file's ending. An existing file is replaced.
   *
   * <pre>{@code
   * Charts.save(sequence(23, 41, 67).tradeoff().chart(), "tradeoff.pdf");
   * }</pre>
   */
  public static void save(JFreeChart chart, String file) {
    save(chart, UserFiles.path(file));
  }

  /** Saves any chart as SVG, PNG or PDF, by the file's ending. */
  public static void save(JFreeChart chart, Path file) {
    Arguments.given(chart, "The chart is null: make one with Charts.line, or a result's chart().");
    FigureFiles.saveChart(() -> chart, file);
  }

  private static ChartBuilder figure(Table table, String yLabel) {
    if (table == null || table.columnCount() < 2 || table.isEmpty()) {
      throw new IllegalArgumentException(
          "There is nothing to draw: give a table with rows, a first column for the x axis and a column for each series.");
    }
    Arguments.given(
        yLabel, "The label of the y axis is null: give one, as in Charts.line(table, \"steps\").");
    ChartBuilder figure =
        new ChartBuilder(table.name() == null ? "" : table.name(), table.column(0).name(), yLabel);
    table.columns().stream().skip(1).forEach(ys -> figure.series(ys.name(), numbers(ys)));
    return figure;
  }

  private static double[] numbers(Column<?> column) {
    if (!(column instanceof NumericColumn<?> numbers)) {
      throw new IllegalArgumentException(
          "The column \"%s\" does not hold numbers: choose the columns to draw with selectColumns."
              .formatted(column.name()));
    }
    double[] values = numbers.asDoubleArray();
    if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
      throw new IllegalArgumentException(
          "The column \"%s\" holds an infinite value: drop that row.".formatted(column.name()));
    }
    return values;
  }

  private static List<String> names(Column<?> column) {
    if (column.size() > MOST_BARS) {
      throw new IllegalArgumentException(
          "A bar chart can name %s rows and this table has %s: use Charts.line or Charts.scatter."
              .formatted(MOST_BARS, column.size()));
    }
    List<String> names = IntStream.range(0, column.size()).mapToObj(column::getString).toList();
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException(
            "Two rows are named \"%s\": give each bar its own name in the first column."
                .formatted(name));
      }
    }
    return names;
  }
}
