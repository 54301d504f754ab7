package org.addseq.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;

/** Writes a Rust module. Operands are borrowed, so the type need not be Copy. */
public final class RustCode extends FunctionWriter {
  private static final int MOST_ARGUMENTS_FOR_CLIPPY = 7;

  /** An assignment whose variable is its left operand, or the right one of a sum or product. */
  private static final Pattern UPDATE =
      Pattern.compile("(\\w+) = (?:\\1 ([-+*]) \\(?(.+?)\\)?|\\(?(.+?)\\)? ([+*]) \\1);");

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
    return opening() + indented(endingIn(results, lines)) + "\n}\n";
  }

  /** Clippy objects to a variable that is declared only to be returned. */
  private static List<String> endingIn(String results, List<String> lines) {
    String declaration = "let " + results + " = ";
    int last = lines.size() - 1;
    if (lines.get(last).startsWith(declaration)) {
      lines.set(last, lines.get(last).substring(declaration.length()).replace(";", ""));
    } else {
      lines.add(results);
    }
    return lines;
  }

  private String opening() {
    if (isPolynomial()) {
      return header("Rust", "Call polynomial(x).")
          + "\n#[allow(clippy::approx_constant, clippy::excessive_precision)]"
          + "\npub fn polynomial(%s: f64) -> f64 {\n".formatted(parameter("x"));
    }
    return """
        %s
        %spub fn %s<T: Clone>(%s) -> %s {
        """
        .formatted(
            header("Rust", operatorUsage()),
            inputs().size() + operators().size() > MOST_ARGUMENTS_FOR_CLIPPY
                ? "#[allow(clippy::too_many_arguments)]\n"
                : "",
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
  String statement(String variable, String expression) {
    String assignment = super.statement(variable, expression);
    Matcher update = UPDATE.matcher(assignment);
    if (!update.matches()) {
      return assignment;
    }
    return update.replaceFirst(update.group(2) != null ? "$1 $2= $3;" : "$1 $5= $4;");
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
