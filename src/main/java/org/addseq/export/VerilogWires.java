package org.addseq.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.Netlist;

/**
 * Names a module's wires, and says in which clock cycle each is needed. In a pipeline, an operator
 * of depth d works in cycle d − 1, counted from x, and {@code x2_at3} is x² as it is in cycle 3.
 * Without one, everything happens in cycle 0.
 */
final class VerilogWires {
  private final VerilogModule module;
  private final Netlist netlist;
  private final String[] names;
  private final List<SortedSet<Integer>> taps = new ArrayList<>();

  VerilogWires(VerilogModule module) {
    this.module = module;
    netlist = module.netlist();
    names = new String[netlist.gates().size()];
    name();
    for (int i = 0; i < names.length; i++) {
      taps.add(new TreeSet<>());
      for (int operand : netlist.gate(i).operands()) {
        tap(operand, cycle(i));
      }
    }
    netlist.outputs().forEach(output -> tap(output, module.latency()));
  }

  private void name() {
    // A polynomial's x1 is x in the inner format.
    List<String> inputs = module.fixedPoint() == null ? module.inputs() : List.of("x1");
    List<String> outputs = module.outputs();
    Set<String> taken = new HashSet<>(inputs);
    if (module.fixedPoint() == null && netlist.congruence() == null) {
      taken.addAll(outputs);
      for (int rank = 0; rank < outputs.size(); rank++) {
        names[netlist.outputs().get(rank)] = outputs.get(rank);
      }
    }
    for (int i = 0; i < names.length; i++) {
      Gate gate = netlist.gate(i);
      if (i < inputs.size()) {
        names[i] = inputs.get(i);
      } else if (names[i] == null) {
        boolean readable =
            gate.exponent().signum() > 0 && GeneratedComments.isSmall(gate.exponent());
        names[i] =
            readable && taken.add("x" + gate.exponent())
                ? "x" + gate.exponent()
                : (gate.isOperator() ? "t" : "C") + i;
      }
    }
  }

  private void tap(int position, int cycle) {
    if (netlist.gate(position).kind() != Kind.CONSTANT && cycle > cycle(position)) {
      taps.get(position).add(cycle);
    }
  }

  /** Returns the cycle in which a gate has its value. A shift follows its operand's register. */
  int cycle(int position) {
    Gate gate = netlist.gate(position);
    if (!module.pipelined()) {
      return 0;
    }
    return gate.isOperator() && !netlist.isShift(gate) ? gate.depth() - 1 : gate.depth();
  }

  /** Returns the later cycles in which a gate's value is read. */
  SortedSet<Integer> taps(int position) {
    return taps.get(position);
  }

  /** Returns the wire that a gate drives. */
  String of(int position) {
    return at(position, cycle(position));
  }

  /** Returns the wire that holds a gate's value in a cycle. */
  String at(int position, int cycle) {
    Gate gate = netlist.gate(position);
    boolean bare =
        !module.pipelined()
            || gate.kind() == Kind.CONSTANT
            || (gate.kind() == Kind.INPUT && cycle == cycle(position));
    return bare ? names[position] : names[position] + "_at" + cycle;
  }
}
