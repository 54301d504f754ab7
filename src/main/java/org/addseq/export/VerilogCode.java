package org.addseq.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.addseq.circuit.Coefficient;
import org.addseq.circuit.FixedPoint;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.Netlist;

/** Writes a Verilog-2005 module, with one instance for each multiplier, squarer and delay. */
public final class VerilogCode {
  private final VerilogModule module;
  private final Netlist netlist;
  private final VerilogWires wires;
  private final VerilogArithmetic arithmetic;
  private final List<String> declared = new ArrayList<>();
  private final StringBuilder logic = new StringBuilder();
  private final Set<String> helpers = new HashSet<>();

  private VerilogCode(VerilogModule module) {
    this.module = module;
    netlist = module.netlist();
    wires = new VerilogWires(module);
    FixedPoint formats = module.fixedPoint();
    arithmetic =
        formats == null
            ? new VerilogResidues(netlist.congruence() != null)
            : new VerilogFixedPoint(formats, constants(), module.pipelined());
  }

  public static String of(VerilogModule module) {
    return new VerilogCode(module).source();
  }

  /** Returns the constants by name, but for those that are only the size of a shift. */
  private Map<String, Coefficient> constants() {
    Map<String, Coefficient> constants = new LinkedHashMap<>();
    for (int i = 0; i < netlist.gates().size(); i++) {
      Gate gate = netlist.gate(i);
      if (gate.kind() == Kind.CONSTANT) {
        constants.put(wires.of(i), gate.constant());
      } else if (netlist.isShift(gate)) {
        constants.remove(wires.of(gate.left()));
      }
    }
    return constants;
  }

  private String source() {
    String top =
        definition(
            module.name(),
            arithmetic.parameters(),
            ports(module.pipelined(), module.portType(), module.inputs(), module.outputs()),
            body());
    // An unused module would be a second top module, which Verilator refuses.
    return header()
        + top
        + (helpers.contains("multiplier") ? productModule("multiplier", "a * b", "a", "b") : "")
        + (helpers.contains("squarer") ? productModule("squarer", "a * a", "a") : "")
        + (helpers.contains("delay") ? delayModule() : "");
  }

  private String header() {
    List<String> usage = new ArrayList<>(arithmetic.usage());
    if (module.pipelined()) {
      usage.add(
          "Latency: %s of clk, with a new x in every cycle. There is no reset, so the first results are undefined."
              .formatted(module.latency() == 1 ? "1 cycle" : module.latency() + " cycles"));
    }
    if (netlist.given().stream().anyMatch(power -> power.depth() > 0)) {
      usage.add(
          module.pipelined()
              ? "A power given at depth d must come d cycles after its x."
              : "No input is delayed here: a given power's depth is when its source is taken to settle.");
    }
    return GeneratedComments.header("//", "Verilog", netlist, usage.get(0))
        + usage.stream().skip(1).map(VerilogCode::comment).collect(joining());
  }

  static String comment(String paragraph) {
    return GeneratedComments.wrapped(paragraph).stream()
        .map(line -> "// " + line + "\n")
        .collect(joining());
  }

  private static String definition(String name, String parameters, String ports, String body) {
    return "\nmodule %s #(%s) (\n%s\n);\n%sendmodule\n".formatted(name, parameters, ports, body);
  }

  private static String ports(boolean clocked, String type, List<String> in, List<String> out) {
    return Stream.of(
            clocked ? Stream.of("  input  wire clk") : Stream.<String>empty(),
            in.stream().map(name -> "  input  wire " + type + " " + name),
            out.stream().map(name -> "  output wire " + type + " " + name))
        .flatMap(lines -> lines)
        .collect(joining(",\n"));
  }

  private String productModule(String kind, String product, String... operands) {
    return definition(
        module.name() + "_" + kind,
        arithmetic.operatorParameters(),
        ports(false, module.portType(), List.of(operands), List.of("y")),
        arithmetic.product(product));
  }

  private String delayModule() {
    return definition(
        module.name() + "_delay",
        "parameter WIDTH = 1, parameter CYCLES = 1",
        ports(true, "[WIDTH-1:0]", List.of("a"), List.of("y")),
        """
          reg  [CYCLES*WIDTH-1:0] held;
          wire [(CYCLES+1)*WIDTH-1:0] line = {held, a};
          always @(posedge clk) held <= line[CYCLES*WIDTH-1:0];
          assign y = line[CYCLES*WIDTH +: WIDTH];
        """);
  }

  private String body() {
    for (int i = 0; i < netlist.gates().size(); i++) {
      if (netlist.gate(i).isOperator()) {
        declared.add(wires.of(i));
        logic.append("  %s  // depth %s\n".formatted(operator(i), netlist.gate(i).depth()));
      }
      delay(i);
    }
    List<String> outputs = module.outputs();
    for (int rank = 0; rank < outputs.size(); rank++) {
      String wire = wires.at(netlist.outputs().get(rank), module.latency());
      if (!wire.equals(outputs.get(rank))) {
        logic.append("  assign %s = %s;\n".formatted(outputs.get(rank), arithmetic.result(wire)));
      }
    }
    declared.removeAll(Set.copyOf(outputs));
    String names = String.join("\n    ", GeneratedComments.wrapped(String.join(", ", declared)));
    return arithmetic.opening()
        + (declared.isEmpty()
            ? ""
            : "  wire %s\n    %s;\n\n".formatted(arithmetic.wireType(), names))
        + logic;
  }

  private String operator(int position) {
    Gate gate = netlist.gate(position);
    List<String> operands =
        gate.operands().stream().map(operand -> wires.at(operand, wires.cycle(position))).toList();
    String result = wires.of(position);
    if (netlist.isShift(gate)) {
      int places = netlist.places(gate);
      return "assign %s = %s %s %s;"
          .formatted(result, operands.get(1), places > 0 ? "<<<" : ">>>", Math.abs(places));
    }
    return switch (gate.kind()) {
      case ADD -> "assign %s = %s;".formatted(result, String.join(" + ", operands));
      case SUBTRACT -> "assign %s = %s;".formatted(result, String.join(" - ", operands));
      default ->
          instance(
              operands.size() == 1 ? "squarer" : "multiplier",
              arithmetic.operatorArguments(),
              String.join(", ", operands),
              result);
    };
  }

  /** Carries a gate's value through one line of registers to each cycle that reads it. */
  private void delay(int position) {
    int from = wires.cycle(position);
    for (int to : wires.taps(position)) {
      String arguments = arithmetic.width() + ", " + (to - from);
      String result = wires.at(position, to);
      declared.add(result);
      logic.append(
          "  " + instance("delay", arguments, "clk, " + wires.at(position, from), result) + "\n");
      from = to;
    }
  }

  private String instance(String kind, String arguments, String inputs, String result) {
    helpers.add(kind);
    return "%s_%-10s #(%s) make_%s (%s, %s);"
        .formatted(module.name(), kind, arguments, result, inputs, result);
  }
}
