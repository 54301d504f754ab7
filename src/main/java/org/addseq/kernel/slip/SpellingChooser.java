package org.addseq.kernel.slip;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.math.BigDecimal;
import org.addseq.kernel.slip.Formula.Operation;
import org.addseq.kernel.slip.Formula.Quantity;
import org.addseq.kernel.slip.FormulaWriter.Notation;

/**
 * Chooses the spelling of an expression that suits its size and its place: text where {@code
 * sequence} can read it, and otherwise the narrowest type, with a new declaration if need be.
 *
 * @param reader gives the variables of loops their last values, which are usually the largest
 */
record SpellingChooser(FormulaReader reader, Tree expression, Tree parent) {
  private static final int SHORT_DECIMAL_DIGITS = 8;

  String ofWhole(Formula formula) {
    FormulaWriter writer = writer();
    int bits = FormulaWriter.bitsOf(formula);
    boolean isKnown = formula.value(false).isPresent();
    boolean isHuge = bits >= Long.SIZE || (!isKnown && formula.hasOnlyLiterals());
    if (parent instanceof MethodInvocationTree call
        && MethodCalls.nameOf(call).equals("sequence")) {
      boolean readsAsWritten = formula.hasOnlyLiterals() && written().contains("^");
      boolean isAlone = call.getArguments().size() == 1;
      if (isAlone && formula instanceof Quantity quantity && isHuge && !quantity.isLiteral()) {
        return quantity.java();
      } else if (isAlone && (isHuge || readsAsWritten || (!isKnown && dividesExactly(formula)))) {
        return FormulaWriter.quoted(writer.write(formula, Notation.TEXT));
      } else if (isHuge) {
        String list =
            call.getArguments().stream()
                .map(argument -> writer.write(reader.read(argument), Notation.TEXT))
                .collect(joining(", "));
        return "sequence(" + FormulaWriter.quoted(list) + ")";
      }
    }
    if (formula.parts().anyMatch(SpellingChooser::isNegativePower)) {
      return ofFraction(formula);
    }
    if (isHuge) {
      return declared("BigInteger", writer.asBigInteger(formula), "BigInteger");
    }
    boolean takesLong =
        MethodCalls.nameOf(parent).matches("sequence|check|valueOf")
            || declaredType().equals("long");
    boolean mustStayLong = written().matches("(?s).*\\d[lL].*");
    if (bits >= Integer.SIZE || mustStayLong || (takesLong && !formula.hasOnlyLiterals())) {
      boolean wasRounded = reader.java().valueOf(expression) instanceof Double;
      String fitting = wasRounded ? "long" : "long|Long|double";
      return declared("long", writer.write(formula, Notation.LONG), fitting);
    }
    return writer.write(formula, Notation.INT);
  }

  String ofFraction(Formula formula) {
    BigDecimal value = formula.value(true).orElse(BigDecimal.ZERO).stripTrailingZeros();
    boolean isShort =
        formula.hasOnlyLiterals() && value.scale() > 0 && value.precision() <= SHORT_DECIMAL_DIGITS;
    String java = isShort ? value.toPlainString() : writer().write(formula, Notation.DOUBLE);
    return declared("double", java, "double|Double");
  }

  /** Returns the type of the variable that receives the expression, or "var". */
  String declaredType() {
    if (parent instanceof AssignmentTree assignment) {
      return reader.java().variables().apply(assignment.getVariable().toString()).type();
    }
    return parent instanceof VariableTree variable && variable.getType() != null
        ? variable.getType().toString()
        : "var";
  }

  private String declared(String type, String java, String fittingTypes) {
    if (declaredType().matches("var|" + fittingTypes)) {
      return java;
    }
    Object name =
        parent instanceof VariableTree variable
            ? variable.getName()
            : ((AssignmentTree) parent).getVariable();
    return type + " " + name + " = " + java;
  }

  private static boolean isNegativePower(Formula part) {
    return part instanceof Operation power
        && power.operator().equals("^")
        && power.right().value(true).filter(exponent -> exponent.signum() < 0).isPresent();
  }

  /** Text refuses a division that leaves a remainder. */
  private static boolean dividesExactly(Formula formula) {
    return formula.parts().noneMatch(p -> p instanceof Operation o && o.operator().matches("[/%]"));
  }

  private FormulaWriter writer() {
    boolean isTight = !written().contains(" ") && written().matches("(?s).+[-+*/<].*");
    return new FormulaWriter(isTight ? "" : " ");
  }

  private String written() {
    return reader.syntax().text(expression);
  }
}
