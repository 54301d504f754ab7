package org.addseq.export;

import java.util.List;
import org.addseq.circuit.Netlist;

/** Writes a Rust module. Operands are borrowed, so the type need not be Copy. */
public final class RustCode extends FunctionWriter {
  public RustCode(Netlist netlist) {
    super(netlist, "//");
  }

  @Override
  public String source() {
    String results = resultCount() == 1 ? variable(0) : "[" + results("\n        ") + "]";
    return opening() + indented(statements()) + "\n    " + results + "\n}\n";
  }

  private String opening() {
    if (isPolynomial()) {
      return header("Rust", "Call polynomial(x).")
          + "\npub fn polynomial(%s: f64) -> f64 {\n".formatted(parameter("x"));
    }
    return """
        %s
        pub fn %s<T: Clone>(x: &T, %s: impl Fn(&T, &T) -> T, %s: impl Fn(&T) -> T) -> %s {
        """
        .formatted(
            header("Rust", PRODUCT_USAGE),
            functionName(),
            parameter("multiply"),
            parameter("square"),
            resultCount() == 1 ? "T" : "[T; " + resultCount() + "]");
  }

  private String parameter(String name) {
    return unused().contains(name) ? "_" + name : name;
  }

  @Override
  String declaration(String assignment, boolean mutable) {
    return (mutable ? "let mut " : "let ") + assignment;
  }

  @Override
  String loop(int times, String assignment) {
    return "for _ in 0.." + times + " { " + assignment + " }";
  }

  @Override
  String call(String function, List<String> operands) {
    return super.call(
        function, operands.stream().map(name -> name.equals("x") ? name : "&" + name).toList());
  }

  @Override
  String copyOfInput() {
    return isPolynomial() ? "x" : "x.clone()";
  }
}
