package org.addseq.engine.local.sets;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.addseq.core.AdditionPool;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Makes the targets in ascending order, each as a greedy sum of what is already there: a ladder of
 * powers of two, the given powers, the smaller targets and their partial sums. It passes over
 * summands that are too deep, so it meets any depth limit that needs no given power. A step takes
 * one search of a sorted set.
 */
public final class GreedyAscent {
  private static final int TRIES = 24;

  /** Above this size, a value is hardly ever the sum of two known ones by chance. */
  private static final int DENSE_BITS = 28;

  private final AdditionPool pool = new AdditionPool();
  private final NavigableSet<BigInteger> known = new TreeSet<>();
  private final Goal goal;

  private GreedyAscent(Goal goal) {
    this.goal = goal;
    known.add(BigInteger.ONE);
    goal.given().forEach(power -> known.add(pool.given(power)));
  }

  public static Sequence onPowersOfTwo(Goal goal) {
    GreedyAscent ascent = new GreedyAscent(goal);
    BigInteger rung = BigInteger.ONE;
    while (rung.bitLength() < goal.largest().bitLength()) {
      rung = ascent.add(rung, rung);
    }
    return ascent.makeTargets();
  }

  /** Climbs without doubling, which pays when squarers cost more. Ignores the depth limit. */
  public static Sequence onFibonacciNumbers(Goal goal) {
    GreedyAscent ascent = new GreedyAscent(goal.withMaxDepth(Goal.ANY_DEPTH));
    BigInteger below = BigInteger.ONE;
    BigInteger rung = BigInteger.ONE;
    while (rung.compareTo(goal.largest()) < 0) {
      BigInteger above = ascent.add(rung, below);
      below = rung;
      rung = above;
    }
    return ascent.makeTargets();
  }

  private Sequence makeTargets() {
    goal.targets().forEach(this::make);
    return pool.build(goal.targets());
  }

  private void make(BigInteger target) {
    Deque<BigInteger> summands = new ArrayDeque<>();
    BigInteger rest = target;
    for (int depth = Math.min(goal.maxDepth(), Integer.MAX_VALUE - 1);
        pool.depthOf(rest) > depth;
        depth--) {
      summands.push(summand(rest, depth - 1));
      rest = rest.subtract(summands.element());
    }
    for (BigInteger summand : summands) {
      rest = add(summand, rest);
    }
  }

  /** Returns a known part of the value such that both parts can be had at the given depth. */
  private BigInteger summand(BigInteger value, int depth) {
    if (value.bitLength() <= DENSE_BITS) {
      NavigableSet<BigInteger> upperHalf =
          known.subSet(value.subtract(value.shiftRight(1)), true, value, false);
      BigInteger part = withKnownRest(value, depth, upperHalf.iterator());
      part = part != null ? part : withKnownRest(value, depth, upperHalf.descendingIterator());
      if (part != null) {
        return part;
      }
    }
    Iterator<BigInteger> parts = known.headSet(value, false).descendingIterator();
    for (int tries = 0; tries < TRIES; tries++) {
      BigInteger part = parts.next();
      if (pool.depthOf(part) <= depth) {
        return part;
      }
    }
    return BigInteger.ONE.shiftLeft(Numbers.ceilLog2(value) - 1);
  }

  private @Nullable BigInteger withKnownRest(
      BigInteger value, int depth, Iterator<BigInteger> parts) {
    for (int tries = 0; tries < TRIES && parts.hasNext(); tries++) {
      BigInteger part = parts.next();
      if (pool.depthOf(value.subtract(part)) <= depth && pool.depthOf(part) <= depth) {
        return part;
      }
    }
    return null;
  }

  private BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = pool.add(a, b);
    known.add(sum);
    return sum;
  }
}
