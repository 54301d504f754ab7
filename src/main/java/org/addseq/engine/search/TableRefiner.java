package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.addseq.engine.run.Effort;

/**
 * Raises the bounds of a {@link ChainTable} by searching for each number in ascending order, and
 * only as far as a question can use: most numbers need only be shown too costly to take part.
 */
final class TableRefiner {
  private static final int SMALLEST_PARALLEL_BLOCK = 32;

  /** A bound that takes longer is left as it is. It still holds, and the question may be easier. */
  private static final long WORK_PER_BOUND = 10 * Effort.MILLISECOND;

  private final OperatorPrices prices;
  private final ChainTable table;
  private final IntFunction<BackwardSearch> searchOfLane;

  TableRefiner(OperatorPrices prices, ChainTable table, IntFunction<BackwardSearch> searchOfLane) {
    this.prices = prices;
    this.table = table;
    this.searchOfLane = searchOfLane;
  }

  private record Bound(int number, int layer, long price, boolean isExact) {}

  void refine(Question question, Effort effort) {
    if (question.limitsDepth(prices)) {
      table.addDepthLayers();
    }
    int first = 3;
    while (first < table.largest() && !effort.isSpent()) {
      // A block ends at a power of two at the latest, so its smaller operands are all indexed.
      int nextPower = 2 * Integer.highestOneBit(first);
      int end =
          Math.min(Math.min(table.largest(), nextPower), first + 1 + Math.min(first / 32, 2048));
      for (Bound bound : block(question, first, end, effort)) {
        table.raise(bound.number, bound.layer, bound.price, bound.isExact);
      }
      if (end == nextPower) {
        table.index(end - 1);
      }
      first = end;
    }
    table.index(table.largest());
    effort.spend(10L * table.largest());
  }

  /** Bounds a block of numbers. The table does not change meanwhile, so lanes can share it. */
  private List<Bound> block(Question question, int first, int end, Effort effort) {
    if (end - first < SMALLEST_PARALLEL_BLOCK) {
      return bounds(searchOfLane.apply(0), question, first, end, effort);
    }
    List<Function<Effort, List<Bound>>> tasks = new ArrayList<>();
    for (int lane = 0; lane < Effort.LANES; lane++) {
      BackwardSearch search = searchOfLane.apply(lane);
      int from = first + (end - first) * lane / Effort.LANES;
      int to = first + (end - first) * (lane + 1) / Effort.LANES;
      tasks.add(part -> bounds(search, question, from, to, part));
    }
    return effort.inLanes(tasks).stream().flatMap(List::stream).toList();
  }

  private List<Bound> bounds(
      BackwardSearch search, Question question, int from, int to, Effort effort) {
    List<Bound> bounds = new ArrayList<>();
    for (int n = from; n < to && effort.spend(30); n++) {
      long cap = usefulPrice(question, n);
      long looserBound = 0;
      for (int layer = 0; layer < table.layers(); layer++) {
        int depth = table.depth(n, layer);
        long low = Math.max(looserBound, table.bound(n, depth));
        if (low <= cap
            && !table.isExact(n, layer)
            && (layer == 0 || depth <= question.maxDepth())) {
          Question chain = new Question(List.of(n), List.of(), depth, cap);
          PriceInterval interval = narrow(search, chain, low, effort.atMost(WORK_PER_BOUND));
          bounds.add(new Bound(n, layer, interval.low(), interval.isClosed()));
          looserBound = interval.low();
        }
      }
    }
    return bounds;
  }

  /** Closes in on the least price from a known bound, as far as the limit and the effort go. */
  private PriceInterval narrow(BackwardSearch search, Question chain, long low, Effort effort) {
    PriceInterval interval = new PriceInterval(prices.multiplier, low, PriceInterval.NO_SEQUENCE);
    while (!interval.isClosed() && interval.low() <= chain.limit()) {
      long limit = Math.min(chain.limit(), interval.nextLimit());
      if (!interval.learn(limit, search.ask(chain.within(limit), effort))) {
        break;
      }
    }
    return interval;
  }

  /** Returns the price up to which the bound of n is worth knowing. */
  private long usefulPrice(Question question, int n) {
    long cap = question.limit();
    int low = n;
    for (int target : question.targets()) {
      if (target > n) {
        cap -= prices.gapBound(low, target, prices.isAlwaysCostly(target));
        low = target;
      }
    }
    // The last steps of a bound take most work, and are left to the search, which needs few of
    // them.
    return cap - prices.multiplier * (2 * n > table.largest() ? 3 : 1);
  }
}
