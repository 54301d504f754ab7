package org.addseq.export;

import java.util.List;
import java.util.stream.IntStream;
import org.addseq.circuit.FixedPoint;
import org.addseq.circuit.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * A module as it is seen from outside, on which its text and its test bench agree.
 *
 * @param fixedPoint the number formats of a polynomial, or null for powers
 */
public record VerilogModule(
    Netlist netlist, String name, boolean pipelined, @Nullable FixedPoint fixedPoint) {
  /** The default WIDTH of a module for powers. */
  static final int POWERS_WIDTH = 32;

  /** Returns the clock cycles from x to the results. */
  public int latency() {
    return pipelined ? netlist.depth() : 0;
  }

  int width() {
    return fixedPoint == null ? POWERS_WIDTH : fixedPoint.ports().width();
  }

  String portType() {
    return fixedPoint == null ? "[WIDTH-1:0]" : "signed [WIDTH-1:0]";
  }

  /** Returns x and the given powers, by their positions in the netlist. */
  List<String> inputs() {
    return IntStream.rangeClosed(0, netlist.given().size())
        .mapToObj(i -> i == 0 ? "x" : GeneratedComments.givenName("given", netlist, i))
        .toList();
  }

  /** Names a small power by its exponent and, as targets may share a gate, the others by rank. */
  List<String> outputs() {
    if (fixedPoint != null) {
      return List.of("y");
    }
    return IntStream.range(0, netlist.outputs().size()).mapToObj(this::output).toList();
  }

  private String output(int rank) {
    var exponent = netlist.gate(netlist.outputs().get(rank)).exponent();
    return netlist.congruence() == null && GeneratedComments.isSmall(exponent)
        ? "x" + exponent
        : "y" + rank;
  }
}
