package org.addseq.engine.forward;

import static org.addseq.engine.forward.Operators.KINDS;

import java.math.BigDecimal;
import java.util.Arrays;
import org.addseq.core.Tally;
import org.addseq.core.Weights;

/**
 * The tallies that a search accepts. For each count of the two dearer operators it works out, once
 * and exactly, how many of the cheapest fit, so no cost is ever rounded.
 */
final class Budget {
  static final int ANY_LENGTH = 1 << 20;
  private static final int UNKNOWN = -2;

  private final Weights weights;
  private final Operators operators;
  private final BigDecimal cost;
  private final int longestAtThatCost;
  private final int longest;
  private final int rowKind;
  private final int columnKind;
  private int[][] mostCheapest = new int[0][];

  private Budget(Weights weights, Tally limit, int longestAtThatCost, int longest) {
    this.weights = weights;
    operators = new Operators(weights);
    cost = weights.cost(limit);
    this.longestAtThatCost = longestAtThatCost;
    this.longest = longest;
    rowKind = (operators.cheapest + 1) % KINDS;
    columnKind = (operators.cheapest + 2) % KINDS;
  }

  /** Accepts what ranks before the limit and has at most so many steps. */
  static Budget before(Weights weights, Tally limit, int longest) {
    return new Budget(weights, limit, limit.length() - 1, longest);
  }

  /** Accepts what ties with an optimum. */
  static Budget tying(Weights weights, Tally optimum) {
    return new Budget(weights, optimum, optimum.length(), optimum.length());
  }

  Budget before(Tally lower) {
    return before(weights, lower, longest);
  }

  /**
   * Returns the most steps that can follow those counted, if some of them are binary, or a negative
   * number if those alone are too many.
   */
  int room(int[] counts, int length, int binaries) {
    counts[operators.cheapestBinary] += binaries;
    int spare = mostCheapest(counts[rowKind], counts[columnKind]) - counts[operators.cheapest];
    counts[operators.cheapestBinary] -= binaries;
    spare = Math.min(spare, longest - length - binaries);
    return spare < 0 ? -1 : spare + binaries;
  }

  private int mostCheapest(int row, int column) {
    if (row >= mostCheapest.length
        || column >= mostCheapest[row].length
        || mostCheapest[row][column] == UNKNOWN) {
      makeSpace(row, column);
      mostCheapest[row][column] = compute(row, column);
    }
    return mostCheapest[row][column];
  }

  private void makeSpace(int row, int column) {
    int rows = mostCheapest.length;
    if (row >= rows) {
      mostCheapest = Arrays.copyOf(mostCheapest, 2 * row + 1);
      Arrays.fill(mostCheapest, rows, mostCheapest.length, new int[0]);
    }
    int columns = mostCheapest[row].length;
    if (column >= columns) {
      mostCheapest[row] = Arrays.copyOf(mostCheapest[row], 2 * column + 1);
      Arrays.fill(mostCheapest[row], columns, 2 * column + 1, UNKNOWN);
    }
  }

  private int compute(int row, int column) {
    BigDecimal left =
        cost.subtract(operators.cost(rowKind).multiply(BigDecimal.valueOf(row)))
            .subtract(operators.cost(columnKind).multiply(BigDecimal.valueOf(column)));
    BigDecimal each = operators.cost(operators.cheapest);
    int onATie = longestAtThatCost - row - column;
    if (left.signum() < 0) {
      return -1;
    }
    if (left.compareTo(each.multiply(BigDecimal.valueOf(ANY_LENGTH))) > 0) {
      return ANY_LENGTH;
    }
    if (each.signum() == 0) {
      return Math.max(-1, onATie);
    }
    BigDecimal[] division = left.divideAndRemainder(each);
    int count = division[0].intValueExact();
    return division[1].signum() == 0 && count > onATie ? count - 1 : count;
  }
}
