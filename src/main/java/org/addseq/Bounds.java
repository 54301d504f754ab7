package org.addseq;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.engine.Progress;
import org.addseq.engine.plan.LastStop;
import org.addseq.figure.FigureFiles;
import org.addseq.io.UserFiles;
import org.addseq.teach.TextbookBounds;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.teach.BoundsChart;
import org.addseq.view.teach.BoundsView;
import org.jfree.chart.JFreeChart;
import tech.tablesaw.api.Table;

/**
 * What formulas say about a problem before any search: ⌈log2 n⌉, the lower bounds of Schönhage and
 * of Knuth and Thurber, the binary upper bound, and Brauer's and Yao's asymptotic estimates. The
 * display and the table solve the problem, to set the length found beside them.
 */
public final class Bounds extends Presentable {
  private static final int LARGEST_CHARTED = 2048;

  private final Problem problem;
  private final TextbookBounds formulas;

  private Bounds(Problem problem) {
    this.problem = problem;
    formulas = new TextbookBounds(problem.goal());
  }

  static Bounds of(Problem problem) {
    return new Bounds(problem);
  }

  /** Returns a number of steps that every sequence for the targets takes at least. */
  public int lower() {
    return formulas.leastLength();
  }

  /** Returns a number of steps that suffices for the targets, under any depth limit. */
  public int upper() {
    return formulas.binary().length();
  }

  /**
   * Returns the columns name, kind (lower, upper, asymptotic or found), quantity (steps or cost),
   * formula and value.
   */
  public Table table() {
    return view().table();
  }

  /**
   * Returns a chart of l(n), the length of a shortest chain, between its bounds, for every n up to
   * the largest target. Each point is solved and proven; weights and depth limits play no part.
   *
   * @throws IllegalArgumentException if the largest target is above 2048
   */
  public JFreeChart chart() {
    BigInteger largest = problem.goal().largest();
    if (largest.compareTo(BigInteger.valueOf(LARGEST_CHARTED)) > 0) {
      throw new IllegalArgumentException(
          "The chart solves every n up to the target, and %s is too far: use a target up to %s."
              .formatted(Numbers.brief(largest), LARGEST_CHARTED));
    }
    IntStream targets = IntStream.rangeClosed(1, largest.intValue());
    return BoundsChart.of(
        LastStop.besideSolving(
            problem.request(), () -> targets.mapToDouble(Bounds::shortest).toArray()));
  }

  /**
   * Saves the {@link #chart} as SVG, PNG or PDF, by the file's ending. An existing file is
   * replaced.
   *
   * <pre>{@code
   * sequence(64).bounds().save("bounds.png");
   * }</pre>
   */
  public void save(String file) {
    save(UserFiles.path(file));
  }

  /** Saves the {@link #chart} as SVG, PNG or PDF, by the file's ending. */
  public void save(Path file) {
    FigureFiles.saveChart(this::chart, file);
  }

  /** Returns the bounds as plain text. */
  @Override
  public String toString() {
    return view().page().text();
  }

  @Override
  protected void present(Consumer<Output> screen) {
    screen.accept(view().page().output());
  }

  private BoundsView view() {
    return new BoundsView(formulas, problem.solve().outcome());
  }

  private static double shortest(int n) {
    Problem chain = new Problem(Goal.of(n)).engine(Engine.SEARCH);
    Solution solution = Progress.watch(() -> "l(" + n + ")", chain::solve);
    return solution.isOptimal() ? solution.length() : Double.NaN;
  }
}
