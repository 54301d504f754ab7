package org.addseq.export;

import java.util.ArrayList;
import java.util.List;
import org.addseq.circuit.Netlist;

/** Writes a Java class. It is not public, so its file may have any name. */
public final class JavaCode extends FunctionWriter {
  /** HotSpot compiles no method above 8,000 bytes, and javac refuses one above 65,535. */
  private static final int MOST_GATES = 200;

  private final boolean inParts;

  public JavaCode(Netlist netlist) {
    super(netlist, "//");
    inParts = netlist.folded().gates().size() > MOST_GATES;
  }

  @Override
  public String source() {
    String usage =
        isPolynomial()
            ? "Call Polynomials.polynomial(x)."
            : "Call Powers.%s(x, multiply, square): %s".formatted(functionName(), PRODUCT_USAGE);
    return """
        %s
        %sfinal class %s {
        %s}
        """
        .formatted(
            header("Java", usage),
            imports(),
            isPolynomial() ? "Polynomials" : "Powers",
            inParts ? methodInParts() : method(indented(statements()), results("\n        ")));
  }

  private String imports() {
    if (isPolynomial()) {
      return "";
    }
    return (resultCount() > 1 ? "import java.util.Arrays;\nimport java.util.List;\n" : "")
        + "import java.util.function.BinaryOperator;\nimport java.util.function.UnaryOperator;\n\n";
  }

  private String method(String body, String results) {
    boolean single = resultCount() == 1;
    return """
          static %s(%s) {
        %s
            return %s;
          }
        """
        .formatted(
            signature(single ? type() : "List<T>", functionName()),
            parameters(),
            body,
            single ? results : "Arrays.asList(" + results + ")");
  }

  /** Keeps the variables in an array, which a row of short methods works on. */
  private String methodInParts() {
    List<String> statements = statements();
    List<String> calls = new ArrayList<>();
    calls.add(
        isPolynomial()
            ? "double[] t = new double[%s];".formatted(variableCount())
            : "@SuppressWarnings(\"unchecked\")\nT[] t = (T[]) new Object[%s];"
                .formatted(variableCount()));
    StringBuilder parts = new StringBuilder();
    for (int from = 0; from < statements.size(); from += MOST_GATES) {
      String name = "part" + calls.size();
      List<String> part = statements.subList(from, Math.min(statements.size(), from + MOST_GATES));
      calls.add(name + (isPolynomial() ? "(t, x);" : "(t, x, multiply, square);"));
      parts.append(
          "\n  private static %s(%s[] t, %s) {\n%s\n  }\n"
              .formatted(signature("void", name), type(), parameters(), indented(part)));
    }
    String results = resultCount() == 1 ? variable(0) : "Arrays.copyOf(t, " + resultCount() + ")";
    return method(indented(calls), results) + parts;
  }

  private String signature(String returnType, String name) {
    return (isPolynomial() ? "" : "<T> ") + returnType + " " + name;
  }

  private String parameters() {
    return isPolynomial() ? "double x" : "T x, BinaryOperator<T> multiply, UnaryOperator<T> square";
  }

  private String type() {
    return isPolynomial() ? "double" : "T";
  }

  @Override
  String variable(int register) {
    return inParts ? "t[" + register + "]" : super.variable(register);
  }

  @Override
  String declaration(String assignment, boolean mutable) {
    return inParts ? assignment : type() + " " + assignment;
  }

  @Override
  String call(String function, List<String> operands) {
    return super.call(function + ".apply", operands);
  }
}
