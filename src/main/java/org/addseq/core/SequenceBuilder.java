package org.addseq.core;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects steps in any order and makes a {@link Sequence} of those that some elements need. The
 * first way to have a value is the one that stays.
 */
public final class SequenceBuilder {
  /** An element, with the values of its operands until it is linked to them. */
  private static final class Way {
    final Element element;
    @Nullable BigInteger left;
    @Nullable BigInteger right;

    Way(BigInteger value, @Nullable BigInteger left, @Nullable BigInteger right) {
      element = new Element(value);
      this.left = left;
      this.right = right;
    }
  }

  private final Map<BigInteger, Way> ways = new HashMap<>();

  public SequenceBuilder() {
    given(Given.ONE);
  }

  /** Records a power that is at hand, and returns it. */
  public BigInteger given(Given power) {
    Way input = new Way(power.value(), null, null);
    input.element.beInput(power.depth());
    ways.putIfAbsent(power.value(), input);
    return power.value();
  }

  /** Records a + b and returns it. */
  public BigInteger add(BigInteger a, BigInteger b) {
    return record(a.add(b), a.max(b), a.min(b));
  }

  public long add(long a, long b) {
    return add(BigInteger.valueOf(a), BigInteger.valueOf(b)).longValueExact();
  }

  /** Records the larger less the smaller of two different values, and returns it. */
  public BigInteger subtract(BigInteger a, BigInteger b) {
    return record(a.subtract(b).abs(), a.max(b), a.min(b));
  }

  public BigInteger add(Step step) {
    return record(step.value(), step.left(), step.right());
  }

  /** Records the inputs and every step of another sequence. */
  public void addAll(Sequence sequence) {
    sequence.given().forEach(this::given);
    sequence.steps().forEach(this::add);
  }

  /** Records a value and its operands, the larger first, and returns it. */
  BigInteger record(BigInteger value, BigInteger left, BigInteger right) {
    ways.putIfAbsent(value, new Way(value, left, right));
    return value;
  }

  public boolean contains(BigInteger value) {
    return ways.containsKey(value);
  }

  /**
   * Returns what leads to the wanted elements: the inputs, ascending, then always the least element
   * that can be made. Without subtraction, the steps therefore ascend.
   */
  public Sequence build(Collection<BigInteger> wanted) {
    Deque<Way> open = new ArrayDeque<>();
    List<Element> ends = new ArrayList<>(List.of(element(BigInteger.ONE, open)));
    wanted.forEach(value -> ends.add(element(value, open)));
    while (!open.isEmpty()) {
      Way way = open.pop();
      BigInteger left = way.left;
      BigInteger right = way.right;
      if (left != null && right != null) {
        Element larger = element(left, open);
        way.element.beStep(larger, left.equals(right) ? larger : element(right, open));
        way.left = null;
      }
    }
    return Element.sequenceFor(ends);
  }

  private Element element(BigInteger value, Deque<Way> open) {
    Way way = ways.get(value);
    if (way == null) {
      throw new InternalFault("No step makes " + Numbers.brief(value));
    }
    if (way.left != null) {
      open.push(way);
    }
    return way.element;
  }
}
