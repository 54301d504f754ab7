package org.addseq.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.circuit.Coefficient;
import org.addseq.circuit.Gate;
import org.addseq.circuit.Gate.Kind;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.RegisterAllocation;
import org.addseq.core.Numbers;

/**
 * Writes a netlist as a function; a subclass gives the syntax of one language. Powers are made by
 * the caller's multiply, square and divide, and a polynomial in the language's own floating point.
 */
public abstract class FunctionWriter {
  static final String SQUARE = "square";

  private static final int REMARK_COLUMN = 34;
  private static final int FULL_LINE = 56;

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

  /** Returns the spaces between a statement that ends in this column and its remark. */
  String gapBeforeRemark(int column) {
    return " ".repeat(Math.max(2, REMARK_COLUMN - column));
  }

  /** Returns a call of one of the caller's operators. */
  String call(String function, List<String> operands) {
    return function + "(" + String.join(", ", operands) + ")";
  }

  /** Returns an input or a variable as a value of its own. */
  String copy(String name) {
    return name;
  }

  /** Returns how statements refer to the input at a position. */
  String input(int position) {
    return parameterName(position);
  }

  private String parameterName(int position) {
    return position == 0 ? "x" : GeneratedComments.givenName("x", whole, position);
  }

  /** Returns the parameters for x and the given powers. */
  final List<String> inputs() {
    return IntStream.rangeClosed(0, whole.given().size()).mapToObj(this::parameterName).toList();
  }

  /** Returns the parameters that follow the inputs. All but square take two operands. */
  final List<String> operators() {
    return divides() ? List.of("multiply", SQUARE, "divide") : List.of("multiply", SQUARE);
  }

  private boolean divides() {
    return whole.count(Kind.DIVIDE) > 0;
  }

  final String operatorUsage() {
    return "multiply must be associative, and square(a) equal multiply(a, a)."
        + (divides() ? " divide(a, b) must be a times the inverse of b." : "");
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
    List<String> unused = new ArrayList<>();
    whole.idle().stream()
        .filter(position -> !whole.gate(position).isOperator())
        .forEach(position -> unused.add(parameterName(position)));
    if (whole.count(Kind.MULTIPLY) == 0) {
      unused.add("multiply");
    }
    if (whole.count(Kind.SQUARE) == 0) {
      unused.add(SQUARE);
    }
    return unused;
  }

  /**
   * Returns the variables whose last value nothing reads. Under an order, another element may serve
   * in place of the one that was made for a target.
   */
  final List<String> unread() {
    return folded.idle().stream()
        .filter(position -> whole.congruence() != null && folded.gate(position).isOperator())
        .mapToObj(position -> variable(registers.of(position)))
        .toList();
  }

  final String header(String language, String usage) {
    return GeneratedComments.header(commentMarker, language, whole, usage);
  }

  /** Returns the variables that hold the results, in lines of a readable length. */
  final String results(String lineBreak) {
    String all = IntStream.range(0, resultCount()).mapToObj(this::variable).collect(joining(", "));
    return String.join(lineBreak, GeneratedComments.wrapped(all));
  }

  /** Returns parameters or arguments, with a new line wherever the last has grown long. */
  static String listed(Stream<String> items, String lineBreak) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String item : items.toList()) {
      if (text.length() - lineStart > FULL_LINE) {
        lineStart = text.append(',').append(lineBreak).length();
      } else if (!text.isEmpty()) {
        text.append(", ");
      }
      text.append(item);
    }
    return text.toString();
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
    return remark.isEmpty() ? text : text + gapBeforeRemark(used) + commentMarker + " " + remark;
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
      String expression = expression(i);
      if (times > 1 && !operand(gate.left()).equals(variable(register))) {
        assignments.add(new Assignment(register, expression, 1, ""));
        expression = square(variable(register));
        times--;
      }
      assignments.add(new Assignment(register, expression, times, remark));
    }
    for (int k = 0; k < resultCount(); k++) {
      int register = registers.of(folded.outputs().get(k));
      if (register != k) {
        assignments.add(new Assignment(k, copy(variable(register)), 1, ""));
      }
    }
    return assignments;
  }

  private String expression(int position) {
    Gate gate = folded.gate(position);
    List<String> operands = gate.operands().stream().map(this::operand).toList();
    return switch (gate.kind()) {
      case INPUT -> copy(input(position));
      case CONSTANT -> constant(gate.constant());
      case SQUARE -> square(operands.get(0));
      case MULTIPLY, SCALE ->
          isPolynomial() ? String.join(" * ", operands) : call("multiply", operands);
      case DIVIDE -> call("divide", operands);
      case ADD -> String.join(" + ", operands);
      case SUBTRACT -> String.join(" - ", operands);
    };
  }

  private String square(String operand) {
    return isPolynomial() ? operand + " * " + operand : call(SQUARE, List.of(operand));
  }

  private String operand(int position) {
    Gate gate = folded.gate(position);
    return switch (gate.kind()) {
      case INPUT -> input(position);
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
