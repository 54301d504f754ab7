package org.addseq.engine.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Scheduler;
import org.addseq.engine.run.Task;

/**
 * Raises the bounds of a {@link ChainTable} by searching for each number in ascending order, and
 * only as far as a question can use: most numbers need only be shown too costly to take part. A
 * block of numbers is a wave, and the table changes between the waves.
 */
final class TableRefiner {
  /** A bound that takes longer is left as it is. It still holds, and the question may be easier. */
  private static final long WORK_PER_BOUND = 10 * Effort.MILLISECOND;

  private static final long WORK_PER_NUMBER = 30;
  private static final long WORK_PER_INDEXED_NUMBER = 10;

  /** A block spans this part of its first number, so few of its operands are in the block. */
  private static final int PARTS_OF_FIRST = 32;

  private static final int LARGEST_BLOCK = 8192;

  /** A block is cut into tasks of about this work, judging by the last. */
  private static final long WORK_PER_TASK = Effort.MILLISECOND / 4;

  private static final int MOST_TASKS_PER_BLOCK = 256;

  private record Bound(int number, int layer, long price, boolean isExact)
      implements Serializable {}

  private record Bounds(List<Bound> all) implements Serializable {}

  private final Workspace workspace;
  private final Question question;
  private int first = 3;
  private long lastBlockWork;
  private long spent;

  TableRefiner(Workspace workspace, Question question) {
    this.workspace = workspace;
    this.question = question;
    if (question.limitsDepth(workspace.prices)) {
      workspace.table.addDepthLayers();
    }
  }

  long spent() {
    return spent;
  }

  /** Bounds the next block, and returns whether any is left. */
  boolean step(Effort effort) {
    ChainTable table = workspace.table;
    if (first >= table.largest()) {
      table.index(table.largest());
      effort.spend(WORK_PER_INDEXED_NUMBER * table.largest());
      return false;
    }
    // A block ends at a power of two at the latest, so its smaller operands are all indexed.
    int nextPower = 2 * Integer.highestOneBit(first);
    int size = 1 + Math.min(first / PARTS_OF_FIRST, LARGEST_BLOCK);
    int end = Math.min(Math.min(table.largest(), nextPower), first + size);
    long before = effort.spent();
    for (Bound bound : block(end, effort)) {
      table.raise(bound.number, bound.layer, bound.price, bound.isExact);
    }
    lastBlockWork = effort.spent() - before;
    spent += lastBlockWork;
    if (!effort.isSpent()) {
      if (end == nextPower) {
        table.index(end - 1);
      }
      first = end;
    }
    return true;
  }

  private List<Bound> block(int end, Effort effort) {
    int size = end - first;
    int count =
        (int) Math.min(Math.min(size, MOST_TASKS_PER_BLOCK), 1 + lastBlockWork / WORK_PER_TASK);
    List<Refine> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = first + size * i / count;
      int to = first + size * (i + 1) / count;
      tasks.add(new Refine(workspace, question, from, to, lastBlockWork / count));
    }
    if (count == 1) {
      // Most blocks take less than it would to keep them as tasks.
      return tasks.get(0).run(effort).all;
    }
    List<Bound> bounds = new ArrayList<>();
    Scheduler.run(
        tasks,
        effort,
        part -> {
          bounds.addAll(part.all);
          return !effort.isSpent();
        });
    return bounds;
  }

  /** Bounds the numbers of a range. Its budget is only an estimate. */
  private record Refine(Workspace workspace, Question question, int from, int to, long budget)
      implements Task<Bounds> {
    @Override
    public long bytes() {
      return workspace.bytes(BranchingStrategy.FIRST);
    }

    @Override
    public Bounds run(Effort effort) {
      return new Bounds(workspace.search(search -> bounds(search, effort)));
    }

    private List<Bound> bounds(BackwardSearch search, Effort effort) {
      ChainTable table = workspace.table;
      List<Bound> bounds = new ArrayList<>();
      for (int n = from; n < to && effort.spend(WORK_PER_NUMBER); n++) {
        long cap = usefulPrice(n);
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
      PriceInterval interval =
          new PriceInterval(workspace.prices.multiplier, low, PriceInterval.NO_SEQUENCE);
      while (!interval.isClosed() && interval.low() <= chain.limit()) {
        long limit = Math.min(chain.limit(), interval.nextLimit());
        if (!interval.learn(
            limit, search.ask(chain.within(limit), BranchingStrategy.FIRST, effort))) {
          break;
        }
      }
      return interval;
    }

    /** Returns the price up to which the bound of n is worth knowing. */
    private long usefulPrice(int n) {
      OperatorPrices prices = workspace.prices;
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
      return cap - prices.multiplier * (2 * n > workspace.table.largest() ? 3 : 1);
    }
  }
}
