package org.addseq.core;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Collects additions in any order and makes a {@link Sequence} of those that targets need. */
public final class SequenceBuilder {
  private final Map<BigInteger, BigInteger> largerOperand = new HashMap<>();

  /** Records a + b and returns it. The first way to make a value is the one that stays. */
  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    largerOperand.putIfAbsent(sum, a.max(b));
    return sum;
  }

  public long add(long a, long b) {
    return add(BigInteger.valueOf(a), BigInteger.valueOf(b)).longValueExact();
  }

  /** Records every step of another sequence. */
  public void addAll(Sequence sequence) {
    sequence.steps().forEach(step -> largerOperand.putIfAbsent(step.value(), step.left()));
  }

  public boolean contains(BigInteger value) {
    return value.equals(BigInteger.ONE) || largerOperand.containsKey(value);
  }

  /** Returns the steps that lead to the targets, ascending and with their depths. */
  public Sequence build(Collection<BigInteger> targets) {
    TreeSet<BigInteger> needed = new TreeSet<>(targets);
    needed.add(BigInteger.ONE);
    for (BigInteger value = needed.last();
        !value.equals(BigInteger.ONE);
        value = requireNonNull(needed.lower(value))) {
      BigInteger left = leftOf(value);
      needed.add(left);
      needed.add(value.subtract(left));
    }
    Map<BigInteger, Step> made = new HashMap<>();
    List<Step> steps = new ArrayList<>(needed.size());
    for (BigInteger value : needed.tailSet(BigInteger.ONE, false)) {
      BigInteger larger = leftOf(value);
      Step left = made.get(larger);
      Step right = made.get(value.subtract(larger));
      // Operands are the earlier steps' own objects, which matters when they have 16,384 bits.
      Step step =
          new Step(
              value,
              left == null ? BigInteger.ONE : left.value(),
              right == null ? BigInteger.ONE : right.value(),
              1 + Math.max(left == null ? 0 : left.depth(), right == null ? 0 : right.depth()));
      made.put(value, step);
      steps.add(step);
    }
    return new Sequence(steps);
  }

  private BigInteger leftOf(BigInteger value) {
    BigInteger left = largerOperand.get(value);
    if (left == null) {
      throw new InternalFault("No step makes " + Numbers.brief(value));
    }
    return left;
  }
}
