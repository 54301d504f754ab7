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
import java.util.function.Supplier;
import org.addseq.core.Capability;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Tally;
import org.addseq.engine.Incumbent;
import org.addseq.engine.RelativeCosts;
import org.addseq.engine.Solver;
import org.addseq.engine.local.rounds.GrowingRounds;
import org.addseq.engine.local.rounds.LocalMethod;
import org.addseq.engine.local.rounds.LocalMethod.Find;
import org.addseq.engine.local.rounds.LocalMethod.Run;
import org.addseq.engine.run.Effort;
import org.addseq.engine.run.WorkMeter;

/**
 * Simulated annealing over {@link RecipeBook}s. A run may pass the limits at a price that rises as
 * it cools, so it sheds first the words that save least. Runs start from a model that holds too
 * many temporaries, or from the best sequence so far.
 */
public final class RegisterSolver extends Solver {
  /** With default effort, how long to go on without a gain, for each pair of multipliers. */
  private static final long PATIENCE_PER_PAIR = 6 * Effort.MILLISECOND;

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
  public Search begin(Incumbent incumbent) {
    Goal goal = incumbent.goal();
    List<LocalMethod<?>> methods =
        List.of(
            LocalMethod.improving(
                incumbent, best -> new Annealing(goal, model.get().orElse(best), best.tally())),
            LocalMethod.improving(incumbent, best -> new Annealing(goal, best, best.tally())));
    return new GrowingRounds(
        incumbent, effort -> methods, Optional::empty, () -> patience(incumbent));
  }

  private static long patience(Incumbent incumbent) {
    Sequence best = incumbent.best();
    long products = Math.min(best.length() - best.tally().squarers(), MOST_PRODUCTS);
    return PATIENCE_PER_PAIR * products * products;
  }

  private record Annealing(Goal goal, Sequence start, Tally toBeat) implements Run<Find> {
    @Override
    public Find run(SplittableRandom random, WorkMeter meter) {
      return anneal(goal, start, random, meter)
          .filter(found -> goal.weights().compare(found.tally(), toBeat) < 0)
          .map(Find::new)
          .orElse(Find.NOTHING);
    }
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
