package org.addseq.export;

import java.math.BigDecimal;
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


        def %s(x: T, multiply: Callable[[T, T], T], square: Callable[[T], T]) -> %s:
        """
        .formatted(
            header("Python", PRODUCT_USAGE), functionName(), resultCount() == 1 ? "T" : "list[T]");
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
