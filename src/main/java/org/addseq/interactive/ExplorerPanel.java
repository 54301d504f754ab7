package org.addseq.interactive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.core.Weights;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.io.input.TargetText;
import org.addseq.view.Output;
import org.addseq.view.page.Wording;
import org.addseq.view.result.ExplorerView;
import org.addseq.view.widget.Controls;
import org.addseq.view.widget.Widget;
import org.addseq.view.widget.WidgetHost;
import org.jspecify.annotations.Nullable;

/** Controls for the targets, the depth limit and the squarer's cost, and what they solve to. */
public final class ExplorerPanel {
  /**
   * The efforts that come before the problem's own. The first is enough for a proof at the paper's
   * size, and otherwise gives a sequence to show at once.
   */
  private static final double[] QUICK_EFFORTS = {0.03, 0.2};

  private static final int SLIDER_STEPS_PER_MULTIPLIER = 20;
  private static final MathContext SLIDER_DIGITS = new MathContext(9);

  private final Widget targets;
  private final Widget depth;
  private final Widget squarer;
  private final Widget code = Controls.html();
  private final Widget headline = Controls.html();
  private final Widget circuit =
      Controls.html()
          .layout("flex", "0 1 auto")
          .layout("max_height", "44em")
          .layout("overflow", "auto");
  private final Widget chart =
      Controls.html().layout("flex", "1 1 22em").layout("max_width", "40em");
  private final LatestWork work = new LatestWork(this::showRefusal);

  /** What the controls say. Only the targets can be wrong, so they are read by the work. */
  private Setting setting;

  private @Nullable Charted charted;

  private ExplorerPanel(Request first) {
    Goal goal = first.goal();
    setting =
        new Setting(
            first.withAsked(goal).withLeastDepthFirst(false),
            Wording.allTargets(goal),
            goal.maxDepth());
    targets = Controls.text("targets", setting.text);
    int start = goal.limitsDepth() ? goal.maxDepth() : goal.leastDepth();
    depth = Controls.intSlider("max depth", goal.leastDepth(), start + 1, start);
    double multiplier = goal.weights().multiplier().doubleValue();
    double cost = goal.weights().squarer().doubleValue();
    squarer =
        Controls.floatSlider(
            "squarer's cost",
            Math.max(2 * multiplier, cost),
            multiplier / SLIDER_STEPS_PER_MULTIPLIER,
            cost);
    targets.onValue(text -> move(old -> new Setting(old.request, text.toString(), old.maxDepth)));
    depth.onValue(
        limit -> move(old -> new Setting(old.request, old.text, ((Number) limit).intValue())));
    squarer.onValue(value -> move(old -> old.withSquarer(((Number) value).doubleValue())));
  }

  /** Returns the explorer, with a picture of its trade-off for where widgets do not show. */
  public static Output of(Request request) {
    Request quick = quicker(request, QUICK_EFFORTS[1]);
    Outcome answer = Solving.answer(quick);
    Output picture = ExplorerView.picture(answer, Solving.chart(quick, answer));
    return WidgetHost.offer(picture, () -> new ExplorerPanel(request).open());
  }

  private Widget open() {
    move(same -> same);
    List<Widget> controls = List.of(targets, depth, squarer);
    controls.forEach(control -> control.layout("width", "24em"));
    Widget side = Controls.column(controls).layout("margin", "0.4em 1.5em 0.4em 0");
    Widget words = Controls.column(List.of(headline, code)).layout("flex", "1 1 22em");
    return Controls.column(
            List.of(
                Controls.row(List.of(side, words)),
                Controls.row(List.of(circuit, chart)).layout("align_items", "flex-start")))
        .onClose(work::cancel);
  }

  private void move(UnaryOperator<Setting> change) {
    Setting moved = change.apply(setting);
    setting = moved;
    work.start(() -> solve(moved));
  }

  private void solve(Setting now) {
    Request request = now.read();
    String line = ExplorerView.code(ProblemCode.of(request, now.text));
    for (int round = 0; round <= QUICK_EFFORTS.length; round++) {
      boolean last = round == QUICK_EFFORTS.length;
      Request attempt = last ? request : quicker(request, QUICK_EFFORTS[round]);
      Outcome answer = Solving.answer(attempt);
      String words = ExplorerView.headline(answer, !last && !answer.isOptimal());
      String drawing = ExplorerView.circuit(answer);
      work.publish(
          () -> {
            headline.set("value", words);
            code.set("value", line);
            circuit.set("value", drawing);
          });
      if (draw(attempt, answer) && answer.isOptimal()) {
        return;
      }
    }
  }

  /** Redraws the chart and fits the slider to it, and says whether the curve is proven. */
  private boolean draw(Request attempt, Outcome answer) {
    Goal goal = answer.goal();
    Goal atAnyDepth = goal.withMaxDepth(Goal.ANY_DEPTH);
    Charted known = charted;
    if (known == null || !known.goal.equals(atAnyDepth) || !known.isProven()) {
      known = new Charted(atAnyDepth, Solving.chart(attempt, answer));
      charted = known;
    }
    String picture = ExplorerView.chart(answer, known.curve);
    int flat =
        Math.max(answer.sequence().depth(), known.curve.map(TradeoffCurve::toDepth).orElse(0));
    int most = goal.limitsDepth() ? Math.max(flat + 1, goal.maxDepth()) : flat + 1;
    work.publish(
        () -> {
          chart.set("value", picture);
          depth.setAll(
              Map.of(
                  "min", goal.leastDepth(), "max", most, "value", Math.min(goal.maxDepth(), most)));
        });
    return known.isProven();
  }

  private void showRefusal(String sentence) {
    headline.set("value", ExplorerView.refusal(sentence));
    List.of(code, circuit, chart).forEach(panel -> panel.set("value", ""));
  }

  private static Request quicker(Request request, double effort) {
    return request.timeLimit() == null && request.times() <= effort
        ? request
        : request.withTimes(effort);
  }

  private record Setting(Request request, String text, int maxDepth) {
    /** Reads the targets. New ones may need more depth than the slider gave the old. */
    Request read() {
      Goal goal =
          request.asked().withMaxDepth(Goal.ANY_DEPTH).withTargets(TargetText.read(text).targets());
      return request.withAsked(goal.withMaxDepth(Math.max(maxDepth, goal.leastDepth())));
    }

    /** A slider's value carries the noise of its floating-point steps. */
    Setting withSquarer(double cost) {
      Goal goal = request.asked();
      Weights weights =
          new Weights(
              goal.weights().multiplier(),
              new BigDecimal(cost, SLIDER_DIGITS),
              goal.weights().subtraction());
      return new Setting(request.withAsked(goal.withWeights(weights)), text, maxDepth);
    }
  }

  /** The last curve, which a move of the depth slider alone does not change. */
  private record Charted(Goal goal, Optional<TradeoffCurve> curve) {
    boolean isProven() {
      return curve.stream().flatMap(one -> one.points().stream()).allMatch(Outcome::isOptimal);
    }
  }
}
