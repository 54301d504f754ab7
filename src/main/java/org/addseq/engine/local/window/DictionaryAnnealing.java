package org.addseq.engine.local.window;

import java.util.List;
import java.util.SplittableRandom;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on the dictionary of a plan. Its work goes either into trying many
 * dictionaries or into splitting with a wide beam. Short exponents gain more from the first and
 * long ones from the second, so the width follows from the quota and the number of terms.
 */
final class DictionaryAnnealing {
  /** Temperatures, in multipliers. */
  private static final double HOT = 0.6;

  private static final double COLD = 0.3;

  /** Now and then the current dictionary is split with a beam this many times as wide. */
  private static final int WIDENING = 32;

  private static final int MOVES_PER_WIDENING = 128;
  private static final int LARGEST_MARGIN = 5;
  private static final int NARROWEST = 4;

  /** Bounds the memory of a beam, at 24 bytes a state. */
  private static final int MOST_STATES = 1_200_000;

  /** Above this many terms, a wider beam soon gains more than another dictionary. */
  private static final double FEW_TERMS = 40;

  private final WindowPlanner planner;
  private final List<Dictionary> seeds;
  private @Nullable WindowPlan best;

  DictionaryAnnealing(WindowPlanner planner, List<Dictionary> seeds, @Nullable WindowPlan best) {
    this.best = best;
    this.planner = planner;
    this.seeds = seeds;
  }

  /** Returns the best of the seeds with a narrow beam, if any meets the depth limit. */
  @Nullable WindowPlan start(WorkMeter meter) {
    return bestSeed(NARROWEST, meter);
  }

  /** Anneals once, from the best plan so far or afresh, and returns the best plan then. */
  @Nullable WindowPlan improve(SplittableRandom random, WorkMeter meter) {
    WindowPlan known = best == null ? start(meter) : best;
    if (known == null) {
      return null;
    }
    best = known;
    int width = widthFor(known, meter.remaining());
    WindowPlan start =
        random.nextBoolean()
            ? planner.plan(known.dictionary(), known.margin(), width, Integer.MAX_VALUE, meter)
            : bestSeed(width, meter);
    anneal(start != null && planner.isShallow(start, meter) ? start : known, width, random, meter);
    return best;
  }

  private void anneal(WindowPlan start, int width, SplittableRandom random, WorkMeter meter) {
    DictionaryMutations mutations = new DictionaryMutations(planner.goal, random, meter);
    WindowPlan current = start;
    keep(start);
    for (int moves = 1; meter.isRunning(); moves++) {
      double temperature = HOT + (COLD - HOT) * meter.progress();
      double limit = current.energy() - temperature * StrictMath.log(1 - random.nextDouble());
      boolean changesMargin = planner.goal.limitsDepth() && random.nextInt(8) == 0;
      int margin = changesMargin ? random.nextInt(LARGEST_MARGIN + 1) : current.margin();
      WindowPlan trial = planner.plan(mutations.mutate(current), margin, width, limit, meter);
      if (trial != null && trial.energy() <= limit && planner.isShallow(trial, meter)) {
        current = trial;
        keep(trial);
      }
      if (moves % MOVES_PER_WIDENING == 0) {
        int wide = Math.min(width * WIDENING, MOST_STATES / current.terms());
        WindowPlan widened =
            planner.plan(current.dictionary(), current.margin(), wide, current.cost(), meter);
        keep(widened != null && planner.isShallow(widened, meter) ? widened : null);
      }
    }
  }

  private @Nullable WindowPlan bestSeed(int width, WorkMeter meter) {
    WindowPlan cheapest = null;
    // The first seed comes last: it always fits the depth limit, but is the slowest to split.
    for (int i = seeds.size() - 1; i >= 0; i--) {
      for (int margin = 0; margin <= LARGEST_MARGIN; margin++) {
        double limit = cheapest == null ? Integer.MAX_VALUE : cheapest.cost();
        WindowPlan plan = planner.plan(seeds.get(i), margin, width, limit, meter);
        if (plan == null) {
          break;
        }
        if (planner.isShallow(plan, meter)) {
          cheapest = plan;
          break;
        }
      }
    }
    return cheapest;
  }

  private static int widthFor(WindowPlan plan, long work) {
    double narrowSplits = work / (plan.terms() * (2.0 * plan.dictionary().size() + 60));
    double length = Math.max(1, plan.terms() / (FEW_TERMS * plan.splits().size()));
    double width = Math.sqrt(narrowSplits) / 12 * length * length;
    double widest = Math.min(narrowSplits / 32, (double) MOST_STATES / plan.terms());
    // Few terms have few splits between them.
    widest = Math.min(widest, plan.terms() * plan.terms() / 2.0);
    return (int) Math.max(NARROWEST, Math.min(width, widest));
  }

  private void keep(@Nullable WindowPlan plan) {
    if (plan != null && (best == null || plan.energy() < best.energy())) {
      best = plan;
    }
  }
}
