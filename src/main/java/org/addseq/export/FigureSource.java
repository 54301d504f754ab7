package org.addseq.export;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
  private static final int MOST_ROWS = 500;
  private static final int MOST_BESIDE = 16;
  private static final int TARGETS_IN_A_ROW = 3;

  private final Netlist whole;
  private final Netlist shown;
  private final List<BigInteger> targets;

  /** For each gate that is an output, the ranks of the targets that it serves. */
  private final Map<Integer, List<Integer>> served = new HashMap<>();

  /** Every gate but the given powers that the sequence does not use. */
  private final List<Integer> drawn;

  public FigureSource(Outcome outcome) {
    whole = Netlist.of(outcome);
    shown = outcome.sequence().length() > MOST_UNFOLDED_STEPS ? whole.folded() : whole;
    targets = outcome.goal().targets();
    for (int rank = 0; rank < targets.size(); rank++) {
      served.computeIfAbsent(shown.outputs().get(rank), gate -> new ArrayList<>()).add(rank);
    }
    BitSet idle = shown.idle();
    drawn =
        IntStream.range(0, shown.gates().size())
            .filter(i -> !(isGiven(i) && idle.get(i)))
            .boxed()
            .toList();
  }

  private boolean isGiven(int position) {
    return position > 0 && !shown.gate(position).isOperator();
  }

  /** Returns the targets that a gate stands for under an order, or "" if it is just itself. */
  private String standsFor(int position, String powerForm, String rankForm) {
    BigInteger exponent = shown.gate(position).exponent();
    return served.getOrDefault(position, List.of()).stream()
        .filter(rank -> !targets.get(rank).equals(exponent))
        .map(
            rank ->
                GeneratedComments.isSmall(targets.get(rank))
                    ? powerForm.formatted(targets.get(rank))
                    : rankForm.formatted(rank + 1))
        .collect(joining(", "));
  }

  private static String given(Gate gate) {
    return gate.depth() == 0 ? "given" : "given at depth " + gate.depth();
  }

  /** Returns one equation for each step, in amsmath's align* environment. */
  public String latex() {
    List<String> rows = new ArrayList<>();
    for (int i : drawn) {
      String name = i == 0 ? "x^{1}" : symbol(i);
      Gate gate = shown.gate(i);
      String source = isGiven(i) ? " &\\quad \\text{" + given(gate) + "}" : " &= " + product(gate);
      String others = standsFor(i, "x^{%s}", "\\text{target %s}");
      if (served.containsKey(i)) {
        addTargetRow(rows, "\\boxed{" + name + "}" + source, others);
      } else if (i > 0) {
        rows.add(name + source);
      }
    }
    String usage = "Targets are boxed. It needs only \\usepackage{amsmath}, and breaks over pages.";
    return GeneratedComments.header("%", "LaTeX", whole, usage) + environments(rows);
  }

  /** TeX holds a whole environment in memory, so a long sequence takes several. */
  private static String environments(List<String> rows) {
    StringBuilder text = new StringBuilder("\\begingroup\\allowdisplaybreaks\n");
    for (int start = 0; start < rows.size(); start += MOST_ROWS) {
      List<String> part = rows.subList(start, Math.min(rows.size(), start + MOST_ROWS));
      text.append("\\begin{align*}\n  ")
          .append(String.join(" \\\\\n  ", part))
          .append("\n\\end{align*}\n");
    }
    return text.append("\\endgroup\n").toString();
  }

  /** Puts the targets that a row stands for beside it if they are short, and else below it. */
  private static void addTargetRow(List<String> rows, String row, String others) {
    if (others.length() <= MOST_BESIDE) {
      rows.add(others.isEmpty() ? row : row + " \\quad \\text{for } " + others);
      return;
    }
    rows.add(row);
    List<String> each = List.of(others.split(", "));
    for (int start = 0; start < each.size(); start += TARGETS_IN_A_ROW) {
      List<String> part = each.subList(start, Math.min(each.size(), start + TARGETS_IN_A_ROW));
      rows.add("&\\quad \\text{for } " + String.join(", ", part));
    }
  }

  private String product(Gate gate) {
    if (gate.kind() != Kind.SQUARE) {
      String sign = gate.kind() == Kind.DIVIDE ? " / " : " \\cdot ";
      return gate.isOperator() ? symbol(gate.left()) + sign + symbol(gate.right()) : "x";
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
    for (int i : drawn) {
      Gate gate = shown.gate(i);
      lines.append("  n%s [%s];\n".formatted(i, attributes(i)));
      String label =
          shown.times(gate) == 1 ? "" : " [label=\" " + shown.times(gate) + " squarings\"]";
      for (int operand : gate.operands()) {
        boolean divisor = gate.kind() == Kind.DIVIDE && operand == gate.right();
        lines.append(
            "  n%s -> n%s%s;\n".formatted(operand, i, divisor ? " [style=dashed]" : label));
      }
      rows.computeIfAbsent(gate.depth(), depth -> new ArrayList<>()).add("n" + i + ";");
    }
    rows.values().stream()
        .filter(row -> row.size() > 1)
        .forEach(row -> lines.append("  { rank=same; " + String.join(" ", row) + " }\n"));
    String usage =
        "Squarers are boxes, multipliers are ellipses, and targets have a double outline."
            + (whole.count(Kind.DIVIDE) == 0
                ? ""
                : " Dividers are hexagons, with a dashed edge from the divisor.");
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
          case DIVIDE -> "shape=hexagon, fillcolor=\"#e9c6d8\"";
          default -> isGiven(position) ? "shape=invhouse" : "shape=circle, width=0.4";
        };
    String others = standsFor(position, "x<sup>%s</sup>", "target %s");
    return "label=<%s%s%s>, %s%s"
        .formatted(
            name(position, "x<sup>%s</sup>", "t<sub>%s</sub>"),
            isGiven(position) ? "<br/>" + given(shown.gate(position)) : "",
            others.isEmpty() ? "" : "<br/>for " + others,
            look,
            served.containsKey(position) ? ", peripheries=2" : "");
  }
}
