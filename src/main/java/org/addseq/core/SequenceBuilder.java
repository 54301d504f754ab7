package org.addseq.core;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.addseq.core.Sequence.Operation;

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

  /** Returns the steps that lead to the targets, in ascending order. */
  public Sequence build(Collection<BigInteger> targets) {
    TreeMap<BigInteger, Element> open = new TreeMap<>();
    open.put(BigInteger.ONE, new Element());
    targets.forEach(target -> open.putIfAbsent(target, new Element()));
    Deque<Sum> sums = new ArrayDeque<>();
    while (open.size() > 1) {
      BigInteger value = open.lastKey();
      BigInteger left = largerOperand.get(value);
      if (left == null) {
        throw new InternalFault("No step makes " + Numbers.brief(value));
      }
      sums.push(
          new Sum(
              open.pollLastEntry().getValue(),
              open.computeIfAbsent(left, absent -> new Element()),
              open.computeIfAbsent(value.subtract(left), absent -> new Element())));
    }
    List<Operation> operations = new ArrayList<>(sums.size());
    for (Sum sum : sums) {
      operations.add(new Operation(sum.left.index, sum.right.index));
      sum.result.index = operations.size();
    }
    return new Sequence(operations);
  }

  /** An index that is known only once every smaller element is. */
  private static final class Element {
    int index;
  }

  private record Sum(Element result, Element left, Element right) {}
}
