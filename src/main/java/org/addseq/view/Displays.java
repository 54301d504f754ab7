package org.addseq.view;

import java.util.List;
import java.util.function.Consumer;
import org.addseq.core.Dialect;
import org.addseq.view.chart.ChartView;
import org.addseq.view.page.TableView;
import org.jfree.chart.JFreeChart;
import tech.tablesaw.api.Table;

/** The one door through which a front end displays values. */
public final class Displays {
  private Displays() {}

  /** Returns the types whose instances {@link #show} takes. */
  public static List<Class<?>> types() {
    return List.of(Presentable.class, PreviewedStream.class, Table.class, JFreeChart.class);
  }

  /** Returns a value's display as plain text, with any advice in a dialect. */
  public static String text(Presentable value, Dialect dialect) {
    return value.text(dialect);
  }

  /** Hands the screen each piece of a value's display as soon as it is ready. */
  public static void show(Object value, Consumer<Output> screen) {
    if (value instanceof Presentable presentable) {
      presentable.present(screen);
    } else if (value instanceof PreviewedStream stream) {
      screen.accept(stream.preview());
    } else if (value instanceof Table table) {
      screen.accept(TableView.of(table));
    } else if (value instanceof JFreeChart chart) {
      screen.accept(ChartView.of(() -> chart));
    } else {
      screen.accept(Output.text(value.toString()));
    }
  }
}
