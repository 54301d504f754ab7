package org.addseq.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;

/** Writes a Java class. It is not public, so its file may have any name. */
public final class JavaCode extends FunctionWriter {
  /** HotSpot compiles no method above 8,000 bytes, and javac refuses one above 65,535. */
  private static final int MOST_GATES = 200;

  /** A method has at most 255 parameters. More given powers than this come as one list. */
  private static final int MOST_GIVEN = 250;

  private static final String NEXT_LINE = "\n        ";

  private final boolean inParts;
  private final List<String> given;

  public JavaCode(Netlist netlist) {
    super(netlist, "//");
    inParts = netlist.folded().gates().size() > MOST_GATES;
    given = inputs().stream().skip(1).toList();
  }

  @Override
  public String source() {
    String usage =
        isPolynomial()
            ? "Call Polynomials.polynomial(x)."
            : "Call Powers.%s(%s): %s%s"
                .formatted(
                    functionName(),
                    String.join(", ", arguments(takesList())),
                    takesList() ? "given lists the given powers, ascending. " : "",
                    operatorUsage());
    return """
        %s
        %sfinal class %s {
        %s}
        """
        .formatted(
            header("Java", usage),
            imports(),
            isPolynomial() ? "Polynomials" : "Powers",
            inParts ? methodInParts() : method(indented(statements()), results(NEXT_LINE)));
  }

  private String imports() {
    if (isPolynomial()) {
      return "";
    }
    return (resultCount() > 1 || (inParts && !given.isEmpty())
            ? "import java.util.Arrays;\nimport java.util.List;\n"
            : "")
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
            parameters(takesList()),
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
    if (!given.isEmpty() && !takesList()) {
      calls.add("List<T> given = Arrays.asList(%s);".formatted(listed(given.stream(), "\n    ")));
    }
    String arguments = isPolynomial() ? "x" : String.join(", ", arguments(true));
    String parameters = parameters(true);
    StringBuilder parts = new StringBuilder();
    for (int from = 0; from < statements.size(); from += MOST_GATES) {
      String name = "part" + (1 + from / MOST_GATES);
      List<String> part = statements.subList(from, Math.min(statements.size(), from + MOST_GATES));
      calls.add(name + "(t, " + arguments + ");");
      parts.append(
          "\n  private static %s(%s[] t, %s) {\n%s\n  }\n"
              .formatted(signature("void", name), type(), parameters, indented(part)));
    }
    String results = resultCount() == 1 ? variable(0) : "Arrays.copyOf(t, " + resultCount() + ")";
    return method(indented(calls), results) + parts;
  }

  private String signature(String returnType, String name) {
    return (isPolynomial() ? "" : "<T> ") + returnType + " " + name;
  }

  private boolean takesList() {
    return given.size() > MOST_GIVEN;
  }

  private List<String> arguments(boolean givenAsList) {
    List<String> inputs = givenAsList && !given.isEmpty() ? List.of("x", "given") : inputs();
    return Stream.concat(inputs.stream(), operators().stream()).toList();
  }

  private String parameters(boolean givenAsList) {
    return isPolynomial()
        ? "double x"
        : listed(arguments(givenAsList).stream().map(name -> typeOf(name) + " " + name), NEXT_LINE);
  }

  private static String typeOf(String parameter) {
    return switch (parameter) {
      case "given" -> "List<T>";
      case "multiply", "divide" -> "BinaryOperator<T>";
      case SQUARE -> "UnaryOperator<T>";
      default -> "T";
    };
  }

  private String type() {
    return isPolynomial() ? "double" : "T";
  }

  @Override
  String variable(int register) {
    return inParts ? "t[" + register + "]" : super.variable(register);
  }

  @Override
  String input(int position) {
    return inParts && position > 0 ? "given.get(" + (position - 1) + ")" : super.input(position);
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
