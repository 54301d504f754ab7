package org.addseq.core;

import java.util.List;

/**
 * Operators versus depth.
 *
 * @param points one outcome for each depth limit, ascending without gaps; a point's limit is its
 *     goal's {@code maxDepth}, and its sequence may be shallower
 */
public record TradeoffCurve(List<Outcome> points) {
  public TradeoffCurve {
    points = List.copyOf(points);
  }

  public int fromDepth() {
    return points.get(0).goal().maxDepth();
  }

  public int toDepth() {
    return fromDepth() + points.size() - 1;
  }
}
