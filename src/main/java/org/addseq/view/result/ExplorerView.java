package org.addseq.view.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Allowance;
import org.addseq.core.Dialect;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.view.Output;
import org.addseq.view.chart.ChartView;
import org.addseq.view.diagram.DiagramView;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Switch;
import org.addseq.view.page.Wording;

/** The parts of the explorer, each as HTML, and the picture that stands in for it. */
public final class ExplorerView {
  private static final int MOST_PICTURED_DEPTHS = 10;

  private ExplorerView() {}

  public static String headline(Outcome answer, Allowance allowance) {
    return html(SolutionView.answer(answer, allowance));
  }

  public static String searching(Outcome answer) {
    return html(
        new Page()
            .headline(Wording.headline(answer))
            .note(Wording.goal(answer.goal()))
            .callout(
                Palette.SKY,
                "This is the best so far, and the search goes on. ",
                Wording.gap(answer)));
  }

  public static String charting() {
    return html(new Page().callout(Palette.SKY, "The search goes on for the chart."));
  }

  public static String stopped(Optional<Outcome> best, Allowance allowance) {
    Page page =
        best.map(answer -> SolutionView.answer(answer, allowance.asStopped()))
            .orElseGet(
                () -> new Page().callout(Palette.RED, "Stopped before there was an answer."));
    return html(page.note("Move a control to search again."));
  }

  public static String refusal(String sentence) {
    return html(new Page().callout(Palette.RED, sentence));
  }

  /** Returns a line of code that one click selects, and tells of a depth limit that it lacks. */
  public static String code(String line, Optional<Integer> limitLeftOut) {
    Page page =
        new Page().line(Span.of(line).within("code", "user-select:all;overflow-wrap:anywhere"));
    limitLeftOut.ifPresent(
        limit ->
            page.note(
                "The depth limit of ", limit, " is left out: it leaves these targets no room."));
    return html(page);
  }

  public static String circuit(Outcome answer) {
    return DiagramView.pictureOrNote(answer);
  }

  public static String chart(Outcome answer, Optional<TradeoffCurve> curve) {
    StringBuilder html = new StringBuilder();
    CurveView.showUnder(answer, curve, piece -> html.append(piece.html()));
    return html.toString();
  }

  /** Returns the answer at each depth of the curve, of which a reader with no kernel picks one. */
  public static Output picture(Outcome answer, Optional<TradeoffCurve> curve, Allowance allowance) {
    List<Outcome> points = new ArrayList<>();
    for (Outcome point : curve.map(TradeoffCurve::points).orElse(List.of(answer))) {
      if (points.isEmpty() || !point.sequence().equals(points.get(points.size() - 1).sequence())) {
        points.add(point);
      }
    }
    List<Outcome> pictured = spread(points);
    int chosen =
        (int)
            pictured.stream()
                .skip(1)
                .filter(point -> point.goal().maxDepth() <= answer.goal().maxDepth())
                .count();
    List<String> labels =
        pictured.stream()
            .map(point -> "" + Math.min(point.goal().maxDepth(), point.sequence().depth()))
            .toList();
    List<String> panels =
        pictured.stream().map(point -> headline(point, allowance) + circuit(point)).toList();
    String chart = curve.map(whole -> ChartView.of(() -> CurveView.chart(whole)).html()).orElse("");
    String columns =
        Html.element("div", "", Switch.html("max depth", labels, panels, chosen))
            + Html.element("div", "flex:1 1 22em;max-width:40em", chart);
    return new Page()
        .block(
            curve
                .map(whole -> CurveView.text(whole, allowance, Dialect.JAVA))
                .orElseGet(() -> SolutionView.text(answer, allowance, Dialect.JAVA)),
            Html.element(
                "div", "display:flex;flex-wrap:wrap;gap:0.5em 2em;align-items:flex-start", columns))
        .note("In a running notebook this has sliders, and a box for the targets.")
        .output();
  }

  private static List<Outcome> spread(List<Outcome> points) {
    int count = Math.min(points.size(), MOST_PICTURED_DEPTHS);
    List<Outcome> some = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      some.add(points.get(i * (points.size() - 1) / Math.max(1, count - 1)));
    }
    return some;
  }

  private static String html(Page page) {
    return page.output().html();
  }
}
