package org.addseq.kernel.slip;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.addseq.kernel.slip.Formula.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Computes an expression as Java will, with its overflow and rounding. Null means unknown.
 *
 * @param round which of their values the variables of loops have
 */
record JavaArithmetic(Function<String, KnownVariable> variables, int round) {
  private static final Map<String, Number> CONSTANTS =
      Map.of(
          "Integer.MAX_VALUE", Integer.MAX_VALUE,
          "Long.MAX_VALUE", Long.MAX_VALUE,
          "BigInteger.ONE", BigInteger.ONE,
          "BigInteger.TWO", BigInteger.TWO,
          "BigInteger.TEN", BigInteger.TEN);

  @Nullable Number valueOf(Tree tree) {
    if (tree instanceof LiteralTree literal) {
      if (literal.getValue() instanceof Character letter) {
        return (int) letter;
      }
      return literal.getValue() instanceof Number number ? number : null;
    } else if (tree instanceof IdentifierTree name) {
      return variables.apply(name.toString()).value(round);
    } else if (tree instanceof MemberSelectTree) {
      return CONSTANTS.get(tree.toString());
    } else if (tree instanceof ParenthesizedTree brackets) {
      return valueOf(brackets.getExpression());
    } else if (tree instanceof UnaryTree sign && tree.getKind() == Tree.Kind.UNARY_MINUS) {
      return apply(Tree.Kind.MINUS, 0, valueOf(sign.getExpression()));
    } else if (tree instanceof BinaryTree pair) {
      return apply(tree.getKind(), valueOf(pair.getLeftOperand()), valueOf(pair.getRightOperand()));
    } else if (tree instanceof TypeCastTree cast) {
      return convert(valueOf(cast.getExpression()), cast.getType().toString());
    }
    return tree instanceof MethodInvocationTree call ? resultOf(call) : null;
  }

  /** Tells whether an expression has a whole type, even if its value is unknown. */
  boolean isWhole(Tree tree) {
    if (tree instanceof IdentifierTree name) {
      return variables.apply(name.toString()).isWhole();
    } else if (tree instanceof ParenthesizedTree brackets) {
      return isWhole(brackets.getExpression());
    } else if (tree instanceof BinaryTree pair) {
      return isWhole(pair.getLeftOperand()) && isWhole(pair.getRightOperand());
    } else if (tree instanceof TypeCastTree cast) {
      return cast.getType().toString().matches("int|long");
    }
    Number value = valueOf(tree);
    return value instanceof Integer
        || value instanceof Long
        || MethodCalls.nameOf(tree).matches("size|length|depth|multipliers|squarers");
  }

  private @Nullable Number resultOf(MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    Number first = arguments.isEmpty() ? null : valueOf(arguments.get(0));
    if (MethodCalls.is(call, "Math.pow", 2)) {
      Number exponent = valueOf(arguments.get(1));
      return first == null || exponent == null
          ? null
          : (Number) Math.pow(first.doubleValue(), exponent.doubleValue());
    } else if (first != null && MethodCalls.is(call, "Math.round", 1)) {
      return Math.round(first.doubleValue());
    } else if (first != null && MethodCalls.is(call, "BigInteger.valueOf", 1)) {
      return BigInteger.valueOf(first.longValue());
    }
    Tree receiver = MethodCalls.receiverOf(call);
    if (receiver == null || !(valueOf(receiver) instanceof BigInteger big)) {
      return null;
    }
    String name = MethodCalls.nameOf(call);
    if (first instanceof BigInteger other && name.matches("add|subtract")) {
      return name.equals("add") ? big.add(other) : big.subtract(other);
    } else if (first instanceof Integer count && name.matches("pow|shiftLeft")) {
      return Operation.raise(name.equals("pow") ? big : BigInteger.TWO, count)
          .map(power -> name.equals("pow") ? power : power.multiply(big))
          .orElse(null);
    }
    return name.endsWith("Value") ? convert(big, name.replace("Value", "")) : null;
  }

  private static @Nullable Number convert(@Nullable Number value, String type) {
    return value == null ? null : KnownVariable.of(type, List.of(value), false, List.of()).value(0);
  }

  private static @Nullable Number apply(
      Tree.Kind operator, @Nullable Number a, @Nullable Number b) {
    if (a == null || b == null || a instanceof BigInteger || b instanceof BigInteger) {
      return null;
    }
    if (a instanceof Double || b instanceof Double || a instanceof Float || b instanceof Float) {
      return applyToDoubles(operator, a.doubleValue(), b.doubleValue());
    }
    boolean isShift = operator.name().endsWith("SHIFT");
    boolean isLong = a instanceof Long || (b instanceof Long && !isShift);
    long x = a.longValue();
    long y = isShift ? b.longValue() & (isLong ? 63 : 31) : b.longValue();
    Long result =
        switch (operator) {
          case PLUS -> x + y;
          case MINUS -> x - y;
          case MULTIPLY -> x * y;
          case DIVIDE -> y == 0 ? null : x / y;
          case REMAINDER -> y == 0 ? null : x % y;
          case LEFT_SHIFT -> x << y;
          case RIGHT_SHIFT -> x >> y;
          case XOR -> x ^ y;
          case AND -> x & y;
          case OR -> x | y;
          default -> null;
        };
    return convert(result, isLong ? "long" : "int");
  }

  private static @Nullable Double applyToDoubles(Tree.Kind operator, double x, double y) {
    return switch (operator) {
      case PLUS -> x + y;
      case MINUS -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      default -> null;
    };
  }
}
