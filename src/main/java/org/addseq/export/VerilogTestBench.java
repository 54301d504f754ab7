package org.addseq.export;

import static java.math.BigInteger.ONE;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.addseq.circuit.FixedPoint;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.PolynomialTerms;
import org.addseq.core.Interrupts;
import org.addseq.core.Version;

/**
 * Writes a test bench: a table with a row for each case, and a loop that feeds one row in each
 * cycle. The expected values come from the exponents or the terms, and not from the gates.
 */
public final class VerilogTestBench {
  private static final int CASES = 48;
  private static final int FEWEST_CASES = 4;
  private static final int MOST_NUMBERS = 5_000;

  /** The largest prime of 32 bits. Modulo 2^32, the high powers of an even x would all be 0. */
  private static final BigInteger PRIME = BigInteger.valueOf(4_294_967_291L);

  /** Far more bits after the point than any coefficient, exponent and format can use up. */
  private static final int EXACT_BITS = 2_048;

  private final VerilogModule module;
  private final Netlist netlist;
  private final Random random = new Random(1);

  private VerilogTestBench(VerilogModule module) {
    this.module = module;
    netlist = module.netlist();
  }

  public static String of(VerilogModule module) {
    VerilogTestBench bench = new VerilogTestBench(module);
    FixedPoint formats = module.fixedPoint();
    PolynomialTerms terms = module.netlist().polynomial();
    return formats == null || terms == null
        ? bench.forPowers()
        : bench.forPolynomial(terms, formats);
  }

  private String forPowers() {
    List<BigInteger> exponents = new ArrayList<>(List.of(ONE));
    netlist.given().forEach(power -> exponents.add(power.exponent()));
    netlist.outputs().forEach(output -> exponents.add(netlist.gate(output).exponent()));
    int count = Math.max(FEWEST_CASES, Math.min(CASES, MOST_NUMBERS / exponents.size()));
    List<List<BigInteger>> rows =
        inputs(BigInteger.ZERO, PRIME.subtract(ONE), count).stream()
            .map(x -> exponents.stream().map(exponent -> x.modPow(exponent, PRIME)).toList())
            .toList();
    return source(
        "A case has the inputs, then the exact outputs modulo the prime " + PRIME + ".",
        ".MODULUS(%s'd%s)".formatted(module.width(), PRIME),
        rows,
        0);
  }

  private String forPolynomial(PolynomialTerms terms, FixedPoint formats) {
    int fraction = formats.ports().fraction();
    int extra = EXACT_BITS - fraction;
    BigInteger error = FixedPoint.units(formats.error(), EXACT_BITS, RoundingMode.FLOOR);
    BigInteger limit = ONE.shiftLeft(module.width() - 1);
    List<List<BigInteger>> rows = new ArrayList<>();
    for (BigInteger x :
        inputs(formats.range().lowest(fraction), formats.range().highest(fraction), CASES)) {
      Interrupts.check();
      BigInteger exact = terms.valueInUnits(x.shiftLeft(extra), EXACT_BITS);
      BigInteger least = error.subtract(exact).shiftRight(extra).negate();
      BigInteger most = exact.add(error).shiftRight(extra);
      rows.add(List.of(x, least.max(limit.negate()), most.min(limit.subtract(ONE))));
    }
    return source(
        "A case has x, then the least and the most y within %s of the exact value, all times 2^%s."
            .formatted(FixedPoint.brief(formats.error()), fraction),
        ".FRACTION(" + fraction + ")",
        rows,
        1);
  }

  /** Returns both ends, the middle and random values between, or all if there are no more. */
  private Set<BigInteger> inputs(BigInteger low, BigInteger high, int count) {
    BigInteger size = high.subtract(low).add(ONE);
    Set<BigInteger> inputs = new TreeSet<>(List.of(low, high, low.add(high).shiftRight(1)));
    while (inputs.size() < size.min(BigInteger.valueOf(count)).intValue()) {
      inputs.add(low.add(new BigInteger(size.bitLength() + Long.SIZE, random).mod(size)));
    }
    return inputs;
  }

  /** An output's largest allowed value lies {@code span} columns after its least. */
  private String source(String legend, String parameter, List<List<BigInteger>> rows, int span) {
    String name = module.name();
    List<String> inputs = module.inputs();
    List<String> outputs = module.outputs();
    StringBuilder steps = new StringBuilder();
    for (int i = 0; i < inputs.size(); i++) {
      int late = module.pipelined() ? netlist.gate(i).depth() : 0;
      steps.append(
          "      %s = entry(cycle%s, %s);\n"
              .formatted(inputs.get(i), late == 0 ? "" : " - " + late, i));
    }
    steps.append("      #1;\n");
    for (int i = 0; i < outputs.size(); i++) {
      int column = inputs.size() + i;
      steps.append("      check(%s, %s, %s);\n".formatted(outputs.get(i), column, column + span));
    }
    Stream<String> ports =
        Stream.of(module.pipelined() ? List.of("clk") : List.<String>of(), inputs, outputs)
            .flatMap(List::stream)
            .map(port -> "." + port + "(" + port + ")");
    return "// Verilog generated by addseq %s\n".formatted(Version.current())
        + VerilogCode.comment("Tests the module %s, and prints PASS or FAIL.".formatted(name))
        + "// Run it with: iverilog %1$s.v %1$s_tb.v && vvp a.out\n".formatted(name)
        + VerilogCode.comment(legend)
        + """

        module %1$s_tb;
          localparam WIDTH = %2$s, LATENCY = %3$s, CASES = %4$s, COLUMNS = %5$s;
          reg [COLUMNS*WIDTH-1:0] cases [0:CASES-1];
          integer cycle, faults = 0;
        %6$s  reg %7$s %8$s;
          wire %7$s %9$s;

          %1$s #(.WIDTH(WIDTH), %10$s) tested (%11$s);

          function %7$s entry(input integer row, input integer column);
            entry = cases[row][(COLUMNS-1-column)*WIDTH +: WIDTH];
          endfunction

          task check(input %7$s value, input integer least, input integer most);
            reg %7$s low, high;
            if (cycle >= LATENCY) begin
              low = entry(cycle - LATENCY, least);
              high = entry(cycle - LATENCY, most);
              if ((value >= low && value <= high) !== 1'b1) begin
                faults = faults + 1;
                $display("case %%0d: %%0d is not in %%0d..%%0d", cycle - LATENCY, value, low, high);
              end
            end
          endtask

          initial begin
        %12$s
            for (cycle = 0; cycle < CASES + LATENCY; cycle = cycle + 1) begin
        %13$s%14$s    end
            if (faults == 0) $display("PASS");
            else $display("FAIL");
            $finish;
          end
        endmodule
        """
            .formatted(
                name,
                module.width(),
                module.latency(),
                rows.size(),
                rows.get(0).size(),
                module.pipelined() ? "  reg clk = 0;\n" : "",
                module.portType(),
                listed(inputs.stream()),
                listed(outputs.stream()),
                parameter,
                listed(ports),
                table(rows),
                steps,
                module.pipelined() ? "      clk = 1;\n      #1 clk = 0;\n" : "");
  }

  private String table(List<List<BigInteger>> rows) {
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      table.append(
          "    cases[%s] = {%s};\n".formatted(i, listed(rows.get(i).stream().map(this::literal))));
    }
    return table.toString();
  }

  private String literal(BigInteger value) {
    return (value.signum() < 0 ? "-" : "") + module.width() + "'d" + value.abs();
  }

  private static String listed(Stream<String> items) {
    return String.join("\n      ", GeneratedComments.wrapped(items.collect(joining(", "))));
  }
}
