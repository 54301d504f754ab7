package org.addseq.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.addseq.circuit.Coefficient;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.RegisterAllocation;
import org.addseq.core.Numbers;

/**
 * Writes a netlist as a function; a subclass gives the syntax of one language. Powers are made by
 * the caller's multiply and square, and a polynomial in the language's own floating point.
 */
public abstract class FunctionWriter {
  static final String PRODUCT_USAGE =
      "multiply must be associative, and square(a) equal multiply(a, a).";

  private static final int REMARK_COLUMN = 34;

  private final Netlist whole;
  private final Netlist folded;
  private final RegisterAllocation registers;
  private final String commentMarker;

  /** Sets a variable to an expression, {@code times} times over. */
  private record Assignment(int register, String expression, int times, String remark) {}

  FunctionWriter(Netlist netlist, String commentMarker) {
    this.whole = netlist;
    this.folded = netlist.folded();
    this.registers = new RegisterAllocation(folded);
    this.commentMarker = commentMarker;
  }

  /** Returns a whole source file. */
  public abstract String source();

  /** Returns the first assignment to a variable, which may change later if {@code mutable}. */
  String declaration(String assignment, boolean mutable) {
    return assignment;
  }

  String loop(int times, String assignment) {
    return "for (int i = 0; i < " + times + "; i++) " + assignment;
  }

  String variable(int register) {
    return "t" + register;
  }

  /** Returns the text of an assignment statement. */
  String statement(String variable, String expression) {
    return variable + " = " + expression + ";";
  }

  /** Returns a call of the caller's multiply or square. */
  String call(String function, List<String> operands) {
    return function + "(" + String.join(", ", operands) + ")";
  }

  /** Returns x as a result. */
  String copyOfInput() {
    return "x";
  }

  /** Returns a decimal as a floating-point literal. */
  String literal(String decimal) {
    return decimal.contains(".") || decimal.contains("E") ? decimal : decimal + ".0";
  }

  final boolean isPolynomial() {
    return whole.polynomial() != null;
  }

  final int resultCount() {
    return whole.outputs().size();
  }

  final int variableCount() {
    return registers.count();
  }

  final String functionName() {
    return isPolynomial() ? "polynomial" : resultCount() == 1 ? "power" : "powers";
  }

  /** Returns the parameters that no statement reads, of which some compilers would warn. */
  final List<String> unused() {
    if (isPolynomial()) {
      boolean constant = whole.gate(whole.outputs().get(0)).kind() == Kind.CONSTANT;
      return constant ? List.of("x") : List.of();
    }
    if (whole.count(Kind.SQUARE) == 0) {
      return List.of("multiply", "square");
    }
    return whole.count(Kind.MULTIPLY) == 0 ? List.of("multiply") : List.of();
  }

  final String header(String language, String usage) {
    return GeneratedComments.header(commentMarker, language, whole, usage);
  }

  /** Returns the variables that hold the results, in lines of a readable length. */
  final String results(String lineBreak) {
    String all = IntStream.range(0, resultCount()).mapToObj(this::variable).collect(joining(", "));
    return String.join(lineBreak, GeneratedComments.wrapped(all));
  }

  /** Returns statements as the lines of a function's body. */
  static String indented(List<String> statements) {
    return statements.stream()
        .flatMap(String::lines)
        .map(line -> "    " + line)
        .collect(joining("\n"));
  }

  final List<String> statements() {
    List<Assignment> assignments = assignments();
    int[] writes = new int[registers.count()];
    assignments.forEach(assignment -> writes[assignment.register()]++);
    boolean[] declared = new boolean[writes.length];
    List<String> statements = new ArrayList<>();
    for (Assignment assignment : assignments) {
      int register = assignment.register();
      String text = statement(variable(register), assignment.expression());
      if (assignment.times() > 1) {
        text = loop(assignment.times(), text);
      } else if (!declared[register]) {
        text = declaration(text, writes[register] > 1);
      }
      declared[register] = true;
      statements.add(remarked(text, assignment.remark()));
    }
    return statements;
  }

  private String remarked(String text, String remark) {
    int used = text.length() - text.lastIndexOf('\n') - 1;
    return remark.isEmpty()
        ? text
        : text + " ".repeat(Math.max(2, REMARK_COLUMN - used)) + commentMarker + " " + remark;
  }

  private List<Assignment> assignments() {
    List<Assignment> assignments = new ArrayList<>();
    for (int i = 0; i < folded.gates().size(); i++) {
      Gate gate = folded.gate(i);
      int register = registers.of(i);
      if (register == RegisterAllocation.NONE) {
        continue;
      }
      String remark = GeneratedComments.remark(gate.exponent());
      int times = folded.times(gate);
      String expression = expression(gate);
      if (times > 1 && !operand(gate.left()).equals(variable(register))) {
        assignments.add(new Assignment(register, expression, 1, ""));
        expression = square(variable(register));
        times--;
      }
      assignments.add(new Assignment(register, expression, times, remark));
    }
    return assignments;
  }

  private String expression(Gate gate) {
    List<String> operands = gate.operands().stream().map(this::operand).toList();
    return switch (gate.kind()) {
      case INPUT -> copyOfInput();
      case CONSTANT -> constant(gate.constant());
      case SQUARE -> square(operands.get(0));
      case MULTIPLY, SCALE ->
          isPolynomial() ? String.join(" * ", operands) : call("multiply", operands);
      case ADD -> String.join(" + ", operands);
      case SUBTRACT -> String.join(" - ", operands);
    };
  }

  private String square(String operand) {
    return isPolynomial() ? operand + " * " + operand : call("square", List.of(operand));
  }

  private String operand(int position) {
    Gate gate = folded.gate(position);
    return switch (gate.kind()) {
      case INPUT -> "x";
      case CONSTANT ->
          gate.constant().isDecimal()
              ? constant(gate.constant())
              : "(" + constant(gate.constant()) + ")";
      default -> variable(registers.of(position));
    };
  }

  private String constant(Coefficient value) {
    return value.isDecimal()
        ? literal(Numbers.plain(value.dividend()))
        : "%s / %s"
            .formatted(
                literal(value.numerator().toString()), literal(value.denominator().toString()));
  }
}
