package org.addseq;

import java.util.List;
import java.util.function.Consumer;
import org.addseq.core.TradeoffCurve;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.ComparisonView;
import org.addseq.view.result.ResultTables;
import org.jfree.chart.JFreeChart;
import tech.tablesaw.api.Table;

/** Several trade-offs side by side. */
public final class Comparison extends Presentable {
  private final List<TradeoffCurve> curves;

  Comparison(List<Tradeoff> tradeoffs) {
    if (tradeoffs.isEmpty()) {
      throw new IllegalArgumentException(
          "There is nothing to compare: give trade-offs, as in compare(sequence(23, 41).tradeoff(), sequence(67).tradeoff()).");
    }
    curves = tradeoffs.stream().map(Tradeoff::curve).toList();
  }

  /** Returns the rows of every {@link Tradeoff#table()}, after a column that names the set. */
  public Table table() {
    return ResultTables.comparison(curves);
  }

  /** Returns a new chart with a line of operators versus depth for each set. */
  public JFreeChart chart() {
    return ComparisonView.chart(curves);
  }

  @Override
  protected void present(Consumer<Output> screen) {
    ComparisonView.show(curves, screen);
  }

  @Override
  public String toString() {
    return ComparisonView.text(curves);
  }
}
