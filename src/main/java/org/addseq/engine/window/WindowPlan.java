package org.addseq.engine.window;

import java.util.List;

/**
 * A dictionary and the splits of the targets over it.
 *
 * @param dictionary the words
 * @param margin how many levels short of the depth limit the words had to end
 * @param splits one for each target
 * @param cost in multipliers
 */
record WindowPlan(Dictionary dictionary, int margin, List<WindowSplit> splits, double cost) {
  int terms() {
    return splits.stream().mapToInt(split -> split.terms().size()).sum();
  }

  /** Returns the cost plus less than one multiplier, to slope the plateaus of a search. */
  double energy() {
    double strain = 0;
    for (WindowSplit split : splits) {
      strain += split.strain();
    }
    return cost + 0.9 * strain / splits.size();
  }
}
