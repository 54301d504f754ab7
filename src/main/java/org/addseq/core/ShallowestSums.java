package org.addseq.core;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/**
 * The least depth of a goal with given powers, and sums that reach it.
 *
 * <p>Unfolded into a tree, an element is a sum of inputs, with signs if there is subtraction. By
 * Kraft's inequality the tree fits in depth d exactly if the weights 2^depth of its leaves add up
 * to 2^d at most. So this is making change with the least weight, which is hard in general. Small
 * cases are solved as shortest paths, and large ones greedily.
 */
public final class ShallowestSums {
  private static final long MOST_STATES = 1 << 18;
  private static final long MOST_EDGES = 1 << 23;

  /** Every change of a goal's depth limit asks again. */
  private static final LoadingCache<Question, ShallowestSums> RECENT =
      CacheBuilder.newBuilder()
          .maximumSize(8)
          .softValues()
          .build(CacheLoader.from(ShallowestSums::new));

  /** The targets are the least positive ones that serve. */
  private record Question(
      List<BigInteger> targets, List<Given> given, BigInteger order, boolean signed) {}

  private final Question question;
  private final List<Given> coins = new ArrayList<>(List.of(Given.ONE));
  private List<Map<Given, BigInteger>> sums;
  private int depth;
  private boolean least;

  static ShallowestSums of(
      List<BigInteger> targets, List<Given> given, BigInteger order, boolean signed) {
    return RECENT.getUnchecked(new Question(targets, given, order, signed));
  }

  private ShallowestSums(Question question) {
    this.question = question;
    BigInteger largest = question.targets.get(question.targets.size() - 1);
    boolean mayPass = question.signed || question.order.signum() > 0;
    question.given.stream()
        .filter(power -> power.depth() < Numbers.ceilLog2(largest))
        .filter(power -> mayPass || power.value().compareTo(largest) <= 0)
        .forEach(coins::add);
    // A leaf of more value for its weight goes first.
    coins.sort((a, b) -> b.value().shiftLeft(a.depth()).compareTo(a.value().shiftLeft(b.depth())));
    // After a coin less than its value is left, so a larger one that follows it has no use.
    NavigableMap<BigInteger, Given> greedyCoins = new TreeMap<>();
    for (Given coin : coins) {
      if (greedyCoins.floorKey(coin.value()) == null) {
        greedyCoins.put(coin.value(), coin);
      }
    }
    sums = question.targets.stream().map(target -> greedy(target, greedyCoins)).toList();
    depth = depthOf(sums);
    least =
        depth == 0
            || coins.size() == 1
            || (question.order.signum() == 0 && !fitsByValue(largest, depth - 1));
    if (!least && depth < Long.SIZE - 2) {
      searchShortestPaths(largest);
    }
  }

  /** Returns a depth within which every target can be reached. */
  public int depth() {
    return depth;
  }

  /** Returns whether no smaller depth is possible, which is open for some large goals. */
  public boolean isLeast() {
    return least;
  }

  /** Returns, for each reduced target, how many times each input counts in it. */
  public List<Map<Given, BigInteger>> sums() {
    return sums;
  }

  private boolean fitsByValue(BigInteger target, int limit) {
    Given best = coins.get(0);
    return best.value().shiftLeft(limit).compareTo(target.shiftLeft(best.depth())) >= 0;
  }

  /** The input 1 is among the coins, so nothing is left over. */
  private static Map<Given, BigInteger> greedy(
      BigInteger target, NavigableMap<BigInteger, Given> coins) {
    Map<Given, BigInteger> sum = new HashMap<>();
    for (BigInteger rest = target; rest.signum() > 0; ) {
      Given coin = requireNonNull(coins.floorEntry(rest)).getValue();
      BigInteger[] division = rest.divideAndRemainder(coin.value());
      sum.put(coin, division[0]);
      rest = division[1];
    }
    return sum;
  }

  private static int depthOf(List<Map<Given, BigInteger>> sums) {
    return sums.stream().mapToInt(sum -> Numbers.ceilLog2(weight(sum))).max().orElseThrow();
  }

  private static BigInteger weight(Map<Given, BigInteger> sum) {
    return sum.entrySet().stream()
        .map(term -> term.getValue().abs().shiftLeft(term.getKey().depth()))
        .reduce(ZERO, BigInteger::add);
  }

  /**
   * The leaves of a positive sum can be taken in an order that stays above minus the largest coin,
   * and at most that coin above the sum. Under an order, a sum that beats the greedy one is at most
   * 2^(depth − 1) coins, and without signs only its remainder matters.
   */
  private void searchShortestPaths(BigInteger largest) {
    BigInteger coin = coins.stream().map(Given::value).reduce(ONE, BigInteger::max);
    BigInteger below = question.signed ? coin : ZERO;
    if (question.order.signum() == 0) {
      least = search(below, largest.add(below), false);
    } else {
      boolean searched = search(ZERO, question.order, true);
      least =
          question.signed
              ? depth == 0 || search(below, coin.shiftLeft(depth - 1), false)
              : searched;
    }
  }

  /**
   * Dijkstra's algorithm on the sums from −below to top, and says whether those were few enough.
   */
  private boolean search(BigInteger below, BigInteger top, boolean wraps) {
    BigInteger states = below.add(top).add(ONE);
    if (states.compareTo(BigInteger.valueOf(Math.min(MOST_STATES, MOST_EDGES / coins.size())))
        > 0) {
      return false;
    }
    Paths paths = new Paths(below.intValue(), top.intValue(), wraps);
    Map<BigInteger, Integer> lightest = new HashMap<>();
    for (int value = 1; value <= paths.top; value++) {
      if (paths.weight(value) < Long.MAX_VALUE) {
        lightest.merge(
            Goal.reduced(BigInteger.valueOf(value), question.order),
            value,
            (old, fresh) -> paths.weight(fresh) < paths.weight(old) ? fresh : old);
      }
    }
    List<Map<Given, BigInteger>> better = new ArrayList<>(sums);
    for (int i = 0; i < better.size(); i++) {
      Integer value = lightest.get(question.targets.get(i));
      if (value != null
          && BigInteger.valueOf(paths.weight(value)).compareTo(weight(better.get(i))) < 0) {
        better.set(i, paths.sum(value));
      }
    }
    sums = better;
    depth = depthOf(sums);
    return true;
  }

  /**
   * The lightest way from 0 to each value. If it wraps, the values past the top start at 1 again.
   */
  private final class Paths {
    final int below;
    final int top;
    final long[] weights;
    final int[] previous;

    /** The index of the last coin, complemented if it was subtracted. */
    final int[] lastCoin;

    record Visit(int value, long weight) {}

    Paths(int below, int top, boolean wraps) {
      this.below = below;
      this.top = top;
      weights = new long[below + top + 1];
      previous = new int[weights.length];
      lastCoin = new int[weights.length];
      Arrays.fill(weights, Long.MAX_VALUE);
      weights[below] = 0;
      long[] strides =
          coins.stream()
              .map(Given::value)
              .mapToLong(n -> (wraps ? Goal.reduced(n, question.order) : n).longValue())
              .toArray();
      Queue<Visit> open =
          new PriorityQueue<>(comparing(Visit::weight).thenComparing(comparingInt(Visit::value)));
      for (Visit at = new Visit(0, 0); at != null; at = open.poll()) {
        for (int coin = 0; at.weight == weight(at.value) && coin < strides.length; coin++) {
          long up = at.value + strides[coin];
          relax(at, wraps && up > top ? up - top : up, coin, open);
          if (below > 0) {
            relax(at, at.value - strides[coin], ~coin, open);
          }
        }
      }
    }

    private void relax(Visit from, long to, int coin, Queue<Visit> open) {
      int coinDepth = coins.get(Math.max(coin, ~coin)).depth();
      long weight = from.weight + (1L << Math.min(coinDepth, depth));
      // What weighs 2^depth or more gains nothing on the greedy sums.
      if (to >= -below && to <= top && weight < 1L << depth && weight < weight((int) to)) {
        weights[below + (int) to] = weight;
        previous[below + (int) to] = from.value;
        lastCoin[below + (int) to] = coin;
        open.add(new Visit((int) to, weight));
      }
    }

    long weight(int value) {
      return weights[below + value];
    }

    Map<Given, BigInteger> sum(int value) {
      Map<Given, BigInteger> sum = new HashMap<>();
      for (int at = value; at != 0; at = previous[below + at]) {
        int coin = lastCoin[below + at];
        sum.merge(coins.get(Math.max(coin, ~coin)), coin < 0 ? ONE.negate() : ONE, BigInteger::add);
      }
      return sum;
    }
  }
}
