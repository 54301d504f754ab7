package org.addseq.engine.local.registers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/** Guesses at values that may help to make a word. A guess need not be positive, or smaller. */
final class WordProposals {
  private static final int WINDOW_BITS = 8;
  private static final int MOST_PARTS = 7;
  private static final int SMALL = 32;

  private WordProposals() {}

  static BigInteger next(Word word, List<Word> others, SplittableRandom random) {
    BigInteger value = word.value;
    BigInteger other = pick(others, random).value;
    int length = word.length();
    return switch (random.nextInt(9)) {
      case 0, 1 -> window(value, random.nextInt(length), 2 + random.nextInt(WINDOW_BITS - 1));
      case 2 -> value.shiftRight(random.nextInt(length));
      case 3 -> value.subtract(other).shiftRight(random.nextInt(2));
      case 4 -> other.shiftLeft(random.nextInt(3)).add(pick(others, random).value);
      case 5 -> BigInteger.valueOf(2 + random.nextInt(SMALL));
      case 6 -> value.divide(BigInteger.valueOf(2 + random.nextInt(MOST_PARTS)));
      default -> ones(partOfRun(word, other.bitLength(), random));
    };
  }

  private static Word pick(List<Word> words, SplittableRandom random) {
    return words.get(random.nextInt(words.size()));
  }

  private static BigInteger window(BigInteger value, int from, int width) {
    BigInteger bits = value.shiftRight(from).and(ones(width));
    return bits.shiftRight(Math.max(0, bits.getLowestSetBit()));
  }

  /** Returns a length that goes into one of the word's runs of ones, alone or with another. */
  private static int partOfRun(Word word, int otherLength, SplittableRandom random) {
    String bits = word.bits();
    int inside = bits.indexOf('1', random.nextInt(bits.length()));
    int end = bits.indexOf('0', inside);
    int run = (end < 0 ? bits.length() : end) - bits.lastIndexOf('0', inside) - 1;
    return switch (random.nextInt(4)) {
      case 0 -> run / (1 + random.nextInt(MOST_PARTS));
      case 1 -> Math.abs(run - otherLength) / (1 + random.nextInt(3));
      case 2 -> otherLength * (1 + random.nextInt(3)) + random.nextInt(3);
      default -> 1 + random.nextInt(run);
    };
  }

  private static BigInteger ones(int count) {
    return ONE.shiftLeft(count).subtract(ONE);
  }
}
