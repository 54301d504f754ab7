package org.addseq.circuit;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.addseq.circuit.Gate.Kind;
import org.addseq.core.Given;
import org.addseq.core.Sequence;

/** Adds gates to those of a sequence. With no given powers, its indices are their positions. */
final class NetlistBuilder {
  static final int INPUT = 0;

  private final List<Gate> gates = new ArrayList<>();
  private final int[] positions;

  NetlistBuilder(Sequence sequence) {
    this(sequence, List.of());
  }

  /** Makes an input for every given power, also for one that the sequence does not use. */
  NetlistBuilder(Sequence sequence, List<Given> given) {
    input(Given.ONE);
    Map<Given, Integer> inputs = new HashMap<>();
    given.forEach(power -> inputs.put(power, input(power)));
    positions = new int[sequence.size()];
    for (int i = 1; i < sequence.inputs(); i++) {
      positions[i] = requireNonNull(inputs.get(sequence.given().get(i - 1)));
    }
    for (int i = sequence.inputs(); i < sequence.size(); i++) {
      List<Integer> operands = sequence.operands(i).stream().map(this::position).toList();
      positions[i] =
          sequence.isSubtraction(i)
              ? add(Kind.DIVIDE, operands, sequence.value(i), Coefficient.ZERO)
              : power(operands, sequence.value(i));
    }
  }

  /** Returns the gate of an element of the sequence. */
  int position(int index) {
    return positions[index];
  }

  private int input(Given power) {
    return copy(
        new Gate(Kind.INPUT, List.of(), power.value(), Coefficient.ZERO, power.depth()), List.of());
  }

  /** Adds a gate of another netlist, on operands of this one. */
  int copy(Gate gate, List<Integer> operands) {
    if (gate.isOperator()) {
      return add(gate.kind(), operands, gate.exponent(), gate.constant());
    }
    gates.add(gate);
    return gates.size() - 1;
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
    Kind kind = operands.size() == 1 ? Kind.SQUARE : Kind.MULTIPLY;
    return add(kind, operands, exponent, Coefficient.ZERO);
  }

  int constant(Coefficient value) {
    return add(Kind.CONSTANT, List.of(), BigInteger.ZERO, value);
  }

  int operator(Kind kind, int left, int right) {
    return add(kind, List.of(left, right), BigInteger.ZERO, Coefficient.ZERO);
  }

  private int add(Kind kind, List<Integer> operands, BigInteger exponent, Coefficient constant) {
    int delay = Gate.isShift(kind, operands, gates) ? 0 : 1;
    int depth = delay + operands.stream().mapToInt(this::depth).max().orElse(-1);
    gates.add(new Gate(kind, operands, exponent, constant, depth));
    return gates.size() - 1;
  }
}
