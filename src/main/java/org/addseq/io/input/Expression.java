package org.addseq.io.input;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/**
 * Arithmetic that is read but not yet done, since a later "mod" changes what 1/5 means. Each source
 * gives the text to quote in a message.
 */
sealed interface Expression {
  record Constant(BigInteger value) implements Expression {}

  /** Operations from left to right. As a list, a long sum does not nest. */
  record Series(Expression first, List<Operation> operations) implements Expression {}

  record Reduction(Expression operand, Expression modulus, Supplier<String> source)
      implements Expression {}

  record Operation(Operator operator, Expression operand, Supplier<String> source) {}

  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    EXACT_QUOTIENT,
    FLOOR_QUOTIENT,
    REMAINDER,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    POWER
  }
}
