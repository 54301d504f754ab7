package org.addseq.export;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;

/** Writes a Python module with type annotations. */
public final class PythonCode extends FunctionWriter {
  public PythonCode(Netlist netlist) {
    super(netlist, "#");
  }

  @Override
  public String source() {
    String results = resultCount() == 1 ? variable(0) : "[" + results("\n            ") + "]";
    return opening() + indented(statements()) + "\n    return " + results + "\n";
  }

  private String opening() {
    if (isPolynomial()) {
      return header("Python", "Call polynomial(x).") + "\n\ndef polynomial(x: float) -> float:\n";
    }
    return """
        %s
        from typing import Callable, TypeVar

        T = TypeVar("T")


        def %s(%s) -> %s:
        """
        .formatted(
            header("Python", operatorUsage()),
            functionName(),
            parameters(),
            resultCount() == 1 ? "T" : "list[T]");
  }

  private String parameters() {
    Stream<String> operators =
        operators().stream()
            .map(
                name ->
                    name + (name.equals(SQUARE) ? ": Callable[[T], T]" : ": Callable[[T, T], T]"));
    return listed(
        Stream.concat(inputs().stream().map(name -> name + ": T"), operators), "\n        ");
  }

  @Override
  String statement(String variable, String expression) {
    return variable + " = " + expression;
  }

  @Override
  String loop(int times, String assignment) {
    return "for _ in range(" + times + "):\n    " + assignment;
  }

  /** Whole coefficients stay integers, which keeps the value exact for an integer x. */
  @Override
  String literal(String decimal) {
    return decimal.contains("E+") ? new BigDecimal(decimal).toPlainString() : decimal;
  }
}
