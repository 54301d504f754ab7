package org.addseq.view.diagram;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SquarerRuns;
import org.addseq.view.page.Span;

/** A sequence as displays need it: what its elements are used for, and their names. */
public final class Wiring {
  private static final int MOST_PLAIN_BITS = 32;
  private static final int MOST_DECIMAL_BITS = 20;
  private static final int MOST_FAMILIAR_BITS = 8;

  private final Sequence sequence;
  private final boolean large;
  private final int[] userCount;
  private final int[] runStarts;
  private final BitSet added = new BitSet();
  private final Map<Integer, List<BigInteger>> targets = new HashMap<>();

  public Wiring(Outcome outcome) {
    sequence = outcome.sequence();
    large = sequence.elements().stream().anyMatch(Wiring::isLarge);
    userCount = new int[size()];
    for (int i = sequence.inputs(); i < size(); i++) {
      userCount[sequence.left(i)]++;
      if (!sequence.isSquarer(i)) {
        userCount[sequence.right(i)]++;
        added.set(sequence.right(i));
      }
    }
    List<Integer> outputs = outcome.goal().outputs(sequence);
    for (int i = 0; i < outputs.size(); i++) {
      targets
          .computeIfAbsent(outputs.get(i), none -> new ArrayList<>(1))
          .add(outcome.goal().targets().get(i));
    }
    runStarts = SquarerRuns.fold(size(), sequence::operands, outputs);
  }

  public Sequence sequence() {
    return sequence;
  }

  public int size() {
    return sequence.size();
  }

  public boolean isTarget(int element) {
    return targets.containsKey(element);
  }

  /** Returns the targets that an element serves for: itself or, under an order, congruent ones. */
  public List<BigInteger> targetsOf(int element) {
    return targets.getOrDefault(element, List.of());
  }

  public boolean isInput(int element) {
    return element < sequence.inputs();
  }

  /** Returns the number of the step that makes an element, from 1 on. */
  public int stepNumber(int element) {
    return element - sequence.inputs() + 1;
  }

  public int targetCount() {
    return targets.size();
  }

  public boolean isShared(int element) {
    return userCount[element] > 1;
  }

  public boolean isAllOnes(int element) {
    return sequence.value(element).bitCount() == sequence.value(element).bitLength();
  }

  /** Returns whether the numbers are too long to read, so that displays fold and name them. */
  public boolean isLarge() {
    return large;
  }

  public static boolean isLarge(BigInteger value) {
    return value.bitLength() > MOST_PLAIN_BITS;
  }

  /** Returns whether a squarer serves only as the larger operand of one later step. */
  public boolean isPassing(int element) {
    return sequence.isSquarer(element)
        && !isTarget(element)
        && userCount[element] == 1
        && !added.get(element);
  }

  /** Returns the element or, if a run of squarers is folded over it, what the run starts from. */
  public int startOfRun(int element) {
    return large ? runStarts[element] : element;
  }

  /** Returns a short name: the number, 2^k, 2^k − 1, or t and the number of its step. */
  public Span name(int element) {
    BigInteger value = sequence.value(element);
    int familiar = isInput(element) ? Long.SIZE - 1 : MOST_FAMILIAR_BITS;
    if (!isLarge() || value.bitLength() <= familiar) {
      return Span.of(value);
    }
    if (isAllOnes(element)) {
      return Span.of(Span.raised(2, value.bitLength()), " − 1");
    }
    if (value.bitLength() <= MOST_DECIMAL_BITS || (isInput(element) && value.bitCount() > 1)) {
      return Span.of(value);
    }
    return value.bitCount() == 1
        ? Span.raised(2, value.bitLength() - 1)
        : Span.of("t", stepNumber(element));
  }

  /** Explains a {@link #name} that does not explain itself. */
  public static Optional<String> meaning(String name) {
    return name.startsWith("t")
        ? Optional.of(name + " is the result of step " + name.substring(1))
        : Optional.empty();
  }
}
