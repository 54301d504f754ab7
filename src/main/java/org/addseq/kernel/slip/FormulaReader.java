package org.addseq.kernel.slip;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.addseq.kernel.cell.CellSyntax;
import org.addseq.kernel.slip.Formula.Operation;
import org.addseq.kernel.slip.Formula.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Reads Java's tree as a formula on paper. Java takes {@code 2^8 - 1} for 2^(8 − 1), so a run of
 * operators without brackets is laid out flat and grouped again.
 */
record FormulaReader(CellSyntax syntax, JavaArithmetic java) {
  private static final Map<Tree.Kind, String> OPERATORS =
      Map.of(
          Tree.Kind.PLUS, "+",
          Tree.Kind.MINUS, "-",
          Tree.Kind.MULTIPLY, "*",
          Tree.Kind.DIVIDE, "/",
          Tree.Kind.REMAINDER, "%",
          Tree.Kind.LEFT_SHIFT, "<<",
          Tree.Kind.XOR, "^");

  /** Returns the operands of a tree that is arithmetic, and none of any other. */
  List<? extends Tree> operandsOf(Tree tree) {
    if (tree instanceof ParenthesizedTree brackets) {
      return List.of(brackets.getExpression());
    } else if (tree instanceof TypeCastTree cast && java.isWhole(cast)) {
      return List.of(cast.getExpression());
    } else if (MethodCalls.is(tree, "Math.pow", 2) || MethodCalls.is(tree, "Math.round", 1)) {
      return ((MethodInvocationTree) tree).getArguments();
    } else if (tree instanceof BinaryTree pair && OPERATORS.containsKey(tree.getKind())) {
      boolean isArithmetic =
          switch (tree.getKind()) {
            case XOR -> new CaretClassifier(syntax, java.variables()).mayBePower(pair);
            case PLUS -> !joinsText(pair);
            default -> true;
          };
      return isArithmetic ? List.of(pair.getLeftOperand(), pair.getRightOperand()) : List.of();
    }
    return List.of();
  }

  Formula read(Tree tree) {
    return read(tree, false);
  }

  /** Reads doubles as the whole numbers they stand for, if all of them do. */
  Optional<Formula> readAsWhole(Tree tree) {
    Formula formula = read(tree, true);
    return Optional.of(formula)
        .filter(Formula::isWhole)
        .filter(f -> f.parts().allMatch(p -> p.value(true).filter(Formula::isInteger).isPresent()));
  }

  static Optional<BigDecimal> exactly(@Nullable Number number) {
    if (number instanceof Double || number instanceof Float) {
      return Optional.of(number.doubleValue()).filter(Double::isFinite).map(BigDecimal::new);
    }
    return Optional.ofNullable(number).map(whole -> new BigDecimal(whole.toString()));
  }

  private Formula read(Tree tree, boolean asWhole) {
    List<? extends Tree> operands = operandsOf(tree);
    if (operands.isEmpty()) {
      return quantity(tree, asWhole);
    } else if (tree instanceof BinaryTree) {
      Deque<Formula> terms = new ArrayDeque<>();
      Deque<String> operators = new ArrayDeque<>();
      flatten(tree, asWhole, terms, operators);
      return group(terms, operators, 0);
    }
    Tree first = operands.get(0);
    if (operands.size() == 2) {
      Formula exponent = read(operands.get(1), asWhole);
      return new Operation(asWhole ? "^" : "pow", read(first, asWhole), exponent);
    } else if (tree instanceof ParenthesizedTree || java.isWhole(first)) {
      return read(first, asWhole);
    }
    // A cast that cuts off a fraction is meant to.
    return readAsWhole(first).orElseGet(() -> quantity(tree, false));
  }

  private void flatten(Tree tree, boolean asWhole, Deque<Formula> terms, Deque<String> operators) {
    if (tree instanceof BinaryTree pair && !operandsOf(tree).isEmpty()) {
      flatten(pair.getLeftOperand(), asWhole, terms, operators);
      operators.add(Objects.requireNonNull(OPERATORS.get(tree.getKind())));
      flatten(pair.getRightOperand(), asWhole, terms, operators);
    } else {
      terms.add(read(tree, asWhole));
    }
  }

  private static Formula group(Deque<Formula> terms, Deque<String> operators, int loosest) {
    Formula left = terms.remove();
    while (!operators.isEmpty() && rank(operators.element()) >= loosest) {
      String operator = operators.remove();
      int tighter = rank(operator) + (operator.equals("^") ? 0 : 1);
      left = new Operation(operator, left, group(terms, operators, tighter));
    }
    return left;
  }

  private static int rank(String operator) {
    return switch (operator) {
      case "+", "-" -> 0;
      case "<<" -> 1;
      case "^" -> 3;
      default -> 2;
    };
  }

  private Quantity quantity(Tree tree, boolean asWhole) {
    String text = syntax.text(tree);
    if (tree instanceof LiteralTree literal && java.valueOf(tree) != null) {
      return literal(literal, text.replace("_", ""), asWhole);
    }
    Tree receiver = MethodCalls.receiverOf(tree);
    if (receiver != null
        && MethodCalls.nameOf(tree).matches("(int|long)Value")
        && java.valueOf(receiver) instanceof BigInteger big) {
      String whole = syntax.text(receiver) + (big.bitLength() < Long.SIZE ? ".longValue()" : "");
      return new Quantity(whole, exactly(big), true, false);
    }
    Optional<BigDecimal> value = exactly(java.valueOf(tree));
    if (asWhole && !java.isWhole(tree) && value.filter(Formula::isInteger).isPresent()) {
      BigInteger whole = value.get().toBigInteger();
      return whole.bitLength() < Long.SIZE
          ? new Quantity("(long) " + text, value, true, false)
          : Quantity.of(whole);
    }
    String operand = tree instanceof BinaryTree || text.contains("?") ? "(" + text + ")" : text;
    return new Quantity(operand, value, java.isWhole(tree), false);
  }

  private Quantity literal(LiteralTree literal, String text, boolean asWhole) {
    if (text.matches("'\\d'|-?\\d+[lL]?")) {
      return Quantity.of(new BigInteger(text.replaceAll("['lL]", "")));
    } else if (text.matches("0[xX]\\p{XDigit}+[lL]?")) {
      return Quantity.of(new BigInteger(text.replaceAll("^0[xX]|[lL]", ""), 16));
    } else if (text.matches("[\\d.]+([eE][-+]?\\d{1,3})?")) {
      BigDecimal value = new BigDecimal(text);
      return asWhole && Formula.isInteger(value)
          ? Quantity.of(value.toBigInteger())
          : new Quantity(text, Optional.of(value), false, true);
    }
    return new Quantity(text, exactly(java.valueOf(literal)), java.isWhole(literal), false);
  }

  private static boolean joinsText(Tree tree) {
    Tree rest = tree;
    while (rest instanceof BinaryTree sum && rest.getKind() == Tree.Kind.PLUS) {
      if (sum.getRightOperand().getKind() == Tree.Kind.STRING_LITERAL) {
        return true;
      }
      rest = sum.getLeftOperand();
    }
    return rest.getKind() == Tree.Kind.STRING_LITERAL;
  }
}
