package org.addseq.view.result;

import static org.addseq.core.Allowance.STANDARD;
import static org.addseq.core.Dialect.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.TexturePaint;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Tally;
import org.addseq.core.TradeoffCurve;
import org.addseq.core.Weights;
import org.addseq.testing.DisplayExamples;
import org.addseq.view.Output;
import org.addseq.view.chart.AltText;
import org.addseq.view.chart.CurveChart;
import org.addseq.view.chart.DepthLines;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveViewTest {
  private static final TradeoffCurve OPENING =
      new TradeoffCurve(List.of(DisplayExamples.opening()));

  @Test
  void theTableComesFirstAndTheChartSplitsTheOperators() {
    List<Output> outputs =
        DisplayExamples.shown(screen -> CurveView.show(DisplayExamples.setA(), STANDARD, screen));
    assertThat(outputs).hasSize(2);
    assertThat(outputs.get(0).text())
        .isEqualTo(CurveView.text(DisplayExamples.setA(), STANDARD, JAVA))
        .startsWith("17 operators at depth 6, down to 13 at depth 9, all proven optimal\n");
    assertThat(outputs.get(1).text())
        .isEqualTo(
            """
            Chart: Operators versus depth (operators by max depth).
            multipliers: 11 at 6, 10 at 7, 9 at 8, 10 at 9.
            squarers: 6 at 6, 5 at 7, 5 at 8, 3 at 9.""");
  }

  @Test
  void costIsShownWhenWeightsDiffer() {
    assertThat(CurveView.text(OPENING, STANDARD, JAVA))
        .startsWith("cost 15 at depth 8, proven optimal\n");
    assertThat(
            DisplayExamples.shown(screen -> CurveView.showChosen(OPENING, 8, screen)).get(0).text())
        .contains("cost: 15 at 8.", "Chosen: max depth 8.");
  }

  @ParameterizedTest
  @CsvSource({"6, 6", "8, 8", "20, 9", "2147483647, 9"})
  void theChosenDepthIsMarkedOrElseTheLast(int chosen, int marked) {
    XYPlot plot = CurveChart.of(DisplayExamples.setA(), OptionalInt.of(chosen)).getXYPlot();
    IntervalMarker band = (IntervalMarker) plot.getDomainMarkers(Layer.BACKGROUND).toArray()[0];
    assertThat(band.getStartValue()).isBetween(marked - 0.5, marked - 0.1);
    assertThat(band.getEndValue()).isBetween(marked + 0.1, marked + 0.5);
  }

  @Test
  void unprovenPointsLookDifferentAndSaySo() {
    TradeoffCurve curve = firstUnproven();
    XYPlot bars = CurveView.chart(curve).getXYPlot();
    assertThat(bars.getRenderer().getItemPaint(0, 0)).isInstanceOf(TexturePaint.class);
    assertThat(bars.getRenderer().getItemPaint(0, 1)).isInstanceOf(Color.class);
    DepthLines lines = (DepthLines) ComparisonView.chart(List.of(curve)).getXYPlot().getRenderer();
    assertThat(lines.getItemFillPaint(0, 0)).isEqualTo(Color.WHITE);
    assertThat(lines.getItemFillPaint(0, 1)).isNotEqualTo(Color.WHITE);
    assertThat(AltText.of(CurveView.chart(curve))).endsWith("Not proven optimal at depth 6.");
    assertThat(CurveView.text(curve, STANDARD, JAVA))
        .contains("3 of 4 proven optimal", "lower bound 15", "effort(10)");
  }

  @Test
  void aLongCurveMergesEqualRows() {
    Goal goal = DisplayExamples.randomGoal(1, 1, 512).withWeights(Weights.of(1, 0.8));
    TradeoffCurve curve = DisplayExamples.windowedCurve(goal);
    List<Output> outputs = DisplayExamples.shown(screen -> CurveView.show(curve, STANDARD, screen));
    assertThat(curve.points()).hasSizeGreaterThan(200);
    assertThat(DisplayExamples.html(outputs.get(0)).select("td:first-child").eachText())
        .containsExactly("512 to 599", "600 to " + curve.toDepth());
    assertThat(outputs.get(1).text()).hasSizeLessThan(500);
  }

  @Test
  void barsTooManyForFiguresGetALineOfTheirTotal() {
    TradeoffCurve curve = DisplayExamples.windowedCurve(DisplayExamples.randomGoal(1, 1, 64));
    assertThat(AltText.of(CurveView.chart(curve))).contains("\ntotal: ");
  }

  @Test
  void aCurveOfNoOperatorsDrawsOnlyWhenAskedFor() {
    Goal goal = Goal.of(1).withWeights(Weights.of(2, 0)).withMaxDepth(0);
    TradeoffCurve curve = new TradeoffCurve(List.of(DisplayExamples.proven(goal)));
    assertThat(DisplayExamples.shown(screen -> CurveView.showChosen(curve, 0, screen))).isEmpty();
    assertThat(
            DisplayExamples.shown(screen -> CurveView.show(curve, STANDARD, screen)).get(1).data())
        .containsKey("image/png");
  }

  @Test
  void aComparisonKeepsEqualSetsApart() {
    List<TradeoffCurve> curves = List.of(DisplayExamples.setA(), firstUnproven(), OPENING);
    List<Output> outputs =
        DisplayExamples.shown(screen -> ComparisonView.show(curves, STANDARD, screen));
    assertThat(outputs.get(0).text())
        .isEqualTo(ComparisonView.text(curves, STANDARD))
        .contains("3 sets, 8 of 9 proven optimal", "6   17  17*\n", "8   14   14  10 (cost 15)");
    assertThat(outputs.get(1).text())
        .contains(
            "(a) 31, 38, 39, 43, 51, 55, 56: 17 at 6, 15 at 7, 14 at 8, 13 at 9.",
            "(b) 31, 38, 39, 43, 51, 55, 56: 17 at 6",
            "(c) 23, 41, 67; costs 2 and 1: 15 at 8.");
  }

  @Test
  void aMarkerUnderAnotherIsLarger() {
    var lines =
        ComparisonView.chart(List.of(DisplayExamples.setA(), DisplayExamples.setA())).getXYPlot();
    var alone = ComparisonView.chart(List.of(DisplayExamples.setA(), OPENING)).getXYPlot();
    assertThat(lines.getRenderer().getItemShape(0, 2).getBounds().width)
        .isGreaterThan(alone.getRenderer().getItemShape(0, 2).getBounds().width);
  }

  private static TradeoffCurve firstUnproven() {
    List<Outcome> points = new ArrayList<>(DisplayExamples.setA().points());
    points.set(0, DisplayExamples.withBound(points.get(0), new Tally(10, 5)));
    return new TradeoffCurve(points);
  }
}
