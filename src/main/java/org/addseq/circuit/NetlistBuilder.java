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

  NetlistBuilder(Sequence sequence) {
    for (int i = 0; i < sequence.size(); i++) {
      power(sequence.operands(i), sequence.value(i));
    }
  }

  List<Gate> gates() {
    return gates;
  }

  int depth(int gate) {
    return gates.get(gate).depth();
  }

  /** Adds the product of two powers. */
  int power(int left, int right) {
    BigInteger exponent = gates.get(left).exponent().add(gates.get(right).exponent());
    return power(left == right ? List.of(left) : List.of(left, right), exponent);
  }

  private int power(List<Integer> operands, BigInteger exponent) {
    Kind kind =
        operands.isEmpty() ? Kind.INPUT : operands.size() == 1 ? Kind.SQUARE : Kind.MULTIPLY;
    return add(kind, operands, exponent, Coefficient.ZERO);
  }

  int constant(Coefficient value) {
    return add(Kind.CONSTANT, List.of(), BigInteger.ZERO, value);
  }

  int operator(Kind kind, int left, int right) {
    return add(kind, List.of(left, right), BigInteger.ZERO, Coefficient.ZERO);
  }

  int add(Kind kind, List<Integer> operands, BigInteger exponent, Coefficient constant) {
    int depth = 1 + operands.stream().mapToInt(this::depth).max().orElse(-1);
    gates.add(new Gate(kind, operands, exponent, constant, depth));
    return gates.size() - 1;
  }
}
