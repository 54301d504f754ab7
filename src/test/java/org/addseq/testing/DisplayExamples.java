package org.addseq.testing;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Tally;
import org.addseq.core.TradeoffCurve;
import org.addseq.core.Weights;
import org.addseq.view.Output;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Outcomes built without an engine, so that tests of displays do not change when engines do. */
public final class DisplayExamples {
  public static final Outcome.Source OJALGO = new Outcome.Source(EngineId.ILP, "ojAlgo", false);

  private DisplayExamples() {}

  public static Outcome opening() {
    Goal goal = Goal.of(23, 41, 67).withWeights(Weights.of(2, 1)).withMaxDepth(8);
    return proven(goal, 2, 4, 8, 9, 18, 22, 23, 41, 44, 67);
  }

  /** The paper's Table III. */
  public static TradeoffCurve setA() {
    Goal goal = Goal.of(31, 38, 39, 43, 51, 55, 56);
    return new TradeoffCurve(
        List.of(
            proven(
                goal.withMaxDepth(6),
                2,
                3,
                4,
                7,
                8,
                15,
                16,
                19,
                24,
                31,
                32,
                38,
                39,
                43,
                51,
                55,
                56),
            proven(goal.withMaxDepth(7), 2, 3, 6, 7, 12, 13, 19, 24, 31, 38, 39, 43, 51, 55, 56),
            proven(goal.withMaxDepth(8), 2, 4, 6, 7, 12, 19, 24, 31, 38, 39, 43, 51, 55, 56),
            proven(goal.withMaxDepth(9), 2, 4, 6, 12, 13, 25, 31, 38, 39, 43, 51, 55, 56)));
  }

  /** Makes each element in the shallowest way, and calls the result optimal. */
  public static Outcome proven(Goal goal, int... elements) {
    Map<Integer, Integer> depths = new HashMap<>(Map.of(1, 0));
    SequenceBuilder builder = new SequenceBuilder();
    for (int element : elements) {
      int best = 0;
      for (int a = element / 2; a >= 1; a--) {
        if (depths.containsKey(a) && depths.containsKey(element - a)) {
          int depth = 1 + Math.max(depths.get(a), depths.get(element - a));
          if (depth < depths.getOrDefault(element, Integer.MAX_VALUE)) {
            depths.put(element, depth);
            best = a;
          }
        }
      }
      builder.add(best, element - best);
    }
    Sequence sequence = builder.build(goal.targets());
    return new Outcome(goal, sequence, sequence.tally(), OJALGO);
  }

  public static Outcome withBound(Outcome outcome, Tally bound) {
    return new Outcome(outcome.goal(), outcome.sequence(), bound, outcome.source());
  }

  /** Returns the sliding-window method's sequence, unproven. */
  public static Outcome windowed(Goal goal, int width) {
    SequenceBuilder builder = new SequenceBuilder();
    for (long odd = 1; odd < 1 << width; odd += 2) {
      builder.add(odd, builder.add(1, 1));
    }
    for (BigInteger target : goal.targets()) {
      BigInteger sum = BigInteger.ZERO;
      for (int top = target.bitLength() - 1; top >= 0; ) {
        int low = target.testBit(top) ? Math.max(0, top - width + 1) : top;
        while (low < top && !target.testBit(low)) {
          low++;
        }
        for (int bit = low; bit <= top && sum.signum() > 0; bit++) {
          sum = builder.add(sum, sum);
        }
        BigInteger window = target.shiftRight(low).subtract(sum);
        sum = sum.signum() > 0 && window.signum() > 0 ? builder.add(sum, window) : sum.add(window);
        top = low - 1;
      }
    }
    return new Outcome(
        goal, builder.build(goal.targets()), new Tally(0, goal.leastDepth()), OJALGO);
  }

  /** Returns the right-to-left binary method's sequence, unproven. */
  public static Outcome shallowest(Goal goal) {
    SequenceBuilder builder = new SequenceBuilder();
    IntStream.range(0, goal.largest().bitLength())
        .forEach(bit -> builder.add(ONE.shiftLeft(bit), ONE.shiftLeft(bit)));
    for (BigInteger target : goal.targets()) {
      BigInteger sum = ONE.shiftLeft(target.getLowestSetBit());
      for (int bit = sum.bitLength(); bit < target.bitLength(); bit++) {
        sum = target.testBit(bit) ? builder.add(sum, ONE.shiftLeft(bit)) : sum;
      }
    }
    return new Outcome(goal, builder.build(goal.targets()), Tally.NONE, OJALGO);
  }

  public static Outcome fibonacci(int steps) {
    SequenceBuilder builder = new SequenceBuilder();
    BigInteger before = ONE;
    BigInteger last = ONE;
    for (int i = 0; i < steps; i++) {
      last = builder.add(before, last);
      before = last.subtract(before);
    }
    return new Outcome(Goal.of(List.of(last)), builder.build(List.of(last)), Tally.NONE, OJALGO);
  }

  /** Returns a chain for 2^255 - 21 that builds a run of 250 ones and appends 01011. */
  public static Outcome curve25519() {
    SequenceBuilder builder = new SequenceBuilder();
    builder.add(builder.add(1, 1), 1);
    builder.add(builder.add(builder.add(2, 2), 4), 3);
    BigInteger run = ONE;
    for (int more : new int[] {1, 2, 1, 5, 10, 20, 10, 50, 100, 50}) {
      run = append(builder, run, more, ONE.shiftLeft(more).subtract(ONE));
    }
    List<BigInteger> target = List.of(append(builder, run, 5, BigInteger.valueOf(11)));
    return new Outcome(Goal.of(target), builder.build(target), new Tally(3, 254), OJALGO);
  }

  public static BigInteger append(
      SequenceBuilder builder, BigInteger high, int shift, BigInteger low) {
    BigInteger value = high;
    for (int i = 0; i < shift; i++) {
      value = builder.add(value, value);
    }
    return builder.add(value, low);
  }

  public static Goal randomGoal(int seed, int targets, int bits) {
    Random random = new Random(seed);
    return Goal.of(
        IntStream.range(0, targets)
            .mapToObj(i -> new BigInteger(bits, random).setBit(bits - 1))
            .toList());
  }

  /** Returns a curve that takes wider windows as soon as the depth allows and they pay. */
  public static TradeoffCurve windowedCurve(Goal goal) {
    List<Outcome> choices = IntStream.of(1, 2, 3, 4, 5).mapToObj(w -> windowed(goal, w)).toList();
    List<Outcome> points = new ArrayList<>();
    Sequence shallowest = shallowest(goal).sequence();
    for (int depth = goal.leastDepth(); depth <= choices.get(0).sequence().depth(); depth++) {
      Sequence best = shallowest;
      for (Outcome choice : choices) {
        Sequence next = choice.sequence();
        if (next.depth() <= depth && goal.weights().compare(next.tally(), best.tally()) < 0) {
          best = next;
        }
      }
      points.add(new Outcome(goal.withMaxDepth(depth), best, choices.get(0).bound(), OJALGO));
    }
    return new TradeoffCurve(points);
  }

  public static Document html(Output output) {
    return Jsoup.parse(output.data().get("text/html"));
  }

  public static List<Output> shown(Consumer<Consumer<Output>> view) {
    List<Output> outputs = new ArrayList<>();
    view.accept(outputs::add);
    return outputs;
  }
}
