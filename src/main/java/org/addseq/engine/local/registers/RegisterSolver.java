package org.addseq.engine.local.registers;

import static org.addseq.core.Feature.DEPTH_LIMIT;
import static org.addseq.core.Feature.GIVEN_POWERS;
import static org.addseq.core.Feature.ORDER;
import static org.addseq.core.Feature.SEVERAL_TARGETS;
import static org.addseq.core.Feature.SUBTRACTION;
import static org.addseq.core.Feature.TEMPORARY_LIMIT;
import static org.addseq.core.Feature.WEIGHTS;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.engine.Incumbent;
import org.addseq.engine.RelativeCosts;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;

/**
 * Simulated annealing over {@link RecipeBook}s. A run may pass the limits at a price that rises as
 * it cools, so it sheds first the words that save least. In each round one lane starts from the
 * best sequence so far, and the other from a model that holds too many temporaries.
 */
public final class RegisterSolver extends Solver {
  private static final long SEED = 1;
  private static final long FIRST_ROUND = 4 * Effort.MILLISECOND;
  private static final long LONGEST_ROUND = Effort.SECOND;

  /** With default effort, how long to go on without a gain, for each pair of multipliers. */
  private static final long PATIENCE_PER_PAIR = 3 * Effort.MILLISECOND;

  private static final int MOST_PRODUCTS = 100;

  /** Temperatures and the price of passing a limit by one, in multipliers. */
  private static final double HOT = 0.6;

  private static final double COLD = 0.15;
  private static final double FIRST_PRICE = 0.7;

  private final Supplier<Optional<Sequence>> model;

  /** Takes the best sequence so far for the goal without its limit on temporaries, if any. */
  public RegisterSolver(Supplier<Optional<Sequence>> model) {
    super(
        "local search",
        Capability.of(
            SEVERAL_TARGETS,
            WEIGHTS,
            DEPTH_LIMIT,
            GIVEN_POWERS,
            ORDER,
            SUBTRACTION,
            TEMPORARY_LIMIT));
    this.model = model;
  }

  @Override
  protected void work(Incumbent incumbent, Effort effort) {
    SplittableRandom random = new SplittableRandom(SEED);
    long worked = 0;
    long workedAtLastGain = 0;
    while (!incumbent.isProven() && !effort.isSpent()) {
      Sequence best = incumbent.best();
      long products = Math.min(best.length() - best.tally().squarers(), MOST_PRODUCTS);
      long patience = PATIENCE_PER_PAIR * products * products;
      if (worked > effort.patience() * (2 * workedAtLastGain + patience)) {
        return;
      }
      long quota = Math.min(Math.min(FIRST_ROUND + worked / 3, LONGEST_ROUND), effort.remaining());
      List<Optional<Sequence>> results =
          effort.inLanes(
              List.of(
                  lane(incumbent.goal(), best, random.split(), quota),
                  lane(incumbent.goal(), model.get().orElse(best), random.split(), quota)));
      worked += quota;
      for (Optional<Sequence> result : results) {
        workedAtLastGain = result.filter(incumbent::offer).isPresent() ? worked : workedAtLastGain;
      }
    }
  }

  private static Function<Effort, Optional<Sequence>> lane(
      Goal goal, Sequence start, SplittableRandom random, long quota) {
    return effort -> {
      Optional<Sequence> result = anneal(goal, start, random, new WorkMeter(effort, quota));
      // A meter charges in batches, and the last round may be shorter than one.
      effort.spend(Math.max(0, quota - effort.spent()));
      return result;
    };
  }

  private static Optional<Sequence> anneal(
      Goal goal, Sequence start, SplittableRandom random, WorkMeter meter) {
    RelativeCosts costs = RelativeCosts.of(goal.weights());
    // No word saves more than about a step for every two bits.
    int bits = goal.targets().stream().mapToInt(BigInteger::bitLength).sum();
    double lastPrice = Math.max(1, costs.squarer()) * (4 + bits / 2.0);
    RecipeBook book = RecipeBook.of(goal, start, random, meter).orElse(null);
    if (book == null) {
      return Optional.empty();
    }
    List<StepGraph> graphs = book.graphs();
    StepGraph best = null;
    while (meter.isRunning()) {
      double price = FIRST_PRICE * StrictMath.pow(lastPrice, meter.progress());
      double temperature = HOT * StrictMath.pow(COLD / HOT, meter.progress());
      RecipeBook next = book.neighbour();
      List<StepGraph> nextGraphs = next.graphs();
      for (StepGraph graph : nextGraphs) {
        if (excess(goal, graph) == 0 && (best == null || graph.cost(costs) < best.cost(costs))) {
          best = graph;
        }
      }
      double rise = score(goal, nextGraphs, costs, price) - score(goal, graphs, costs, price);
      if (random.nextDouble() < StrictMath.exp(-rise / temperature)) {
        book = next;
        graphs = nextGraphs;
      }
    }
    return Optional.ofNullable(best).map(StepGraph::toSequence);
  }

  private static double score(
      Goal goal, List<StepGraph> graphs, RelativeCosts costs, double price) {
    return graphs.stream()
        .mapToDouble(graph -> graph.cost(costs) + price * excess(goal, graph))
        .min()
        .orElseThrow();
  }

  private static int excess(Goal goal, StepGraph graph) {
    return Math.max(0, graph.temporaries() - goal.maxTemporaries())
        + Math.max(0, graph.depth() - goal.maxDepth());
  }
}
