package org.addseq.teach;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.run.Effort;
import org.addseq.teach.StepTable.Program;
import org.addseq.teach.StepTable.Way;

/**
 * Finds the cheapest way to make a set of elements in any order, within the depth limit. As in
 * {@link OperandFinder}, each element first gets its shallowest way, and branch and bound then
 * holds one after another to a cheaper kind.
 */
final class OrderFinder {
  private static final long WORK = 300 * Effort.MILLISECOND;
  private static final int WORK_PER_BOUND = 500;

  private final StepTable table;
  private final Goal goal;
  private final Effort effort = Effort.ofWork(WORK);

  /** For each element, the cheapest way that the branch leaves it, and the highest rank. */
  private final Way[] cheapest;

  private final int[] mostRank;

  /** The reduced targets, and the elements that serve for them. */
  private final Set<BigInteger> targets;

  private final List<Integer> servers = new ArrayList<>();
  private Program best;
  private boolean cutShort;

  static Reading read(StepTable table) {
    OrderFinder finder = new OrderFinder(table);
    int[] depths = finder.best.depths;
    List<BigInteger> list = new ArrayList<>(table.list);
    list.sort(Comparator.comparing(value -> depths[table.place(value)] == StepTable.NEVER));
    int read = (int) table.written.stream().filter(i -> depths[i] < StepTable.NEVER).count();
    Sequence sequence = table.sequence(finder.best.ways);
    return new Reading(list, sequence, read, finder.cutShort || table.isPartial);
  }

  private OrderFinder(StepTable table) {
    this.table = table;
    goal = table.goal;
    cheapest = new Way[table.values.length];
    mostRank = new int[cheapest.length];
    Arrays.fill(mostRank, Integer.MAX_VALUE);
    targets = new HashSet<>(goal.reducedTargets());
    for (int i = 0; i < cheapest.length; i++) {
      if (targets.contains(goal.reduced(table.values[i]))) {
        servers.add(i);
      }
    }
    best = table.new Program(way -> true, Goal.ANY_DEPTH, effort);
    Program shallowest = program();
    if (isValid(shallowest)) {
      Arrays.setAll(cheapest, i -> table.making.get(i).get(0));
      best = shallowest;
      tryGreedily();
      shallowest.ways.forEach(this::ruleOutAlone);
      branch(shallowest);
    }
  }

  private Program program() {
    return table
    .new Program(way -> table.rank(way) <= mostRank[way.result()], goal.maxDepth(), effort);
  }

  private boolean isValid(Program program) {
    return program.ways.size() == cheapest.length
        && servers.stream()
                .filter(i -> program.depths[i] <= goal.maxDepth())
                .map(i -> goal.reduced(table.values[i]))
                .distinct()
                .count()
            == targets.size();
  }

  private void offer(Program program) {
    if (goal.weights().compare(tally(program.ways), tally(best.ways)) < 0) {
      best = program;
    }
  }

  /**
   * Always takes the cheapest step at hand, for a dense list on which branching gets nowhere. Of
   * equal ones it takes the largest, which opens the most differences.
   */
  private void tryGreedily() {
    Queue<Way> ready =
        new PriorityQueue<>(
            Comparator.comparingInt(table::rank).thenComparingInt(way -> -way.result()));
    Stream.of(cheapest).filter(way -> way.kind() == StepKind.GIVEN).forEach(ready::add);
    BitSet made = new BitSet();
    for (Way way = ready.poll(); way != null; way = ready.poll()) {
      if (!made.get(way.result())) {
        made.set(way.result());
        mostRank[way.result()] = table.rank(way);
        table.using.get(way.result()).stream()
            .filter(step -> made.get(step.left()) && made.get(step.right()))
            .forEach(ready::add);
      }
    }
    Program program = program();
    if (isValid(program)) {
      offer(program);
    }
    Arrays.fill(mostRank, Integer.MAX_VALUE);
  }

  /** Tightens the bound where an element cannot be cheaper, however the others are made. */
  private void ruleOutAlone(Way way) {
    if (hasCheaper(way) && effort.spent() < WORK / 2) {
      mostRank[way.result()] = table.rank(way) - 1;
      if (!isValid(program())) {
        cheapest[way.result()] = way;
      }
      mostRank[way.result()] = Integer.MAX_VALUE;
    }
  }

  private boolean hasCheaper(Way way) {
    return table.rank(way) > table.rank(cheapest[way.result()]);
  }

  private void branch(Program program) {
    offer(program);
    Way[] before = cheapest.clone();
    for (Way way : program.ways) {
      if (hasCheaper(way) && mayGain()) {
        int allowed = mostRank[way.result()];
        mostRank[way.result()] = table.rank(way) - 1;
        Program cheaper = program();
        if (isValid(cheaper)) {
          branch(cheaper);
        }
        mostRank[way.result()] = allowed;
        cheapest[way.result()] = way;
      }
    }
    System.arraycopy(before, 0, cheapest, 0, before.length);
  }

  private boolean mayGain() {
    if (cutShort || goal.weights().compare(tally(List.of(cheapest)), tally(best.ways)) >= 0) {
      return false;
    }
    cutShort = !effort.spend(WORK_PER_BOUND + 10L * cheapest.length);
    return !cutShort;
  }

  private static Tally tally(List<Way> ways) {
    return ways.stream().map(way -> way.kind().tally()).reduce(Tally.NONE, Tally::plus);
  }
}
