package org.addseq.engine.local.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.local.window.SharedBeam.Finish;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;

/**
 * The window method for one long exponent, with words that lie on the way to its top bits. Such a
 * chain cannot be changed a word at a time, so many are made and race each other.
 *
 * <p>It runs in passes. Each makes more chains than the last and gives them wider beams.
 */
public final class HeadChainRace {
  private static final int SHORTEST_PREFIX = 8;
  private static final int LONGEST_PREFIX = 24;

  /** Annealing is as good for a shorter rest, and better for a longer one. */
  private static final int SHORTEST_REST = 32;

  private static final int LONGEST_REST = 8192;

  /** How many multipliers the guess for a head may be behind the best one's. */
  private static final double HEAD_SLACK = 1.5;

  private static final long FIRST_PASS = 10 * Effort.MILLISECOND;
  private static final long LONGEST_PASS = 64 * Effort.SECOND;
  private static final int PASS_GROWTH = 16;

  private static final long WORK_PER_HALF = 15_000;
  private static final int MOST_HALVES = 300_000;
  private static final long WORK_PER_JOIN = 6_000;
  private static final int MOST_JOINS = 1 << 22;

  /** So often the lanes hand in their gains. */
  private static final long ROUND = 500 * Effort.MILLISECOND;

  /** A pass that finds no chains charges little, and the race must still end. */
  private static final long WORK_PER_START = 50_000;

  private static final double ROUNDING = 1e-7;

  private final Incumbent incumbent;
  private final double squarer;
  private final List<Head> heads;
  private final SplittableRandom random;
  private long pass = FIRST_PASS;
  private boolean finished;

  private HeadChainRace(
      Incumbent incumbent, double squarer, List<Head> heads, SplittableRandom random) {
    this.incumbent = incumbent;
    this.squarer = squarer;
    this.heads = heads;
    this.random = random;
  }

  /** Returns a race for one exponent with no option, depth to spare, and no dear squarers. */
  public static Optional<HeadChainRace> of(Incumbent incumbent, SplittableRandom random) {
    Goal goal = incumbent.goal();
    Prices prices = Prices.of(goal);
    if (!goal.isPlain()
        || prices.squarer() > prices.multiplier()
        || goal.targets().size() > 1
        || goal.largest().bitLength() < SHORTEST_PREFIX + SHORTEST_REST
        || goal.maxDepth() < incumbent.best().length()) {
      return Optional.empty();
    }
    double squarer = (double) prices.squarer() / prices.multiplier();
    List<Head> heads = new ArrayList<>();
    for (int bits = SHORTEST_PREFIX; bits <= LONGEST_PREFIX; bits++) {
      heads.add(new Head(goal.largest(), bits, false, squarer));
      heads.add(new Head(goal.largest(), bits, true, squarer));
    }
    heads.sort(Comparator.comparingInt(head -> head.prefix));
    double least =
        heads.stream().mapToDouble(head -> ChainJoins.guess(head, squarer)).min().orElseThrow();
    heads.removeIf(
        head ->
            ChainJoins.guess(head, squarer) > least + HEAD_SLACK
                || head.rest.length() < SHORTEST_REST
                || head.rest.length() > LONGEST_REST);
    return heads.isEmpty()
        ? Optional.empty()
        : Optional.of(new HeadChainRace(incumbent, squarer, heads, random));
  }

  /** Races until the effort is spent, and returns whether it has ever matched the incumbent. */
  public boolean run(Effort effort) {
    while (!effort.isSpent() && !incumbent.isProven()) {
      boolean isLast = 4 * pass > effort.remaining();
      runPass(Math.min(LONGEST_PASS, isLast ? effort.remaining() : pass), effort);
      pass = Math.min(LONGEST_PASS, pass * PASS_GROWTH);
    }
    return finished;
  }

  private void runPass(long work, Effort effort) {
    int stock = (int) Math.min(MOST_HALVES, 100 + work / WORK_PER_HALF);
    int wanted = (int) Math.min(MOST_JOINS, 100 + work / WORK_PER_JOIN);
    effort.spend(WORK_PER_START);
    ChainJoins joins =
        new ChainJoins(heads, squarer, stock, wanted, random, new WorkMeter(effort, ROUND));
    int restBits = heads.get(0).rest.length();
    List<RaceLane> lanes =
        IntStream.range(0, Effort.LANES)
            .mapToObj(i -> new RaceLane(i, joins, restBits, work))
            .toList();
    while (!effort.isSpent() && !lanes.stream().allMatch(RaceLane::isOver)) {
      Tally best = incumbent.best().tally();
      double cost = best.multipliers() + squarer * best.squarers();
      double limit = finished ? below(cost) : cost + ROUNDING;
      effort
          .inLanes(lanes.stream().map(lane -> round(lane, limit)).toList())
          .forEach(finish -> finish.ifPresent(this::offer));
    }
  }

  private static Function<Effort, Optional<Finish>> round(RaceLane lane, double limit) {
    return effort -> Optional.ofNullable(lane.run(limit, new WorkMeter(effort, ROUND)));
  }

  private void offer(Finish finish) {
    Sequence sequence = finish.pool().build(incumbent.goal().targets());
    if (sequence.depth() <= incumbent.goal().maxDepth()) {
      finished = true;
      incumbent.offer(sequence);
    }
  }

  /** Returns the limit that only lower costs meet. */
  static double below(double cost) {
    return cost - ROUNDING;
  }
}
