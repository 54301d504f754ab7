package org.addseq.view.chart;

import java.awt.Color;
import java.util.List;
import java.util.function.Predicate;
import org.addseq.circuit.PolynomialCircuit;
import org.addseq.circuit.Scheme.Family;
import org.addseq.circuit.SchemeComparison;
import org.addseq.view.page.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A marker for each circuit of a polynomial, over a stair of the least cost within each depth. */
public final class SchemesChart {
  private static final Color STAIR = new Color(0x848D97);

  private SchemesChart() {}

  public static JFreeChart of(SchemeComparison comparison) {
    List<PolynomialCircuit> circuits = comparison.circuits();
    XYSeriesCollection points = new XYSeriesCollection();
    XYLineAndShapeRenderer markers = new XYLineAndShapeRenderer(false, true);
    // Outlines of different sizes stay apart where two schemes have the same figures.
    markers.setDefaultShapesFilled(false);
    markers.setDefaultOutlineStroke(ChartStyle.LINE);
    markers.setAutoPopulateSeriesOutlineStroke(false);
    for (Family family : Family.values()) {
      int i = points.getSeriesCount();
      points.addSeries(series(family.title(), circuits, one -> one.scheme().family() == family));
      markers.setSeriesPaint(i, ChartStyle.color(Palette.ofSeries(i)));
      markers.setSeriesShape(i, ChartStyle.marker(i, 5 + i));
      markers.setLegendShape(i, ChartStyle.marker(i, 5));
    }
    double[] costs = circuits.stream().mapToDouble(one -> one.cost().doubleValue()).toArray();
    NumberAxis cost = ChartStyle.numberAxis("cost", ChartBuilder.areWhole(costs));
    cost.setAutoRangeIncludesZero(true);
    cost.setUpperMargin(0.1);
    NumberAxis depth = ChartStyle.numberAxis("depth", true);
    depth.setAutoRangeMinimumSize(2);
    XYPlot plot = new XYPlot(points, depth, cost, markers);
    XYStepRenderer stair = new XYStepRenderer();
    stair.setSeriesPaint(0, STAIR);
    stair.setSeriesStroke(0, ChartStyle.OUTLINE);
    plot.setDataset(
        1, new XYSeriesCollection(series("unbeaten", circuits, comparison::isUnbeaten)));
    plot.setRenderer(1, stair);
    return ChartStyle.chart("Cost versus depth of whole circuits", plot, true);
  }

  private static XYSeries series(
      String name, List<PolynomialCircuit> circuits, Predicate<PolynomialCircuit> belongs) {
    XYSeries series = new XYSeries(name, true, false);
    circuits.stream()
        .filter(belongs)
        .forEach(circuit -> series.addOrUpdate(circuit.depth(), circuit.cost().doubleValue()));
    return series;
  }
}
