package org.addseq.core;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Steps from the bottom up. Of two ways to have a value, the shallower stays. */
public final class AdditionPool {
  private final Map<BigInteger, Element> elements = new HashMap<>();
  private final List<BigInteger> powers = new ArrayList<>(List.of(BigInteger.ONE));

  public AdditionPool() {
    given(Given.ONE);
  }

  public BigInteger given(Given power) {
    Element input = elements.computeIfAbsent(power.value(), AdditionPool::unmade);
    if (power.depth() < input.depth) {
      input.beInput(power.depth());
    }
    return power.value();
  }

  /**
   * Records the sum of two values of the pool, and returns it. A value may come with a minus sign,
   * or be 0: the pool keeps magnitudes, so unlike signs make a subtraction.
   */
  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    if (a.signum() != 0 && b.signum() != 0 && sum.signum() != 0) {
      Element first = element(a);
      keep(sum.abs(), first, a.equals(b) ? first : element(b));
    }
    return sum;
  }

  private void keep(BigInteger value, Element a, Element b) {
    Element result = elements.computeIfAbsent(value, AdditionPool::unmade);
    int depth = 1 + Math.max(a.depth, b.depth);
    if (depth < result.depth) {
      boolean ordered = a.value.compareTo(b.value) >= 0;
      result.beStep(ordered ? a : b, ordered ? b : a);
      result.depth = depth;
    }
  }

  private static Element unmade(BigInteger value) {
    Element element = new Element(value);
    element.depth = Integer.MAX_VALUE;
    return element;
  }

  private Element element(BigInteger value) {
    return requireNonNull(elements.get(value.abs()));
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
    Element known = elements.get(value.abs());
    return known != null ? known.depth : value.signum() == 0 ? 0 : Integer.MAX_VALUE;
  }

  public Sequence build(Collection<BigInteger> targets) {
    List<Element> wanted = new ArrayList<>(List.of(element(BigInteger.ONE)));
    targets.forEach(target -> wanted.add(element(target)));
    return Element.sequenceFor(wanted);
  }
}
