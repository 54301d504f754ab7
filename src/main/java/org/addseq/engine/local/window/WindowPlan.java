package org.addseq.engine.local.window;

import java.io.Serializable;
import java.util.List;

/**
 * A dictionary and the splits of the targets over it.
 *
 * @param dictionary the words
 * @param margin how many levels short of the depth limit the words had to end
 * @param splits one for each target
 * @param cost in multipliers
 */
record WindowPlan(Dictionary dictionary, int margin, List<WindowSplit> splits, double cost)
    implements Serializable {
  int terms() {
    return splits.stream().mapToInt(split -> split.terms().size()).sum();
  }

  /**
   * Returns the cost plus less than one multiplier, so that annealing can rank plans of equal cost.
   */
  double energy() {
    double shortfall = 0;
    for (WindowSplit split : splits) {
      shortfall += split.shortfall();
    }
    return cost + 0.9 * shortfall / splits.size();
  }
}
