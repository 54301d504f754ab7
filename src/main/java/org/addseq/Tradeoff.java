package org.addseq;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.addseq.core.Allowance;
import org.addseq.core.Dialect;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.TradeoffCurve;
import org.addseq.engine.plan.Solving.Sweep;
import org.addseq.figure.FigureFiles;
import org.addseq.io.UserFiles;
import org.addseq.io.saved.SavedTradeoff;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.CurveView;
import org.addseq.view.result.ResultTables;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Operators versus depth: the best sequence under each depth limit of a range. */
public final class Tradeoff extends Presentable {
  private final Problem problem;
  private final TradeoffCurve curve;
  private final Outcome unlimited;

  Tradeoff(Problem problem, Sweep sweep) {
    this.problem = problem;
    curve = sweep.curve();
    unlimited = sweep.unlimited();
  }

  /**
   * Returns the best sequence under a depth limit. The limit may lie past the end of the range if
   * more depth gains nothing there.
   *
   * <pre>{@code
   * sequence(15).tradeoff().at(4).length()  // → 6
   * }</pre>
   */
  public Solution at(int maxDepth) {
    Goal goal = unlimited.goal().withMaxDepth(maxDepth);
    Outcome last = curve.points().get(curve.points().size() - 1);
    boolean flat =
        goal.weights().compare(last.sequence().tally(), unlimited.sequence().tally()) == 0;
    if (maxDepth < curve.fromDepth() || (maxDepth > curve.toDepth() && !flat)) {
      throw new IllegalArgumentException(
          "This trade-off covers depths %s to %s: for depth %s use maxDepth(%s).solve()."
              .formatted(curve.fromDepth(), curve.toDepth(), maxDepth, maxDepth));
    }
    Outcome point =
        maxDepth > curve.toDepth()
            ? last.at(maxDepth, unlimited.bound(), unlimited.source())
            : curve.points().get(maxDepth - curve.fromDepth());
    return new Solution(problem.withGoal(goal), point);
  }

  /**
   * Returns a row for each depth limit: max depth, operators, multipliers, squarers, depth, cost,
   * lower bound and optimal.
   */
  public Table table() {
    return ResultTables.curve(curve);
  }

  /**
   * Returns a new chart of multipliers and squarers, and cost if weights differ, by depth limit.
   */
  public JFreeChart chart() {
    return CurveView.chart(curve);
  }

  /** Returns every sequence as JSON: the text of the file that {@link #save} writes. */
  public String toJson() {
    return saved().toJson();
  }

  /**
   * Saves the chart as .svg, .png or .pdf or, for {@link AddSeq#loadTradeoff}, every sequence as
   * .json. The ending decides.
   *
   * <pre>{@code
   * sequence(23, 41, 67).tradeoff().save("tradeoff.pdf");
   * }</pre>
   */
  public void save(String file) {
    save(UserFiles.path(file));
  }

  /** Saves the chart as .svg, .png or .pdf, or every sequence as .json. */
  public void save(Path file) {
    switch (UserFiles.ending(file)) {
      case "json" -> saved().save(file);
      case "svg", "png", "pdf" -> FigureFiles.saveChart(this::chart, file);
      default ->
          throw new IllegalArgumentException(
              "The ending of %s does not say what to save: use .svg, .png or .pdf for the chart, or .json for the sequences."
                  .formatted(UserFiles.name(file)));
    }
  }

  private SavedTradeoff saved() {
    return new SavedTradeoff(curve, problem.saved(unlimited));
  }

  Allowance allowance() {
    return problem.allowance();
  }

  TradeoffCurve curve() {
    return curve;
  }

  @Override
  protected void present(Consumer<Output> screen) {
    CurveView.show(curve, allowance(), screen);
  }

  /** Two trade-offs are equal if they have equal solutions for the same depths. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tradeoff that && solutions().equals(that.solutions());
  }

  @Override
  public int hashCode() {
    return at(curve.fromDepth()).hashCode();
  }

  private List<Solution> solutions() {
    return curve.points().stream().map(point -> at(point.goal().maxDepth())).toList();
  }

  @Override
  protected String text(Dialect dialect) {
    return CurveView.text(curve, allowance(), dialect);
  }

  @Override
  public String toString() {
    return text(Dialect.JAVA);
  }
}
