package org.addseq.teach;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.Effort;

/**
 * Looks for moves that finish a game within an allowance of operators, in which the moves made so
 * far count. Any finish can be played in ascending order, so only that order is tried, depth first.
 * A branch ends when even doubling all the way to each target would pass the allowance.
 */
final class FinishSearch {
  private static final int WORK_PER_PAIR = 30;

  private final Board board;
  private final Goal goal;
  private final Tally allowance;
  private final Effort effort;
  private final boolean squarerIsCheap;
  private final int[] targets;

  /** For each missing target, the largest number below it that is made or is a target. */
  private final int[] below;

  /** For each missing target, the fewest steps that the later ones take, and how many are odd. */
  private final int[] stepsAfter;

  private final int[] oddAfter;
  private final List<Move> moves = new ArrayList<>();
  private final BitSet atHand = new BitSet();
  private final Map<Tally, Boolean> allowed = new HashMap<>();

  /** The operands are positions on the board. Without a depth limit, every depth counts as 0. */
  private record Move(int value, int left, int right, int depth) {
    boolean isSquarer() {
      return left == right;
    }
  }

  FinishSearch(Board board, Tally allowance, Effort effort) {
    this.board = board;
    this.allowance = allowance;
    this.effort = effort;
    goal = board.goal();
    squarerIsCheap = goal.weights().squarer().compareTo(goal.weights().multiplier()) <= 0;
    Sequence made = board.made();
    for (int i = 0; i < made.size(); i++) {
      moves.add(new Move(made.value(i).intValueExact(), 0, 0, counted(made.depth(i))));
      atHand.set(moves.get(i).value);
    }
    targets = board.missingTargets().stream().mapToInt(BigInteger::intValueExact).toArray();
    below = new int[targets.length];
    stepsAfter = new int[targets.length];
    oddAfter = new int[targets.length];
    for (int i = targets.length - 1; i >= 0; i--) {
      below[i] = Math.max(atHand.previousSetBit(targets[i]), i == 0 ? 1 : targets[i - 1]);
      if (i > 0) {
        stepsAfter[i - 1] = stepsAfter[i] + doublings(below[i], targets[i]);
        oddAfter[i - 1] = oddAfter[i] + targets[i] % 2;
      }
    }
  }

  /** Returns the finished game. Nothing means that there is none, unless the effort is spent. */
  Optional<Board> find() {
    if (!isAllowed(board.made().tally()) || !extend(1, 0, board.made().tally())) {
      return Optional.empty();
    }
    Board end = board;
    for (Move move : moves.subList(board.made().size(), moves.size())) {
      end = end.plus(move.left, move.right);
    }
    return Optional.of(end);
  }

  /** Goes on from the last new number towards the missing target with this index. */
  private boolean extend(int last, int target, Tally tally) {
    if (target == targets.length) {
      return true;
    }
    if (!effort.spend((long) WORK_PER_PAIR * moves.size() * moves.size() / 2)) {
      return false;
    }
    int value = 0;
    boolean triedCheap = false;
    for (Move move : candidates(last, target, tally)) {
      // After the shallowest way to a number, only a cheaper way can do better.
      if (move.value == value && (triedCheap || !isCheap(move))) {
        continue;
      }
      value = move.value;
      triedCheap = isCheap(move);
      moves.add(move);
      if (extend(value, value == targets[target] ? target + 1 : target, after(tally, move))) {
        return true;
      }
      moves.remove(moves.size() - 1);
    }
    return false;
  }

  private List<Move> candidates(int last, int target, Tally tally) {
    List<Move> candidates = new ArrayList<>();
    for (int left = 0; left < moves.size(); left++) {
      for (int right = 0; right <= left; right++) {
        int value = moves.get(left).value + moves.get(right).value;
        if (value > last && value <= targets[target] && !atHand.get(value)) {
          int depth = counted(1 + Math.max(moves.get(left).depth, moves.get(right).depth));
          Move move = new Move(value, left, right, depth);
          if (depth <= goal.maxDepth()
              && isAllowed(leastTotal(after(tally, move), value, target))) {
            candidates.add(move);
          }
        }
      }
    }
    candidates.sort(
        Comparator.comparingInt((Move move) -> -move.value)
            .thenComparingInt(Move::depth)
            .thenComparing(move -> !isCheap(move)));
    return candidates;
  }

  /** An odd target takes a multiplier. Every other step may be the cheaper operator. */
  private Tally leastTotal(Tally tally, int value, int target) {
    int steps = stepsAfter[target] + doublings(Math.max(value, below[target]), targets[target]);
    int odd = oddAfter[target] + (value < targets[target] ? targets[target] % 2 : 0);
    int multipliers = squarerIsCheap ? odd : steps;
    return new Tally(tally.multipliers() + multipliers, tally.squarers() + steps - multipliers);
  }

  private boolean isAllowed(Tally total) {
    return allowed.computeIfAbsent(total, key -> goal.weights().compare(key, allowance) <= 0);
  }

  private boolean isCheap(Move move) {
    return move.isSquarer() == squarerIsCheap || goal.weights().areEqual();
  }

  private int counted(int depth) {
    return goal.limitsDepth() ? depth : 0;
  }

  private static Tally after(Tally tally, Move move) {
    int squarers = move.isSquarer() ? 1 : 0;
    return new Tally(tally.multipliers() + 1 - squarers, tally.squarers() + squarers);
  }

  private static int doublings(int from, int to) {
    return Integer.SIZE - Integer.numberOfLeadingZeros((to - 1) / from);
  }
}
