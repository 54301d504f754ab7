package org.addseq.view.diagram;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.addseq.core.Outcome;
import org.addseq.core.Step;
import org.addseq.view.page.Span;

/**
 * Which element of a sequence feeds which. Element 0 is the input 1, and step i makes element i.
 */
public final class Wiring {
  private static final int MOST_PLAIN_BITS = 32;
  private static final int MOST_DECIMAL_BITS = 20;
  private static final int MOST_FAMILIAR_BITS = 8;

  private final List<BigInteger> elements;
  private final int[] left;
  private final int[] right;
  private final int[] depth;
  private final int[] userCount;
  private final int[] lastUser;
  private final BitSet targets = new BitSet();

  public Wiring(Outcome outcome) {
    elements = outcome.sequence().elements();
    left = new int[size()];
    right = new int[size()];
    depth = new int[size()];
    userCount = new int[size()];
    lastUser = new int[size()];
    for (int i = 1; i < size(); i++) {
      Step step = outcome.sequence().steps().get(i - 1);
      left[i] = indexOf(step.left().max(step.right()));
      right[i] = indexOf(step.left().min(step.right()));
      depth[i] = step.depth();
      for (int operand : operands(i)) {
        userCount[operand]++;
        lastUser[operand] = i;
      }
    }
    outcome.goal().targets().forEach(target -> targets.set(indexOf(target)));
  }

  public int size() {
    return elements.size();
  }

  public int indexOf(BigInteger value) {
    return Collections.binarySearch(elements, value);
  }

  public BigInteger value(int element) {
    return elements.get(element);
  }

  /** Returns the larger operand. */
  public int left(int element) {
    return left[element];
  }

  public int right(int element) {
    return right[element];
  }

  /** Returns the distinct operands: none for the input, one for a squarer, else two. */
  int[] operands(int element) {
    if (element == 0) {
      return new int[0];
    }
    return isSquarer(element)
        ? new int[] {left[element]}
        : new int[] {left[element], right[element]};
  }

  public int depth(int element) {
    return depth[element];
  }

  public boolean isSquarer(int element) {
    return element > 0 && left[element] == right[element];
  }

  public boolean isTarget(int element) {
    return targets.get(element);
  }

  public int targetCount() {
    return targets.cardinality();
  }

  public boolean isShared(int element) {
    return userCount[element] > 1;
  }

  public boolean isAllOnes(int element) {
    return value(element).bitCount() == value(element).bitLength();
  }

  /** Returns whether the numbers are too long to read, so that displays fold and name them. */
  public boolean isLarge() {
    return isLarge(value(size() - 1));
  }

  public static boolean isLarge(BigInteger value) {
    return value.bitLength() > MOST_PLAIN_BITS;
  }

  /** Returns whether a squarer serves only as the larger operand of one later step. */
  public boolean isPassing(int element) {
    return isSquarer(element)
        && !isTarget(element)
        && userCount[element] == 1
        && left[lastUser[element]] == element;
  }

  /** Returns whether a squarer serves only the next squarer. */
  boolean isInsideRun(int element) {
    return isPassing(element) && isSquarer(lastUser[element]);
  }

  /** Returns a short name: the number, 2^k, 2^k − 1, or t and the number of its step. */
  public Span name(int element) {
    BigInteger value = value(element);
    if (!isLarge() || value.bitLength() <= MOST_FAMILIAR_BITS) {
      return Span.of(value);
    }
    if (isAllOnes(element)) {
      return Span.of(Span.raised(2, value.bitLength()), " − 1");
    }
    if (value.bitLength() <= MOST_DECIMAL_BITS) {
      return Span.of(value);
    }
    return value.bitCount() == 1 ? Span.raised(2, value.bitLength() - 1) : Span.of("t", element);
  }
}
