package org.addseq.engine.local.window;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.addseq.core.AdditionPool;
import org.addseq.core.Given;

/**
 * The windows that an exponent may be split into. It is an addition sequence with its doublings
 * folded away: each word takes one multiplier, and words with the same base share its squarers.
 */
final class Dictionary implements Serializable {
  private static final long serialVersionUID = 1;

  static final Dictionary ONLY_ONE = new Dictionary(List.of(DictionaryWord.ONE));

  private final List<DictionaryWord> words = new ArrayList<>();
  private final BigInteger[] values;
  private final int[] doublings;
  private final int[] depths;
  private int givenWords;
  private int differences;

  /** Takes words that include 1 and their own operands. Of equal values, the first stays. */
  Dictionary(Collection<DictionaryWord> unsorted) {
    DictionaryWord[] sorted = unsorted.toArray(new DictionaryWord[0]);
    Arrays.sort(sorted, Comparator.comparing(word -> word.value));
    for (DictionaryWord word : sorted) {
      if (words.isEmpty() || !word.value.equals(words.get(words.size() - 1).value)) {
        words.add(word);
      }
    }
    values = new BigInteger[words.size()];
    Arrays.setAll(values, i -> words.get(i).value);
    doublings = new int[values.length];
    depths = new int[values.length];
    for (int i = 1; i < values.length; i++) {
      DictionaryWord word = words.get(i);
      if (word.isInput()) {
        depths[i] = word.inputDepth;
        givenWords++;
      } else {
        int base = indexOf(word.base);
        doublings[base] = Math.max(doublings[base], word.shift);
        depths[i] = 1 + Math.max(depths[base] + word.shift, depths[indexOf(word.addend.abs())]);
        differences += word.subtracts() ? 1 : 0;
      }
    }
  }

  /** Adds a word if it {@link DictionaryWord#ascends ascends}. An input replaces its equal. */
  Dictionary with(DictionaryWord word) {
    if (!word.ascends()) {
      return this;
    }
    List<DictionaryWord> more = new ArrayList<>(words);
    more.add(word.isInput() ? 0 : more.size(), word);
    return new Dictionary(more);
  }

  Dictionary withInputs(List<DictionaryWord> inputs) {
    List<DictionaryWord> more = new ArrayList<>(inputs);
    more.addAll(words);
    return new Dictionary(more);
  }

  /** Returns how many words are given powers, which cost nothing. */
  int givenWords() {
    return givenWords;
  }

  /** Returns how many words take a subtraction in place of a multiplier. */
  int differences() {
    return differences;
  }

  int size() {
    return values.length;
  }

  /** Returns a word by its rank; 1 comes first. */
  DictionaryWord word(int index) {
    return words.get(index);
  }

  /** Returns the rank of a value, or a negative number if it is no word. */
  int indexOf(BigInteger value) {
    return Arrays.binarySearch(values, value);
  }

  /** Returns how often a word is doubled to make other words. */
  int doublings(int index) {
    return doublings[index];
  }

  int depth(int index) {
    return depths[index];
  }

  void addTo(AdditionPool pool) {
    for (DictionaryWord word : words.subList(1, size())) {
      if (word.isInput()) {
        pool.given(new Given(word.value, word.inputDepth));
      } else {
        pool.add(pool.shift(word.base, word.shift), word.addend);
      }
    }
  }
}
