package org.addseq.engine.search;

import java.io.Serializable;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a task needs to make a {@link BackwardSearch}: prices, a table and arrays to work in. */
final class Workspace implements Serializable {
  private static final long serialVersionUID = 1L;

  final OperatorPrices prices;
  final ChainTable table;

  /** These take longer to make than many a search, and every search leaves them as new. */
  private final transient Deque<PartialSequence> idle;

  Workspace(OperatorPrices prices, ChainTable table) {
    this(prices, table, new ConcurrentLinkedDeque<>());
  }

  private Workspace(OperatorPrices prices, ChainTable table, Deque<PartialSequence> idle) {
    this.prices = prices;
    this.table = table;
    this.idle = idle;
  }

  /** Returns one with the table as it is now, whatever is refined later. */
  Workspace snapshot() {
    return new Workspace(prices, new ChainTable(table), idle);
  }

  <T> T search(Function<BackwardSearch, T> use) {
    return search(null, use);
  }

  <T> T search(@Nullable PrefixPrices prefixes, Function<BackwardSearch, T> use) {
    PartialSequence partial = idle.poll();
    if (partial == null) {
      partial = new PartialSequence(table.largest());
    }
    T result = use.apply(new BackwardSearch(prices, table, partial, prefixes));
    idle.push(partial);
    return result;
  }

  /** Returns the memory of a task, doubled to leave room for the tables, which none declares. */
  long bytes(BranchingStrategy strategy) {
    int searches = strategy.pricesPrefixes() ? 1 + PrefixPrices.MOST_NESTED : 1;
    return 2L * PartialSequence.BYTES_PER_NUMBER * table.largest() * searches;
  }

  private Object readResolve() {
    return new Workspace(prices, table);
  }
}
