package org.addseq.engine.local.window;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.addseq.core.AdditionPool;

/**
 * An exponent as a sum of shifted words of a dictionary.
 *
 * @param terms by descending shift; the first is the head, which Horner's rule starts from
 * @param shortfall from 0 to 1: how far the split is from needing one term fewer
 */
record WindowSplit(List<Term> terms, double shortfall) implements Serializable {
  /** The word of this rank, shifted left, and added or subtracted. */
  record Term(int word, int shift, boolean negative) implements Serializable {
    Term(int word, int shift) {
      this(word, shift, false);
    }

    BigInteger signedWord(Dictionary dictionary) {
      BigInteger value = dictionary.word(word).value;
      return negative ? value.negate() : value;
    }
  }

  Term head() {
    return terms.get(0);
  }

  List<Term> tail() {
    return terms.subList(1, terms.size());
  }

  int subtractions() {
    int count = 0;
    for (Term term : terms) {
      count += term.negative ? 1 : 0;
    }
    return count;
  }

  /** Returns how often the head is doubled before the next term joins it. */
  int headDoublings() {
    return head().shift - (terms.size() > 1 ? terms.get(1).shift : 0);
  }

  /** Returns the depth by Horner's rule. */
  int depth(Dictionary dictionary) {
    int depth = dictionary.depth(head().word);
    int shift = head().shift;
    for (Term term : tail()) {
      depth = 1 + Math.max(depth + shift - term.shift, dictionary.depth(term.word));
      shift = term.shift;
    }
    return depth + shift;
  }

  /** Adds the steps of Horner's rule to a pool that holds the dictionary. */
  void addTo(AdditionPool pool, Dictionary dictionary) {
    BigInteger sum = dictionary.word(head().word).value;
    int shift = head().shift;
    for (Term term : tail()) {
      sum = pool.add(pool.shift(sum, shift - term.shift), term.signedWord(dictionary));
      shift = term.shift;
    }
    pool.shift(sum, shift);
  }
}
