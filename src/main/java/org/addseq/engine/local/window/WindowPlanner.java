package org.addseq.engine.local.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.addseq.core.Goal;
import org.addseq.engine.Prices;
import org.addseq.engine.RelativeCosts;
import org.addseq.engine.local.window.WindowSplit.Term;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/** Turns a dictionary into a priced {@link WindowPlan} for a goal, and a plan into a sequence. */
final class WindowPlanner {
  /** A head may fall short of the exponent's top bits by a number of this many bits. */
  private static final int MOST_EXCESS_BITS = 3;

  private static final double BITS_PER_TERM = 6;

  /** Above this many multipliers, a subtraction must clear more bits than a usual term. */
  private static final double DEAR_SUBTRACTION = 1.15;

  private static final int WORK_PER_WORD = 200;

  final Goal goal;
  private final List<ExponentBits> exponents;
  private final double squarer;
  private final double subtraction;
  private final int leastCleared;
  private final boolean sharesPowers;
  private final LayeredBeam beam = new LayeredBeam();

  /**
   * Prepares for a goal.
   *
   * @param sharesPowers whether the powers of two are free, because the one target of the goal is
   *     among others; its sequence is then always transposed
   */
  WindowPlanner(Goal goal, boolean sharesPowers) {
    this.goal = goal;
    this.sharesPowers = sharesPowers;
    exponents = goal.targets().stream().map(ExponentBits::new).toList();
    RelativeCosts costs = RelativeCosts.of(goal.weights());
    if (goal.isPlain()) {
      Prices prices = Prices.of(goal);
      squarer = (double) prices.squarer() / prices.multiplier();
    } else {
      squarer = costs.squarer();
    }
    subtraction = costs.subtraction();
    int worthwhile = subtraction > DEAR_SUBTRACTION ? (int) (subtraction * BITS_PER_TERM) : 0;
    leastCleared = goal.subtraction() ? worthwhile : WindowSplitter.UNSIGNED;
  }

  /** Returns a plan if one is found in time that costs at most {@code limit}. */
  @Nullable WindowPlan plan(
      Dictionary dictionary, int margin, int width, double limit, WorkMeter meter) {
    long workPerWord = (WORK_PER_WORD + goal.largest().bitLength() / 8L) * exponents.size();
    meter.count(workPerWord * dictionary.size() * (goal.subtraction() ? 2 : 1));
    int[] doublings = new int[dictionary.size()];
    double cost =
        dictionary.size()
            - 1
            - dictionary.givenWords()
            + (subtraction - 1) * dictionary.differences();
    for (int i = 0; i < doublings.length; i++) {
      doublings[i] = dictionary.doublings(i);
      cost += squarer * doublings[i];
    }
    List<WindowSplit> splits = new ArrayList<>();
    for (ExponentBits exponent : exponents) {
      int deadline = exponent.wordDeadline(goal.maxDepth()) - margin;
      Term head = headOf(exponent, dictionary, doublings, deadline);
      double headSquarers = headSquarersCost(head, doublings);
      WindowSplit split =
          new WindowSplitter(beam, exponent, dictionary, head, deadline, leastCleared)
              .split(
                  width, (int) ((limit - cost - headSquarers) / Math.min(1, subtraction)), meter);
      if (split == null) {
        return null;
      }
      cost += split.terms().size() - 1 + (subtraction - 1) * split.subtractions();
      if (!sharesPowers) {
        int shared = sharedDoublings(exponent, dictionary, split, margin);
        cost += squarer * (head.shift() - Math.min(shared, doublings[head.word()]));
        doublings[head.word()] = Math.max(doublings[head.word()], shared);
      }
      splits.add(split);
    }
    return cost <= limit ? new WindowPlan(dictionary, margin, splits, cost) : null;
  }

  /**
   * Returns how many doublings of the head may also serve other words: all before the next term
   * joins it. In a transposed chain that costs depth, so it needs a level to spare.
   */
  private int sharedDoublings(
      ExponentBits exponent, Dictionary dictionary, WindowSplit split, int margin) {
    int depth = split.head().shift() + dictionary.depth(split.head().word());
    boolean hasRoom = depth < exponent.wordDeadline(goal.maxDepth()) - margin;
    return hasRoom && !sharesPowers ? split.headDoublings() : 0;
  }

  /** Returns the word that saves most at the top of the exponent. The word 1 always fits. */
  private Term headOf(ExponentBits exponent, Dictionary dictionary, int[] doublings, int deadline) {
    if (goal.subtraction()) {
      return nearestHead(exponent, dictionary, doublings, deadline);
    }
    int bits = exponent.value.bitLength();
    Term best = new Term(0, bits - 1);
    double least = headSquarersCost(best, doublings) + best.shift() / BITS_PER_TERM;
    for (int i = 1; i < dictionary.size(); i++) {
      DictionaryWord word = dictionary.word(i);
      int shift = bits - word.length();
      if (shift >= 0 && exponent.value.shiftRight(shift).compareTo(word.value) < 0) {
        shift--;
      }
      if (shift >= 0 && shift + dictionary.depth(i) <= deadline) {
        int excessBits = exponent.value.shiftRight(shift).subtract(word.value).bitLength();
        Term head = new Term(i, shift);
        double cost = headSquarersCost(head, doublings) + (shift + 2 * excessBits) / BITS_PER_TERM;
        if (excessBits <= MOST_EXCESS_BITS && cost < least) {
          best = head;
          least = cost;
        }
      }
    }
    return best;
  }

  /** With subtraction a head may also exceed the exponent, and saves the more the nearer it is. */
  private Term nearestHead(
      ExponentBits exponent, Dictionary dictionary, int[] doublings, int deadline) {
    int bits = exponent.value.bitLength();
    Term best = new Term(0, bits - 1);
    double least = Double.MAX_VALUE;
    for (int i = 0; i < dictionary.size(); i++) {
      DictionaryWord word = dictionary.word(i);
      int level = bits - word.length();
      for (int shift = Math.max(0, level - 1); shift <= level + 1; shift++) {
        BigInteger excess = exponent.value.shiftRight(shift).subtract(word.value);
        boolean fits = (i == 0 && shift == level) || shift + dictionary.depth(i) < deadline;
        if (fits && excess.bitLength() <= MOST_EXCESS_BITS) {
          Term head = new Term(i, shift);
          BigInteger rest = exponent.value.subtract(word.value.shiftLeft(shift));
          double cost =
              headSquarersCost(head, doublings)
                  + (rest.bitLength() + excess.bitLength()) / BITS_PER_TERM
                  + (rest.signum() < 0 ? Math.max(0, subtraction - 1) : 0);
          if (cost < least) {
            best = head;
            least = cost;
          }
        }
      }
    }
    return best;
  }

  /** Returns the least that the squarers from the head down can cost. */
  private double headSquarersCost(Term head, int[] doublings) {
    return sharesPowers ? 0 : squarer * Math.max(0, head.shift() - doublings[head.word()]);
  }

  /** Returns whether the plan has a sequence within the depth limit. */
  boolean isShallow(WindowPlan plan, WorkMeter meter) {
    if (!goal.limitsDepth() || suitsHorner(plan)) {
      return true;
    }
    meter.count((long) WORK_PER_WORD * (plan.dictionary().size() + plan.terms()));
    return exponents.size() == 1
        && plan.dictionary().givenWords() == 0
        && transposition(plan).depth() <= goal.maxDepth();
  }

  /** Adds a shallow plan by Horner's rule, which needs few temporaries, or else its transpose. */
  void addTo(AdditionPool pool, WindowPlan plan) {
    if (suitsHorner(plan)) {
      plan.dictionary().addTo(pool);
      plan.splits().forEach(split -> split.addTo(pool, plan.dictionary()));
    } else {
      transposition(plan).addTo(pool);
    }
  }

  private ChainTransposition transposition(WindowPlan plan) {
    WindowSplit split = plan.splits().get(0);
    int shared = sharedDoublings(exponents.get(0), plan.dictionary(), split, plan.margin());
    return new ChainTransposition(plan.dictionary(), split, shared);
  }

  private boolean suitsHorner(WindowPlan plan) {
    return !sharesPowers
        && plan.splits().stream()
            .allMatch(split -> split.depth(plan.dictionary()) <= goal.maxDepth());
  }
}
