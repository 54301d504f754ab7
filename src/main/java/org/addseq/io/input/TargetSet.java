package org.addseq.io.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Numbers;
import org.jspecify.annotations.Nullable;

/** Gathers the targets of one input, and stops at the first that is wrong or one too many. */
final class TargetSet {
  private final Set<BigInteger> targets = new HashSet<>();
  private final Calculator calculator = new Calculator();

  /** The elements in the order written, if the input is a chain. */
  private @Nullable List<BigInteger> chain;

  /** The letter of the powers, such as x, or 0 before the first. */
  private char base;

  /** The last target, unless a range gave it. */
  private @Nullable BigInteger previous;

  static TargetSet forChain() {
    TargetSet set = new TargetSet();
    set.chain = new ArrayList<>();
    return set;
  }

  boolean isChain() {
    return chain != null;
  }

  List<BigInteger> inOrder() {
    return List.copyOf(Objects.requireNonNull(chain));
  }

  /** Returns the calculator that all parts of the input share, with its one budget. */
  Calculator calculator() {
    return calculator;
  }

  /** Returns whether every power so far has been one of this letter. */
  boolean keepsToBase(char letter) {
    base = base == 0 ? letter : base;
    return base == letter;
  }

  /** Returns whether a number comes after a single target, and not as its successor. */
  boolean jumpsTo(BigInteger number) {
    return previous != null && !previous.add(BigInteger.ONE).equals(number);
  }

  void add(BigInteger target, Supplier<String> source) {
    previous = target;
    if (target.signum() <= 0) {
      throw notPositive(target, source.get());
    }
    // A chain may subtract from just above the largest target.
    if (target.bitLength() > Limits.BITS + (chain == null ? 0 : 1)) {
      throw Numeral.tooLarge(source.get());
    }
    if (chain != null && chain.add(target) && chain.size() > Limits.WRITTEN_ELEMENTS) {
      throw new InputMistake(
          source.get(),
          "goes past the limit of " + Limits.WRITTEN_ELEMENTS + " elements: check a shorter chain");
    }
    if (targets.add(target) && chain == null && targets.size() > Limits.TARGETS) {
      throw tooMany(source.get());
    }
  }

  void addRange(BigInteger first, BigInteger last, BigInteger step, Supplier<String> source) {
    if (first.compareTo(last) > 0) {
      throw new InputMistake(
          source.get(), "runs backwards: put the smaller end first, as in 1..20");
    }
    if (step.signum() <= 0) {
      throw new InputMistake(
          source.get(), "never reaches its end: use a step of 1 or more, as in 3..15 step 2");
    }
    if (last.subtract(first).divide(step).compareTo(BigInteger.valueOf(Limits.TARGETS)) >= 0) {
      throw tooMany(source.get());
    }
    for (BigInteger n = first; n.compareTo(last) <= 0; n = n.add(step)) {
      add(calculator.counted(n, source), source);
    }
    previous = null;
  }

  boolean isEmpty() {
    return targets.isEmpty();
  }

  List<BigInteger> values() {
    return List.copyOf(targets);
  }

  Goal toGoal() {
    return Goal.of(targets);
  }

  private InputMistake notPositive(BigInteger target, String source) {
    if (source.matches("[1-9]\\d{0,8} ?- ?\\d{1,9}")) {
      return new InputMistake(
          source,
          "can be the difference %s, which is no target, or a range: write %s for the range"
              .formatted(target, source.replaceAll(" ?- ?", "..")));
    }
    if (target.signum() == 0
        && (source.startsWith("0x") || targets.stream().anyMatch(n -> n.bitLength() > 28))) {
      return new InputMistake(
          source,
          "is zero, which can be a limb but no target: use targets of 1 or more, or write limbs as le64[…] with the lowest first or be64[…] with the highest first");
    }
    String value = Numbers.brief(target);
    return new InputMistake(
        source,
        (source.equals(value) ? "is" : "is " + value + ", which is")
            + " not an exponent that multiplying x by itself gives: use targets of 1 or more");
  }

  private static InputMistake tooMany(String source) {
    return new InputMistake(
        source,
        "goes past the limit of " + Limits.TARGETS + " targets: split them into smaller sets");
  }
}
