package org.addseq.engine.local.window;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Prices;
import org.addseq.engine.local.rounds.LocalMethod.Find;
import org.addseq.engine.local.rounds.PassSearch;
import org.addseq.engine.local.window.SharedBeam.Finish;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.Scheduler;
import org.addseq.engine.run.Task;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * The window method for one long exponent, with words that lie on the way to its top bits. Such a
 * {@link PrefixChain} cannot be changed a word at a time, so a pass ranks many and tries them all.
 * It takes them from the best down, in batches that grow, so that each octave of ranks gets the
 * same work. A longer pass makes more chains and gives them wider beams.
 */
public final class PrefixChainSearch implements PassSearch {
  private static final long SEED = 1;
  private static final int SHORTEST_PREFIX = 8;
  private static final int LONGEST_PREFIX = 24;

  /** Annealing is as good for a shorter rest, and better for a longer one. */
  private static final int SHORTEST_REST = 32;

  private static final int LONGEST_REST = 8192;

  /** How many multipliers the guess for some leading bits may be behind the best guess. */
  private static final double SLACK = 1.5;

  /** The estimates hardly tell so many of the best chains apart. */
  private static final int FRONT_RUNNERS = 300;

  /** A beam is as wide as leaves work for so many batches. */
  private static final int FEWEST_BATCHES = 48;

  private static final int NARROWEST = 16;
  private static final int WORK_PER_STATE = 20;

  /** After each wave, the batches are fitted again to the work that is left. */
  private static final int WAVES = 6;

  private static final long LONGEST_WAVE = 32 * Effort.SECOND;

  /** Ten times the work can gain this share of the multipliers more than it does in annealing. */
  private static final double REACH = 0.08;

  private static final double ROUNDING = 1e-7;

  private final Incumbent incumbent;
  private final double squarer;
  private final List<LeadingBits> tops;
  private final int layers;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private double leastCost = Double.POSITIVE_INFINITY;

  private long passWork;
  private @Nullable ChainJoins joins;
  private int rank;
  private int width;
  private long workPerBatch;

  private PrefixChainSearch(Incumbent incumbent, double squarer, List<LeadingBits> tops) {
    this.incumbent = incumbent;
    this.squarer = squarer;
    this.tops = tops;
    layers = 4 + tops.get(0).rest.length() / 7;
  }

  /** Returns a search for one exponent with no option, depth to spare, and no dear squarers. */
  public static Optional<PassSearch> of(Incumbent incumbent) {
    Goal goal = incumbent.goal();
    if (!goal.isPlain()
        || goal.weights().squarer().compareTo(goal.weights().multiplier()) > 0
        || goal.targets().size() > 1
        || goal.largest().bitLength() < SHORTEST_PREFIX + SHORTEST_REST
        || goal.maxDepth() < incumbent.best().length()) {
      return Optional.empty();
    }
    Prices prices = Prices.of(goal);
    double squarer = (double) prices.squarer() / prices.multiplier();
    List<LeadingBits> tops = new ArrayList<>();
    for (int bits = SHORTEST_PREFIX; bits <= LONGEST_PREFIX; bits++) {
      tops.add(new LeadingBits(goal.largest(), bits, false, squarer));
      tops.add(new LeadingBits(goal.largest(), bits, true, squarer));
    }
    tops.sort(Comparator.comparingInt(top -> top.prefix));
    double least = JoinFinder.guess(tops, squarer);
    tops.removeIf(
        top ->
            JoinFinder.guess(List.of(top), squarer) > least + SLACK
                || top.rest.length() < SHORTEST_REST
                || top.rest.length() > LONGEST_REST);
    return tops.isEmpty()
        ? Optional.empty()
        : Optional.of(new PrefixChainSearch(incumbent, squarer, tops));
  }

  @Override
  public void begin(long work) {
    passWork = work;
    joins = null;
  }

  @Override
  public boolean keepsUp() {
    return leastCost <= costWithinReach();
  }

  @Override
  public boolean wave(Effort effort, long left) {
    ChainJoins ranked = joins;
    if (ranked == null) {
      joins = JoinFinder.rank(tops, squarer, passWork, random, effort);
      rank = 0;
      long states = Math.min(passWork / WORK_PER_STATE / FEWEST_BATCHES, SharedBeam.MOST_STATES);
      width = (int) Math.max(NARROWEST, states / layers);
      workPerBatch = (long) WORK_PER_STATE * width * layers;
      return true;
    }
    List<Batch> batches = nextBatches(ranked, left);
    long before = effort.spent();
    int[] done = {0};
    Scheduler.run(
        batches,
        effort,
        find -> {
          rank = batches.get(done[0]++).to;
          // A find tightens the limit for the batches after it.
          return !take(find);
        });
    workPerBatch = done[0] == 0 ? workPerBatch : (effort.spent() - before) / done[0];
    joins = rank < ranked.size() ? ranked : null;
    return joins != null;
  }

  private List<Batch> nextBatches(ChainJoins ranked, long left) {
    long waveWork = Math.min(LONGEST_WAVE, passWork / WAVES);
    double octaves = StrictMath.log((ranked.size() + FRONT_RUNNERS) / (rank + 1.0 * FRONT_RUNNERS));
    double growth = StrictMath.expm1(octaves / (1 + Math.max(left, waveWork) / workPerBatch));
    long most = 2 * waveWork > left ? Long.MAX_VALUE : 1 + waveWork / workPerBatch;
    double limit = Math.min(leastCost - ROUNDING, costWithinReach());
    List<Batch> batches = new ArrayList<>();
    for (int from = rank, to; from < ranked.size() && batches.size() < most; from = to) {
      int size = (int) Math.min(SharedBeam.MOST_CHAINS, 1 + growth * (from + FRONT_RUNNERS));
      to = Math.min(ranked.size(), from + size);
      batches.add(
          new Batch(incumbent.goal().largest(), ranked, from, to, limit, width, workPerBatch));
    }
    return batches;
  }

  private boolean take(Find find) {
    Sequence sequence = find.sequence();
    if (sequence == null || sequence.depth() > incumbent.goal().maxDepth()) {
      return false;
    }
    leastCost = Math.min(leastCost, cost(sequence));
    incumbent.offer(sequence);
    return true;
  }

  private double costWithinReach() {
    Sequence best = incumbent.best();
    return cost(best) + Math.floor(REACH * best.tally().multipliers()) + ROUNDING;
  }

  private double cost(Sequence sequence) {
    Tally tally = sequence.tally();
    return tally.multipliers() + squarer * tally.squarers();
  }

  /** Finds the cheapest sequence within a cost that starts with a chain of some ranks. */
  private record Batch(
      BigInteger exponent, ChainJoins joins, int from, int to, double limit, int width, long budget)
      implements Task<Find> {
    /** Clearing a new beam would take a good part of a batch's time. */
    private static final ThreadLocal<SoftReference<SharedBeam>> BEAM =
        ThreadLocal.withInitial(() -> new SoftReference<>(null));

    @Override
    public long bytes() {
      return SharedBeam.bytes(to - from, width, exponent.bitLength());
    }

    @Override
    public Find run(Effort effort) {
      SharedBeam beam = BEAM.get().get();
      if (beam == null) {
        beam = new SharedBeam();
        BEAM.set(new SoftReference<>(beam));
      }
      WorkMeter meter = new WorkMeter(effort, budget);
      List<PrefixChain> chains =
          IntStream.range(from, to).mapToObj(rank -> joins.chain(rank, meter)).toList();
      Finish best = null;
      // A tighter limit changes who makes the cut, so a batch that gains is run again.
      for (Finish finish = beam.split(chains, limit, width, meter);
          finish != null;
          finish = beam.split(chains, finish.cost() - ROUNDING, width, meter)) {
        best = finish;
      }
      return best == null ? Find.NOTHING : new Find(best.pool().build(List.of(exponent)));
    }
  }
}
