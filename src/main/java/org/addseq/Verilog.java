package org.addseq;

import static org.addseq.core.Arguments.given;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.addseq.circuit.FixedPoint;
import org.addseq.circuit.FixedPoint.Range;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.WordLengths;
import org.addseq.export.VerilogCode;
import org.addseq.export.VerilogModule;
import org.addseq.export.VerilogNames;
import org.addseq.export.VerilogTestBench;
import org.addseq.view.Output;
import org.addseq.view.Presentable;
import org.addseq.view.result.VerilogView;
import org.jspecify.annotations.Nullable;

/**
 * A circuit as a Verilog module: powers modulo a number, or a polynomial in signed fixed point with
 * a proven error bound. It never changes: each option returns a new module.
 *
 * <pre>{@code
 * polynomial("x - x^3/6").verilog().named("sine").range(-1, 1).tolerance(1e-4).pipelined()
 * }</pre>
 */
public final class Verilog extends Presentable {
  private final Netlist netlist;
  private final String name;
  private final boolean pipelined;
  private final @Nullable Range range;
  private final @Nullable BigDecimal tolerance;

  Verilog(Netlist netlist) {
    this(netlist, netlist.polynomial() == null ? "powers" : "polynomial", false, null, null);
    if (netlist.count(Gate.Kind.DIVIDE) > 0) {
      throw new IllegalArgumentException(
          "This sequence subtracts, and the Verilog module's products modulo a number have no division in general: use another language, or solve without subtraction.");
    }
  }

  private Verilog(
      Netlist netlist,
      String name,
      boolean pipelined,
      @Nullable Range range,
      @Nullable BigDecimal tolerance) {
    this.netlist = netlist;
    this.name = name;
    this.pipelined = pipelined;
    this.range = range;
    this.tolerance = tolerance;
  }

  /**
   * Names the module, and its helpers after it, so that several can live in one design. The default
   * is {@code powers} or {@code polynomial}.
   *
   * <pre>{@code
   * sequence(3).solve().verilog().named("cube")
   * }</pre>
   */
  public Verilog named(String name) {
    String checked = VerilogNames.checked(given(name, "The name is null: try named(\"sine\")."));
    return new Verilog(netlist, checked, pipelined, range, tolerance);
  }

  /**
   * Puts registers after every level, and adds the input {@code clk}. The module then takes a new x
   * in every cycle, and its latency in cycles is the circuit's depth.
   *
   * <pre>{@code
   * sequence(23, 41, 67).solve().verilog().pipelined()
   * }</pre>
   */
  public Verilog pipelined() {
    return new Verilog(netlist, name, true, range, tolerance);
  }

  /**
   * States the values that a polynomial's x takes, both ends included. That decides the bits before
   * the point. The default is as wide a range around 0 as ports of 32 bits serve.
   *
   * <pre>{@code
   * polynomial("x - x^3/6").verilog().range(-1, 1)
   * }</pre>
   */
  public Verilog range(double low, double high) {
    requirePolynomial("range");
    if (!(Double.isFinite(low) && Double.isFinite(high) && low < high)) {
      throw new IllegalArgumentException(
          "A range runs from a finite number to a larger one, not from %s to %s: try range(-1, 1)."
              .formatted(low, high));
    }
    Range stated = new Range(BigDecimal.valueOf(low), BigDecimal.valueOf(high));
    return new Verilog(netlist, name, pipelined, stated, tolerance);
  }

  /**
   * States the most that y may differ from the polynomial's exact value, the rounding of x to its
   * port included. That decides the bits after the point. The default is 16 of them.
   *
   * <pre>{@code
   * polynomial("x - x^3/6").verilog().range(-1, 1).tolerance(1e-6)
   * }</pre>
   */
  public Verilog tolerance(double error) {
    requirePolynomial("tolerance");
    if (!(error > 0 && Double.isFinite(error))) {
      throw new IllegalArgumentException(
          "A tolerance is a finite number above 0, not %s: try tolerance(1e-4).".formatted(error));
    }
    return new Verilog(netlist, name, pipelined, range, BigDecimal.valueOf(error));
  }

  /**
   * Returns the text of the module, ready to be written to a file.
   *
   * @throws IllegalArgumentException if the range and tolerance need more than 256 bits
   */
  public String source() {
    return VerilogCode.of(module());
  }

  /**
   * Returns the text of a test bench, which compares the module with exact values and prints PASS
   * or FAIL.
   *
   * <pre>{@code
   * sequence(3).solve().verilog().testBench()
   * }</pre>
   */
  public String testBench() {
    return VerilogTestBench.of(module());
  }

  private void requirePolynomial(String option) {
    if (netlist.polynomial() == null) {
      throw new IllegalArgumentException(
          "Powers are exact modulo a number, so they have no %s: set WIDTH and MODULUS in your design, or use polynomial(\"x^3\").verilog() for fixed point."
              .formatted(option));
    }
  }

  private VerilogModule module() {
    FixedPoint formats =
        netlist.polynomial() == null ? null : WordLengths.choose(netlist, range, tolerance);
    return new VerilogModule(netlist, name, pipelined, formats);
  }

  @Override
  protected void present(Consumer<Output> screen) {
    VerilogModule module = module();
    new VerilogView(name, pipelined, netlist.depth(), module.fixedPoint(), range == null)
        .show(VerilogCode.of(module), screen);
  }

  /** Names the module. {@link #source} gives its text. */
  @Override
  public String toString() {
    return "Verilog module %s%s; source() gives its text."
        .formatted(name, pipelined ? ", pipelined" : "");
  }
}
