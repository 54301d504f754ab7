package org.addseq.engine.local.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.addseq.core.Goal;
import org.addseq.engine.local.window.WindowSplit.Term;
import org.addseq.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/** Small random changes to a dictionary. */
final class DictionaryMutations {
  private static final int LONGEST_RANDOM_SHIFT = 24;
  private static final int BRIDGE_TRIES = 6;
  private static final int WORK_PER_DERIVATION = 60;

  private final Goal goal;
  private final SplittableRandom random;
  private final WorkMeter meter;

  DictionaryMutations(Goal goal, SplittableRandom random, WorkMeter meter) {
    this.goal = goal;
    this.random = random;
    this.meter = meter;
  }

  Dictionary mutate(WindowPlan plan) {
    Dictionary dictionary = plan.dictionary();
    if (!goal.given().isEmpty() && random.nextInt(16) == 0) {
      return dictionary.with(
          new DictionaryWord(goal.given().get(random.nextInt(goal.given().size()))));
    }
    int kind = random.nextInt(dictionary.size() == 1 ? 20 : 100);
    if (kind < 8) {
      return dictionary.with(randomWord(plan));
    }
    if (kind < 20) {
      return dictionary.with(joinedTerms(plan));
    }
    DictionaryWord victim = dictionary.word(1 + random.nextInt(dictionary.size() - 1));
    if (kind < 40) {
      return without(dictionary, victim);
    }
    if (kind < 70) {
      return without(dictionary.with(randomWord(plan)), victim);
    }
    if (kind < 80) {
      return without(dictionary.with(joinedTerms(plan)), victim);
    }
    return victim.isInput() ? without(dictionary, victim) : respelled(dictionary, victim);
  }

  /** Returns a value, or now and then minus it if there is subtraction. */
  private BigInteger withRandomSign(BigInteger value) {
    return goal.subtraction() && random.nextInt(3) == 0 ? value.negate() : value;
  }

  /** Returns a sum of two words that needs few new squarers, and tends to have new low bits. */
  private DictionaryWord randomWord(WindowPlan plan) {
    Dictionary dictionary = plan.dictionary();
    WindowSplit split = plan.splits().get(0);
    DictionaryWord best = DictionaryWord.ONE;
    int leastOverlap = Integer.MAX_VALUE;
    for (int draws = 1 + random.nextInt(4); draws > 0; draws--) {
      int base = random.nextInt(dictionary.size());
      int free = dictionary.doublings(base);
      if (base == split.head().word()) {
        free = Math.max(free, split.headDoublings());
      }
      int longest = Math.min(LONGEST_RANDOM_SHIFT, free + (random.nextInt(4) == 0 ? 1 : 0));
      int shift = random.nextInt(4) == 0 ? 0 : Math.min(longest, 1 + random.nextInt(longest + 1));
      DictionaryWord word =
          new DictionaryWord(
              dictionary.word(base).value,
              shift,
              withRandomSign(dictionary.word(random.nextInt(dictionary.size())).value));
      int overlap = 0;
      for (int i = 0; i < dictionary.size(); i++) {
        long difference = word.odd.at(0) ^ dictionary.word(i).odd.at(0);
        overlap = Math.max(overlap, Long.numberOfTrailingZeros(difference));
      }
      if (overlap < leastOverlap) {
        best = word;
        leastOverlap = overlap;
      }
    }
    return best;
  }

  /**
   * Returns two neighbouring terms as one word. At the head this costs nothing, since Horner's rule
   * makes that sum anyway, and it is how runs and other repeats double.
   */
  private DictionaryWord joinedTerms(WindowPlan plan) {
    List<Term> terms = plan.splits().get(random.nextInt(plan.splits().size())).terms();
    Dictionary dictionary = plan.dictionary();
    int kind = random.nextInt(4);
    if (terms.size() == 1 || kind == 0) {
      BigInteger tail = dictionary.word(random.nextInt(dictionary.size())).value;
      return new DictionaryWord(dictionary.word(terms.get(0).word()).value, tail.bitLength(), tail);
    }
    int first = kind == 1 ? random.nextInt(terms.size() - 1) : 0;
    Term high = terms.get(first);
    Term low = terms.get(first + 1);
    return new DictionaryWord(
        dictionary.word(high.word()).value,
        high.shift() - low.shift(),
        high.negative() ? low.signedWord(dictionary).negate() : low.signedWord(dictionary));
  }

  /** Removes a word. Those built on it keep their values if they can be made otherwise. */
  private Dictionary without(Dictionary dictionary, DictionaryWord victim) {
    List<DictionaryWord> kept = new ArrayList<>();
    List<BigInteger> lost = new ArrayList<>(List.of(victim.value));
    boolean mayBridge = random.nextBoolean();
    for (int i = 0; i < dictionary.size(); i++) {
      DictionaryWord word = dictionary.word(i);
      if (lost.contains(word.base) || lost.contains(word.addend.abs())) {
        DictionaryWord remade = derive(word.value, kept, dictionary, word.shift + 1);
        if (remade == null && mayBridge) {
          remade = bridge(word, kept, dictionary, lost);
          mayBridge = remade == null;
        }
        if (remade == null) {
          lost.add(word.value);
        } else {
          kept.add(remade);
        }
      } else if (!word.value.equals(victim.value)) {
        kept.add(word);
      }
    }
    return new Dictionary(kept);
  }

  /** Makes a word by way of one new word, which it adds to those that are kept. */
  private @Nullable DictionaryWord bridge(
      DictionaryWord word,
      List<DictionaryWord> kept,
      Dictionary dictionary,
      List<BigInteger> lost) {
    for (int tries = 0; tries < BRIDGE_TRIES; tries++) {
      BigInteger part = kept.get(random.nextInt(kept.size())).value;
      boolean partIsBase = random.nextBoolean();
      int shift = partIsBase ? random.nextInt(doublings(dictionary, part) + 2) : 0;
      BigInteger rest = word.value.subtract(part.shiftLeft(shift));
      if (rest.signum() > 0) {
        int zeros = partIsBase ? 0 : rest.getLowestSetBit();
        BigInteger missing = rest.shiftRight(zeros);
        DictionaryWord made =
            lost.contains(missing) ? null : derive(missing, kept, dictionary, word.shift);
        if (made != null) {
          kept.add(made);
          return partIsBase
              ? new DictionaryWord(part, shift, missing)
              : new DictionaryWord(missing, zeros, part);
        }
      }
    }
    return null;
  }

  /** Returns the way to make a value of two kept words with fewest new squarers, up to a limit. */
  private @Nullable DictionaryWord derive(
      BigInteger value, List<DictionaryWord> kept, Dictionary dictionary, int mostSquarers) {
    List<BigInteger> addends = new ArrayList<>();
    for (DictionaryWord word : kept) {
      addends.add(word.value);
      if (goal.subtraction() && word.value.compareTo(value) < 0) {
        addends.add(word.value.negate());
      }
    }
    meter.count((long) addends.size() * (WORK_PER_DERIVATION + kept.size()));
    DictionaryWord best = null;
    int limit = mostSquarers;
    for (BigInteger addend : addends) {
      BigInteger rest = value.subtract(addend);
      int zeros = rest.getLowestSetBit();
      int oddLength = rest.signum() > 0 ? rest.bitLength() - zeros : 0;
      for (DictionaryWord base : kept) {
        int shift = zeros - base.zeros;
        if (base.odd.length() == oddLength
            && shift >= 0
            && base.value.compareTo(value) < 0
            && base.value.shiftLeft(shift).equals(rest)) {
          int squarers = Math.max(0, shift - doublings(dictionary, base.value));
          if (squarers < limit || (squarers == limit && (best == null || random.nextBoolean()))) {
            best = new DictionaryWord(base.value, shift, addend);
            limit = squarers;
          }
        }
      }
    }
    return best;
  }

  private static int doublings(Dictionary dictionary, BigInteger value) {
    int index = dictionary.indexOf(value);
    return index < 0 ? 0 : dictionary.doublings(index);
  }

  /**
   * Gives a word another operand, or none, and lets those built on it change with it. Where a word
   * was two others side by side it stays so, which keeps runs of ones runs.
   */
  private Dictionary respelled(Dictionary dictionary, DictionaryWord victim) {
    int rank = dictionary.indexOf(victim.value);
    Map<BigInteger, BigInteger> renamed = new HashMap<>();
    List<DictionaryWord> words = new ArrayList<>();
    for (int i = 0; i < dictionary.size(); i++) {
      DictionaryWord word = dictionary.word(i);
      BigInteger base = renamed.getOrDefault(word.base, word.base);
      BigInteger addend = renamed.getOrDefault(word.addend.abs(), word.addend.abs());
      addend = word.subtracts() ? addend.negate() : addend;
      if (i == rank) {
        int kind = random.nextInt(4);
        if (kind == 0) {
          renamed.put(word.value, base);
          continue;
        }
        BigInteger other = dictionary.word(random.nextInt(rank)).value;
        base = kind == 1 ? other : base;
        addend = kind == 1 ? addend : withRandomSign(other);
      }
      if (word.isInput() || (base.equals(word.base) && addend.equals(word.addend))) {
        words.add(word);
      } else {
        boolean sideBySide = word.shift == word.addend.bitLength();
        DictionaryWord changed =
            new DictionaryWord(base, sideBySide ? addend.bitLength() : word.shift, addend);
        if (!changed.ascends()) {
          return dictionary;
        }
        renamed.put(word.value, changed.value);
        words.add(changed);
      }
    }
    return new Dictionary(words);
  }
}
