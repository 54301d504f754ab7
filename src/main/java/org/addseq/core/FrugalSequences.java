package org.addseq.core;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Sequences with few temporaries and no regard to cost. They show that a goal can be met.
 *
 * <p>Each of t targets ends in a variable, so t is the least. The binary method from the highest
 * bit down needs no more: its steps form a tree, in which each value that is held leads to a target
 * of its own. From the lowest bit up it needs one more, for the power of two, and has the least
 * depth that is possible without given powers.
 */
public final class FrugalSequences {
  private FrugalSequences() {}

  /** Returns those that are within a goal's limits, of which there is at least one. */
  public static List<Sequence> of(Goal goal) {
    return candidates(goal).stream()
        .filter(sequence -> sequence.depth() <= goal.maxDepth() && Temporaries.fit(goal, sequence))
        .toList();
  }

  /** Returns the least depth of those that are within a goal's temporaries. */
  static int leastDepth(Goal goal) {
    if (goal.given().isEmpty() && goal.maxTemporaries() > goal.targets().size()) {
      return goal.withMaxTemporaries(Goal.ANY_TEMPORARIES).leastDepth();
    }
    return candidates(goal).stream()
        .filter(sequence -> Temporaries.fit(goal, sequence))
        .mapToInt(Sequence::depth)
        .min()
        .orElseThrow();
  }

  /** Refuses a limit that none of them meets, in a goal that has no such limit yet. */
  static void require(Goal goal, int limit) {
    int targets = goal.targets().size();
    int least = targets;
    if (goal.limitsDepth() && !surelyFits(goal, limit)) {
      Goal tightest = goal.withMaxDepth(Goal.ANY_DEPTH).withMaxTemporaries(targets);
      least =
          candidates(tightest).stream()
              .filter(sequence -> sequence.depth() <= goal.maxDepth())
              .mapToInt(sequence -> Temporaries.of(goal, sequence))
              .min()
              .orElseThrow();
    }
    if (limit < least) {
      throw new IllegalArgumentException(refusal(goal, limit, least));
    }
  }

  private static String refusal(Goal goal, int limit, int least) {
    int targets = goal.targets().size();
    String asked = limit + (limit == 1 ? " temporary" : " temporaries");
    if (least == targets) {
      return "No sequence makes do with %s, as each target ends in one: the least is %s, so use maxTemporaries(%s) or more."
          .formatted(asked, least, least);
    }
    // With one variable and x, a step doubles or adds 1, and no such chain beats the binary method.
    boolean proven = targets == 1 && goal.isPlain();
    String form =
        proven
            ? "No sequence makes do with %s within depth %s: the least is %s"
            : "addseq knows no sequence that makes do with %s within depth %s: the fewest that it finds is %s";
    return (form + ", so use maxTemporaries(%s) or more, or allow more depth.")
        .formatted(asked, goal.maxDepth(), least, least);
  }

  /** Spares the points of a trade-off the building of sequences. */
  private static boolean surelyFits(Goal goal, int limit) {
    int spare = limit - goal.targets().size();
    return goal.reducedTargets().stream()
        .mapToInt(n -> spare > 0 ? Numbers.ceilLog2(n) : n.bitLength() + n.bitCount() - 2)
        .allMatch(depth -> depth <= goal.maxDepth());
  }

  private static List<Sequence> candidates(Goal goal) {
    List<Sequence> candidates = new ArrayList<>();
    candidates.add(fromHighestBit(goal.reducedTargets()));
    candidates.add(ShallowestTrees.of(Goal.of(goal.reducedTargets())));
    if (!goal.given().isEmpty()) {
      Sequence shallowest = ShallowestTrees.of(goal);
      candidates.add(StepOrder.fitted(goal, shallowest));
    }
    return candidates;
  }

  private static Sequence fromHighestBit(List<BigInteger> targets) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : targets) {
      for (BigInteger n = target; !builder.contains(n); ) {
        BigInteger before = n.testBit(0) ? n.subtract(ONE) : n.shiftRight(1);
        builder.add(before, n.subtract(before));
        n = before;
      }
    }
    return builder.build(targets);
  }
}
