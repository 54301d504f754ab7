package org.addseq.engine.local.window;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import org.addseq.core.AdditionPool;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.local.rounds.LocalMethod;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/** The window method for all the targets of a goal, in one of two arrangements. */
public final class WindowMethod implements LocalMethod<WindowMethod.Gains> {
  private static final int WORK_PER_STEP = 800;

  /** Targets that share a dictionary, and the best plan for them so far. */
  private record Part(
      Goal goal, boolean sharesPowers, List<Dictionary> seeds, @Nullable WindowPlan best)
      implements Serializable {
    WindowPlanner planner() {
      return new WindowPlanner(goal, sharesPowers);
    }

    DictionaryAnnealing annealing() {
      return new DictionaryAnnealing(planner(), seeds, best);
    }

    boolean gainsBy(WindowPlan plan) {
      return best == null || plan.energy() < best.energy();
    }

    Part with(@Nullable WindowPlan plan) {
      return new Part(goal, sharesPowers, seeds, plan);
    }
  }

  /** The better plans of a run, by the numbers of their parts. */
  record Gains(Map<Integer, WindowPlan> plans) implements Serializable {}

  private record Annealings(List<Part> parts) implements Run<Gains> {
    @Override
    public Gains run(SplittableRandom random, WorkMeter meter) {
      Map<Integer, WindowPlan> plans = new TreeMap<>();
      for (int i = 0; i < parts.size(); i++) {
        WindowPlan plan = parts.get(i).annealing().improve(random, meter.share(parts.size() - i));
        if (plan != null && parts.get(i).gainsBy(plan)) {
          plans.put(i, plan);
        }
      }
      return new Gains(plans);
    }
  }

  private final Goal goal;
  private final List<Part> parts = new ArrayList<>();

  private WindowMethod(
      Goal goal, List<Goal> shares, boolean sharesPowers, Function<Goal, Sequence> sequencer) {
    this.goal = goal;
    for (Goal share : shares) {
      parts.add(new Part(share, sharesPowers, SeedDictionaries.of(share, sequencer), null));
    }
  }

  /** One dictionary for all: right for one target, or for a few that have much in common. */
  public static WindowMethod sharingWords(Goal goal, Function<Goal, Sequence> sequencer) {
    return new WindowMethod(goal, List.of(goal), false, sequencer);
  }

  /** A dictionary for each target, and one chain of squarers for all. Meets any depth limit. */
  public static WindowMethod sharingPowers(Goal goal, Function<Goal, Sequence> sequencer) {
    List<Goal> each = goal.targets().stream().map(one -> goal.withTargets(List.of(one))).toList();
    return new WindowMethod(goal, each, true, sequencer);
  }

  /** Returns the sequence of the best seeds, if they meet the depth limit. */
  public Optional<Sequence> first() {
    WorkMeter uncounted = new WorkMeter(Effort.standard(), 0);
    parts.replaceAll(part -> part.with(part.annealing().start(uncounted)));
    return sequence();
  }

  @Override
  public Run<Gains> next() {
    return new Annealings(List.copyOf(parts));
  }

  @Override
  public Optional<Sequence> take(Gains gains, Effort effort) {
    boolean isCheaper = false;
    for (Map.Entry<Integer, WindowPlan> gain : gains.plans.entrySet()) {
      Part part = parts.get(gain.getKey());
      if (part.gainsBy(gain.getValue())) {
        isCheaper |= part.best == null || gain.getValue().cost() < part.best.cost();
        parts.set(gain.getKey(), part.with(gain.getValue()));
      }
    }
    Optional<Sequence> found = isCheaper ? sequence() : Optional.empty();
    long workPerStep = WORK_PER_STEP + goal.largest().bitLength() / 3L;
    found.ifPresent(sequence -> effort.spend(workPerStep * sequence.length()));
    return found;
  }

  private Optional<Sequence> sequence() {
    AdditionPool pool = new AdditionPool();
    for (Part part : parts) {
      if (part.best == null) {
        return Optional.empty();
      }
      part.planner().addTo(pool, part.best);
    }
    return Optional.of(pool.build(goal.targets()));
  }
}
