package org.addseq.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.circuit.Gate.Kind;
import org.addseq.core.Sequence;

/** Adds gates to those of a sequence, whose indices are their positions. */
final class NetlistBuilder {
  static final int INPUT = 0;

  private final List<Gate> gates = new ArrayList<>();
  private final List<Integer> depths = new ArrayList<>();

  NetlistBuilder(Sequence sequence) {
    for (int i = 0; i < sequence.size(); i++) {
      power(sequence.operands(i), sequence.value(i));
    }
  }

  List<Gate> gates() {
    return gates;
  }

  int depth(int gate) {
    return depths.get(gate);
  }

  /** Adds the product of two powers. */
  int power(int left, int right) {
    BigInteger exponent = gates.get(left).exponent().add(gates.get(right).exponent());
    return power(left == right ? List.of(left) : List.of(left, right), exponent);
  }

  private int power(List<Integer> operands, BigInteger exponent) {
    Kind kind =
        operands.isEmpty() ? Kind.INPUT : operands.size() == 1 ? Kind.SQUARE : Kind.MULTIPLY;
    return add(new Gate(kind, operands, exponent, Coefficient.ZERO));
  }

  int constant(Coefficient value) {
    return add(new Gate(Kind.CONSTANT, List.of(), BigInteger.ZERO, value));
  }

  int operator(Kind kind, int left, int right) {
    return add(new Gate(kind, List.of(left, right), BigInteger.ZERO, Coefficient.ZERO));
  }

  private int add(Gate gate) {
    gates.add(gate);
    depths.add(gate.isOperator() ? 1 + Math.max(depth(gate.left()), depth(gate.right())) : 0);
    return gates.size() - 1;
  }
}
