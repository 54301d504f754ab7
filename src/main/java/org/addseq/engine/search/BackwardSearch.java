package org.addseq.engine.search;

import static org.addseq.engine.search.PartialSequence.DEAR;
import static org.addseq.engine.search.PartialSequence.OPEN;
import static org.addseq.engine.search.PartialSequence.TARGET;
import static org.addseq.engine.search.PartialSequence.WAITING;

import java.util.Arrays;
import org.addseq.engine.Effort;

/**
 * Answers a {@link Question} by depth-first search, backward from the targets: take an open member,
 * try every pair of operands for it, and give up where the {@link RangeBound} passes the limit.
 *
 * <p>The idea of searching backward under bounds for smaller numbers is that of Knuth's achain4;
 * here it is extended to sets, weights and depth. Time is exponential in the distance between the
 * limit and the first estimate. Memory is linear in the largest target.
 */
final class BackwardSearch {
  /** The allowance of all members when depth does not matter; no draft is that deep. */
  private static final int ANY_DEPTH = PartialSequence.CAPACITY;

  private static final int DEEPEST_LEVEL = 1000;
  private static final long WORK_BETWEEN_CHECKS = 50_000;

  private final OperatorPrices tariff;
  private final ChainTable table;
  private final PartialSequence draft;
  private final ThreeWaySumRule reordering;
  private final MemberChooser agenda;
  private RangeBound[] estimates = new RangeBound[0];

  private long limit;
  private boolean limitsDepth;
  private BranchingStrategy strategy = BranchingStrategy.FIRST;
  private BranchShare lane = BranchShare.alone();
  private Effort effort = Effort.ofWork(0);
  private long work;
  private boolean gaveUp;

  BackwardSearch(OperatorPrices tariff, ChainTable table) {
    this.tariff = tariff;
    this.table = table;
    draft = new PartialSequence(table.largest());
    reordering = new ThreeWaySumRule(draft, tariff);
    agenda = new MemberChooser(draft, tariff, reordering);
  }

  Answer ask(Question question, Effort budget) {
    return ask(question, BranchingStrategy.FIRST, BranchShare.alone(), budget);
  }

  Answer ask(Question question, BranchingStrategy chosen, BranchShare share, Effort budget) {
    limit = question.limit();
    strategy = chosen;
    lane = share;
    effort = budget;
    gaveUp = false;
    limitsDepth = question.limitsDepth(tariff);
    draft.depthStep = limitsDepth && !strategy.depthLast() ? 1 : 0;
    reordering.prepare(question, strategy);
    try {
      assume(question);
      boolean ended = search(0);
      if (gaveUp) {
        return Answer.Without.UNKNOWN;
      }
      return ended ? new Answer.Found(draft, tariff, question.targets()) : Answer.Without.NONE;
    } finally {
      draft.undoTo(0);
      effort.spend(work);
      work = 0;
    }
  }

  private void assume(Question question) {
    require(2, 1, 0);
    draft.close(2);
    int depth = limitsDepth ? question.maxDepth() : ANY_DEPTH;
    for (int target : question.targets()) {
      require(target, depth, strategy.takesTargetsInTurn() ? TARGET | WAITING : TARGET);
    }
    for (int banned : question.banned()) {
      draft.setFloor(banned, depth + 1);
    }
  }

  /**
   * Branches on the next open member. Like every method below, returns true to end the search with
   * the draft as it stands.
   *
   * <p>The cheaper kind of operator goes first. If no sequence has operands of that kind within the
   * allowance, the member is of the dearer kind, and stays so if its allowance shrinks.
   *
   * <p>This is one method on purpose: HotSpot inlines a shorter one into the recursion, which
   * halves the speed of a cold search.
   */
  private boolean search(int level) {
    if (mustStop(level)) {
      gaveUp = true;
      return true;
    }
    if (level == estimates.length) {
      estimates = Arrays.copyOf(estimates, level + 1);
      estimates[level] = new RangeBound(draft, tariff, table);
    }
    work += 30 + (tariff.squarersAreCheaper ? 16L : 10L) * draft.size;
    if (!estimates[level].fits(limit)) {
      return false;
    }
    work += 100 + (4L + 20L * draft.depthStep) * draft.size;
    if (draft.depthStep > 0 && estimates[level].isSpent()) {
      return agenda.isComplete();
    }
    int index = agenda.next(strategy.order());
    if (index == MemberChooser.DEAD_END) {
      return false;
    }
    if (index == MemberChooser.DONE) {
      return !limitsDepth || draft.depthStep > 0 || searchWithDepth(level);
    }

    int value = draft.members[index];
    boolean dear = draft.is(value, DEAR);
    boolean even = (value & 1) == 0;
    int waiting = draft.flags[value] & WAITING;
    int least = reordering.leastOperand(index);
    draft.close(value);
    if (tariff.squarersAreDearer) {
      if (!dear && multiply(level, index, least)) {
        return true;
      }
      draft.flag(value, DEAR);
      return even && tryOperand(level, index, value / 2, 0);
    }
    if (least > value / 2 && (dear || !tariff.squarersAreCheaper)) {
      return false;
    }
    if (even && !dear) {
      if (tryOperand(level, index, value / 2, tariff.squarersAreCheaper ? waiting : 0)) {
        return true;
      }
      if (tariff.squarersAreCheaper) {
        draft.flag(value, DEAR | OPEN | waiting);
        return search(level);
      }
    }
    return multiply(level, index, least);
  }

  /** Every sequence within the depth limit holds some draft that is complete without it. */
  private boolean searchWithDepth(int level) {
    draft.depthStep = 1;
    for (int i = 2; i < draft.size; i++) {
      draft.flag(draft.members[i], OPEN | WAITING);
    }
    boolean ended = search(level);
    draft.depthStep = 0;
    return ended;
  }

  private boolean mustStop(int level) {
    if (work >= WORK_BETWEEN_CHECKS) {
      boolean spent = !effort.spend(work);
      work = 0;
      if (spent || lane.isOvertaken()) {
        return true;
      }
    }
    return level > DEEPEST_LEVEL || draft.size > PartialSequence.CAPACITY - 2;
  }

  private boolean multiply(int level, int index, int least) {
    int value = draft.members[index];
    int depth = draft.operandDepth(value);
    for (int i = index - 1; i >= 0; i--) {
      int member = draft.members[i];
      if (draft.allowance[member] <= depth
          && 2 * member != value
          && Math.min(member, value - member) >= least
          && tryOperand(level, index, value - member, 0)) {
        return true;
      }
    }
    return (draft.depthStep > 0 && tryShallowerMembers(level, index))
        || tryNewPairs(level, index, least);
  }

  /**
   * Tries an operand whose partner is there already. This branch covers every sequence that holds
   * the operand within the depth, so all later branches may assume that it does not.
   */
  private boolean tryOperand(int level, int index, int operand, int flags) {
    int depth = draft.operandDepth(draft.members[index]);
    if (!draft.allows(operand, depth)) {
      return false;
    }
    if (mayJoin(level, operand, depth) && tryPair(level, index, operand, flags)) {
      return true;
    }
    draft.setFloor(operand, depth + 1);
    return false;
  }

  /** Tries the pairs in which a member has to become shallower than was asked of it so far. */
  private boolean tryShallowerMembers(int level, int index) {
    int value = draft.members[index];
    int depth = draft.operandDepth(value);
    for (int i = index - 1; i >= 0; i--) {
      int member = draft.members[i];
      int other = value - member;
      if (Math.min(draft.allowance[member], draft.allowance[other]) > depth
          && (other < member || !draft.has(other))
          && draft.allows(member, depth)
          && draft.allows(other, depth)
          && mayJoin(level, other, depth)
          && tryPair(level, index, other, 0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tries the pairs of two new members. They are taken in stretches in which both keep their
   * neighbours, since one pair of price caps then serves the whole stretch or rules it out.
   */
  private boolean tryNewPairs(int level, int index, int least) {
    RangeBound estimate = estimates[level];
    if (!estimate.hasRoomFor(2)) {
      return false;
    }
    int[] members = draft.members;
    int value = members[index];
    int small =
        Math.max(
            Math.max(3, least), value - PartialSequence.largestWithin(draft.operandDepth(value)));
    int belowSmall = 1;
    for (int belowLarge = index - 1; 2 * small < value; belowLarge--) {
      work += 5;
      int end = Math.min((value - 1) / 2, value - members[belowLarge] - 1);
      if (belowLarge == index - 1 && reordering.bindsSquarers()) {
        // The larger operand would be next and used once, so it must be twice the smaller.
        end = Math.min(end, value / 3);
      }
      boolean hasRoom = estimate.hasRoomAbove(belowLarge, estimate.cap(belowLarge));
      while (hasRoom && small <= end) {
        work += 10;
        while (members[belowSmall + 1] <= small) {
          belowSmall++;
        }
        small = Math.max(small, members[belowSmall] + 1);
        int aboveSmall = members[belowSmall + 1];
        int doublings = OperatorPrices.doublings(small, aboveSmall);
        if (doublings == 0) {
          continue;
        }
        int last = Math.min(end, (aboveSmall - 1) >> (doublings - 1));
        long cap = estimate.capOfSmaller(belowSmall, belowLarge, doublings);
        if (estimate.hasRoomAbove(belowSmall, cap)
            && tryStretch(level, index, small, last, cap, belowSmall, belowLarge)) {
          return true;
        }
        small = last + 1;
      }
      small = Math.max(small, value - members[belowLarge] + 1);
    }
    return false;
  }

  private boolean tryStretch(
      int level, int index, int first, int last, long smallCap, int belowSmall, int belowLarge) {
    RangeBound estimate = estimates[level];
    int value = draft.members[index];
    int depth = draft.operandDepth(value);
    long largeCap = estimate.cap(belowLarge);
    for (int small = first; small <= last; ) {
      work += 4;
      if (table.bound(small) > smallCap) {
        small = table.nextLower(small);
        continue;
      }
      int large = value - small;
      if (table.bound(large) <= largeCap
          && draft.floor[small] <= depth
          && draft.floor[large] <= depth) {
        work += 25;
        if (estimate.admits(small, belowSmall, large, belowLarge, depth)
            && tryPair(level, index, small, 0)) {
          return true;
        }
      }
      small++;
    }
    return false;
  }

  private boolean mayJoin(int level, int value, int depth) {
    work += 25;
    return draft.has(value) || estimates[level].admits(value, depth);
  }

  private boolean tryPair(int level, int index, int operand, int flags) {
    if (!lane.takes(level)) {
      return false;
    }
    int value = draft.members[index];
    int depth = draft.operandDepth(value);
    int checkpoint = draft.checkpoint();
    reordering.record(index, Math.min(operand, value - operand));
    require(operand, depth, flags);
    require(value - operand, depth, flags);
    if (search(level + 1)) {
      return true;
    }
    draft.undoTo(checkpoint);
    return false;
  }

  private void require(int value, int depth, int flags) {
    draft.require(value, depth, tariff.isAlwaysDear(value) ? flags | DEAR : flags);
  }
}
