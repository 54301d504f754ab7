package org.addseq.export;

import java.util.ArrayList;
import java.util.List;
import org.addseq.circuit.Netlist;

/** Writes C99 that compiles alone, or over the type of a file that includes it. */
public final class CCode extends FunctionWriter {
  private static final String NEXT_LINE = "\n        ";

  public CCode(Netlist netlist) {
    super(netlist, "//");
  }

  @Override
  public String source() {
    List<String> lines = new ArrayList<>();
    unused().forEach(parameter -> lines.add("(void) " + parameter + ";"));
    lines.addAll(statements());
    unread().forEach(variable -> lines.add("(void) " + variable + ";"));
    if (resultCount() == 1) {
      lines.add("return " + variable(0) + ";");
    } else {
      for (int i = 0; i < resultCount(); i++) {
        lines.add(statement("results[" + i + "]", variable(i)));
      }
    }
    return opening() + " {\n" + indented(lines) + "\n}\n";
  }

  private String opening() {
    if (isPolynomial()) {
      return header("C", "Call polynomial(x).") + "\ndouble polynomial(double x)";
    }
    String usage =
        "For a type of your own, such as a struct, define ADDSEQ_T and then include this file. "
            + operatorUsage();
    return """
        %s
        #ifndef ADDSEQ_T
        #define ADDSEQ_T unsigned long long
        #endif

        %s%s,
                %s)\
        """
        .formatted(
            header("C", usage),
            resultCount() == 1
                ? "ADDSEQ_T power("
                : "void powers(ADDSEQ_T results[%s], ".formatted(resultCount()),
            listed(inputs().stream().map(name -> "ADDSEQ_T " + name), NEXT_LINE),
            listed(operators().stream().map(CCode::pointer), NEXT_LINE));
  }

  private static String pointer(String operator) {
    return "ADDSEQ_T (*%s)(%s)"
        .formatted(operator, operator.equals(SQUARE) ? "ADDSEQ_T" : "ADDSEQ_T, ADDSEQ_T");
  }

  @Override
  String declaration(String assignment, boolean mutable) {
    return (isPolynomial() ? "double " : "ADDSEQ_T ") + assignment;
  }
}
