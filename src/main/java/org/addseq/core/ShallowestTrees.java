package org.addseq.core;

import static java.util.Comparator.comparing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * A sequence of the least depth for any goal, with no regard to cost. Each input is doubled as far
 * as its count in a {@link ShallowestSums sum} needs, and the two shallowest terms are joined
 * first.
 */
public final class ShallowestTrees {
  private final AdditionPool pool = new AdditionPool();

  /** Each input and its doublings so far, which all targets share. */
  private final Map<Given, List<BigInteger>> ladders = new HashMap<>();

  private ShallowestTrees() {}

  /** A value of the pool, or minus one, and a depth that it does not exceed. */
  private record Term(BigInteger value, int depth) implements Comparable<Term> {
    @Override
    public int compareTo(Term other) {
      return depth != other.depth
          ? Integer.compare(depth, other.depth)
          : value.compareTo(other.value);
    }
  }

  public static Sequence of(Goal goal) {
    ShallowestTrees trees = new ShallowestTrees();
    goal.given().forEach(trees.pool::given);
    return trees.pool.build(goal.shallowestSums().sums().stream().map(trees::join).toList());
  }

  private BigInteger join(Map<Given, BigInteger> sum) {
    Queue<Term> terms = new PriorityQueue<>();
    sum.entrySet().stream()
        .sorted(comparing(term -> term.getKey().value()))
        .forEach(term -> addDoublings(term.getKey(), term.getValue(), terms));
    while (terms.size() > 1) {
      Term a = terms.remove();
      Term b = terms.remove();
      BigInteger value = pool.add(a.value, b.value);
      if (value.signum() != 0) {
        terms.add(new Term(value, 1 + b.depth));
      }
    }
    return terms.remove().value;
  }

  private void addDoublings(Given input, BigInteger count, Queue<Term> terms) {
    BigInteger times = count.abs();
    List<BigInteger> ladder =
        ladders.computeIfAbsent(input, first -> new ArrayList<>(List.of(first.value())));
    for (int bit = 0; bit < times.bitLength(); bit++) {
      if (bit == ladder.size()) {
        ladder.add(pool.shift(ladder.get(bit - 1), 1));
      }
      BigInteger doubled = ladder.get(bit);
      if (times.testBit(bit)) {
        terms.add(new Term(count.signum() < 0 ? doubled.negate() : doubled, input.depth() + bit));
      }
    }
  }
}
