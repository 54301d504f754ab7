package org.addseq.engine.forward;

import static org.addseq.engine.forward.Operators.INPUT;
import static org.addseq.engine.forward.Operators.MULTIPLIER;
import static org.addseq.engine.forward.Operators.SQUARER;
import static org.addseq.engine.forward.Operators.SUBTRACTION;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.addseq.engine.forward.PackedGoal.Input;
import org.addseq.engine.forward.Ways.Way;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;

/**
 * Depth-first search over the ways, in the manner of Redelmeier's count of polyominoes. A node has
 * a list of ways. Its k-th branch holds the sequences that take the k-th way and none before it,
 * and inherits the rest of the list, with the ways that the new element opens. So no two branches
 * differ only in the order of their steps.
 *
 * <p>A way that a sequence takes at all can be taken next. So one that is refused as the next step
 * is dropped for the whole branch. An instance runs once.
 */
final class ForwardSearch {
  /** The next two keep a search within about this much memory. */
  static final long MOST_BYTES = 50 << 20;

  private static final int MOST_WAYS = 1 << 18;

  private static final int MOST_LISTED = 1 << 22;

  private static final long WORK_PER_RUN = 20_000;
  private static final long WORK_PER_NODE = 70;
  private static final long WORK_PER_RESULT = 5;
  private static final long WORK_PER_WAY = 65;
  private static final long WORK_PER_FOUND_STEP = 1_000;

  private final PackedGoal task;
  private final Arithmetic arithmetic;
  private final DepthRules depthRules;
  private final Prefix prefix;
  private final RemainingSteps remaining;
  private final LastOperands lastOperands;
  private final Ways ways = new Ways();
  private final Function<Prefix, Optional<Budget>> onFound;
  private final Branches branches;
  private final WorkMeter meter;
  private Budget budget;

  /** The lists of all nodes of the branch, one after another. */
  private int[] lists = new int[1024];

  private int listed;
  private final int[] opened = new int[3 * Prefix.CAPACITY];
  private int openedCount;

  /** What {@link #passes} asks of the ways in the list that is being made. */
  private long least;

  private Next next = Next.ANY;

  private long work;
  private long nodes;
  private long wayDown;
  private long longestWayDown;
  private boolean stopped;
  private boolean overflowed;

  /** What the next step must be, with the steps that are left. */
  private enum Next {
    ANY,
    /** Only the largest target and one helper are left, and it must use that helper. */
    LAST_OPERAND,
    TARGET
  }

  /**
   * Takes what to do with each sequence: it returns the budget to go on with, or none to stop. The
   * branches depend on the budget.
   */
  ForwardSearch(
      PackedGoal task,
      Budget budget,
      Branches branches,
      Effort effort,
      Function<Prefix, Optional<Budget>> onFound) {
    this.task = task;
    depthRules = task.depthRules;
    this.budget = budget;
    this.branches = branches;
    this.onFound = onFound;
    arithmetic = task.arithmetic;
    prefix = new Prefix(task);
    remaining = new RemainingSteps(task, prefix);
    lastOperands = new LastOperands(task);
    meter = new WorkMeter(effort, Long.MAX_VALUE);
    stopped = !effort.spend(WORK_PER_RUN);
  }

  long nodes() {
    return nodes;
  }

  /** Returns the most work that the way down to a node took, which a task does again. */
  long longestWayDown() {
    return longestWayDown;
  }

  /** Returns whether a branch was too large to hold, so that the search proves nothing. */
  boolean overflowed() {
    return overflowed;
  }

  /** Returns whether it went through its branches without being stopped. */
  boolean run() {
    for (Input input : task.inputs) {
      Way way = ways.draft();
      way.value = input.value();
      way.depth = input.depth();
      way.rank = task.operators.rank(INPUT);
      ways.keep();
    }
    int room = remaining.room(budget);
    if (room < remaining.missing()) {
      return !stopped;
    }
    if (remaining.missing() == 0) {
      found();
      return !stopped;
    }
    for (int input = 0; input < prefix.size() && !stopped; input++) {
      int end = listed;
      list(0, end, input, room);
      System.arraycopy(lists, end, lists, 0, listed - end);
      listed -= end;
    }
    branch(0, listed);
    return !stopped;
  }

  /**
   * Where operands ascend, the least step that a sequence has left is a way, and is at most the
   * least missing target. So larger ways need no branch yet.
   */
  private void branch(int from, int to) {
    long most = arithmetic.ascends() ? remaining.leastMissing() : Long.MAX_VALUE;
    for (int i = from; i < to && ways.get(lists[i]).value <= most; i++) {
      if (isUnbeatable(ways.get(lists[i]))) {
        take(ways.get(lists[i]), from, to);
        return;
      }
    }
    for (int i = from;
        i < to && ways.get(lists[i]).value <= most && !stopped && !branches.isDone();
        i++) {
      if (branches.enter()) {
        take(ways.get(lists[i]), i + 1, to);
        branches.leave();
      }
    }
  }

  /**
   * Every sequence makes this very value, and none more cheaply or at less depth, so each may as
   * well take this way.
   */
  private boolean isUnbeatable(Way way) {
    if (!prefix.isMissing(way.target) || !arithmetic.servesUniquely()) {
      return false;
    }
    Operators operators = task.operators;
    int cheapest = depthRules.maySquare(way.target) ? operators.cheapest : operators.cheapestBinary;
    return way.rank <= operators.rank(cheapest) && way.depth <= depthRules.earliest(way.target);
  }

  private void take(Way way, int from, int to) {
    if (prefix.size() + 1 == Prefix.CAPACITY) {
      overflowed = true;
      return;
    }
    nodes++;
    remaining.prepare(way);
    prefix.push(way);
    int room = remaining.room(budget);
    if (room >= remaining.missing()) {
      if (remaining.missing() == 0) {
        found();
      } else {
        int oldWays = ways.size();
        int start = listed;
        long wayHere = wayDown;
        lastOperands.add(way.value);
        list(from, to, prefix.size() - 1, room);
        branch(start, listed);
        lastOperands.remove(way.value);
        listed = start;
        wayDown = wayHere;
        ways.truncate(oldWays);
      }
    }
    prefix.pop();
  }

  private void found() {
    Optional<Budget> next = onFound.apply(prefix);
    budget = next.orElse(budget);
    stopped |= !meter.count(WORK_PER_FOUND_STEP * prefix.length()) || next.isEmpty();
  }

  /** Appends the list that merges what is left of another with the ways that an element opens. */
  private void list(int from, int to, int newest, int room) {
    least = remaining.leastUseful(room);
    if (room == remaining.missing()) {
      next = Next.TARGET;
    } else {
      boolean isLast =
          room == 2 && !arithmetic.hasOrder() && prefix.isMissing(task.targets.length - 1);
      next = isLast ? Next.LAST_OPERAND : Next.ANY;
    }
    open(newest);
    int needed = listed + to - from + openedCount;
    if (needed > MOST_LISTED || ways.size() > MOST_WAYS) {
      stopped = true;
      return;
    }
    if (needed > lists.length) {
      lists = Arrays.copyOf(lists, 2 * needed);
    }
    int merged = 0;
    for (int i = from; i < to; i++) {
      Way way = ways.get(lists[i]);
      if (passes(way.value) && isWorthTaking(way)) {
        while (merged < openedCount && ways.get(opened[merged]).priority < way.priority) {
          lists[listed++] = opened[merged++];
        }
        lists[listed++] = lists[i];
      }
    }
    while (merged < openedCount) {
      lists[listed++] = opened[merged++];
    }
    work += WORK_PER_NODE + WORK_PER_RESULT * (to - from);
    wayDown += work;
    longestWayDown = Math.max(longestWayDown, wayDown);
    stopped |= !meter.count(work);
    work = 0;
  }

  private void open(int newest) {
    openedCount = 0;
    if (prefix.depths[newest] >= task.maxDepth) {
      return;
    }
    long value = prefix.values[newest];
    offer(arithmetic.sum(value, value), newest, newest, SQUARER);
    for (int other = 0; other <= newest; other++) {
      long otherValue = prefix.values[other];
      if (otherValue != value) {
        offer(arithmetic.sum(value, otherValue), newest, other, MULTIPLIER);
      }
      if (arithmetic.subtracts()) {
        offer(arithmetic.difference(value, otherValue), newest, other, SUBTRACTION);
        offer(arithmetic.difference(otherValue, value), other, newest, SUBTRACTION);
      }
    }
    work += WORK_PER_RESULT * (newest + 1) * (arithmetic.subtracts() ? 3 : 1);
  }

  private void offer(long value, int left, int right, int kind) {
    if (passes(value)) {
      add(value, left, right, kind);
    }
  }

  /** A quick test by the value alone, which most ways fail. */
  private boolean passes(long value) {
    if (value < least) {
      return false;
    }
    if (next == Next.LAST_OPERAND) {
      return lastOperands.mayHold(value) || value == task.largest;
    }
    return next == Next.ANY || prefix.isMissing(task.targetOf(value));
  }

  private void add(long value, int left, int right, int kind) {
    if (arithmetic.ascends() && value > task.largest) {
      return;
    }
    if (value > Arithmetic.LARGEST) {
      overflowed = true;
      return;
    }
    Way way = ways.draft();
    way.value = value;
    way.left = left;
    way.right = right;
    way.kind = kind;
    way.rank = task.operators.rank(kind);
    way.depth = Math.max(prefix.depths[left], prefix.depths[right]) + task.stepDepth;
    way.target = task.targetOf(value);
    way.family = task.families.of(value);
    if (!isWorthTaking(way)) {
      return;
    }
    // Targets go first, the shallowest before the rest, which solves a dense set at once.
    way.priority =
        way.target == PackedGoal.NO_TARGET || arithmetic.ascends()
            ? value
            : Long.MIN_VALUE + (long) Operators.KINDS * way.depth + way.rank;
    int at = openedCount++;
    for (; at > 0 && ways.get(opened[at - 1]).priority > way.priority; at--) {
      opened[at] = opened[at - 1];
      work += WORK_PER_RESULT;
    }
    opened[at] = ways.keep();
  }

  private boolean isWorthTaking(Way way) {
    work += WORK_PER_WAY;
    boolean inTime =
        prefix.isMissing(way.target)
            ? way.depth <= task.maxDepth
            : depthRules.mayHelp(way.value, way.depth);
    return inTime && remaining.allows(way, budget) && !ways.isNeedless(way);
  }
}
