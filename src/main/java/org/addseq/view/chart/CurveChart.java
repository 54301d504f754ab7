package org.addseq.view.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.TexturePaint;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.core.TradeoffCurve;
import org.addseq.view.page.Palette;
import org.addseq.view.page.TableView;
import org.addseq.view.page.Wording;
import org.addseq.view.result.CurveView;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StackedXYBarRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.CategoryTableXYDataset;

/**
 * Operators versus depth as stacked bars. A line above them gives the cost if the weights differ,
 * or else the total if the bars are too many to carry figures.
 */
public final class CurveChart {
  public static final String TITLE = "Operators versus depth";
  static final String UNPROVEN = "not proven optimal";

  private static final int MOST_DIGITS_ACROSS = 33;
  private static final int MOST_SEPARATE_BARS = 60;
  private static final double HEADROOM = 1.18;
  private static final Color CHOSEN = new Color(0xD3EFE5);
  private static final Rectangle2D SWATCH = new Rectangle2D.Float(-7, -7, 14, 14);

  private CurveChart() {}

  public static JFreeChart of(TradeoffCurve curve, OptionalInt chosenDepth) {
    XYPlot bars = bars(curve);
    LegendItemCollection legend = bars.getLegendItems();
    List<BigInteger> open =
        curve.points().stream()
            .filter(point -> !point.isOptimal())
            .map(point -> BigInteger.valueOf(point.goal().maxDepth()))
            .toList();
    if (!open.isEmpty()) {
      String remark = "Not proven optimal at depth " + Wording.numbers(open, 30) + ".";
      legend.add(swatch(UNPROVEN, remark, hatched(Color.GRAY)));
    }
    XYPlot plot = bars;
    if (weightsDiffer(curve) || !isLabelled(curve)) {
      CombinedDomainXYPlot both = new CombinedDomainXYPlot();
      both.add(objective(curve), 1);
      both.add(bars, 2);
      both.setGap(14);
      plot = both;
    }
    if (chosenDepth.isPresent()) {
      int chosen = chosenDepth.getAsInt();
      int marked = Math.max(curve.fromDepth(), Math.min(chosen, curve.toDepth()));
      ChartStyle.panels(plot)
          .forEach(p -> p.addDomainMarker(band(curve, marked), Layer.BACKGROUND));
      String choice = chosen == Goal.ANY_DEPTH ? "any depth" : "max depth " + chosen;
      legend.add(swatch("chosen: " + choice, "Chosen: " + choice + ".", CHOSEN));
    }
    plot.setDomainAxis(DepthLines.depthAxis(List.of(curve)));
    plot.setFixedLegendItems(legend);
    return ChartStyle.chart(TITLE, plot, true);
  }

  private static XYPlot bars(TradeoffCurve curve) {
    CategoryTableXYDataset data = new CategoryTableXYDataset();
    data.setAutoWidth(false);
    data.setIntervalWidth(barWidth(curve));
    int tallest = 1;
    for (Outcome point : curve.points()) {
      Tally tally = point.sequence().tally();
      data.add(point.goal().maxDepth(), tally.multipliers(), "multipliers", false);
      data.add(point.goal().maxDepth(), tally.squarers(), "squarers", false);
      if (point.goal().subtraction()) {
        data.add(point.goal().maxDepth(), tally.subtractions(), "subtractions", false);
      }
      tallest = Math.max(tallest, tally.length());
    }
    NumberAxis yAxis = ChartStyle.numberAxis("operators", true);
    yAxis.setRange(0, tallest * HEADROOM);
    XYPlot plot = new XYPlot(data, null, yAxis, new Bars(curve));
    if (isLabelled(curve)) {
      for (Outcome point : curve.points()) {
        labelBar(plot, point, tallest / 12.0);
      }
    }
    return plot;
  }

  private static void labelBar(XYPlot plot, Outcome point, double leastHeight) {
    Tally tally = point.sequence().tally();
    int depth = point.goal().maxDepth();
    XYTextAnnotation total = label(tally.length(), depth, tally.length(), ChartStyle.INK);
    total.setFont(ChartStyle.STRONG);
    total.setTextAnchor(TextAnchor.BOTTOM_CENTER);
    plot.addAnnotation(total);
    if (tally.multipliers() >= leastHeight) {
      Color color = point.isOptimal() ? Color.WHITE : Color.BLACK;
      plot.addAnnotation(label(tally.multipliers(), depth, tally.multipliers() / 2.0, color));
    }
    if (tally.squarers() >= leastHeight) {
      double middle = tally.multipliers() + tally.squarers() / 2.0;
      plot.addAnnotation(label(tally.squarers(), depth, middle, Color.BLACK));
    }
    if (tally.subtractions() >= leastHeight) {
      double middle = tally.length() - tally.subtractions() / 2.0;
      plot.addAnnotation(label(tally.subtractions(), depth, middle, Color.BLACK));
    }
  }

  private static XYTextAnnotation label(int count, double x, double y, Color color) {
    XYTextAnnotation label = new XYTextAnnotation(String.valueOf(count), x, y);
    label.setFont(ChartStyle.TEXT);
    label.setPaint(color);
    return label;
  }

  private static boolean weightsDiffer(TradeoffCurve curve) {
    return !CurveView.goal(curve).weights().areEqual();
  }

  /** Returns whether the bars are wide enough to carry their figures. */
  private static boolean isLabelled(TradeoffCurve curve) {
    int digits = String.valueOf(curve.points().get(0).sequence().length()).length();
    return curve.points().size() * Math.max(2, digits) <= MOST_DIGITS_ACROSS;
  }

  /** Draws what is minimised on a scale of its own, where even a small gain shows. */
  private static XYPlot objective(TradeoffCurve curve) {
    boolean byCost = weightsDiffer(curve);
    String name = byCost ? "cost" : "total";
    XYPlot plot =
        DepthLines.plot(
            List.of(curve),
            List.of(name),
            name,
            point -> byCost ? point.cost().doubleValue() : point.sequence().length());
    DepthLines line = (DepthLines) plot.getRenderer();
    line.setSeriesPaint(0, ChartStyle.INK);
    boolean labelled = isLabelled(curve);
    if (labelled) {
      line.setDefaultItemLabelGenerator((data, s, i) -> TableView.number(data.getYValue(s, i)));
      line.setDefaultItemLabelsVisible(true);
      line.setDefaultItemLabelFont(ChartStyle.STRONG);
      line.setDefaultItemLabelPaint(ChartStyle.INK);
      line.setItemLabelInsets(new RectangleInsets(7, 7, 7, 7));
    }
    Range range = plot.getDataRange(plot.getRangeAxis());
    double top = range.getUpperBound();
    double spread = range.getLength() > 0 ? range.getLength() : top > 0 ? top / 8 : 1;
    double above = (labelled ? 0.7 : 0.25) * spread;
    plot.getRangeAxis().setRange(range.getLowerBound() - 0.25 * spread, top + above);
    plot.getRangeAxis().setTickLabelInsets(new RectangleInsets(1, 7, 1, 7));
    return plot;
  }

  private static double barWidth(TradeoffCurve curve) {
    int count = curve.points().size();
    return count > MOST_SEPARATE_BARS ? 1 : Math.min(0.7, 0.1 + 0.13 * count);
  }

  private static IntervalMarker band(TradeoffCurve curve, int depth) {
    double half = Math.max(barWidth(curve) * 0.7, curve.points().size() / 150.0);
    IntervalMarker band = new IntervalMarker(depth - half, depth + half, CHOSEN);
    band.setOutlinePaint(ChartStyle.color(Palette.GREEN));
    band.setOutlineStroke(ChartStyle.HAIRLINE);
    band.setAlpha(1);
    return band;
  }

  private static LegendItem swatch(String name, String remark, Paint paint) {
    return new LegendItem(name, remark, null, null, SWATCH, paint, ChartStyle.HAIRLINE, Color.GRAY);
  }

  /** Returns a pale tint of the colour with diagonal stripes. */
  private static Paint hatched(Color color) {
    int size = 16;
    BufferedImage tile = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = tile.createGraphics();
    canvas.fillRect(0, 0, size, size);
    canvas.setColor(new Color(color.getRGB() & 0x55FFFFFF, true));
    canvas.fillRect(0, 0, size, size);
    canvas.setStroke(new BasicStroke(4));
    for (int offset = 0; offset <= 2 * size; offset += size) {
      canvas.drawLine(offset + size, -size, offset - 2 * size, 2 * size);
    }
    canvas.dispose();
    return new TexturePaint(tile, new Rectangle2D.Float(0, 0, size / 2f, size / 2f));
  }

  /** Stacked bars, hatched where there is no proof. */
  private static final class Bars extends StackedXYBarRenderer {
    private static final long serialVersionUID = 1;
    private static final List<Color> SOLID =
        Stream.of(Palette.MULTIPLIER, Palette.SQUARER, Palette.SUBTRACTION)
            .map(ChartStyle::color)
            .toList();
    private static final List<Paint> HATCHED = SOLID.stream().map(CurveChart::hatched).toList();

    private final boolean[] proven;

    Bars(TradeoffCurve curve) {
      proven = DepthLines.proven(curve);
      setBarPainter(new StandardXYBarPainter());
      setShadowVisible(false);
      setLegendBar(SWATCH);
      for (int series = 0; series < SOLID.size(); series++) {
        setSeriesPaint(series, SOLID.get(series));
      }
    }

    @Override
    public Paint getItemPaint(int series, int item) {
      return proven[item] ? super.getItemPaint(series, item) : HATCHED.get(series);
    }
  }
}
