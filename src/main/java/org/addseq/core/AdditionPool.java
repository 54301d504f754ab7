package org.addseq.core;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Steps from the bottom up. Of two ways to have a value, the shallower stays. */
public final class AdditionPool {
  /** The operands of an input are 0. */
  private record Way(BigInteger left, BigInteger right, int depth) {}

  private final Map<BigInteger, Way> ways = new HashMap<>();
  private final List<BigInteger> powers = new ArrayList<>(List.of(BigInteger.ONE));

  public AdditionPool() {
    given(Given.ONE);
  }

  public BigInteger given(Given power) {
    return keep(power.value(), new Way(BigInteger.ZERO, BigInteger.ZERO, power.depth()));
  }

  /**
   * Records the sum of two values of the pool, and returns it. A value may come with a minus sign,
   * or be 0: the pool keeps magnitudes, so unlike signs make a subtraction.
   */
  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    if (a.signum() != 0 && b.signum() != 0 && sum.signum() != 0) {
      keep(sum.abs(), new Way(a.abs(), b.abs(), 1 + Math.max(depthOf(a), depthOf(b))));
    }
    return sum;
  }

  private BigInteger keep(BigInteger value, Way way) {
    ways.merge(value, way, (known, other) -> other.depth < known.depth ? other : known);
    return value;
  }

  /** Returns 2 to the given power, made by doubling. */
  public BigInteger powerOfTwo(int exponent) {
    while (powers.size() <= exponent) {
      powers.add(shift(powers.get(powers.size() - 1), 1));
    }
    return powers.get(exponent);
  }

  /** Doubles a value so many times, and returns the result. */
  public BigInteger shift(BigInteger value, int times) {
    BigInteger shifted = value;
    for (int i = 0; i < times; i++) {
      shifted = add(shifted, shifted);
    }
    return shifted;
  }

  /** Returns a depth that the value does not exceed, or the largest int if nothing makes it. */
  public int depthOf(BigInteger value) {
    Way way = ways.get(value.abs());
    return way != null ? way.depth : value.signum() == 0 ? 0 : Integer.MAX_VALUE;
  }

  public Sequence build(Collection<BigInteger> targets) {
    SequenceBuilder builder = new SequenceBuilder();
    Deque<BigInteger> open = new ArrayDeque<>(targets);
    while (!open.isEmpty()) {
      BigInteger value = open.pop();
      if (!builder.contains(value)) {
        Way way = requireNonNull(ways.get(value));
        if (way.left.signum() == 0) {
          builder.given(new Given(value, way.depth));
        } else {
          builder.add(new Step(value, way.left.max(way.right), way.left.min(way.right), way.depth));
          open.push(way.left);
          open.push(way.right);
        }
      }
    }
    return builder.build(targets);
  }
}
