package org.addseq.engine.local.window;

import static org.addseq.core.Numbers.log2;
import static org.addseq.core.Numbers.oddPart;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.addseq.engine.run.WorkMeter;

/**
 * Short chains that are rich in words for their cost, as a tree. Each step adds some element to the
 * last one. A chain is known by the number of its node.
 */
final class ShortChainTree implements Serializable {
  private static final long serialVersionUID = 1;

  /** What one more word saves in terms, in multipliers. */
  private static final double WORD_WORTH = 0.33;

  /** Fibonacci numbers take so many steps for a bit. */
  private static final double STEPS_PER_BIT = 1.44;

  /** Each octave has this share of the chains of the next: a small prefix is met more often. */
  private static final double TAPER = 0.75;

  /** Chance moves the allowance by so much, so that two trees have different chains. */
  private static final double JITTER = 0.1;

  private static final int FITTING_PASSES = 7;
  private static final long WORK_PER_CHAIN = 60;

  /** All elements are below 2 to this power. */
  final int octaves;

  int size;
  final int[] last;
  final int[] parent;
  final byte[] additions;
  final byte[] doublings;

  /** How many odd parts other than 1 a chain has, and the bits of the elements that bring them. */
  final byte[] words;

  final short[] wordBits;

  final double squarer;

  /** The net cost that a chain for each number may have is this plus the slack of its octave. */
  private final double[] allowance;

  private final double[] slack;
  private final int[] counts;
  private final int[] path = new int[Byte.MAX_VALUE];

  /** Grows about so many chains that end in the highest octave, or fewer if the effort ends. */
  ShortChainTree(
      int octaves, int wanted, double squarer, SplittableRandom random, WorkMeter meter) {
    this.octaves = octaves;
    this.squarer = squarer;
    int capacity = (int) (1.25 * wanted / (1 - TAPER));
    last = new int[capacity];
    parent = new int[capacity];
    additions = new byte[capacity];
    doublings = new byte[capacity];
    words = new byte[capacity];
    wordBits = new short[capacity];
    double perBit = Math.min(squarer, STEPS_PER_BIT * (1 - WORD_WORTH));
    allowance = new double[1 << octaves];
    Arrays.setAll(allowance, x -> perBit * log2(x) + random.nextDouble() * JITTER);
    counts = new int[octaves];
    slack = new double[octaves];
    Arrays.fill(slack, 0.4);
    last[0] = path[0] = 1;
    for (int pass = 0; pass < FITTING_PASSES && meter.count(WORK_PER_CHAIN * size); pass++) {
      size = 1;
      Arrays.fill(counts, 0);
      grow(0, 0);
      for (int octave = 0; octave < octaves; octave++) {
        double share = StrictMath.pow(TAPER, octaves - 1 - octave);
        // The count grows about e-fold with each ninth of a multiplier.
        slack[octave] += Math.min(0.25, StrictMath.log(wanted * share / (counts[octave] + 1)) / 9);
      }
    }
  }

  private void grow(int chain, int length) {
    for (int other = length; other >= 0 && size < last.length; other--) {
      int sum = path[length] + path[other];
      if (sum >= allowance.length) {
        continue;
      }
      int octave = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(sum);
      double room = allowance[sum] + slack[octave] - netCost(chain);
      boolean doubles = other == length;
      if (!doubles && room < 1 - WORD_WORTH) {
        return;
      }
      boolean isWord = !doubles && hasNewOddPart(sum, length);
      if (room >= (doubles ? squarer : isWord ? 1 - WORD_WORTH : 1)) {
        int child = size++;
        counts[octave]++;
        last[child] = path[length + 1] = sum;
        parent[child] = chain;
        additions[child] = (byte) (additions[chain] + (doubles ? 0 : 1));
        doublings[child] = (byte) (doublings[chain] + (doubles ? 1 : 0));
        words[child] = (byte) (words[chain] + (isWord ? 1 : 0));
        wordBits[child] = (short) (wordBits[chain] + (isWord ? octave + 1 : 0));
        grow(child, length + 1);
      }
    }
  }

  private boolean hasNewOddPart(int sum, int length) {
    for (int i = 0; i < length && sum % 2 == 0; i++) {
      if (oddPart(path[i]) == oddPart(sum)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cost in multipliers, less the worth of the words. */
  double netCost(int chain) {
    return cost(chain) - WORD_WORTH * words[chain];
  }

  double cost(int chain) {
    return additions[chain] + squarer * doublings[chain];
  }

  int[] elements(int chain) {
    int[] elements = new int[additions[chain] + doublings[chain] + 1];
    for (int i = elements.length - 1, node = chain; i >= 0; i--, node = parent[node]) {
      elements[i] = last[node];
    }
    return elements;
  }
}
