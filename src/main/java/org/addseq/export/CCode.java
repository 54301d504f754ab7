package org.addseq.export;

import java.util.ArrayList;
import java.util.List;
import org.addseq.circuit.Netlist;

/** Writes C99 that compiles alone, or over the type of a file that includes it. */
public final class CCode extends FunctionWriter {
  public CCode(Netlist netlist) {
    super(netlist, "//");
  }

  @Override
  public String source() {
    List<String> lines = new ArrayList<>();
    unused().forEach(parameter -> lines.add("(void) " + parameter + ";"));
    lines.addAll(statements());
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
            + PRODUCT_USAGE;
    return """
        %s
        #ifndef ADDSEQ_T
        #define ADDSEQ_T unsigned long long
        #endif

        %s,
                ADDSEQ_T (*multiply)(ADDSEQ_T, ADDSEQ_T), ADDSEQ_T (*square)(ADDSEQ_T))\
        """
        .formatted(
            header("C", usage),
            resultCount() == 1
                ? "ADDSEQ_T power(ADDSEQ_T x"
                : "void powers(ADDSEQ_T results[%s], ADDSEQ_T x".formatted(resultCount()));
  }

  @Override
  String declaration(String assignment, boolean mutable) {
    return (isPolynomial() ? "double " : "ADDSEQ_T ") + assignment;
  }
}
