package org.addseq.engine.local.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.core.Step;

/** Dictionaries that a search may start from. */
final class SeedDictionaries {
  /** A stride of one bit gives the odd numbers of the sliding window method. */
  private static final int[] STRIDE_BITS = {1, 16};

  private static final double[] SIZES = {0.5, 0.8, 1.1};
  private static final int MOST_RUNS = 6;
  private static final int MOST_GIVEN_WORDS = 128;
  private static final int MOST_GIVEN_HEADS = 8;

  private SeedDictionaries() {}

  /**
   * Returns seeds for a goal.
   *
   * @param sequencer finds a short sequence for the lengths of the runs of ones
   */
  static List<Dictionary> of(Goal goal, Function<Goal, Sequence> sequencer) {
    List<ExponentBits> exponents = goal.targets().stream().map(ExponentBits::new).toList();
    List<Dictionary> seeds = unsigned(exponents, sequencer);
    if (goal.subtraction()) {
      // Signs double the reach of a dictionary, and make runs of ones cheap without any words.
      int bits = exponents.stream().mapToInt(exponent -> exponent.bitsOutsideRuns).sum();
      for (int strideBits : STRIDE_BITS) {
        seeds.add(
            new Dictionary(progression(goal.largest(), strideBits, (int) (usualSize(bits) / 3))));
      }
    }
    if (!goal.given().isEmpty()) {
      List<DictionaryWord> inputs = likelyInputs(goal);
      // Seeds without them stay, as a given word may be too deep and cannot be transposed.
      seeds.addAll(seeds.stream().map(seed -> seed.withInputs(inputs)).toList());
    }
    return seeds;
  }

  /** Returns the smallest given powers, and those that are most like the exponent's top bits. */
  private static List<DictionaryWord> likelyInputs(Goal goal) {
    BigInteger exponent = goal.largest();
    List<Given> usable =
        goal.given().stream()
            .filter(power -> power.value().bitLength() <= exponent.bitLength())
            .filter(power -> power.depth() < goal.maxDepth())
            .toList();
    Stream<Given> heads =
        usable.stream()
            .map(power -> Map.entry(power, unmatchedBits(exponent, power.value())))
            .sorted(Map.Entry.comparingByValue())
            .limit(MOST_GIVEN_HEADS)
            .map(Map.Entry::getKey);
    return Stream.concat(usable.stream().limit(MOST_GIVEN_WORDS), heads)
        .map(DictionaryWord::new)
        .toList();
  }

  private static int unmatchedBits(BigInteger exponent, BigInteger head) {
    int shift = exponent.bitLength() - head.bitLength();
    return shift + exponent.shiftRight(shift).subtract(head).bitLength();
  }

  /** Takes the largest exponent last. */
  private static List<Dictionary> unsigned(
      List<ExponentBits> exponents, Function<Goal, Sequence> sequencer) {
    BigInteger largest = exponents.get(exponents.size() - 1).value;
    int bitsOutsideRuns = exponents.stream().mapToInt(exponent -> exponent.bitsOutsideRuns).sum();
    List<Dictionary> seeds = new ArrayList<>(List.of(Dictionary.ONLY_ONE));
    seeds.add(new Dictionary(progression(largest, 1, (int) usualSize(largest.bitLength()))));
    List<DictionaryWord> runs = runs(exponents, sequencer);
    for (double size : SIZES) {
      int count = (int) (size * usualSize(bitsOutsideRuns));
      for (int bits : STRIDE_BITS) {
        seeds.add(new Dictionary(progression(largest, bits, count)));
      }
      if (!runs.isEmpty()) {
        List<DictionaryWord> words = progression(largest, 1, count);
        words.addAll(runs);
        seeds.add(new Dictionary(words));
      }
    }
    return seeds;
  }

  /** A fit to the dictionary sizes that come out best for random exponents of so many bits. */
  private static double usualSize(int bits) {
    return StrictMath.pow(bits, 0.72) / 6;
  }

  /**
   * Returns 1, 1 + 2h, 1 + 4h, …, where h is an odd prefix of the exponent, and the words that lead
   * to h. Their low bits are spread as evenly as those of 1, 3, 5, …, and they cost the same, but
   * they are wide.
   */
  private static List<DictionaryWord> progression(BigInteger exponent, int strideBits, int count) {
    List<DictionaryWord> words = new ArrayList<>(List.of(DictionaryWord.ONE));
    BigInteger prefix = BigInteger.ONE;
    for (int bits = 2; bits <= Math.min(strideBits, exponent.bitLength()); bits++) {
      if (exponent.testBit(exponent.bitLength() - bits)) {
        DictionaryWord longer =
            new DictionaryWord(prefix, bits - prefix.bitLength(), BigInteger.ONE);
        words.add(longer);
        prefix = longer.value;
      }
    }
    for (DictionaryWord last = DictionaryWord.ONE; words.size() < count; words.add(last)) {
      last = new DictionaryWord(prefix, 1, last.value);
    }
    return words;
  }

  /** Returns the long runs of ones: a sum of two lengths is one run shifted past another. */
  private static List<DictionaryWord> runs(
      List<ExponentBits> exponents, Function<Goal, Sequence> sequencer) {
    List<BigInteger> lengths =
        exponents.stream()
            .flatMap(exponent -> exponent.longRuns.stream())
            .distinct()
            .limit(MOST_RUNS)
            .map(BigInteger::valueOf)
            .toList();
    List<DictionaryWord> words = new ArrayList<>();
    if (!lengths.isEmpty()) {
      for (Step step : sequencer.apply(Goal.of(lengths)).steps()) {
        words.add(
            new DictionaryWord(
                ones(step.left()), step.right().intValueExact(), ones(step.right())));
      }
    }
    return words;
  }

  private static BigInteger ones(BigInteger count) {
    return BigInteger.ONE.shiftLeft(count.intValueExact()).subtract(BigInteger.ONE);
  }
}
