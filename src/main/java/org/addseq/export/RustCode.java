package org.addseq.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;

/** Writes a Rust module. Operands are borrowed, so the type need not be Copy. */
public final class RustCode extends FunctionWriter {
  private final Set<String> borrowed;
  private final Set<String> unused;

  public RustCode(Netlist netlist) {
    super(netlist, "//");
    borrowed = Set.copyOf(inputs());
    unused = Set.copyOf(unused());
  }

  @Override
  public String source() {
    String results = resultCount() == 1 ? variable(0) : "[" + results("\n        ") + "]";
    List<String> lines = new ArrayList<>(statements());
    unread().forEach(variable -> lines.add("drop(" + variable + ");"));
    return opening() + indented(lines) + "\n    " + results + "\n}\n";
  }

  private String opening() {
    if (isPolynomial()) {
      return header("Rust", "Call polynomial(x).")
          + "\npub fn polynomial(%s: f64) -> f64 {\n".formatted(parameter("x"));
    }
    return """
        %s
        pub fn %s<T: Clone>(%s) -> %s {
        """
        .formatted(
            header("Rust", operatorUsage()),
            functionName(),
            parameters(),
            resultCount() == 1 ? "T" : "[T; " + resultCount() + "]");
  }

  private String parameters() {
    Stream<String> operators =
        operators().stream()
            .map(
                name ->
                    parameter(name)
                        + (name.equals(SQUARE) ? ": impl Fn(&T) -> T" : ": impl Fn(&T, &T) -> T"));
    return listed(
        Stream.concat(inputs().stream().map(name -> parameter(name) + ": &T"), operators),
        "\n        ");
  }

  private String parameter(String name) {
    return unused.contains(name) ? "_" + name : name;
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
        function,
        operands.stream().map(name -> borrowed.contains(name) ? name : "&" + name).toList());
  }

  @Override
  String copy(String name) {
    return isPolynomial() ? name : name + ".clone()";
  }
}
