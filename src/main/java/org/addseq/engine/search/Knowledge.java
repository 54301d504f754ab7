package org.addseq.engine.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.engine.Prices;

/**
 * What the questions about one set of targets and weights share, at any limit and depth. They may
 * take turns in any order, on one thread.
 */
final class Knowledge {
  /** Older snapshots are dropped beyond this, and the searches on them start again. */
  private static final long MOST_SNAPSHOT_BYTES = 48 << 20;

  final Prices goalPrices;

  /** Its table is the one that is refined, between waves. */
  final Workspace workspace;

  /** By depth limit, the strategy that won a long trial. */
  final Map<Integer, BranchingStrategy> clearWinners = new HashMap<>();

  /** The last question that the table was refined for, and the work that this took. */
  long refinedLimit;

  int refinedDepth;
  long refiningWork;

  /** The work on all questions so far. */
  long work;

  final PrefixMemo memo = new PrefixMemo();

  private final Map<Integer, Workspace> snapshots = new HashMap<>();
  private int newest;
  private int changesInNewest = -1;

  Knowledge(Goal goal) {
    goalPrices = Prices.of(goal);
    OperatorPrices prices = new OperatorPrices(goalPrices);
    workspace = new Workspace(prices, new ChainTable(prices, goal.largest().intValueExact()));
  }

  /**
   * Returns the number of a snapshot of the table. A higher bound takes branches away, so a search
   * in tasks must keep to the table that it began with.
   */
  int takeSnapshot() {
    ChainTable table = workspace.table;
    if (changesInNewest != table.changes()) {
      newest++;
      snapshots.keySet().removeIf(old -> (newest - old + 1) * table.bytes() > MOST_SNAPSHOT_BYTES);
      snapshots.put(newest, workspace.snapshot());
      changesInNewest = table.changes();
    }
    return newest;
  }

  int newestSnapshot() {
    return newest;
  }

  Optional<Workspace> snapshot(int number) {
    return Optional.ofNullable(snapshots.get(number));
  }
}
