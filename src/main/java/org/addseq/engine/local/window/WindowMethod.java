package org.addseq.engine.local.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.addseq.core.AdditionPool;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.RoundSearch;
import org.addseq.engine.run.WorkMeter;

/** The window method for all the targets of a goal, in one of two arrangements. */
public final class WindowMethod implements RoundSearch {
  private static final int WORK_PER_STEP = 800;

  private final Goal goal;
  private final List<DictionaryAnnealing> searches = new ArrayList<>();
  private final LayeredBeam beam = new LayeredBeam();

  private WindowMethod(Goal goal) {
    this.goal = goal;
  }

  /** One dictionary for all: right for one target, or for a few that have much in common. */
  public static WindowMethod sharingWords(Goal goal, Function<Goal, Sequence> sequencer) {
    WindowMethod windows = new WindowMethod(goal);
    windows.addSearch(goal, false, sequencer);
    return windows;
  }

  /** A dictionary for each target, and one chain of squarers for all. Meets any depth limit. */
  public static WindowMethod sharingPowers(Goal goal, Function<Goal, Sequence> sequencer) {
    WindowMethod windows = new WindowMethod(goal);
    for (BigInteger target : goal.targets()) {
      Goal one = goal.withTargets(List.of(target));
      windows.addSearch(one, true, sequencer);
    }
    return windows;
  }

  private void addSearch(Goal part, boolean sharesPowers, Function<Goal, Sequence> sequencer) {
    WindowPlanner planner = new WindowPlanner(part, sharesPowers, beam);
    searches.add(new DictionaryAnnealing(planner, SeedDictionaries.of(planner, sequencer)));
  }

  /** Returns the sequence of the best seeds, if they meet the depth limit. */
  public Optional<Sequence> first(WorkMeter meter) {
    searches.forEach(search -> search.start(meter));
    return sequence(meter);
  }

  @Override
  public Sequence improve(Sequence best, SplittableRandom random, WorkMeter meter) {
    boolean gained = false;
    for (int i = 0; i < searches.size(); i++) {
      gained |= searches.get(i).improve(random, meter.share(searches.size() - i));
    }
    return gained ? sequence(meter).orElse(best) : best;
  }

  private Optional<Sequence> sequence(WorkMeter meter) {
    AdditionPool pool = new AdditionPool();
    if (!searches.stream().allMatch(search -> search.addTo(pool))) {
      return Optional.empty();
    }
    Sequence sequence = pool.build(goal.targets());
    meter.count(sequence.length() * (WORK_PER_STEP + goal.largest().bitLength() / 3L));
    return Optional.of(sequence);
  }
}
