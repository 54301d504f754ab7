package org.addseq.engine.graph;

import static org.addseq.core.Numbers.log2;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.addseq.core.AdditionPool;
import org.addseq.engine.graph.Rounds.Result;
import org.addseq.engine.run.Branches;
import org.addseq.engine.run.BudgetedSubtrees.Tree;
import org.addseq.engine.run.Effort;

/**
 * The walk that finds, and proves nothing. It takes each prefix as a dictionary, and peels the
 * target down to the top: halve it, subtract a word, or divide by 2^k + 1.
 *
 * <p>A short prefix that has lost little slack leaves the most chains to meet. So the walk goes in
 * rounds, and each takes the prefixes that are a little worse by both measures than the last.
 */
final class PeelingWalk extends GraphWalk {
  /** The slack that a prefix may lose for each round, as a power of two. */
  private static final double LOSS_PER_ROUND = 0.5;

  /** What a step of the prefix counts as a loss. */
  private static final double LOSS_PER_STEP = 0.1;

  private static final double ROUND_SLACK = StrictMath.pow(2, LOSS_PER_ROUND);

  /** How many small steps a peeling may be behind an even pace. Few that lag more catch up. */
  private static final double HEAD_START = 1.7;

  private static final int WORK_PER_PREFIX = 60;
  private static final int WORK_PER_PEEL = 10;
  private static final long MOST_WORK_PER_PREFIX = Effort.MILLISECOND;

  /** A word that was subtracted, or else the k of a factor, and what that left. */
  private record Peel(long word, int factorShift, long left) {}

  private final boolean isFirstRound;
  private final double targetSize;

  /** The even words and the odd ones. */
  private final long[][] words = new long[2][GraphPrefix.MOST_STEPS];

  private final int[] wordCount = new int[2];
  private final List<Peel> peels = new ArrayList<>();
  private long head;
  private double pace;
  private long lastWork;

  record Round(BigInteger target, int length, int round) implements Tree<Result> {
    @Override
    public Result walk(Branches branches, Effort effort) {
      return new PeelingWalk(target, length, round, branches, effort).run();
    }
  }

  private PeelingWalk(BigInteger target, int length, int round, Branches branches, Effort effort) {
    super(target, length, leastSlack(target, length, round), branches, effort);
    isFirstRound = round == 0;
    targetSize = target.doubleValue();
  }

  /** Returns how many rounds it takes until hardly any prefix is left. */
  static int rounds(BigInteger target, int length) {
    return (int) ((length - log2(target.doubleValue()) + LOSS_PER_STEP * length) / LOSS_PER_ROUND);
  }

  private static IntToDoubleFunction leastSlack(BigInteger target, int length, int round) {
    double kept = length - log2(target.doubleValue()) - 2 - LOSS_PER_ROUND * round;
    return spare -> StrictMath.pow(2, Math.max(0, kept + LOSS_PER_STEP * (length - spare)));
  }

  @Override
  Next visit(int steps, int owed, int debt, double slack) {
    if (prefix.isDouble[prefix.top]) {
      return Next.DESCEND;
    }
    if (prefix.hasBetterPairForTop()) {
      return Next.SKIP;
    }
    if (!isFirstRound && slack >= ROUND_SLACK) {
      return Next.DESCEND;
    }
    head = prefix.value[prefix.top];
    wordCount[0] = wordCount[1] = 0;
    for (int i = prefix.top; i >= 0; i = prefix.nextNotable[i]) {
      if (!prefix.isDouble[i] || prefix.owed[i] > 0) {
        int parity = (int) prefix.value[i] & 1;
        words[parity][wordCount[parity]++] = prefix.value[i];
      }
    }
    double doublings = log2(targetSize / prefix.size[prefix.top]);
    pace = (steps - doublings) / doublings;
    work += WORK_PER_PREFIX;
    lastWork = work + MOST_WORK_PER_PREFIX;
    return peel(target, steps, HEAD_START) ? finish(steps()) : Next.DESCEND;
  }

  /** Returns whether the head leads to an unsigned value in so many steps, and notes how. */
  private boolean peel(long start, int mostSteps, double firstCredit) {
    long value = start;
    double credit = firstCredit;
    for (int steps = mostSteps; work < lastWork; steps--, value >>>= 1, credit += pace) {
      work += WORK_PER_PEEL;
      if (value >= 0 && value <= head) {
        return value == head;
      }
      if (steps <= 0
          || (steps < Long.SIZE && Long.compareUnsigned((value - 1) >>> steps, head) >= 0)) {
        return false;
      }
      int parity = (int) value & 1;
      if (credit >= 1) {
        for (int i = 0; i < wordCount[parity]; i++) {
          long word = words[parity][i];
          if (peel(value - word, steps - 1, credit - 1)) {
            return peels.add(new Peel(word, 0, value - word));
          }
        }
      }
      if (parity == 1) {
        return value > 0 && credit >= 0 && divide(value, steps, credit);
      }
    }
    return false;
  }

  /** A factor 2^k + 1 takes k + 1 steps, and loses less than a word does. */
  private boolean divide(long value, int steps, double credit) {
    // Spelled out, as the compiler turns a constant divisor into a product.
    return (value % 3 == 0 && withFactor(value / 3, 1, steps, credit))
        || (value % 5 == 0 && withFactor(value / 5, 2, steps, credit))
        || (value % 9 == 0 && withFactor(value / 9, 3, steps, credit))
        || (value % 17 == 0 && withFactor(value / 17, 4, steps, credit))
        || (value % 33 == 0 && withFactor(value / 33, 5, steps, credit));
  }

  private boolean withFactor(long quotient, int shift, int steps, double credit) {
    double loss = 1 - 0.6 / shift;
    return steps > shift
        && peel(quotient, steps - shift - 1, credit + shift * pace - loss)
        && peels.add(new Peel(0, shift, quotient));
  }

  private AdditionPool steps() {
    AdditionPool pool = prefix.steps();
    BigInteger value = BigInteger.valueOf(head);
    for (Peel peel : peels) {
      value = doubledTo(pool, value, peel.left);
      value =
          peel.factorShift == 0
              ? pool.add(value, BigInteger.valueOf(peel.word))
              : pool.add(pool.shift(value, peel.factorShift), value);
    }
    doubledTo(pool, value, target);
    return pool;
  }

  private static BigInteger doubledTo(AdditionPool pool, BigInteger value, long multiple) {
    return pool.shift(value, Long.numberOfTrailingZeros(multiple) - value.getLowestSetBit());
  }
}
