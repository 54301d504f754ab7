package org.addseq.benchmark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.engine.plan.Request;
import org.addseq.engine.plan.Solving;
import org.addseq.testing.Exponents;

/**
 * How often a looser problem gets a worse result at default effort. Each seeded problem is loosened
 * five times in a random order, and each step is a pair.
 */
public final class LooserBenchmark {
  private static final int PROBLEMS = 40;

  /** How many targets of how many bits, from the paper's size to that of cryptography. */
  private static final int[][] SHAPES = {
    {5, 6}, {3, 8}, {1, 10}, {1, 14}, {4, 10}, {1, 32}, {1, 64}, {1, 256}
  };

  private record Step(String name, UnaryOperator<Goal> loosen) {}

  private LooserBenchmark() {}

  public static void main(String[] args) {
    Random random = new Random(2026);
    int pairs = 0;
    int open = 0;
    int worse = 0;
    for (int i = 0; i < PROBLEMS; i++) {
      int[] shape = SHAPES[i % SHAPES.length];
      Goal goal =
          Goal.of(
              Stream.generate(() -> Exponents.random(random, shape[1])).limit(shape[0]).toList());
      goal = goal.withMaxDepth(goal.leastDepth() + 1 + shape[1] / 8);
      Outcome tighter = Solving.answer(Request.of(goal));
      for (Step step : steps(random, shape[1])) {
        goal = step.loosen.apply(goal);
        Outcome looser = Solving.answer(Request.of(goal));
        pairs++;
        open += looser.isOptimal() ? 0 : 1;
        if (looser.cost().compareTo(tighter.cost()) > 0) {
          worse++;
          System.out.printf(
              "%s: %s after %s, for %s%n", step.name, looser.cost(), tighter.cost(), goal);
        }
        tighter = looser;
      }
      System.out.printf(
          "%d pairs, %d with no proof for the looser: %d worse%n", pairs, open, worse);
    }
  }

  private static List<Step> steps(Random random, int bits) {
    BigInteger order = Exponents.random(random, bits + 1);
    List<Step> steps =
        new ArrayList<>(
            List.of(
                new Step("no depth limit", goal -> goal.withMaxDepth(Goal.ANY_DEPTH)),
                new Step("subtraction", Goal::withSubtraction),
                new Step("an order", goal -> goal.withOrder(order)),
                given(random, bits),
                given(random, bits)));
    Collections.shuffle(steps, random);
    return steps;
  }

  private static Step given(Random random, int bits) {
    Given power =
        new Given(Exponents.random(random, 2 + random.nextInt(Math.min(bits, 12) - 1)), 0);
    return new Step("given " + power.value(), goal -> goal.withMoreGiven(List.of(power)));
  }
}
