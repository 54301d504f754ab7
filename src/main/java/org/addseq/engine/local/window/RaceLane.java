package org.addseq.engine.local.window;

import java.util.ArrayList;
import java.util.List;
import org.addseq.engine.local.window.SharedBeam.Finish;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * One lane's part in a pass of a {@link HeadChainRace}. It takes the chains from the best down, in
 * heats that grow, so that each octave of ranks gets the same work.
 */
final class RaceLane {
  private static final int WORK_PER_STATE = 20;
  private static final int FEWEST_HEATS = 24;

  /** The estimates hardly tell so many of the best chains apart. */
  private static final int FRONT_RUNNERS = 1000;

  private final int lane;
  private final ChainJoins joins;
  private final SharedBeam beam = new SharedBeam();
  private final long[] seen;
  private final int width;
  private final double growth;
  private int rank;

  /** Plans the heats for a pass that is to take about so much work. */
  RaceLane(int lane, ChainJoins joins, int restBits, long work) {
    this.lane = lane;
    this.joins = joins;
    seen = new long[Integer.highestOneBit(joins.size() / Effort.LANES + 1)];
    int layers = 4 + restBits / 7;
    long states = work / WORK_PER_STATE;
    width = (int) Math.max(16, Math.min(states / FEWEST_HEATS, SharedBeam.MOST_STATES) / layers);
    double heats = Math.max(1, (double) states / width / layers);
    growth = StrictMath.log(1 + (double) joins.size() / FRONT_RUNNERS) / heats;
  }

  boolean isOver() {
    return rank == joins.size();
  }

  /** Runs heats while the meter does, and returns the cheapest finish within a cost. */
  @Nullable Finish run(double limit, WorkMeter meter) {
    Finish best = null;
    while (meter.isRunning() && !isOver()) {
      List<HeadChain> heat = nextHeat(meter);
      // A tighter limit changes who makes the cut, so a heat that gains is run again.
      Finish finish;
      do {
        finish =
            beam.race(heat, best == null ? limit : HeadChainRace.below(best.cost()), width, meter);
        best = finish == null ? best : finish;
      } while (finish != null);
    }
    return best;
  }

  private List<HeadChain> nextHeat(WorkMeter meter) {
    List<HeadChain> heat = new ArrayList<>();
    int end = Math.min(joins.size(), rank + 1 + (int) (growth * (rank + FRONT_RUNNERS)));
    for (; rank < end && heat.size() < SharedBeam.MOST_CHAINS; rank++) {
      HeadChain chain = joins.chain(rank, meter);
      int hash = (int) (chain.fingerprint >>> (Integer.SIZE + 1));
      int slot = hash / Effort.LANES % seen.length;
      if (hash % Effort.LANES == lane && seen[slot] != chain.fingerprint) {
        seen[slot] = chain.fingerprint;
        heat.add(chain);
      }
    }
    return heat;
  }
}
