package org.addseq.engine.local.registers;

import java.util.ArrayList;
import java.util.List;

/**
 * How a word is made in one variable, by Horner's rule: from a start, through the terms in order,
 * and then by some last doublings.
 */
record Recipe(Word start, List<Term> terms, int doublings) {
  /** Doubles a number of times, and then adds or subtracts a word. */
  record Term(int doublings, Word word, boolean subtracts) {}

  /** Returns the words that it reads, with repeats. */
  List<Word> words() {
    List<Word> words = new ArrayList<>(terms.size() + 1);
    words.add(start);
    terms.forEach(term -> words.add(term.word));
    return words;
  }
}
