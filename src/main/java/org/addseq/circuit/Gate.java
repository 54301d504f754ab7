package org.addseq.circuit;

import java.math.BigInteger;
import java.util.List;

/**
 * One node of a {@link Netlist}.
 *
 * @param kind what it computes
 * @param operands the positions of earlier gates
 * @param exponent the power of x that it makes, or 0 if it makes something else
 * @param constant the value of a constant, and 0 for every other kind
 * @param depth the most gates that lie in a row up to this one, shifts left out; a given power has
 *     its own
 */
public record Gate(
    Kind kind, List<Integer> operands, BigInteger exponent, Coefficient constant, int depth) {
  public enum Kind {
    /** x, or a given power. */
    INPUT,
    CONSTANT,
    /** One squarer, or in a folded netlist a run of them. */
    SQUARE,
    MULTIPLY,
    /** The left power over the right one: a step that subtracts. */
    DIVIDE,
    /** A product whose left operand is a constant. By a power of two, it is a shift. */
    SCALE,
    ADD,
    SUBTRACT
  }

  public int left() {
    return operands.get(0);
  }

  public int right() {
    return operands.get(operands.size() - 1);
  }

  /** Returns whether such a gate among these is a shift: mere wiring, with no cost or depth. */
  static boolean isShift(Kind kind, List<Integer> operands, List<Gate> gates) {
    return kind == Kind.SCALE && gates.get(operands.get(0)).constant().isPowerOfTwo();
  }

  public boolean isOperator() {
    return !operands.isEmpty();
  }
}
