package org.addseq.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;

/** Writes a Go package with one generic function, laid out as gofmt would. */
public final class GoCode extends FunctionWriter {
  private static final String REMARK = " // ";

  public GoCode(Netlist netlist) {
    super(netlist, "//");
  }

  @Override
  public String source() {
    List<String> lines = new ArrayList<>(aligned(statements()));
    unread().forEach(variable -> lines.add("_ = " + variable));
    lines.add(
        "return " + (resultCount() == 1 ? variable(0) : array() + "{" + results("\n\t") + "}"));
    String body = lines.stream().flatMap(String::lines).collect(joining("\n\t", "\t", "\n"));
    return opening() + " {\n" + body + "}\n";
  }

  private String opening() {
    if (isPolynomial()) {
      return header("Go", "Call Polynomial(x). Each float64() keeps a product from being fused.")
          + "\npackage powers\n\nfunc Polynomial(x float64) float64";
    }
    return "%s\npackage powers\n\nfunc %s[T any](%s) %s"
        .formatted(
            header("Go", operatorUsage() + " They must leave their operands unchanged."),
            resultCount() == 1 ? "Power" : "Powers",
            parameters(),
            resultCount() == 1 ? "T" : array());
  }

  private String array() {
    return "[" + resultCount() + "]T";
  }

  private String parameters() {
    Stream<String> operators =
        operators().stream()
            .map(name -> name + (name.equals(SQUARE) ? " func(T) T" : " func(T, T) T"));
    return listed(Stream.concat(inputs().stream().map(name -> name + " T"), operators), "\n\t");
  }

  /** Lines up the remarks of neighbouring lines. A loop, or a line with none, ends such a block. */
  private static List<String> aligned(List<String> statements) {
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < statements.size(); start = end) {
      end = start + 1;
      while (isRemarkedLine(statements.get(start))
          && end < statements.size()
          && isRemarkedLine(statements.get(end))) {
        end++;
      }
      List<String> block = statements.subList(start, end);
      int column = block.stream().mapToInt(line -> line.indexOf(REMARK)).max().orElseThrow();
      block.forEach(
          line ->
              lines.add(line.replace(REMARK, " ".repeat(column - line.indexOf(REMARK)) + REMARK)));
    }
    return lines;
  }

  private static boolean isRemarkedLine(String statement) {
    return statement.contains(REMARK) && !statement.contains("\n");
  }

  @Override
  String gapBeforeRemark(int column) {
    return " ";
  }

  @Override
  String statement(String variable, String expression) {
    return variable
        + " = "
        + (expression.contains(" * ") ? "float64(" + expression + ")" : expression);
  }

  @Override
  String declaration(String assignment, boolean mutable) {
    return assignment.replace(" = ", " := ");
  }

  @Override
  String loop(int times, String assignment) {
    return "for i := 0; i < " + times + "; i++ {\n\t" + assignment + "\n}";
  }

  @Override
  String literal(String decimal) {
    return super.literal(decimal).replace('E', 'e');
  }
}
