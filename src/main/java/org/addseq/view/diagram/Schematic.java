package org.addseq.view.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.addseq.circuit.Coefficient;
import org.addseq.circuit.FixedPoint;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Netlist;
import org.addseq.core.Sequence;
import org.addseq.view.diagram.Node.Kind;
import org.addseq.view.page.Caption;
import org.addseq.view.page.Span;

/**
 * What a diagram shows, before it is laid out.
 *
 * @param nodes by their element of a sequence, or their position in a netlist
 */
record Schematic(SortedMap<Integer, Node> nodes, boolean isPolynomial) {
  private static final int MOST_LETTERS = 9;

  /** For large numbers, a run of squarers shares one node. */
  static Schematic of(Wiring wiring) {
    Sequence sequence = wiring.sequence();
    SortedMap<Integer, Node> nodes = new TreeMap<>();
    for (int i = 0; i < wiring.size(); i++) {
      if (wiring.startOfRun(i) == i) {
        Kind kind = sequence.isSquarer(i) ? Kind.SQUARER : Kind.MULTIPLIER;
        kind = sequence.isSubtraction(i) ? Kind.SUBTRACTION : kind;
        kind = wiring.isInput(i) ? Kind.INPUT : kind;
        List<Integer> operands = sequence.operands(i).stream().map(wiring::startOfRun).toList();
        nodes.put(
            i, new Node(kind, label(wiring, i), operands, sequence.depth(i), wiring.isTarget(i)));
      }
    }
    return new Schematic(nodes, false);
  }

  /** Returns this with each target's value on its node, where no table of steps gives it. */
  Schematic withTargetsSpelled(Wiring wiring) {
    SortedMap<Integer, Node> spelled = new TreeMap<>(nodes);
    spelled.replaceAll(
        (i, node) ->
            node.isTarget()
                ? new Node(
                    node.kind(),
                    Caption.target(wiring.sequence().value(i)),
                    node.operands(),
                    node.depth(),
                    true)
                : node);
    return new Schematic(spelled, isPolynomial);
  }

  /** Returns its element, or the length of a run that leads on to one step. */
  private static String label(Wiring wiring, int element) {
    if (!wiring.isLarge() || !wiring.isPassing(element)) {
      return wiring.name(element).text();
    }
    Sequence sequence = wiring.sequence();
    int run = sequence.depth(element) - sequence.depth(wiring.startOfRun(sequence.left(element)));
    return "× " + Span.raised(2, run).text();
  }

  /** Draws a polynomial. A constant is written on the gate that reads it. */
  static Schematic of(Netlist netlist) {
    SortedMap<Integer, Node> nodes = new TreeMap<>();
    for (int i = 0; i < netlist.gates().size(); i++) {
      Gate gate = netlist.gate(i);
      boolean result = netlist.outputs().contains(i);
      if (result || !isConstant(gate)) {
        List<Integer> operands =
            gate.operands().stream().filter(at -> !isConstant(netlist.gate(at))).toList();
        nodes.put(
            i, new Node(kind(netlist, gate), label(netlist, gate), operands, gate.depth(), result));
      }
    }
    return new Schematic(nodes, true);
  }

  private static boolean isConstant(Gate gate) {
    return gate.kind() == Gate.Kind.CONSTANT;
  }

  private static Kind kind(Netlist netlist, Gate gate) {
    return switch (gate.kind()) {
      case INPUT, CONSTANT -> Kind.INPUT;
      case SQUARE -> Kind.SQUARER;
      case MULTIPLY, SCALE -> netlist.isShift(gate) ? Kind.SHIFT : Kind.MULTIPLIER;
      case DIVIDE -> Kind.SUBTRACTION;
      case ADD -> Kind.ADDER;
      case SUBTRACT -> Kind.SUBTRACTOR;
    };
  }

  private static String label(Netlist netlist, Gate gate) {
    if (isConstant(gate)) {
      return number(gate.constant());
    }
    if (gate.exponent().signum() > 0) {
      return Span.power(gate.exponent()).text();
    }
    Gate left = netlist.gate(gate.left());
    Gate right = netlist.gate(gate.right());
    Coefficient constant = isConstant(left) ? left.constant() : right.constant();
    boolean bare = !isConstant(left) && !isConstant(right);
    return switch (gate.kind()) {
      case ADD -> bare ? "+" : (constant.signum() < 0 ? "− " : "+ ") + number(constant.abs());
      case SUBTRACT -> bare ? "−" : number(constant) + " −";
      default -> bare ? "×" : "× " + number(constant);
    };
  }

  private static String number(Coefficient value) {
    String exact = value.toString();
    BigDecimal rounded =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(3));
    String text =
        exact.replace("-", "").length() <= MOST_LETTERS ? exact : "≈" + FixedPoint.brief(rounded);
    return text.replace('-', '−');
  }

  /** Returns a line for each kind of label that is not a number. */
  List<String> key() {
    List<String> labels = nodes.values().stream().map(Node::label).toList();
    List<String> lines = new ArrayList<>();
    if (!isPolynomial && labels.stream().anyMatch(label -> label.startsWith("×"))) {
      lines.add("× 2^k is a run of k squarers");
    }
    labels.stream().flatMap(label -> Wiring.meaning(label).stream()).limit(1).forEach(lines::add);
    return lines;
  }

  /** Returns whether a node other than the first input is of a kind. */
  boolean has(Kind kind) {
    return nodes.values().stream().skip(1).anyMatch(node -> node.kind() == kind);
  }

  /** Returns the kind of the ringed node in the legend. */
  Kind targetKind() {
    return isPolynomial
        ? nodes.values().stream().filter(Node::isTarget).findFirst().orElseThrow().kind()
        : Kind.MULTIPLIER;
  }

  /** Returns the legend's word for a ringed node. */
  String targetName() {
    return isPolynomial ? "result" : "target";
  }
}
