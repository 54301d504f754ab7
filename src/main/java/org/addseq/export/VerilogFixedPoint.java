package org.addseq.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.addseq.circuit.Coefficient;
import org.addseq.circuit.FixedPoint;
import org.addseq.circuit.FixedPoint.Format;

/** The arithmetic of a polynomial's module: signed fixed point, wider inside than at the ports. */
record VerilogFixedPoint(FixedPoint formats, Map<String, Coefficient> constants, boolean clocked)
    implements VerilogArithmetic {
  @Override
  public List<String> usage() {
    Format ports = formats.ports();
    return List.of(
        "x and y are signed, of WIDTH = %s bits with FRACTION = %s of them after the point."
            .formatted(ports.width(), ports.fraction()),
        "Range: x from %s. Outside it y may be wrong, and a simulation warns."
            .formatted(formats.range()),
        "Error bound: %s, at the x on the port. That covers the rounding of every coefficient, every product and y, and nothing overflows. With a real x first rounded to the nearest value of the port, the bound is %s."
            .formatted(
                FixedPoint.brief(formats.error()), FixedPoint.brief(formats.errorWithInput())),
        "Both hold with more bits before or after the point. With fewer, the module warns.");
  }

  @Override
  public String parameters() {
    return "parameter WIDTH = %s, parameter FRACTION = %s"
        .formatted(formats.ports().width(), formats.ports().fraction());
  }

  @Override
  public String wireType() {
    return "signed [INNER_WIDTH-1:0]";
  }

  @Override
  public String width() {
    return "INNER_WIDTH";
  }

  @Override
  public String operatorArguments() {
    return "INNER_WIDTH, INNER_FRACTION";
  }

  @Override
  public String operatorParameters() {
    return parameters();
  }

  @Override
  public String product(String product) {
    return """
          wire signed [2*WIDTH-1:0] product = %s;
          assign y = product[FRACTION +: WIDTH];
        """
        .formatted(product);
  }

  @Override
  public String result(String wire) {
    return wire + "[GUARD +: WIDTH]";
  }

  @Override
  public String opening() {
    Format ports = formats.ports();
    BigInteger one = BigInteger.ONE.shiftLeft(ports.fraction());
    Coefficient low = new Coefficient(formats.range().lowest(ports.fraction()), one);
    Coefficient high = new Coefficient(formats.range().highest(ports.fraction()), one);
    List<Coefficient> all = new ArrayList<>(List.of(low, high));
    all.addAll(constants.values());
    int bits =
        all.stream()
            .mapToInt(value -> value.numerator().abs().max(value.denominator()).bitLength())
            .max()
            .orElseThrow();
    StringBuilder text = new StringBuilder(innerFormat() + "\n" + conversions(bits) + "\n");
    constants.forEach(
        (name, value) -> text.append(constant(name, value, bits) + "  // " + value + "\n"));
    return text
        + """
          wire signed [INNER_WIDTH-1:0] x1 = inner(x);

        `ifndef SYNTHESIS
        %s
        %s
          always @(%s) if (inner(x) < LOW || inner(x) > HIGH)
            $display("Warning: in %%m, x is outside %s.");
        `endif

        """
            .formatted(
                constant("LOW", low, bits),
                constant("HIGH", high, bits),
                clocked ? "posedge clk" : "x",
                formats.range());
  }

  /** No test subtracts, since a design may pass unsigned parameters. */
  private String innerFormat() {
    Format ports = formats.ports();
    Format inner = formats.inner();
    return """
          // Inside, numbers have %1$s bits before the point and %2$s after it, or more if the ports grow.
          localparam INNER_FRACTION = (FRACTION > %4$s ? FRACTION : %4$s) + %5$s;
          localparam INNER_WIDTH = (WIDTH > FRACTION + %1$s ? WIDTH - FRACTION : %1$s) + INNER_FRACTION;
          localparam GUARD = INNER_FRACTION - FRACTION;
        """
            .formatted(
                inner.whole(),
                inner.fraction(),
                ports.whole(),
                ports.fraction(),
                inner.fraction() - ports.fraction())
        + VerilogArithmetic.warning(
            "WIDTH < FRACTION + %s || FRACTION < %s".formatted(ports.whole(), ports.fraction()),
            "the error bound needs %s bits before the point and %s after it"
                .formatted(ports.whole(), ports.fraction()));
  }

  /** Returns what gives x, and a fraction whose terms have so many bits, the inner format. */
  private static String conversions(int bits) {
    return """
          function signed [INNER_WIDTH-1:0] inner(input [WIDTH-1:0] port);
            inner = {{(INNER_WIDTH-WIDTH){port[WIDTH-1]}}, port} << GUARD;
          endfunction

          function [INNER_WIDTH-1:0] fixed(input [%1$s:0] top, input [%1$s:0] bottom);
            reg [INNER_WIDTH+%1$s:0] divisor, quotient;
            begin
              divisor = {{INNER_WIDTH{1'b0}}, bottom};
              quotient = (({{INNER_WIDTH{1'b0}}, top} << INNER_FRACTION) + (divisor >> 1)) / divisor;
              fixed = quotient[INNER_WIDTH-1:0];
            end
          endfunction
        """
        .formatted(bits - 1);
  }

  private String constant(String name, Coefficient value, int bits) {
    // A number with no size need not keep more than 32 bits.
    String size = bits < Integer.SIZE ? "" : bits + "'d";
    return "  localparam %s %s = %sfixed(%s, %s);"
        .formatted(
            wireType(),
            name,
            value.signum() < 0 ? "-" : "",
            size + value.numerator().abs(),
            size + value.denominator());
  }
}
