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
 * first. Where the depth has room, the terms of a byte of the count are joined beforehand, so that
 * targets share the work.
 */
public final class ShallowestTrees {
  private final AdditionPool pool = new AdditionPool();

  /** Each input and its doublings so far, which all targets share. */
  private final Map<Given, List<BigInteger>> ladders = new HashMap<>();

  private final Map<ByteOfCount, Term> joinedBytes = new HashMap<>();

  private final boolean sharesBytes;

  private ShallowestTrees(boolean sharesBytes) {
    this.sharesBytes = sharesBytes;
  }

  private record ByteOfCount(Given input, int lowestBit, int bits) {}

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
    return new ShallowestTrees(true).build(goal);
  }

  /** Shares no bytes, as each would be held in a temporary. */
  static Sequence frugal(Goal goal) {
    return new ShallowestTrees(false).build(goal);
  }

  private Sequence build(Goal goal) {
    goal.given().forEach(pool::given);
    return pool.build(goal.shallowestSums().sums().stream().map(this::join).toList());
  }

  private BigInteger join(Map<Given, BigInteger> sum) {
    Queue<Term> terms = new PriorityQueue<>();
    int deepestByte = sharesBytes ? deepestByte(sum) : 0;
    sum.entrySet().stream()
        .sorted(comparing(term -> term.getKey().value()))
        .forEach(term -> addTerms(term.getKey(), term.getValue(), deepestByte, terms));
    return join(terms).value;
  }

  /**
   * Returns the depth up to which joined bytes leave the sum as shallow. Terms fit a depth d if
   * their 2^depth add up to at most 2^d, and such bytes of one input add under 2^(depth + 1).
   */
  private static int deepestByte(Map<Given, BigInteger> sum) {
    BigInteger load =
        sum.entrySet().stream()
            .map(term -> term.getValue().abs().shiftLeft(term.getKey().depth()))
            .reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger room = BigInteger.ONE.shiftLeft(Numbers.ceilLog2(load)).subtract(load);
    return room.bitLength() - 2 - Numbers.ceilLog2(sum.size());
  }

  private Term join(Queue<Term> terms) {
    while (terms.size() > 1) {
      Term a = terms.remove();
      Term b = terms.remove();
      BigInteger value = pool.add(a.value, b.value);
      if (value.signum() != 0) {
        terms.add(new Term(value, 1 + b.depth));
      }
    }
    return terms.remove();
  }

  private void addTerms(Given input, BigInteger count, int deepestByte, Queue<Term> terms) {
    byte[] bytes = count.abs().toByteArray();
    for (int i = 0; i < bytes.length; i++) {
      ByteOfCount part = new ByteOfCount(input, Byte.SIZE * i, bytes[bytes.length - 1 - i] & 0xFF);
      boolean isJoined = part.bits > 0 && input.depth() + part.lowestBit + Byte.SIZE <= deepestByte;
      for (Term term : isJoined ? List.of(joined(part)) : doublings(part)) {
        terms.add(count.signum() < 0 ? new Term(term.value.negate(), term.depth) : term);
      }
    }
  }

  private Term joined(ByteOfCount part) {
    return joinedBytes.computeIfAbsent(part, first -> join(new PriorityQueue<>(doublings(part))));
  }

  private List<Term> doublings(ByteOfCount part) {
    List<BigInteger> ladder =
        ladders.computeIfAbsent(part.input, first -> new ArrayList<>(List.of(first.value())));
    List<Term> terms = new ArrayList<>();
    for (int bits = part.bits; bits != 0; bits &= bits - 1) {
      int bit = part.lowestBit + Integer.numberOfTrailingZeros(bits);
      while (ladder.size() <= bit) {
        ladder.add(pool.shift(ladder.get(ladder.size() - 1), 1));
      }
      terms.add(new Term(ladder.get(bit), part.input.depth() + bit));
    }
    return terms;
  }
}
