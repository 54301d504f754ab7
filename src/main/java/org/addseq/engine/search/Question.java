package org.addseq.engine.search;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.addseq.core.Goal;

/**
 * Is there a sequence within a price?
 *
 * @param targets numbers that it must hold, ascending and above 1
 * @param banned numbers that it must not hold
 */
record Question(List<Integer> targets, List<Integer> banned, int maxDepth, long limit)
    implements Serializable {
  static Question of(Goal goal, long limit) {
    List<BigInteger> all = goal.targets();
    int free = all.get(0).equals(BigInteger.ONE) ? 1 : 0;
    Integer[] targets = new Integer[all.size() - free];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = all.get(free + i).intValueExact();
    }
    return new Question(List.of(targets), List.of(), goal.maxDepth(), limit);
  }

  /** No sequence within the price has more steps than the cheaper operator buys, nor more depth. */
  boolean limitsDepth(OperatorPrices prices) {
    return maxDepth < Math.min(limit / prices.cheap, PartialSequence.CAPACITY);
  }

  int largest() {
    return targets.get(targets.size() - 1);
  }

  Question holding(int element) {
    List<Integer> more = Stream.concat(targets.stream(), Stream.of(element)).sorted().toList();
    return new Question(more, banned, maxDepth, limit);
  }

  Question lacking(int element) {
    List<Integer> more = Stream.concat(banned.stream(), Stream.of(element)).toList();
    return new Question(targets, more, maxDepth, limit);
  }

  Question within(long newLimit) {
    return new Question(targets, banned, maxDepth, newLimit);
  }
}
