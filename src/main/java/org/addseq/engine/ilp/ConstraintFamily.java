package org.addseq.engine.ilp;

import java.math.BigInteger;
import java.util.Locale;
import org.addseq.core.Goal;

/** The kinds of constraint in the paper's model, in the paper's order. */
public enum ConstraintFamily {
  SUM,
  USE_I,
  USE_J,
  TARGET,
  CUT,
  DEPTH_I,
  DEPTH_J,
  MAX_DEPTH,
  MIN_DEPTH;

  /** Returns how the names of these constraints start. */
  public String prefix() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether there is a constraint for each pair, and not one for each element. */
  boolean isPerPair() {
    return this == USE_I || this == USE_J || this == DEPTH_I || this == DEPTH_J;
  }

  /** Returns how many of these a model has, without building it. */
  BigInteger count(Goal goal, boolean cuts) {
    BigInteger sums = goal.largest().subtract(BigInteger.ONE);
    BigInteger all = isPerPair() ? goal.largest().pow(2).shiftRight(2) : sums;
    boolean holdsOne = goal.targets().get(0).equals(BigInteger.ONE);
    return switch (this) {
      case SUM, USE_I, USE_J -> all;
      case TARGET -> BigInteger.valueOf(goal.targets().size() + (holdsOne ? 0L : 1L));
      case CUT -> cuts ? all : BigInteger.ZERO;
      case DEPTH_I, DEPTH_J, MAX_DEPTH, MIN_DEPTH -> goal.limitsDepth() ? all : BigInteger.ZERO;
    };
  }
}
