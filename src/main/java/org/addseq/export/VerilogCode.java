package org.addseq.export;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.addseq.circuit.Coefficient;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Netlist;

/**
 * Writes a combinational Verilog-2005 module, with one instance for each multiplier and squarer.
 */
public final class VerilogCode {
  private static final int FRACTION_BITS = 16;

  private final Netlist netlist;
  private final boolean fixedPoint;
  private final String module;
  private final String bus;
  private final int inputs;

  /**
   * The rank of each gate whose wire is an output port. Under an order there are none: targets may
   * share a gate, so the ports are wires of their own.
   */
  private final Map<Integer, Integer> ports = new HashMap<>();

  public VerilogCode(Netlist netlist) {
    if (netlist.count(Gate.Kind.DIVIDE) > 0) {
      throw new IllegalArgumentException(
          "This sequence subtracts, and the Verilog module's products modulo a number have no division in general: use another language, or solve without subtraction.");
    }
    this.netlist = netlist;
    fixedPoint = netlist.polynomial() != null;
    module = fixedPoint ? "polynomial" : "powers";
    bus = fixedPoint ? "signed [WIDTH-1:0]" : "[WIDTH-1:0]";
    inputs = 1 + netlist.given().size();
    if (!fixedPoint && netlist.congruence() == null) {
      netlist.outputs().forEach(output -> ports.put(output, ports.size()));
    }
  }

  public String source() {
    String usage =
        fixedPoint
            ? "Numbers are signed, of WIDTH bits with FRACTION of them after the point. Products are rounded down, and overflow wraps around."
            : "Products are taken modulo MODULUS, or modulo 2^WIDTH if that is 0. For another product, edit the last two modules.";
    if (netlist.congruence() != null) {
      usage += " Choose a MODULUS that has the order: 2^WIDTH need not.";
    }
    if (netlist.given().stream().anyMatch(power -> power.depth() > 0)) {
      usage +=
          " No input is delayed here: a given power's depth is when its source is taken to settle.";
    }
    List<String> outputs =
        IntStream.range(0, netlist.outputs().size()).mapToObj(this::port).toList();
    return GeneratedComments.header("//", "Verilog", netlist, usage)
        + module(
            module, IntStream.range(0, inputs).mapToObj(this::operand).toList(), outputs, body())
        + module(module + "_multiplier", List.of("a", "b"), List.of("y"), product("a * b"))
        + module(module + "_squarer", List.of("a"), List.of("y"), product("a * a"));
  }

  private String port(int rank) {
    if (ports.isEmpty()) {
      return fixedPoint ? "y" : "y" + rank;
    }
    return wire(netlist.outputs().get(rank));
  }

  private String module(String name, List<String> in, List<String> out, String body) {
    return "\nmodule %s #(parameter WIDTH = %s, parameter %s) (\n%s,\n%s\n);\n%sendmodule\n"
        .formatted(
            name,
            defaultWidth(),
            fixedPoint ? "FRACTION = " + FRACTION_BITS : "[WIDTH-1:0] MODULUS = 0",
            portList("input ", in),
            portList("output", out),
            body);
  }

  private String portList(String direction, List<String> names) {
    return names.stream()
        .map(name -> "  " + direction + " wire " + bus + " " + name)
        .collect(joining(",\n"));
  }

  /** Returns 32, or the next multiple of it that holds the largest coefficient. */
  private int defaultWidth() {
    int wholeBits = mostBits(c -> c.numerator().abs().divide(c.denominator()));
    return Integer.SIZE * (1 + (wholeBits + FRACTION_BITS) / Integer.SIZE);
  }

  private int mostBits(Function<Coefficient, BigInteger> partOfConstant) {
    return netlist.gates().stream()
        .map(Gate::constant)
        .map(partOfConstant)
        .mapToInt(BigInteger::bitLength)
        .max()
        .orElseThrow();
  }

  private String product(String product) {
    String result =
        fixedPoint ? "product >>> FRACTION" : "MODULUS == 0 ? product : product % MODULUS";
    return "  wire %s[2*WIDTH-1:0] product = %s;\n  assign y = %s;\n"
        .formatted(fixedPoint ? "signed " : "", product, result);
  }

  private String body() {
    StringBuilder declarations = new StringBuilder(fixedPoint ? fixedFunction() : "");
    StringBuilder wires = new StringBuilder();
    StringBuilder logic = new StringBuilder();
    for (int i = 0; i < netlist.gates().size(); i++) {
      Gate gate = netlist.gate(i);
      if (gate.isOperator()) {
        wires.append(ports.containsKey(i) ? "" : (wires.isEmpty() ? "" : ", ") + wire(i));
        logic.append("  %s  // depth %s\n".formatted(operator(i), gate.depth()));
      } else if (gate.kind() == Gate.Kind.CONSTANT) {
        declarations.append(constant(wire(i), gate.constant()));
      } else if (ports.containsKey(i)) {
        logic.append(assignment(wire(i), i));
      }
    }
    for (int rank = 0; ports.isEmpty() && rank < netlist.outputs().size(); rank++) {
      logic.append(assignment(port(rank), netlist.outputs().get(rank)));
    }
    if (!wires.isEmpty()) {
      String names = String.join("\n    ", GeneratedComments.wrapped(wires.toString()));
      declarations.append("  wire %s %s;\n\n".formatted(bus, names));
    }
    return declarations.toString() + logic;
  }

  private String assignment(String port, int position) {
    return "  assign " + port + " = " + operand(position) + ";\n";
  }

  private String operator(int position) {
    Gate gate = netlist.gate(position);
    List<String> operands = gate.operands().stream().map(this::operand).toList();
    String result = wire(position);
    return switch (gate.kind()) {
      case ADD -> "assign %s = %s;".formatted(result, String.join(" + ", operands));
      case SUBTRACT -> "assign %s = %s;".formatted(result, String.join(" - ", operands));
      default ->
          "%s_%s #(WIDTH, %s) make_%s (%s, %s);"
              .formatted(
                  module,
                  operands.size() == 1 ? "squarer   " : "multiplier",
                  fixedPoint ? "FRACTION" : "MODULUS",
                  result,
                  String.join(", ", operands),
                  result);
    };
  }

  /** Returns a function that rounds a fraction to fixed point, however wide its terms are. */
  private String fixedFunction() {
    int bits = mostBits(c -> c.numerator().abs().max(c.denominator()));
    return netlist.count(Gate.Kind.CONSTANT) == 0
        ? ""
        : """
            function [WIDTH-1:0] fixed(input [FRACTION+%1$s:0] top, input [FRACTION+%1$s:0] bottom);
              fixed = ((top << FRACTION) + bottom / 2) / bottom;
            endfunction

          """
            .formatted(bits);
  }

  private String constant(String name, Coefficient value) {
    return "  localparam %s %s = %sfixed(%s, %s);  // %s\n"
        .formatted(
            bus,
            name,
            value.signum() < 0 ? "-" : "",
            number(value.numerator().abs()),
            number(value.denominator()),
            value);
  }

  /** A number with no size need not keep more than 32 bits. */
  private static String number(BigInteger value) {
    return (value.bitLength() < Integer.SIZE ? "" : value.bitLength() + "'d") + value;
  }

  private String operand(int position) {
    if (position >= inputs) {
      return wire(position);
    }
    return position == 0 ? "x" : GeneratedComments.givenName("given", netlist, position);
  }

  /** Names a small power by its exponent, a large target by its rank, and the rest by position. */
  private String wire(int position) {
    Gate gate = netlist.gate(position);
    if (gate.exponent().signum() > 0 && GeneratedComments.isSmall(gate.exponent())) {
      return "x" + gate.exponent();
    }
    if (ports.containsKey(position)) {
      return "y" + ports.get(position);
    }
    return (gate.isOperator() ? "t" : "C") + position;
  }
}
