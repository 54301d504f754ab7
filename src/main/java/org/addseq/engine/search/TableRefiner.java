package org.addseq.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.addseq.engine.Effort;

/**
 * Raises the bounds of a {@link ChainTable} by searching for each number in ascending order, and
 * only as far as a question can use: most numbers need only be shown too dear to take part.
 */
final class TableRefiner {
  private static final int SMALLEST_PARALLEL_BLOCK = 32;

  /** A bound that takes longer is left as it is. It still holds, and the question may be easier. */
  private static final long WORK_PER_BOUND = 10 * Effort.MILLISECOND;

  private final OperatorPrices tariff;
  private final ChainTable table;
  private final IntFunction<BackwardSearch> probes;

  TableRefiner(OperatorPrices tariff, ChainTable table, IntFunction<BackwardSearch> probes) {
    this.tariff = tariff;
    this.table = table;
    this.probes = probes;
  }

  private record Bound(int number, int layer, long price, boolean isExact) {}

  void refine(Question question, Effort effort) {
    if (question.limitsDepth(tariff)) {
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

  /** The table stands still during a block, so lanes can share it. */
  private List<Bound> block(Question question, int first, int end, Effort effort) {
    if (end - first < SMALLEST_PARALLEL_BLOCK) {
      return bounds(probes.apply(0), question, first, end, effort);
    }
    List<Function<Effort, List<Bound>>> tasks = new ArrayList<>();
    for (int lane = 0; lane < Effort.LANES; lane++) {
      BackwardSearch probe = probes.apply(lane);
      int from = first + (end - first) * lane / Effort.LANES;
      int to = first + (end - first) * (lane + 1) / Effort.LANES;
      tasks.add(part -> bounds(probe, question, from, to, part));
    }
    return effort.inLanes(tasks).stream().flatMap(List::stream).toList();
  }

  private List<Bound> bounds(
      BackwardSearch probe, Question question, int from, int to, Effort effort) {
    List<Bound> bounds = new ArrayList<>();
    for (int n = from; n < to && effort.spend(30); n++) {
      long cap = cap(question, n);
      long looser = 0;
      for (int layer = 0; layer < table.layers(); layer++) {
        int depth = table.depth(n, layer);
        long low = Math.max(looser, table.bound(n, depth));
        if (low <= cap
            && !table.isExact(n, layer)
            && (layer == 0 || depth <= question.maxDepth())) {
          Question chain = new Question(List.of(n), List.of(), depth, cap);
          PriceInterval bracket = narrow(probe, chain, low, effort.atMost(WORK_PER_BOUND));
          bounds.add(new Bound(n, layer, bracket.low(), bracket.isClosed()));
          looser = bracket.low();
        }
      }
    }
    return bounds;
  }

  /** Closes in on the least price from a known bound, as far as the limit and the effort go. */
  private PriceInterval narrow(BackwardSearch probe, Question chain, long low, Effort effort) {
    PriceInterval bracket = new PriceInterval(tariff, low, PriceInterval.NO_SEQUENCE);
    while (!bracket.isClosed() && bracket.low() <= chain.limit()) {
      long limit = Math.min(chain.limit(), bracket.nextLimit());
      if (!bracket.learn(limit, probe.ask(chain.within(limit), effort))) {
        break;
      }
    }
    return bracket;
  }

  /** Returns the price up to which the bound of n is worth knowing. */
  private long cap(Question question, int n) {
    long cap = question.limit();
    int low = n;
    for (int target : question.targets()) {
      if (target > n) {
        cap -= tariff.gapBound(low, target, tariff.isAlwaysDear(target));
        low = target;
      }
    }
    // The search meets few numbers, the large ones least, so the last steps are left to it.
    return cap - tariff.multiplier * (2 * n > table.largest() ? 3 : 1);
  }
}
