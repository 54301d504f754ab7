package org.addseq.engine.ilp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Numbers;
import org.addseq.core.Phrase;
import org.addseq.core.Refusal;
import org.addseq.engine.ilp.LinearConstraint.Sense;

/**
 * The model of Abbas and Gustafsson, "Integer Linear Programming Modeling of Addition Sequences
 * With Additional Constraints for Evaluation of Power Terms": the one description that ojAlgo, the
 * exports and the display all read. For a largest target n it has about n²/4 variables and n²/2
 * constraints, or n² with a depth limit.
 *
 * <p>The variables are numbered x first, then y, then d. Constraints are made when they are asked
 * for, so a model itself takes no memory to speak of.
 */
public final class PaperModel {
  /** Keeps the text of either export well within a heap of 512 MB. */
  private static final BigInteger MOST_CONSTRAINTS = BigInteger.valueOf(600_000);

  private static final int[] DIFFERENCE = {1, -1};

  private final Goal goal;
  private final boolean cuts;
  private final int largest;

  /** A row of a family. It is about the element k and, unless i is 0, the pair (i, k − i). */
  record Constraint(ConstraintFamily family, int k, int i, LinearConstraint row) {
    String name() {
      return family.prefix() + "_" + (i == 0 ? k : i + "_" + (k - i));
    }
  }

  /** Describes the model, or refuses one that is too large to write out or has no meaning. */
  public PaperModel(Goal goal, boolean cuts) {
    PaperSolver.CAPABILITY.requireFeatures(goal, "The paper's model");
    // The cut is always counted, so that withCuts never refuses.
    BigInteger constraints = constraints(goal, true);
    if (constraints.compareTo(MOST_CONSTRAINTS) > 0) {
      throw Refusal.of(
          "The paper's model for the target %s has %s variables and %s constraints, and the limit is %s constraints: use targets below about %s, or %s without the model.",
          Numbers.brief(goal.largest()),
          Numbers.brief(variables(goal)),
          Numbers.brief(constraints),
          MOST_CONSTRAINTS,
          goal.limitsDepth() ? 770 : 1090,
          Phrase.inJava("solve()", "solve"));
    }
    this.goal = goal;
    this.cuts = cuts;
    largest = goal.largest().intValueExact();
  }

  private static BigInteger constraints(Goal goal, boolean cuts) {
    return Arrays.stream(ConstraintFamily.values())
        .map(family -> family.count(goal, cuts))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  public int constraints() {
    return constraints(goal, cuts).intValueExact();
  }

  private static BigInteger variables(Goal goal) {
    BigInteger n = goal.largest();
    return n.pow(2).shiftRight(2).add(goal.limitsDepth() ? n.shiftLeft(1) : n);
  }

  public Goal goal() {
    return goal;
  }

  public PaperModel withCuts(boolean newCuts) {
    return new PaperModel(goal, newCuts);
  }

  public boolean hasCuts() {
    return cuts;
  }

  public int count(ConstraintFamily family) {
    return family.count(goal, cuts).intValueExact();
  }

  public int variables() {
    return variables(goal).intValueExact();
  }

  /** Returns the number of x and y variables. The d variables, which follow, are continuous. */
  public int binaries() {
    return largest + pairsUpTo(largest);
  }

  /** Returns d_max. No sequence is as deep as its largest element, so a larger M gains nothing. */
  public int maxDepth() {
    return Math.min(goal.maxDepth(), largest - 1);
  }

  int x(int k) {
    return k - 1;
  }

  int y(int i, int j) {
    return largest + pairsUpTo(i + j - 1) + i - 1;
  }

  int d(int k) {
    return binaries() + k - 1;
  }

  private static int pairsUpTo(int sum) {
    return sum * sum / 4;
  }

  List<String> names() {
    List<String> names = new ArrayList<>(variables());
    IntStream.rangeClosed(1, largest).forEach(k -> names.add("x_" + k));
    forEachPair((i, j) -> names.add("y_" + i + "_" + j));
    if (goal.limitsDepth()) {
      IntStream.rangeClosed(1, largest).forEach(k -> names.add("d_" + k));
    }
    return names;
  }

  /** Returns every variable's range. The input has depth 0. */
  VariableBox box() {
    VariableBox box = new VariableBox(variables());
    for (int variable = 0; variable < box.size(); variable++) {
      box.upper[variable] = variable < binaries() ? 1 : variable == d(1) ? 0 : maxDepth();
    }
    return box;
  }

  /** Returns every variable's factor in the user's cost. */
  BigDecimal[] costs() {
    return costs(goal.weights().multiplier(), goal.weights().squarer());
  }

  BigDecimal[] costs(BigDecimal multiplier, BigDecimal squarer) {
    BigDecimal[] costs = new BigDecimal[variables()];
    Arrays.fill(costs, BigDecimal.ZERO);
    forEachPair((i, j) -> costs[y(i, j)] = i == j ? squarer : multiplier);
    return costs;
  }

  /** Visits the constraints, family by family. */
  void forEachConstraint(Consumer<Constraint> action) {
    for (ConstraintFamily family : ConstraintFamily.values()) {
      if (count(family) > 0) {
        forEachIndex(
            family, (k, i) -> action.accept(new Constraint(family, k, i, row(family, k, i))));
      }
    }
  }

  private void forEachIndex(ConstraintFamily family, PairAction action) {
    if (family.isPerPair()) {
      forEachPair((i, j) -> action.accept(i + j, i));
    } else if (family == ConstraintFamily.TARGET) {
      IntStream.concat(IntStream.of(1), goal.targets().stream().mapToInt(BigInteger::intValue))
          .distinct()
          .forEach(k -> action.accept(k, 0));
    } else {
      IntStream.rangeClosed(2, largest).forEach(k -> action.accept(k, 0));
    }
  }

  private LinearConstraint row(ConstraintFamily family, int k, int i) {
    int j = k - i;
    return switch (family) {
      case SUM -> LinearConstraint.sumAgainst(pairsOf(k), Sense.EQUAL, x(k));
      case USE_I -> atMost(DIFFERENCE, 0, y(i, j), x(i));
      case USE_J -> atMost(DIFFERENCE, 0, y(i, j), x(j));
      case TARGET -> LinearConstraint.sum(new int[] {x(k)}, Sense.EQUAL, 1);
      case CUT ->
          LinearConstraint.sum(
              IntStream.range((k + 1) / 2, k).map(this::x).toArray(), Sense.AT_LEAST, 1);
      case DEPTH_I -> deeper(i, k, y(i, j));
      case DEPTH_J -> deeper(j, k, y(i, j));
      case MAX_DEPTH -> atMost(new int[] {1, -maxDepth()}, 0, d(k), x(k));
      case MIN_DEPTH -> atMost(new int[] {Numbers.ceilLog2(k), -1}, 0, x(k), d(k));
    };
  }

  private int[] pairsOf(int k) {
    return IntStream.rangeClosed(1, k / 2).map(i -> y(i, k - i)).toArray();
  }

  /** Returns d_operand ≤ d_k + (1 − y)(d_max + 1) − 1, with the variables on the left. */
  private LinearConstraint deeper(int operand, int k, int y) {
    return atMost(new int[] {1, -1, maxDepth() + 1}, maxDepth(), d(operand), d(k), y);
  }

  private static LinearConstraint atMost(int[] factors, int limit, int... columns) {
    return new LinearConstraint(columns, factors, Sense.AT_MOST, limit);
  }

  /** Visits the paper's set P in the order of the y variables. */
  void forEachPair(PairAction action) {
    for (int k = 2; k <= largest; k++) {
      for (int i = 1; i <= k / 2; i++) {
        action.accept(i, k - i);
      }
    }
  }

  interface PairAction {
    void accept(int first, int second);
  }
}
