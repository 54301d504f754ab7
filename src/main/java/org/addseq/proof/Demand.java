package org.addseq.proof;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;

/**
 * A set that a sequence must meet.
 *
 * @param members ascending, and above 1
 */
public record Demand(List<Member> members) {
  /**
   * A number to make.
   *
   * @param deadline the greatest depth at which it may be made, or {@link Goal#ANY_DEPTH}
   */
  public record Member(BigInteger value, int deadline) {
    public boolean hasDeadline() {
      return deadline != Goal.ANY_DEPTH;
    }

    /** Returns whether doubling at every level still misses the deadline. */
    public boolean isLate() {
      return Numbers.ceilLog2(value) > deadline;
    }

    @Override
    public String toString() {
      return hasDeadline() ? value + "@" + deadline : value.toString();
    }
  }

  public static Demand of(Goal goal) {
    return new Demand(
        goal.targets().stream()
            .filter(target -> !target.equals(BigInteger.ONE))
            .map(target -> new Member(target, goal.maxDepth()))
            .toList());
  }

  public Member largest() {
    return members.get(members.size() - 1);
  }

  /** Returns the set as a certificate spells it. */
  @Override
  public String toString() {
    return members.stream().map(Member::toString).collect(joining(" "));
  }
}
