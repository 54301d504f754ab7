package org.addseq.kernel.slip;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.addseq.kernel.slip.Formula.Operation;
import org.addseq.kernel.slip.Formula.Quantity;

/**
 * Spells a formula so that Java computes what it says on paper.
 *
 * @param gap what goes on each side of an operator, to match the user's own spacing
 */
record FormulaWriter(String gap) {
  private static final int SHIFT = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int OPERAND = 4;
  private static final int EXACT_DOUBLE_BITS = 53;

  /** The arithmetic that a spelling uses. */
  enum Notation {
    INT,
    LONG,
    DOUBLE,
    /** The inside of a string that {@code sequence} reads. */
    TEXT
  }

  /** Returns the most bits that any known part of a formula has. */
  static int bitsOf(Formula formula) {
    return formula
        .parts()
        .flatMap(part -> part.value(false).stream())
        .mapToInt(value -> value.toBigInteger().bitLength())
        .max()
        .orElse(0);
  }

  /** Turns what was written as {@link Notation#TEXT} into a Java string. */
  static String quoted(String text) {
    return ('"' + text + '"').replace(" + \"\"", "");
  }

  String write(Formula formula, Notation notation) {
    return write(formula, notation, SHIFT);
  }

  String asBigInteger(Formula formula) {
    if (formula instanceof Operation operation) {
      String left = asBigInteger(operation.left());
      String count = write(operation.right(), Notation.INT);
      String right = asBigInteger(operation.right());
      return switch (operation.operator()) {
        case "+" -> left + ".add(" + right + ")";
        case "-" -> left + ".subtract(" + right + ")";
        case "*" -> left + ".multiply(" + right + ")";
        case "/" -> left + ".divide(" + right + ")";
        case "%" -> left + ".remainder(" + right + ")";
        case "<<" -> left + ".shiftLeft(" + count + ")";
        default -> left + ".pow(" + count + ")";
      };
    }
    Quantity quantity = (Quantity) formula;
    if (bitsOf(quantity) >= Long.SIZE) {
      return quantity.isLiteral() ? "new BigInteger(\"" + quantity.java() + "\")" : quantity.java();
    }
    return switch (quantity.java()) {
      case "1" -> "BigInteger.ONE";
      case "2" -> "BigInteger.TWO";
      default -> "BigInteger.valueOf(" + write(quantity, Notation.LONG) + ")";
    };
  }

  /** Writes a formula, in brackets if it binds less tightly than its place demands. */
  private String write(Formula formula, Notation notation, int place) {
    if (formula instanceof Quantity quantity) {
      if (notation == Notation.TEXT) {
        return quantity.isLiteral() ? quantity.java() : "\" + " + quantity.java() + " + \"";
      }
      boolean needsSuffix = isDigits(quantity) && bitsOf(quantity) >= Integer.SIZE;
      return quantity.java() + (needsSuffix ? "L" : "");
    }
    Operation operation = (Operation) formula;
    String operator = operation.operator();
    if (notation == Notation.TEXT && operator.equals("<<")) {
      Formula power = new Operation("^", Quantity.of(BigInteger.TWO), operation.right());
      boolean isBare = is(operation.left(), "1");
      return write(isBare ? power : new Operation("*", operation.left(), power), notation, place);
    } else if (operator.matches("\\^|pow")) {
      return power(operation, notation, place);
    }
    int rank = operator.equals("<<") ? SHIFT : operator.matches("[-+]") ? SUM : PRODUCT;
    String left = write(operation.left(), notation, rank == SHIFT ? PRODUCT : rank);
    Notation rightNotation = rank == SHIFT ? Notation.INT : notation;
    String right = write(operation.right(), rightNotation, rank == SHIFT ? OPERAND : rank + 1);
    if (notation == Notation.DOUBLE && operation.isWholeDivision()) {
      if (isDigits(operation.right())) {
        right = ((Quantity) operation.right()).java() + ".0";
      } else {
        left = "(double) " + write(operation.left(), notation, OPERAND);
      }
    } else if (notation == Notation.LONG && mustWidenLeft(operation)) {
      left = isDigits(operation.left()) ? left + "L" : "(long) " + left;
    }
    String space = right.startsWith("-") ? " " : gap;
    return bracketed(left + space + operator + space + right, rank < place);
  }

  private String power(Operation power, Notation notation, int place) {
    Formula base = power.left();
    Formula exponent = power.right();
    if (notation == Notation.TEXT) {
      String text = write(base, notation, OPERAND) + "^" + write(exponent, notation, POWER);
      return bracketed(text, POWER < place);
    }
    String call = "Math.pow(%s, %s)".formatted(write(base, notation), write(exponent, notation));
    if (power.operator().equals("pow") || notation == Notation.DOUBLE) {
      return call;
    } else if (is(base, "2")) {
      return write(new Operation("<<", Quantity.of(BigInteger.ONE), exponent), notation, place);
    } else if (power.hasOnlyLiterals() && power.value(false).isPresent()) {
      BigDecimal value = power.value(false).get();
      return write(Quantity.of(value.toBigInteger()), notation, place);
    } else if (is(exponent, "2") && base instanceof Quantity) {
      return write(new Operation("*", base, base), notation, place);
    } else if (bitsOf(power) > EXACT_DOUBLE_BITS) {
      return asBigInteger(power) + ".longValueExact()";
    }
    return (notation == Notation.INT ? "(int) " : "(long) ") + call;
  }

  /** Java computes with longs from the first long onwards, but a shift heeds only its left. */
  private static boolean mustWidenLeft(Operation operation) {
    return operation.left() instanceof Quantity left
        && left.isWhole()
        && bitsOf(left) < Integer.SIZE
        && !left.java().startsWith("(long)")
        && (operation.operator().equals("<<") || operation.right() instanceof Quantity);
  }

  private static boolean isDigits(Formula formula) {
    return formula instanceof Quantity quantity && quantity.java().matches("-?\\d+");
  }

  private static boolean is(Formula formula, String literal) {
    return formula instanceof Quantity quantity && quantity.java().equals(literal);
  }

  private static String bracketed(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }
}
