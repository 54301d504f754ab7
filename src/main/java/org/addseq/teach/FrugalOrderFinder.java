package org.addseq.teach;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.StepOrder;
import org.addseq.core.Tally;
import org.addseq.core.Temporaries;
import org.addseq.engine.run.Effort;
import org.addseq.teach.StepTable.Way;
import org.jspecify.annotations.Nullable;

/**
 * Finds operands and an order that use every element of a list within the limit on temporaries. It
 * is a beam search from the last step back, as then it is known which elements are held.
 */
final class FrugalOrderFinder {
  private static final long WORK = Effort.SECOND;
  private static final int WORK_PER_STATE = 400;
  private static final int WIDENING = 4;

  /**
   * The moment before some last steps.
   *
   * @param unmade the elements that earlier steps may make
   * @param held the depth by which each element is due that those steps read or leave as a target
   */
  private record Moment(BitSet unmade, Map<Integer, Integer> held) {}

  /**
   * Those steps.
   *
   * @param least their cost, and that of the cheapest ways that they leave to the other elements
   * @param lostWays how many ways they have taken from the other elements
   */
  private record Ending(
      Moment moment, Tally least, int lostWays, @Nullable Way first, @Nullable Ending rest) {}

  private final StepTable table;
  private final Goal goal;
  private final Effort effort = Effort.ofWork(WORK);
  private final int[] earliest;
  private final Comparator<Ending> ranking;
  private final List<Way> givenTargets = new ArrayList<>();
  private int mostHeld;
  private @Nullable Sequence best;
  private boolean cutShort = true;

  /** Takes a list that adds up and holds every target. */
  static Optional<Reading> read(StepTable table) {
    FrugalOrderFinder finder = new FrugalOrderFinder(table);
    Ending end = finder.end();
    for (int width = 1; finder.cutShort && !finder.effort.isSpent(); width *= WIDENING) {
      finder.search(end, width);
    }
    return Optional.ofNullable(finder.best)
        .map(best -> new Reading(table.list, best, table.list.size(), finder.cutShort));
  }

  private FrugalOrderFinder(StepTable table) {
    this.table = table;
    goal = table.goal;
    earliest = table.new Program(way -> true, Goal.ANY_DEPTH, effort).depths;
    ranking =
        comparing(Ending::least, goal.weights())
            .thenComparingInt(Ending::lostWays)
            .thenComparingInt(ending -> ending.moment.held.size());
  }

  /** At the end each target is held, by the shallowest element that serves for it. */
  private Ending end() {
    Map<BigInteger, Integer> serving = new HashMap<>();
    BitSet unmade = new BitSet();
    Tally least = Tally.NONE;
    for (int i = 0; i < table.values.length; i++) {
      serving.merge(
          goal.reduced(table.values[i]), i, BinaryOperator.minBy(comparingInt(at -> earliest[at])));
      if (table.written.get(i) && !table.making.get(i).isEmpty()) {
        unmade.set(i);
        least = least.plus(table.making.get(i).get(0).kind().tally());
      }
    }
    Map<Integer, Integer> held = new TreeMap<>();
    for (BigInteger target : goal.reducedTargets()) {
      int output = requireNonNull(serving.get(target));
      if (isGivenBy(output, goal.maxDepth())) {
        givenTargets.add(table.making.get(output).get(0));
      } else {
        held.put(output, goal.maxDepth());
      }
    }
    mostHeld = goal.maxTemporaries() - (goal.targets().size() - held.size());
    return new Ending(new Moment(unmade, held), least, 0, null, null);
  }

  private void search(Ending end, int width) {
    cutShort = table.isPartial;
    for (List<Ending> beam = List.of(end); !beam.isEmpty(); ) {
      Map<Moment, Ending> longer = new LinkedHashMap<>();
      for (Ending ending : beam) {
        if (ending.moment.held.isEmpty()) {
          offer(ending);
        }
        for (int element : ending.moment.held.keySet()) {
          for (Way way : table.making.get(element)) {
            Ending next = effort.isSpent() ? null : before(ending, way);
            if (next != null && beatsBest(next.least)) {
              longer.merge(next.moment, next, BinaryOperator.minBy(ranking));
            }
          }
        }
      }
      cutShort |= longer.size() > width || effort.isSpent();
      beam = longer.values().stream().sorted(ranking).limit(width).toList();
    }
  }

  private boolean beatsBest(Tally tally) {
    return best == null || goal.weights().compare(tally, best.tally()) < 0;
  }

  /** Returns the ending with one more step before it, unless that is a dead end. */
  private @Nullable Ending before(Ending ending, Way step) {
    BitSet unmade = ending.moment.unmade;
    int result = step.result();
    if (step.kind() == StepKind.GIVEN || !isOpen(step, unmade)) {
      return null;
    }
    effort.spend(WORK_PER_STATE + 40L * ending.moment.held.size() + table.values.length / 32);
    Map<Integer, Integer> held = new TreeMap<>(ending.moment.held);
    int due = requireNonNull(held.remove(result)) - (goal.limitsDepth() ? 1 : 0);
    for (int operand : List.of(step.left(), step.right())) {
      if (earliest[operand] > due) {
        return null;
      }
      if (!isGivenBy(operand, due)) {
        held.merge(operand, due, Math::min);
      }
    }
    if (held.size() > mostHeld) {
      return null;
    }
    BitSet earlier = (BitSet) unmade.clone();
    earlier.clear(result);
    Tally least = swap(ending.least, cheapest(result, unmade), step);
    List<Way> lost = table.using.get(result).stream().filter(way -> isOpen(way, unmade)).toList();
    for (int user : lost.stream().mapToInt(Way::result).distinct().toArray()) {
      Way left = cheapest(user, earlier);
      if (left == null) {
        return null;
      }
      least = swap(least, cheapest(user, unmade), left);
    }
    boolean keepsAllInUse =
        Stream.concat(table.making.get(result).stream(), lost.stream())
            .flatMap(way -> Stream.of(way.left(), way.right()))
            .allMatch(operand -> held.containsKey(operand) || mayBeUsed(operand, earlier));
    return keepsAllInUse
        ? new Ending(new Moment(earlier, held), least, ending.lostWays + lost.size(), step, ending)
        : null;
  }

  private boolean isGivenBy(int element, int depth) {
    return table.givenDepths[element] != StepTable.NEVER && table.givenDepths[element] <= depth;
  }

  private boolean isOpen(Way way, BitSet unmade) {
    effort.spend(10);
    return unmade.get(way.result())
        && isAtHand(way.left(), unmade)
        && isAtHand(way.right(), unmade);
  }

  private boolean isAtHand(int element, BitSet unmade) {
    return unmade.get(element) || !table.written.get(element);
  }

  private boolean mayBeUsed(int element, BitSet unmade) {
    return !unmade.get(element)
        || table.givenDepths[element] != StepTable.NEVER
        || table.using.get(element).stream().anyMatch(way -> isOpen(way, unmade));
  }

  private @Nullable Way cheapest(int element, BitSet unmade) {
    return table.making.get(element).stream()
        .filter(way -> isOpen(way, unmade))
        .findFirst()
        .orElse(null);
  }

  private static Tally swap(Tally tally, @Nullable Way old, Way fresh) {
    Tally less = requireNonNull(old).kind().tally();
    return tally
        .plus(fresh.kind().tally())
        .plus(new Tally(-less.multipliers(), -less.squarers(), -less.subtractions()));
  }

  private void offer(Ending whole) {
    if (whole.moment.unmade.stream().anyMatch(i -> table.givenDepths[i] == StepTable.NEVER)) {
      return;
    }
    List<Way> ways = new ArrayList<>();
    for (Ending at = whole; at != null && at.first != null; at = at.rest) {
      ways.add(at.first);
    }
    List<BigInteger> order = ways.stream().map(way -> table.values[way.result()]).toList();
    // The first way to have an element is the one that stays.
    List.copyOf(ways).stream()
        .flatMap(way -> Stream.of(way.left(), way.right()))
        .map(operand -> table.making.get(operand).get(0))
        .filter(way -> way.kind() == StepKind.GIVEN)
        .forEach(ways::add);
    ways.addAll(givenTargets);
    Sequence any = table.sequence(ways);
    Sequence sequence = StepOrder.following(any, any.indicesOf(order));
    if (beatsBest(sequence.tally()) && Temporaries.fit(goal, sequence)) {
      best = sequence;
    }
  }
}
