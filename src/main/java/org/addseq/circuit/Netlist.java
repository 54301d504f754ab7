package org.addseq.circuit;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.addseq.circuit.Gate.Kind;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SquarerRuns;
import org.addseq.core.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A computation from x to some powers or to a polynomial: what every export is written from.
 *
 * @param gates x first, then every given power, ascending, and every gate after its operands
 * @param outputs the positions of the results: one for each target, or one for the polynomial.
 *     Under an order, targets may share one.
 * @param polynomial what the output is, or null if the outputs are powers
 * @param congruence what the outputs stand for under an order, or null if there is none
 */
public record Netlist(
    List<Gate> gates,
    List<Integer> outputs,
    @Nullable PolynomialTerms polynomial,
    @Nullable Congruence congruence) {
  /** The text of an export takes about 100 bytes for each step, and is copied as it is built. */
  private static final int MOST_STEPS = 200_000;

  /** Each output's exponent is congruent to its target modulo the order. */
  public record Congruence(List<BigInteger> targets, BigInteger order) {}

  public Netlist {
    gates = List.copyOf(gates);
    outputs = List.copyOf(outputs);
  }

  public static Netlist of(Outcome outcome) {
    if (outcome.sequence().length() > MOST_STEPS) {
      throw new IllegalArgumentException(
          "The sequence has %s steps and the limit for export is %s: split the targets into smaller sets."
              .formatted(outcome.sequence().length(), MOST_STEPS));
    }
    Goal goal = outcome.goal();
    NetlistBuilder builder = new NetlistBuilder(outcome.sequence(), goal.given());
    return new Netlist(
        builder.gates(),
        goal.outputs(outcome.sequence()).stream().map(builder::position).toList(),
        null,
        goal.hasOrder() ? new Congruence(goal.targets(), goal.order()) : null);
  }

  /** Returns the inputs other than x. Their positions start at 1. */
  public List<Gate> given() {
    return gates.stream().skip(1).takeWhile(gate -> gate.kind() == Kind.INPUT).toList();
  }

  /** Returns the positions of the gates that are no output and that no gate reads. */
  public BitSet idle() {
    BitSet idle = new BitSet();
    idle.set(0, gates.size());
    gates.forEach(gate -> gate.operands().forEach(idle::clear));
    outputs.forEach(idle::clear);
    return idle;
  }

  public Gate gate(int position) {
    return gates.get(position);
  }

  public int count(Kind kind) {
    return (int) gates.stream().filter(gate -> gate.kind() == kind).count();
  }

  public int adders() {
    return count(Kind.ADD) + count(Kind.SUBTRACT);
  }

  public boolean isShift(Gate gate) {
    return Gate.isShift(gate.kind(), gate.operands(), gates);
  }

  /** Returns how far a shift moves its operand to the left, which is negative for the right. */
  public int places(Gate shift) {
    Coefficient factor = gate(shift.left()).constant();
    return factor.numerator().bitLength() - factor.denominator().bitLength();
  }

  public int shifts() {
    return (int) gates.stream().filter(this::isShift).count();
  }

  /** Returns the operators that have a cost. A product by a constant is a multiplier or a shift. */
  public Tally tally() {
    return new Tally(
        count(Kind.MULTIPLY) + count(Kind.SCALE) - shifts(),
        count(Kind.SQUARE),
        count(Kind.DIVIDE));
  }

  /** Returns the depth at which the last power of x is ready. */
  public int depthOfPowers() {
    return gates.stream()
        .filter(gate -> gate.exponent().signum() > 0)
        .mapToInt(Gate::depth)
        .max()
        .orElseThrow();
  }

  /** Returns the most operators that lie in a row, shifts left out. */
  public int depth() {
    return outputs.stream().mapToInt(output -> gate(output).depth()).max().orElse(0);
  }

  /** Returns how many operators a gate stands for: more than one for a run of squarers. */
  public int times(Gate gate) {
    return gate.kind() == Kind.SQUARE
        ? gate.exponent().bitLength() - gate(gate.left()).exponent().bitLength()
        : 1;
  }

  /** Returns the same computation with one gate for each run of squarers that nothing else taps. */
  public Netlist folded() {
    int[] starts = SquarerRuns.fold(gates.size(), i -> gate(i).operands(), outputs);
    int[] moved = new int[starts.length];
    NetlistBuilder kept = new NetlistBuilder(Sequence.EMPTY);
    for (int i = 1; i < starts.length; i++) {
      Gate gate = gate(i);
      List<Integer> operands = gate.operands().stream().map(old -> moved[starts[old]]).toList();
      if (starts[i] == i) {
        moved[i] = kept.copy(gate, operands);
      }
    }
    return new Netlist(
        kept.gates(), outputs.stream().map(old -> moved[old]).toList(), polynomial, congruence);
  }

  /** Returns the first output in floating point, rounded gate by gate as exported code does it. */
  public DoubleUnaryOperator inDoubles() {
    double[] constants =
        gates.stream().mapToDouble(gate -> gate.constant().doubleValue()).toArray();
    return x -> {
      double[] values = constants.clone();
      for (int i = 0; i < values.length; i++) {
        Gate gate = gate(i);
        values[i] =
            switch (gate.kind()) {
              case INPUT -> i == 0 ? x : Math.pow(x, gate.exponent().doubleValue());
              case CONSTANT -> values[i];
              case SQUARE, MULTIPLY, SCALE -> values[gate.left()] * values[gate.right()];
              case DIVIDE -> values[gate.left()] / values[gate.right()];
              case ADD -> values[gate.left()] + values[gate.right()];
              case SUBTRACT -> values[gate.left()] - values[gate.right()];
            };
      }
      return values[outputs.get(0)];
    };
  }
}
