package org.addseq.engine.graph;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.addseq.core.AdditionPool;
import org.addseq.core.Sequence;
import org.addseq.engine.graph.Rounds.Result;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Walks the prefixes of all normal chains within a length, depth first. It sums each vertex edge by
 * edge, from the largest down. A subclass says what to do at each vertex. The branches by which
 * tasks divide the walk are the vertices, and the sums that go on past two edges.
 *
 * <h2>The bound</h2>
 *
 * Take each edge from the prefix to the tail as an input of its own. With e inputs, e − 1 of the r
 * steps that are left only join them, so no input is multiplied by more than 2^(r−e+1) (Olivos,
 * 1981). An input that is not owed adds at most half to their sum, as the top owes two, and halves
 * that factor. So with u edges owed below the top, the target is at most 2^(r−u) times the top plus
 * half of each of them. Sizes are doubles, and the target is taken a little smaller to allow for
 * their rounding.
 *
 * <h2>Normal chains</h2>
 *
 * <ol>
 *   <li>A vertex has no two pairs of equal edges, and none four times: 2x + 2y is 2(x + y), a step
 *       fewer.
 *   <li>It has no pair x + x beside a double 2y, if one of these is its largest edge: 2(x + y) is
 *       as long, and halves an addend.
 *   <li>If the top is a double, a tail that does more than double it takes an edge from a start of
 *       the prefix. Otherwise halve all that it takes, drop the top, and double at the end: as
 *       long, with every addend halved. Until that edge comes, it is a <b>debt</b>.
 *   <li>While a double x is owed, the two edges of the top t weigh 1.5 at most, not 2. Only a tail
 *       that starts with t + t and then doubles at every vertex gives both the full factor, and by
 *       rule 2 none of its vertices can take x. Any other tail loses a quarter.
 * </ol>
 */
abstract class GraphWalk {
  /** Far above the rounding error of a sum of sizes, and far below any slack that matters. */
  static final double ROUNDING = 1e-12;

  static final int NO_DEBT = -1;
  private static final int HAS_PAIR = 1;
  private static final int BARS_DOUBLES = 2;
  private static final int BARS_PAIRS = 4;
  private static final int LAST_TWICE = 8;
  private static final int LAST_THRICE = 16;
  private static final int BARRED = -1;

  private static final int WORK_PER_EDGE = 8;
  private static final int WORK_PER_VERTEX = 25;
  private static final long WORK_BETWEEN_CHECKS = 20_000;
  private static final long WORK_PER_WALK = 4_000;

  /** What to do with a prefix. */
  enum Next {
    DESCEND,
    SKIP,
    STOP
  }

  final GraphPrefix prefix = new GraphPrefix();

  /** Unsigned. */
  final long target;

  long work;

  private final BigInteger wholeTarget;
  private final int length;
  private final Branches branches;
  private final Effort effort;

  /** The size that reaches the target by doubling, at {@code MOST_STEPS} plus the doublings. */
  private final double[] needed = new double[2 * GraphPrefix.MOST_STEPS + 1];

  private @Nullable Sequence found;

  /**
   * Prepares a walk.
   *
   * @param leastSlack for a number of spare steps, the slack below which a prefix is dropped
   */
  GraphWalk(
      BigInteger target,
      int length,
      IntToDoubleFunction leastSlack,
      Branches branches,
      Effort effort) {
    wholeTarget = target;
    this.target = target.longValue();
    this.length = length;
    this.branches = branches;
    this.effort = effort;
    double size = target.doubleValue() * (1 - ROUNDING);
    for (int spare = -length - 2; spare <= length; spare++) {
      needed[GraphPrefix.MOST_STEPS + spare] =
          Math.scalb(size, -spare) * leastSlack.applyAsDouble(spare);
    }
  }

  /**
   * Judges a prefix.
   *
   * @param steps how many are left
   * @param owed how many edges are owed below the top
   * @param debt the largest start that pays the debt, or {@link #NO_DEBT} if there is none or an
   *     owed edge will pay it
   * @param slack as a multiple of the least
   */
  abstract Next visit(int steps, int owed, int debt, double slack);

  final Result run() {
    beginVertex(length, 0, 0, NO_DEBT);
    effort.spend(WORK_PER_WALK + work);
    return new Result(found);
  }

  final Next finish(AdditionPool steps) {
    found = steps.build(List.of(wholeTarget));
    return Next.STOP;
  }

  private double needed(int spareSteps) {
    return needed[GraphPrefix.MOST_STEPS + spareSteps];
  }

  /** Like the methods below, returns true to end the walk. */
  private boolean beginVertex(int steps, int owed, double owedSize, int debt) {
    double allOwed = owedSize + 2 * prefix.size[prefix.top];
    // The first edge of a sum takes no step.
    return addEdges(prefix.top, 0, 0, 0, 0, steps + 1, owed + 2, allOwed, owed + 2, allOwed, debt);
  }

  /**
   * Tries each next edge of a sum. The state is in arguments, as this is where the time goes.
   *
   * @param last the last edge, and so the largest that may follow
   * @param shape what rules 1 and 2 need to know of the edges so far
   * @param owedBelow how many of the owed edges this sum may still take
   * @param reach the size of those, and half the size of the others
   * @param debt the largest start that pays the debt
   */
  private boolean addEdges(
      int last,
      int edges,
      int shape,
      long sum,
      double size,
      int steps,
      int owed,
      double owedSize,
      int owedBelow,
      double reach,
      int debt) {
    if (steps == 0) {
      return false;
    }
    boolean onlyNotable = (shape & BARS_DOUBLES) != 0;
    for (int i = last; i >= 0; i = onlyNotable ? prefix.nextNotable[i] : i - 1) {
      work += WORK_PER_EDGE;
      int owes = Math.max(0, prefix.owed[i]);
      int pays = Math.min(1, owes);
      int newShape = edges == 0 ? 0 : shapeWith(i, last, edges, shape);
      if (newShape != BARRED && Long.compareUnsigned(prefix.value[i], target - sum) <= 0) {
        int newOwed = owed - pays;
        int spare = steps - 1 - newOwed;
        double newSize = size + prefix.size[i];
        double newReach = reach - pays * prefix.size[i];
        if (newSize + newReach < needed(spare)) {
          // A smaller edge fails too, unless it is owed.
          if (owedBelow == 0) {
            return false;
          }
          onlyNotable |= owes == 0;
        } else {
          long newSum = sum + prefix.value[i];
          prefix.addEdge(i);
          if (newSum == target) {
            finish(prefix.steps());
            return true;
          }
          boolean doubles = edges == 1 && i == last;
          int newDebt = debtWith(i, edges == 1 && !doubles && prefix.isDouble[last], debt);
          double debtSize =
              newDebt == NO_DEBT || prefix.owes(false, newDebt) ? 0 : prefix.size[newDebt];
          double newOwedSize = owedSize - pays * prefix.size[i];
          if (debtSize > 0 && newSize + newReach + debtSize < needed(spare - 1)) {
            onlyNotable |= owes == 0 && prefix.isDouble[i];
          } else if (edges > 0
              && newSum > prefix.value[prefix.top]
              && endVertex(newSum, doubles, steps - 1, newOwed, newOwedSize, newDebt, debtSize)) {
            return true;
          } else if ((owedBelow > pays || newSize + prefix.size[i] + newReach >= needed(spare - 1))
              && (edges == 0 || branches.enter())) {
            if (addEdges(
                    i,
                    edges + 1,
                    newShape,
                    newSum,
                    newSize,
                    steps - 1,
                    newOwed,
                    newOwedSize,
                    owedBelow - pays,
                    newReach,
                    newDebt)
                || (edges > 0 && leave())) {
              return true;
            }
          }
          prefix.removeEdge();
        }
      }
      owedBelow -= owes;
      reach -= owes * prefix.size[i] / 2;
    }
    return false;
  }

  /** Applies rules 1 and 2 to a further edge. */
  private int shapeWith(int edge, int last, int edges, int shape) {
    if (prefix.isDouble[edge] && (shape & BARS_DOUBLES) != 0) {
      return BARRED;
    }
    if (edge != last) {
      return edges == 1 && prefix.isDouble[last] ? BARS_PAIRS : shape & ~(LAST_TWICE | LAST_THRICE);
    }
    if ((shape & LAST_TWICE) != 0) {
      return (shape & LAST_THRICE) != 0 ? BARRED : shape | LAST_THRICE;
    }
    if ((shape & (HAS_PAIR | BARS_PAIRS)) != 0) {
      return BARRED;
    }
    return shape | HAS_PAIR | LAST_TWICE | (edges == 1 ? BARS_DOUBLES : 0);
  }

  /** Applies rule 3. Whatever pays an older debt pays a newer one too. */
  private int debtWith(int edge, boolean addsToDouble, int debt) {
    boolean arises = debt == NO_DEBT && addsToDouble && prefix.isDouble[prefix.top];
    int due = arises ? prefix.lastStart[prefix.top] : debt;
    return edge <= due && !prefix.isDouble[edge] ? NO_DEBT : due;
  }

  private boolean endVertex(
      long sum, boolean doubles, int steps, int owed, double owedSize, int debt, double debtSize) {
    double topWeight = owed > 0 && prefix.owes(true, prefix.top) ? 0.75 : 1;
    double reach = topWeight * (double) sum + (owedSize + debtSize) / 2;
    double least = needed(steps - owed - (debtSize > 0 ? 1 : 0));
    if (reach < least || sum > target >>> 1 || !branches.enter()) {
      return false;
    }
    prefix.push(sum, doubles);
    Next next = Next.DESCEND;
    if (!branches.isRetraced()) {
      work += WORK_PER_VERTEX;
      next =
          mustStop() ? Next.STOP : visit(steps, owed, debtSize > 0 ? debt : NO_DEBT, reach / least);
    }
    if (next == Next.STOP || (next == Next.DESCEND && beginVertex(steps, owed, owedSize, debt))) {
      return true;
    }
    prefix.pop();
    return leave();
  }

  private boolean leave() {
    branches.leave();
    return branches.isDone();
  }

  private boolean mustStop() {
    if (work < WORK_BETWEEN_CHECKS) {
      return false;
    }
    boolean spent = !effort.spend(work);
    work = 0;
    return spent;
  }
}
