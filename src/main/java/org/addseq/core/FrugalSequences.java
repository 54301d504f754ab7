package org.addseq.core;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sequences with few temporaries and no regard to cost. They show that a goal can be met.
 *
 * <p>Each of t targets ends in a variable, so t is the least. The binary method from the highest
 * bit down needs no more: its steps form a tree, in which each value that is held leads to a target
 * of its own. From the lowest bit up it needs one more, for the power of two, and has the least
 * depth that is possible without given powers.
 */
public final class FrugalSequences {
  /** A way to build one, and a depth that the result is sure to have at least. */
  private record Method(int leastDepth, Supplier<Sequence> sequence) {}

  private FrugalSequences() {}

  /** Returns those that are within a goal's limits, of which there is at least one. */
  public static List<Sequence> of(Goal goal) {
    return shallowEnough(goal, goal.maxDepth())
        .filter(sequence -> Temporaries.fit(goal, sequence))
        .toList();
  }

  /** Returns one of them, and builds no more than it must. */
  public static Sequence quickest(Goal goal) {
    Method sure = sureToFit(goal, goal.maxTemporaries());
    return sure.leastDepth <= goal.maxDepth() ? sure.sequence.get() : of(goal).get(0);
  }

  /** Returns the least depth of those that are within a goal's temporaries. */
  static int leastDepth(Goal goal) {
    int sure = sureToFit(goal, goal.maxTemporaries()).leastDepth;
    return methods(goal).stream()
        .filter(method -> method.leastDepth < sure)
        .map(method -> method.sequence.get())
        .filter(sequence -> Temporaries.fit(goal, sequence))
        .mapToInt(Sequence::depth)
        .reduce(sure, Math::min);
  }

  /** Refuses a limit that none of them meets, in a goal that has no such limit yet. */
  static void require(Goal goal, int limit) {
    int targets = goal.targets().size();
    int least = targets;
    // The test spares the points of a trade-off the building of sequences.
    if (goal.limitsDepth() && sureToFit(goal, limit).leastDepth > goal.maxDepth()) {
      Goal tightest = goal.withMaxDepth(Goal.ANY_DEPTH).withMaxTemporaries(targets);
      least =
          shallowEnough(tightest, goal.maxDepth())
              .mapToInt(sequence -> Temporaries.of(goal, sequence))
              .min()
              .orElseThrow();
    }
    if (limit < least) {
      throw refusal(goal, limit, least);
    }
  }

  private static IllegalArgumentException refusal(Goal goal, int limit, int least) {
    int targets = goal.targets().size();
    String asked = limit + (limit == 1 ? " temporary" : " temporaries");
    Phrase fix = Setting.MAX_TEMPORARIES.to(least);
    if (least == targets) {
      return Refusal.of(
          "No sequence makes do with %s, as each target ends in one: the least is %s, so use %s or more.",
          asked, least, fix);
    }
    // With one variable and x, a step doubles or adds 1, and no such chain beats the binary method.
    boolean proven = targets == 1 && goal.isPlain();
    String form =
        proven
            ? "No sequence makes do with %s within depth %s: the least is %s"
            : "addseq knows no sequence that makes do with %s within depth %s: the fewest that it finds is %s";
    return Refusal.of(
        form + ", so use %s or more, or allow more depth.", asked, goal.maxDepth(), least, fix);
  }

  private static Stream<Sequence> shallowEnough(Goal goal, int maxDepth) {
    return methods(goal).stream()
        .filter(method -> method.leastDepth <= maxDepth)
        .map(method -> method.sequence.get())
        .filter(sequence -> sequence.depth() <= maxDepth);
  }

  private static List<Method> methods(Goal goal) {
    List<Method> methods = new ArrayList<>(List.of(downwards(goal), upwards(goal)));
    if (!goal.given().isEmpty()) {
      methods.add(new Method(0, () -> StepOrder.fitted(goal, ShallowestTrees.frugal(goal))));
    }
    return methods;
  }

  /** Returns the binary method that is sure to fit a limit, and has exactly its least depth. */
  private static Method sureToFit(Goal goal, int limit) {
    return limit > goal.targets().size() ? upwards(goal) : downwards(goal);
  }

  private static Method downwards(Goal goal) {
    List<BigInteger> targets = goal.reducedTargets();
    int depth =
        targets.stream().mapToInt(n -> n.bitLength() + n.bitCount() - 2).max().orElseThrow();
    return new Method(depth, () -> fromHighestBit(targets));
  }

  private static Method upwards(Goal goal) {
    List<BigInteger> targets = goal.reducedTargets();
    int depth = Numbers.ceilLog2(targets.get(targets.size() - 1));
    return new Method(depth, () -> ShallowestTrees.frugal(Goal.of(targets)));
  }

  private static Sequence fromHighestBit(List<BigInteger> targets) {
    SequenceBuilder builder = new SequenceBuilder();
    for (BigInteger target : targets) {
      for (BigInteger n = target; !builder.contains(n); ) {
        BigInteger before = n.testBit(0) ? n.subtract(ONE) : n.shiftRight(1);
        builder.record(n, before, n.testBit(0) ? ONE : before);
        n = before;
      }
    }
    return builder.build(targets);
  }
}
