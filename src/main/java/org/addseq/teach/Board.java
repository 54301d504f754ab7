package org.addseq.teach;

import static java.util.Comparator.comparingInt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Step;

/** A game's position: the inputs, and the moves that a student has made, in the order of play. */
public record Board(Goal goal, Sequence made) {
  private static final int MOST_TARGETS = 20;
  private static final int LARGEST_TARGET = 100_000;

  /** Returns the position before any move, or refuses a goal that nobody would click through. */
  public static Board start(Goal goal) {
    if (goal.limitsTemporaries()) {
      throw new IllegalArgumentException(
          "The game does not allow for a limit on temporaries: leave that out, or use check(…).");
    }
    if (Math.max(goal.targets().size(), goal.given().size()) > MOST_TARGETS
        || goal.largest().compareTo(BigInteger.valueOf(LARGEST_TARGET)) > 0) {
      throw new IllegalArgumentException(
          "This is too large to play by hand: use at most %s targets of up to %s%s, or watch solve().animate()."
              .formatted(
                  MOST_TARGETS,
                  LARGEST_TARGET,
                  goal.given().isEmpty() ? "" : " and as few given powers"));
    }
    List<Given> inTime =
        goal.given().stream().filter(power -> power.depth() <= goal.maxDepth()).toList();
    return new Board(goal, new Sequence(inTime, List.of()));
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

  /** Returns why the numbers at two positions may not be joined so, if they may not. */
  public Optional<String> objection(int first, int second, boolean subtracts) {
    if (isFinished()) {
      return Optional.of("Every target is made already. Undo to try another way.");
    }
    Step step = after(first, second, subtracts).made.step(made.size());
    String sum =
        subtracts
            ? "%s − %s = %s".formatted(step.left(), step.right(), step.value())
            : "%s + %s = %s".formatted(made.value(first), made.value(second), step.value());
    if (step.value().signum() == 0) {
      return Optional.of(sum + ", and every exponent must be 1 or more.");
    }
    // Making a given power again can pay, where that is shallower.
    int copy = numbers().lastIndexOf(step.value());
    if (copy >= made.inputs() || (copy >= 0 && made.depth(copy) <= step.depth())) {
      return Optional.of(sum + " is there already, and can be used as often as you like.");
    }
    if (step.value().compareTo(goal.largest()) > 0 && !goal.hasOrder() && !goal.subtraction()) {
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

  /** Adds the numbers at two positions, or takes the smaller from the larger. */
  public Board after(int first, int second, boolean subtracts) {
    List<Operation> operations = new ArrayList<>(made.operations());
    boolean inOrder = made.value(first).compareTo(made.value(second)) >= 0;
    operations.add(new Operation(inOrder ? first : second, inOrder ? second : first, subtracts));
    return new Board(goal, new Sequence(made.given(), operations));
  }

  Board after(List<Step> moves) {
    Board board = this;
    for (Step move : moves) {
      board =
          board.after(
              board.position(move.left()), board.position(move.right()), move.isSubtraction());
    }
    return board;
  }

  /** A given power that was made again stands twice, and the deeper copy is of no use. */
  public int shallowestCopy(int position) {
    return position(made.value(position));
  }

  private int position(BigInteger value) {
    return IntStream.range(0, made.size())
        .filter(i -> made.value(i).equals(value))
        .boxed()
        .min(comparingInt((Integer i) -> made.depth(i)))
        .orElseThrow();
  }

  /** Takes back the last move, if there is one. */
  public Board undone() {
    return new Board(
        goal,
        new Sequence(made.given(), made.operations().subList(0, Math.max(0, made.length() - 1))));
  }
}
