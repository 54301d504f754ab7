package org.addseq.view.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.addseq.view.page.TableView;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic y axis whose ticks are plain numbers: 0.1, 1, 10, and 2 and 5 if there is room. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1;
  private static final int MOST_TICKS = 9;

  DecadeAxis(String label) {
    super(label);
  }

  @Override
  protected List<NumberTick> refreshTicksVertical(
      Graphics2D canvas, Rectangle2D area, RectangleEdge edge) {
    double low = Math.log10(getLowerBound());
    double decades = Math.log10(getUpperBound()) - low;
    int[] digits = 3 * decades <= MOST_TICKS ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.ceil(decades / MOST_TICKS);
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= low + decades; power += stride) {
      for (int digit : digits) {
        double value = BigDecimal.valueOf(digit, -power).doubleValue();
        if (getRange().contains(value)) {
          String label = TableView.number(value);
          ticks.add(new NumberTick(value, label, TextAnchor.CENTER_RIGHT, TextAnchor.CENTER, 0));
        }
      }
    }
    return ticks;
  }
}
