package org.addseq.circuit;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.addseq.circuit.Gate.Kind;
import org.addseq.core.Sequence;
import org.addseq.core.Step;

/** Adds gates to a netlist that starts with the input. Each method returns positions of gates. */
final class NetlistBuilder {
  static final int INPUT = 0;

  private final List<Gate> gates = new ArrayList<>();
  private final List<Integer> depths = new ArrayList<>();

  NetlistBuilder() {
    add(new Gate(Kind.INPUT, List.of(), BigInteger.ONE, Coefficient.ZERO));
  }

  List<Gate> gates() {
    return gates;
  }

  int depth(int gate) {
    return depths.get(gate);
  }

  /** Adds a sequence, and returns the gate of each wanted exponent; for 0, that is the input. */
  List<Integer> powers(Sequence sequence, List<BigInteger> wanted) {
    Map<BigInteger, Integer> made = new HashMap<>(Map.of(BigInteger.ONE, INPUT));
    for (Step step : sequence.steps()) {
      int left = requireNonNull(made.get(step.left()));
      made.put(step.value(), power(left, requireNonNull(made.get(step.right())), step.value()));
    }
    return wanted.stream().map(n -> n.signum() == 0 ? INPUT : requireNonNull(made.get(n))).toList();
  }

  /** Adds the product of two powers. */
  int power(int left, int right) {
    return power(left, right, gates.get(left).exponent().add(gates.get(right).exponent()));
  }

  private int power(int left, int right, BigInteger exponent) {
    return add(
        left == right
            ? new Gate(Kind.SQUARE, List.of(left), exponent, Coefficient.ZERO)
            : new Gate(Kind.MULTIPLY, List.of(left, right), exponent, Coefficient.ZERO));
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
