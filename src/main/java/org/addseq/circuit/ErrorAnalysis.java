package org.addseq.circuit;

import static org.addseq.circuit.Interval.productUp;
import static org.addseq.circuit.Interval.sumUp;

import java.util.Arrays;
import org.addseq.circuit.Gate.Kind;
import org.addseq.core.Interrupts;

/**
 * Bounds the values and the errors of a polynomial's circuit in fixed point, for x in a range.
 *
 * <p>Interval arithmetic, on the range cut into pieces, bounds each gate's exact value. Errors then
 * run forward. With u the weight of the last bit, a constant is off by at most u/2, a sum by its
 * operands' errors, and a product of a ± e and b ± f, rounded down, by |a|f + |b|e + ef + u. None
 * of these grows as u shrinks, so a bound holds for every longer fraction too.
 */
final class ErrorAnalysis {
  private static final int MOST_PIECES = 256;
  private static final int GATES_IN_ALL_PIECES = 100_000;

  private final Netlist netlist;
  private final int result;
  private final Interval[] constants;
  private final double[] magnitudes;
  private final Interval output;
  private final double slope;

  /**
   * What rounding does.
   *
   * @param error the most that the result is off by
   * @param largest the most that any wire holds, error included, if none overflows
   */
  record Rounding(double error, double largest) {}

  ErrorAnalysis(Netlist netlist, Interval range) {
    this.netlist = netlist;
    result = netlist.outputs().get(0);
    constants =
        netlist.gates().stream()
            .map(gate -> gate.kind() == Kind.CONSTANT ? Interval.around(gate.constant()) : range)
            .toArray(Interval[]::new);
    magnitudes = new double[constants.length];
    int pieces = Math.max(1, Math.min(MOST_PIECES, GATES_IN_ALL_PIECES / constants.length));
    Interval[] values = constants.clone();
    Interval[] slopes = new Interval[values.length];
    Interval outputs = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    double steepest = 0;
    double from = range.low();
    for (int piece = 1; piece <= pieces; piece++) {
      Interrupts.check();
      double step = (range.high() - range.low()) / pieces;
      double to = piece == pieces ? range.high() : range.low() + piece * step;
      values[0] = new Interval(Math.min(from, to), Math.max(from, to));
      run(values, slopes);
      Arrays.setAll(magnitudes, i -> Math.max(magnitudes[i], values[i].magnitude()));
      outputs = outputs.hull(values[result]);
      steepest = Math.max(steepest, slopes[result].magnitude());
      from = to;
    }
    output = outputs;
    slope = steepest;
  }

  /** Bounds each gate's value and its derivative by x. */
  private void run(Interval[] values, Interval[] slopes) {
    for (int i = 0; i < values.length; i++) {
      Gate gate = netlist.gate(i);
      if (!gate.isOperator()) {
        slopes[i] = gate.kind() == Kind.INPUT ? Interval.ONE : Interval.ZERO;
        continue;
      }
      int a = gate.left();
      int b = gate.right();
      switch (gate.kind()) {
        case ADD -> {
          values[i] = values[a].plus(values[b]);
          slopes[i] = slopes[a].plus(slopes[b]);
        }
        case SUBTRACT -> {
          values[i] = values[a].minus(values[b]);
          slopes[i] = slopes[a].minus(slopes[b]);
        }
        default -> {
          values[i] = values[a].times(values[b]);
          slopes[i] = slopes[a].times(values[b]).plus(values[a].times(slopes[b]));
        }
      }
    }
  }

  /** Returns bounds on the polynomial's exact value. */
  Interval output() {
    return output;
  }

  /** Returns a bound on the size of the polynomial's derivative. */
  double slope() {
    return slope;
  }

  /** Returns what rounding does with this many bits after the point, or more. */
  Rounding rounding(int fraction) {
    Interrupts.check();
    double unit = Math.scalb(1.0, -fraction);
    double[] errors = new double[magnitudes.length];
    double largest = 0;
    for (int i = 0; i < errors.length; i++) {
      Gate gate = netlist.gate(i);
      errors[i] =
          switch (gate.kind()) {
            case INPUT -> 0;
            case CONSTANT -> gate.constant().fitsFraction(fraction) ? 0 : unit / 2;
            case ADD, SUBTRACT -> sumUp(errors[gate.left()], errors[gate.right()]);
            default -> productError(gate, errors, unit);
          };
      largest = Math.max(largest, sumUp(magnitudes[i], errors[i]));
    }
    return new Rounding(errors[result], largest);
  }

  private double productError(Gate gate, double[] errors, double unit) {
    int a = gate.left();
    int b = gate.right();
    double carried = productUp(magnitudes[a], errors[b]);
    if (netlist.isShift(gate)) {
      return netlist.places(gate) > 0 ? carried : sumUp(carried, unit);
    }
    return sumUp(sumUp(carried, productUp(sumUp(magnitudes[b], errors[b]), errors[a])), unit);
  }
}
