package org.addseq.teach;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Step;

/** A game's position: the sums that a student has made so far, in the order of play. */
public record Board(Goal goal, Sequence made) {
  private static final int MOST_TARGETS = 20;
  private static final int LARGEST_TARGET = 100_000;

  /** Returns the position that holds only 1, or refuses a goal that nobody would click through. */
  public static Board start(Goal goal) {
    if (goal.targets().size() > MOST_TARGETS
        || goal.largest().compareTo(BigInteger.valueOf(LARGEST_TARGET)) > 0) {
      throw new IllegalArgumentException(
          "This is too large to play by hand: use at most %s targets of up to %s, or watch solve().animate()."
              .formatted(MOST_TARGETS, LARGEST_TARGET));
    }
    return new Board(goal, Sequence.EMPTY);
  }

  public List<BigInteger> numbers() {
    return IntStream.range(0, made.size()).mapToObj(made::value).toList();
  }

  public WrittenChain chain() {
    return new WrittenChain(goal, made);
  }

  public List<BigInteger> missingTargets() {
    return chain().missingTargets();
  }

  public boolean isFinished() {
    return missingTargets().isEmpty();
  }

  /** Returns why the numbers at two positions may not be added, if they may not. */
  public Optional<String> objection(int first, int second) {
    if (isFinished()) {
      return Optional.of("Every target is made already. Undo to try another way.");
    }
    Step step = plus(first, second).made.step(made.size());
    String sum = "%s + %s = %s".formatted(made.value(first), made.value(second), step.value());
    if (numbers().contains(step.value())) {
      return Optional.of(sum + " is there already, and can be used as often as you like.");
    }
    if (step.value().compareTo(goal.largest()) > 0) {
      return Optional.of(
          "%s is past %s, and adding never leads back down."
              .formatted(sum, Numbers.brief(goal.largest())));
    }
    if (step.depth() > goal.maxDepth()) {
      return Optional.of(
          "%s would have depth %s, and the limit is %s."
              .formatted(sum, step.depth(), goal.maxDepth()));
    }
    return Optional.empty();
  }

  /** Adds the numbers at two positions, to which there is no {@link #objection}. */
  public Board plus(int first, int second) {
    List<Operation> operations = operations(made.length());
    boolean inOrder = made.value(first).compareTo(made.value(second)) >= 0;
    operations.add(inOrder ? new Operation(first, second) : new Operation(second, first));
    return new Board(goal, new Sequence(operations));
  }

  /** Takes back the last move, if there is one. */
  public Board undone() {
    return new Board(goal, new Sequence(operations(made.length() - 1)));
  }

  private List<Operation> operations(int count) {
    List<Operation> operations = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      operations.add(new Operation(made.left(made.inputs() + i), made.right(made.inputs() + i)));
    }
    return operations;
  }
}
