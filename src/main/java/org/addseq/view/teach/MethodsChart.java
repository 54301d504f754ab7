package org.addseq.view.teach;

import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.addseq.core.Weights;
import org.addseq.view.chart.ChartBuilder;
import org.addseq.view.chart.ChartStyle;
import org.addseq.view.page.Palette;
import org.addseq.view.teach.MethodRow.Figures;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.CategoryItemRenderer;

/** One bar for each method in panels side by side: operators, depth and, with weights, cost. */
final class MethodsChart {
  static final String TITLE = "Textbook methods";

  private final List<Figures> figures;
  private final List<String> names;

  MethodsChart(List<MethodRow> all) {
    List<MethodRow> rows = all.stream().filter(row -> row.figures().isPresent()).toList();
    figures = rows.stream().map(row -> row.figures().orElseThrow()).toList();
    names = rows.stream().map(row -> row.name() + (row.feasible() ? "" : " (too deep)")).toList();
  }

  JFreeChart draw(Weights weights) {
    CategoryAxis methods = ChartStyle.styled(new CategoryAxis());
    methods.setMaximumCategoryLabelWidthRatio(0.45f);
    methods.setLowerMargin(0.01);
    methods.setUpperMargin(0.01);
    CombinedDomainCategoryPlot plot = new CombinedDomainCategoryPlot(methods);
    plot.setGap(24);
    boolean unit = weights.equals(Weights.UNIT);
    ChartBuilder operators =
        new ChartBuilder("", "", unit ? "cost (steps)" : "operators")
            .series("multipliers", column(each -> each.tally().multipliers()))
            .series("squarers", column(each -> each.tally().squarers()));
    plot.add(panel(operators), 5);
    plot.add(panel("depth", Palette.SKY, Figures::depth), 3);
    if (!unit) {
      plot.add(panel("cost", Palette.PURPLE, each -> weights.cost(each.tally()).doubleValue()), 3);
    }
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    return ChartStyle.chart(TITLE, plot, true);
  }

  private CategoryPlot panel(String label, Palette hue, ToDoubleFunction<Figures> value) {
    CategoryPlot panel = panel(new ChartBuilder("", "", label).series(label, column(value)));
    CategoryItemRenderer renderer = panel.getRenderer();
    renderer.setSeriesPaint(0, ChartStyle.color(hue));
    renderer.setSeriesItemLabelPaint(0, Color.BLACK);
    renderer.setSeriesVisibleInLegend(0, false);
    return panel;
  }

  private CategoryPlot panel(ChartBuilder figure) {
    CategoryPlot panel = figure.stackedBars(names).getCategoryPlot();
    ((NumberAxis) panel.getRangeAxis()).setUpperMargin(0.04);
    return panel;
  }

  private double[] column(ToDoubleFunction<Figures> value) {
    return figures.stream().mapToDouble(value).toArray();
  }
}
