package org.addseq.core;

import static java.util.Comparator.comparing;

import java.math.BigInteger;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * A sequence of the least depth for any goal, with no regard to cost. Each input is doubled as far
 * as its count in a {@link ShallowestSums sum} needs, and the two shallowest terms are joined
 * first.
 */
public final class ShallowestTrees {
  private ShallowestTrees() {}

  /** A value of the pool, or minus one, and a depth that it does not exceed. */
  private record Term(BigInteger value, int depth) {}

  public static Sequence of(Goal goal) {
    AdditionPool pool = new AdditionPool();
    goal.given().forEach(pool::given);
    return pool.build(goal.shallowestSums().sums().stream().map(sum -> join(sum, pool)).toList());
  }

  private static BigInteger join(Map<Given, BigInteger> sum, AdditionPool pool) {
    Queue<Term> terms = new PriorityQueue<>(comparing(Term::depth).thenComparing(Term::value));
    sum.entrySet().stream()
        .sorted(comparing(term -> term.getKey().value()))
        .forEach(term -> addDoublings(term.getKey(), term.getValue(), pool, terms));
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

  private static void addDoublings(
      Given input, BigInteger count, AdditionPool pool, Queue<Term> terms) {
    BigInteger times = count.abs();
    BigInteger doubled = input.value();
    for (int bit = 0; bit < times.bitLength(); bit++) {
      doubled = bit == 0 ? doubled : pool.add(doubled, doubled);
      if (times.testBit(bit)) {
        terms.add(new Term(count.signum() < 0 ? doubled.negate() : doubled, input.depth() + bit));
      }
    }
  }
}
