package org.addseq.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.Netlist;
import org.addseq.core.Outcome;

/**
 * Writes a sequence for papers and slides. A long one has its runs of squarings folded, and an
 * exponent too long to read gives way to a name.
 */
public final class FigureSource {
  private static final int MOST_UNFOLDED_STEPS = 30;

  private final Netlist whole;
  private final Netlist shown;
  private final Set<Integer> targets;

  public FigureSource(Outcome outcome) {
    whole = Netlist.of(outcome);
    shown = outcome.sequence().length() > MOST_UNFOLDED_STEPS ? whole.folded() : whole;
    targets = new HashSet<>(shown.outputs());
  }

  /** Returns one equation for each step, in amsmath's align* environment. */
  public String latex() {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < shown.gates().size(); i++) {
      String name = i == 0 ? "x^{1}" : symbol(i);
      String product = product(shown.gate(i));
      if (targets.contains(i)) {
        rows.add("\\boxed{" + name + "} &= " + product);
      } else if (i > 0) {
        rows.add(name + " &= " + product);
      }
    }
    String usage = "Targets are boxed. It needs the amsmath package.";
    return GeneratedComments.header("%", "LaTeX", whole, usage)
        + rows.stream().collect(joining(" \\\\\n  ", "\\begin{align*}\n  ", "\n\\end{align*}\n"));
  }

  private String product(Gate gate) {
    if (gate.kind() != Kind.SQUARE) {
      return gate.isOperator() ? symbol(gate.left()) + " \\cdot " + symbol(gate.right()) : "x";
    }
    String base = symbol(gate.left());
    int times = shown.times(gate);
    if (gate.left() == 0 && times == 1) {
      return "x \\cdot x";
    }
    return (base.contains("^") ? "(" + base + ")" : base)
        + (times == 1 ? "^{2}" : "^{2^{" + times + "}}");
  }

  private String symbol(int position) {
    return GeneratedComments.asRunOfOnes(shown.gate(position).exponent(), "2^{%s}")
        .map(run -> "x^{" + run + "}")
        .orElseGet(() -> name(position, "x^{%s}", "t_{%s}"));
  }

  private String name(int position, String powerForm, String otherForm) {
    Gate gate = shown.gate(position);
    if (position == 0) {
      return "x";
    }
    return GeneratedComments.isSmall(gate.exponent())
        ? powerForm.formatted(gate.exponent())
        : otherForm.formatted(position);
  }

  /** Returns the circuit as a Graphviz graph, in rows by depth. */
  public String dot() {
    StringBuilder lines = new StringBuilder();
    Map<Integer, List<String>> rows = new TreeMap<>();
    for (int i = 0; i < shown.gates().size(); i++) {
      Gate gate = shown.gate(i);
      lines.append("  n%s [%s];\n".formatted(i, attributes(i)));
      String label =
          shown.times(gate) == 1 ? "" : " [label=\" " + shown.times(gate) + " squarings\"]";
      for (int operand : gate.operands()) {
        lines.append("  n%s -> n%s%s;\n".formatted(operand, i, label));
      }
      rows.computeIfAbsent(gate.depth(), depth -> new ArrayList<>()).add("n" + i + ";");
    }
    rows.values().stream()
        .filter(row -> row.size() > 1)
        .forEach(row -> lines.append("  { rank=same; " + String.join(" ", row) + " }\n"));
    String usage =
        "Squarers are boxes, multipliers are ellipses, and targets have a double outline.";
    return GeneratedComments.header("//", "DOT", whole, usage)
        + """
        digraph sequence {
          graph [ranksep=0.3];
          node [fontname="Helvetica", style=filled, fillcolor=white, width=0.6, height=0.4];
          edge [fontname="Helvetica", arrowsize=0.7];
        %s}
        """
            .formatted(lines);
  }

  private String attributes(int position) {
    String look =
        switch (shown.gate(position).kind()) {
          case SQUARE -> "shape=box, fillcolor=\"#f8e4b8\"";
          case MULTIPLY -> "shape=ellipse, fillcolor=\"#b8d8e9\"";
          default -> "shape=circle, width=0.4";
        };
    return "label=<%s>, %s%s"
        .formatted(
            name(position, "x<sup>%s</sup>", "t<sub>%s</sub>"),
            look,
            targets.contains(position) ? ", peripheries=2" : "");
  }
}
