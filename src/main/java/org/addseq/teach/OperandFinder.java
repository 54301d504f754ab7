package org.addseq.teach;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Tally;
import org.addseq.engine.run.Effort;

/**
 * Finds the operands for a bare list of elements, in the order written. Of all ways to read the
 * list it takes the cheapest within the depth limit, and of those the shallowest. Of a repeated
 * element, a step uses the shallowest copy so far. Given powers are at hand, written or not.
 *
 * <p>An element has one way of each {@link StepKind} worth a look: the shallowest. Giving each
 * element its shallowest way makes all depths least at once, in O(n²). Branch and bound then tries
 * a cheaper way wherever that is a deeper one. This is exponential, so its work is capped.
 *
 * <p>Under a limit on temporaries alone, depth is of no account. An element then takes the way with
 * the largest operand, which is how a chain works in one variable.
 */
final class OperandFinder {
  private static final long WORK = 300 * Effort.MILLISECOND;
  private static final int WORK_PER_PAIR = 2;
  private static final int WORK_PER_LOOKUP = 60;
  private static final int NONE = -1;

  /** The operands are indices in the reading. A given power has its own index as both. */
  private record Way(StepKind kind, int left, int right, int depth) {}

  private final List<BigInteger> list;
  private final Goal goal;
  private final boolean largestFirst;
  private final BigInteger[] values;
  private final BigInteger[] givenValues;
  private final Map<StepKind, Integer> ranks;

  /** For each position, the highest rank that it may take besides the lowest that it has. */
  private final int[] mostRank;

  private final Effort effort = Effort.ofWork(WORK);
  private Choice best;
  private boolean cutShort;

  /** Reads a list that starts with 1, up to its first element that no earlier ones make. */
  OperandFinder(List<BigInteger> list, Goal goal) {
    this.list = list;
    this.goal = goal;
    largestFirst = goal.limitsTemporaries() && !goal.limitsDepth();
    givenValues = goal.given().stream().map(Given::value).toArray(BigInteger[]::new);
    values =
        Stream.concat(list.stream(), Arrays.stream(givenValues))
            .filter(value -> value.signum() > 0)
            .sorted()
            .distinct()
            .toArray(BigInteger[]::new);
    ranks = StepKind.ranks(goal.weights());
    mostRank = new int[list.size()];
    best = new Choice();
    if (best.depth > goal.maxDepth()) {
      Arrays.fill(mostRank, ranks.size());
      best = new Choice();
      if (best.depth <= goal.maxDepth()) {
        branch(best, 0);
      }
    }
  }

  private int compare(Tally a, Tally b) {
    return goal.weights().compare(a, b);
  }

  /** Returns the best reading in the order written: the shallowest, if none meets the limit. */
  Sequence sequence() {
    return new Sequence(goal.given(), best.operations);
  }

  /** Returns how many elements of the list were read. */
  int elementsRead() {
    return best.read;
  }

  /** Returns whether the work ran out before every cheaper reading was ruled out. */
  boolean isCutShort() {
    return cutShort;
  }

  /** Settles the elements from a position on. Those before it keep their ways. */
  private void branch(Choice choice, int from) {
    if (choice.isBetterThan(best)) {
      best = choice;
    }
    for (Forgone forgone : choice.forgone) {
      if (forgone.position < from) {
        continue;
      }
      if (compare(forgone.spentBefore.plus(choice.least), best.tally.plus(forgone.leastBefore))
          > 0) {
        return;
      }
      if (effort.isSpent()) {
        cutShort = true;
        return;
      }
      int allowed = mostRank[forgone.position];
      mostRank[forgone.position] = forgone.rank - 1;
      Choice cheaper = new Choice();
      if (cheaper.depth <= goal.maxDepth()) {
        branch(cheaper, forgone.position);
      }
      mostRank[forgone.position] = allowed;
    }
  }

  /** A position that forgoes a cheaper way, with what the earlier ones cost and cost at least. */
  private record Forgone(int position, int rank, Tally spentBefore, Tally leastBefore) {}

  /** One reading: each element's shallowest way of those that it may take. */
  private final class Choice {
    final List<Operation> operations = new ArrayList<>();
    final int[] depths = new int[list.size() + givenValues.length];

    /** For each of the distinct {@link #values}, the index of its shallowest copy so far. */
    final int[] copyAt = new int[values.length];

    final List<Forgone> forgone = new ArrayList<>();
    Tally tally = Tally.NONE;
    Tally least = Tally.NONE;
    int read = 1;
    int depth;

    Choice() {
      Arrays.fill(copyAt, 1, copyAt.length, NONE);
      for (int i = 0; i < givenValues.length; i++) {
        copyAt[Arrays.binarySearch(values, givenValues[i])] = i + 1;
        depths[i + 1] = goal.given().get(i).depth();
      }
      while (read < list.size() && read(list.get(read))) {
        read++;
      }
      if (givenValues.length > 0) {
        depth = new WrittenChain(goal, new Sequence(goal.given(), operations)).depth();
      }
    }

    boolean isBetterThan(Choice other) {
      int order = compare(tally, other.tally);
      return order != 0 ? order < 0 : depth < other.depth;
    }

    private boolean read(BigInteger value) {
      int place = Arrays.binarySearch(values, value);
      List<Way> ways = place < 0 ? List.of() : ways(value, place);
      if (ways.isEmpty()) {
        return false;
      }
      Way cheapest = ways.get(0);
      Way way = cheapest;
      for (Way other : ways) {
        if (other.depth < way.depth
            && rankOf(other) <= Math.max(mostRank[read], rankOf(cheapest))) {
          way = other;
        }
      }
      if (rankOf(way) > rankOf(cheapest)) {
        forgone.add(new Forgone(read, rankOf(way), tally, least));
      }
      tally = tally.plus(way.kind.tally());
      least = least.plus(cheapest.kind.tally());
      if (way.kind != StepKind.GIVEN) {
        operations.add(new Operation(way.left, way.right, way.kind == StepKind.SUBTRACTION));
        int index = givenValues.length + operations.size();
        depths[index] = way.depth;
        depth = Math.max(depth, way.depth);
        if (copyAt[place] == NONE || way.depth < depths[copyAt[place]]) {
          copyAt[place] = index;
        }
      }
      return true;
    }

    /** Returns the shallowest way of each kind that there is, the cheapest first. */
    private List<Way> ways(BigInteger value, int place) {
      Map<StepKind, Way> ways = new EnumMap<>(StepKind.class);
      int given = 1 + Arrays.binarySearch(givenValues, value);
      if (given > 0) {
        ways.put(StepKind.GIVEN, new Way(StepKind.GIVEN, given, given, depths[given]));
      }
      int half = Arrays.binarySearch(values, value.add(BigInteger.ONE).shiftRight(1));
      int lowest = half < 0 ? ~half : half;
      int end = goal.subtraction() ? values.length : place;
      effort.spend(WORK_PER_LOOKUP + WORK_PER_PAIR * (long) (end - lowest));
      for (int high = place - 1; high >= lowest; high--) {
        offer(
            ways,
            high == half && !value.testBit(0) ? StepKind.SQUARER : StepKind.MULTIPLIER,
            high,
            value);
      }
      for (int high = place + 1; high < end; high++) {
        offer(ways, StepKind.SUBTRACTION, high, value);
      }
      return ways.values().stream().sorted(comparingInt(this::rankOf)).toList();
    }

    /** Arithmetic on long numbers is slow, so a way that cannot win is dropped before any. */
    private void offer(Map<StepKind, Way> ways, StepKind kind, int larger, BigInteger value) {
      int left = copyAt[larger];
      Way known = ways.get(kind);
      if (left == NONE || (known != null && (largestFirst || known.depth <= 1 + depths[left]))) {
        return;
      }
      effort.spend(WORK_PER_LOOKUP);
      int smaller = Arrays.binarySearch(values, values[larger].subtract(value).abs());
      int right = smaller < 0 ? NONE : copyAt[smaller];
      if (right != NONE) {
        int wayDepth = 1 + Math.max(depths[left], depths[right]);
        if (known == null || wayDepth < known.depth) {
          ways.put(kind, new Way(kind, left, right, wayDepth));
        }
      }
    }

    private int rankOf(Way way) {
      return requireNonNull(ranks.get(way.kind));
    }
  }
}
