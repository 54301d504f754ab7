package org.addseq.engine.local.window;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.addseq.core.AdditionPool;
import org.addseq.engine.local.window.WindowSplit.Term;

/**
 * Runs a split backwards. Reversing every edge of a chain gives a chain for the same number with as
 * many multipliers and squarers (Knuth and Papadimitriou, 1981), and it turns Horner's rule into
 * Yao's right-to-left method. The powers of two then come first and wait for nothing, so the chain
 * is shallow and other targets can share them.
 *
 * @param dictionary the words, none of them a given power
 * @param split the exponent
 * @param sharedDoublings how many doublings of the head may be those that make other words
 */
record ChainTransposition(Dictionary dictionary, WindowSplit split, int sharedDoublings) {
  /** A word, shifted left so far, is used {@code times} times in the exponent. */
  private record Use<T>(int shift, T times) {}

  void addTo(AdditionPool pool) {
    run(new Arithmetic<>(pool::powerOfTwo, pool::add, BigInteger::negate, pool::depthOf));
  }

  /** Returns a depth that {@link #addTo} does not exceed, without any large numbers. */
  int depth() {
    return run(
        new Arithmetic<Integer>(power -> power, (a, b) -> 1 + Math.max(a, b), a -> a, a -> a));
  }

  private <T> T run(Arithmetic<T> arithmetic) {
    List<List<Use<T>>> uses = new ArrayList<>();
    while (uses.size() < dictionary.size()) {
      uses.add(new ArrayList<>());
    }
    Term head = split.head();
    int shared = Math.min(sharedDoublings, dictionary.doublings(head.word()));
    uses.get(head.word())
        .add(new Use<>(shared, arithmetic.powerOfTwo.apply(head.shift() - shared)));
    for (Term term : split.tail()) {
      T power = arithmetic.powerOfTwo.apply(term.shift());
      uses.get(term.word()).add(new Use<>(0, arithmetic.signed(power, term.negative())));
    }
    for (int i = dictionary.size() - 1; i > 0; i--) {
      if (!uses.get(i).isEmpty()) {
        DictionaryWord word = dictionary.word(i);
        T times = arithmetic.total(uses.get(i));
        uses.get(dictionary.indexOf(word.base)).add(new Use<>(word.shift, times));
        uses.get(dictionary.indexOf(word.addend.abs()))
            .add(new Use<>(0, arithmetic.signed(times, word.subtracts())));
      }
    }
    return arithmetic.total(uses.get(0));
  }

  /** Sums of elements, for which {@code T} holds their values or just their depths. */
  private record Arithmetic<T>(
      IntFunction<T> powerOfTwo,
      BinaryOperator<T> add,
      UnaryOperator<T> negate,
      ToIntFunction<T> depthOf) {
    T signed(T element, boolean negative) {
      return negative ? negate.apply(element) : element;
    }

    /** Adds up the uses of a word from the largest shift down, doubling in between. */
    T total(List<Use<T>> uses) {
      uses.sort(Comparator.comparingInt(use -> -use.shift));
      Queue<T> summands = new PriorityQueue<>(Comparator.comparingInt(depthOf));
      int shift = uses.get(0).shift;
      for (Use<T> use : uses) {
        if (use.shift < shift) {
          summands.add(shifted(sum(summands), shift - use.shift));
          shift = use.shift;
        }
        summands.add(use.times);
      }
      return shifted(sum(summands), shift);
    }

    /** Empties the queue, adding the shallowest two first as in a Huffman tree. */
    private T sum(Queue<T> summands) {
      while (summands.size() > 1) {
        summands.add(add.apply(summands.remove(), summands.remove()));
      }
      return summands.remove();
    }

    private T shifted(T element, int shift) {
      T result = element;
      for (int i = 0; i < shift; i++) {
        result = add.apply(result, result);
      }
      return result;
    }
  }
}
