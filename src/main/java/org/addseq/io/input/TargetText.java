package org.addseq.io.input;

import static org.addseq.io.input.ExpressionText.CLOSERS;
import static org.addseq.io.input.ExpressionText.OPENERS;
import static org.addseq.io.input.ExpressionText.WORD;
import static org.addseq.io.input.TextCursor.BLANKS;
import static org.addseq.io.input.TextCursor.SPACES;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import org.addseq.core.Goal;
import org.addseq.io.input.Expression.Constant;
import org.jspecify.annotations.Nullable;

/**
 * Reads targets as people type and paste them, by recursive descent in one pass.
 *
 * <pre>
 * list = { [ name "=" ] item }           apart by commas, semicolons, spaces or lines
 * item = "(" list ")" | letter "^" power | "x" | value [ ".." value ]
 * </pre>
 *
 * {@link ExpressionText} has the rules for a value and a power.
 */
public final class TargetText {
  /** A name for the whole list, as in "T = {23, 41}" or "prime1: 00:c3". */
  static final Pattern LABEL =
      Pattern.compile("\\s*+\\p{L}(?:[\\p{L}_ ]|(?<=[\\p{L}_])\\d++)*+[=:]");

  static final String SEPARATORS = BLANKS + ",;\"'`$";

  private static final Pattern FILLER = Pattern.compile("and\\b|\\.\\s*+\\z");
  private static final Pattern VARIABLE = Pattern.compile("\\p{L}\\h*+(?:\\^|\\*\\*)");
  private static final Pattern NOT_POSITIVE = Pattern.compile("\\s*+(?:0++|-\\d++)?+\\s*+");

  private final TextCursor cursor;
  private final TargetSet targets;
  private final Definitions definitions = new Definitions();
  private final ExpressionText expressions;
  private int powersOfVariables;

  private TargetText(String text, TargetSet targets) {
    this.cursor = new TextCursor(text.replace("\\{", "{").replace("\\}", "}"));
    this.targets = targets;
    this.expressions = new ExpressionText(cursor, targets.calculator(), definitions);
  }

  public static Goal read(String text) {
    return gather(text, new TargetSet()).toGoal();
  }

  static TargetSet gather(String text, TargetSet targets) {
    return parsed(text, targets).targets;
  }

  /** Reads the one number that is an order. */
  public static BigInteger readOrder(String text) {
    TargetText parser = NOT_POSITIVE.matcher(text).matches() ? null : parsed(text, new TargetSet());
    // Among targets, x would stand for 1.
    if (parser == null || parser.powersOfVariables > 0 || parser.targets.isEmpty()) {
      throw new IllegalArgumentException("An order must be a number of 1 or more: try modulo(66).");
    }
    List<BigInteger> numbers = parser.targets.toGoal().targets();
    if (numbers.size() > 1) {
      throw new IllegalArgumentException(
          "An order is one number, and %s has %s: try modulo(66)."
              .formatted(InputMistake.quote(text), numbers.size()));
    }
    return numbers.get(0);
  }

  /** Adds what a piece of a larger input holds. The caller says where a mistake lies. */
  static void readInto(TargetSet targets, String plainText) {
    new TargetText(plainText, targets).wholeText();
  }

  private static TargetText parsed(String text, TargetSet targets) {
    TargetText parser = new TargetText(Typography.plain(text), targets);
    try {
      parser.skipLabel();
      parser.wholeText();
    } catch (InputMistake mistake) {
      throw mistake.at(parser.cursor.place());
    }
    return parser;
  }

  private void skipLabel() {
    cursor.skipBlanksAndComments();
    if (!cursor.sees(Definitions.HEAD) && !cursor.sees(HexGroups.BYTES)) {
      cursor.take(LABEL);
    }
  }

  private void wholeText() {
    list(false);
    if (!cursor.atEnd()) {
      throw new InputMistake(
          cursor.ahead(), "closes a bracket that is not open: remove the bracket");
    }
    definitions.addUnusedTo(targets, cursor);
  }

  /**
   * Reads items up to a closing bracket. A bracket that holds one value may turn out to be an
   * operand, as in (2^5 - 1) * 3, so that value is returned and not added.
   */
  private @Nullable Expression list(boolean inBrackets) {
    SpacedItems neighbours = new SpacedItems();
    skipSeparators();
    for (boolean first = true; !atEndOfList(); first = false) {
      int start = cursor.position();
      String name = takeDefinedName();
      int valueStart = cursor.position();
      int powersBefore = powersOfVariables;
      Expression value = atEndOfList() ? null : item();
      int end = cursor.position();
      requireSeparator(start);
      if (value != null && name.isEmpty() && first && inBrackets && atEndOfList()) {
        return value;
      }
      int next = cursor.position();
      boolean last = atEndOfList() || (!name.isEmpty() && cursor.sees(Definitions.HEAD));
      cursor.moveTo(end);
      boolean spaced = !last && next == end + 1 && cursor.seesOneOf(" " + Typography.FIXED_SPACE);
      neighbours.add(cursor.since(valueStart), spaced);
      if (value != null) {
        BigInteger number = targets.calculator().value(value);
        // In "T = 23 41" and "y = x^23" the name is only a label, and a chain must keep its order.
        boolean label = spaced || powersOfVariables > powersBefore || targets.isChain();
        if (name.isEmpty() || label) {
          targets.add(number, cursor.source(valueStart));
        } else {
          definitions.define(name, number, cursor.source(valueStart), end);
        }
      }
      cursor.moveTo(next);
    }
    return null;
  }

  /** Moves past the head of a definition and returns its name, or returns "" if none is here. */
  private String takeDefinedName() {
    String head = Numeral.isDigit(cursor.peek(0)) ? "" : cursor.take(Definitions.HEAD);
    if (head.isEmpty()) {
      return "";
    }
    skipSeparators();
    return Definitions.nameIn(head);
  }

  private boolean atEndOfList() {
    return cursor.atEnd() || cursor.seesOneOf(CLOSERS);
  }

  private void skipSeparators() {
    do {
      cursor.skipBlanksAndComments();
    } while (cursor.skip(SEPARATORS) || (cursor.seesOneOf("a.") && !cursor.take(FILLER).isEmpty()));
  }

  private void requireSeparator(int start) {
    int end = cursor.position();
    cursor.skipBlanksAndComments();
    if (cursor.seesOneOf("+-*/^%<>")) {
      throw new InputMistake(
          cursor.ahead(),
          "can go on from what is before it or be a target of its own: write an expression of numbers on one line, with commas between targets");
    }
    skipSeparators();
    if (cursor.position() == end && !atEndOfList()) {
      cursor.take(WORD);
      throw Numeral.notANumber(cursor.since(start));
    }
  }

  /** Returns the item's value, or null if it was a list or a range and has been added. */
  private @Nullable Expression item() {
    int start = cursor.position();
    expressions.startItem();
    Expression atom = Numeral.isDigit(cursor.peek(0)) ? null : expressions.operandWithLetters();
    if (atom == null && Character.isLetter(cursor.peek(0))) {
      return powerOfVariable();
    }
    if (atom == null && cursor.seesOneOf(OPENERS)) {
      atom = expressions.bracketed(() -> list(true));
      if (atom == null) {
        return null;
      }
    }
    Expression value = expressions.value(start, atom);
    if (!cursor.takeOperator("...") && !cursor.takeOperator("..")) {
      return value;
    }
    if (cursor.seesOneOf(",;")) {
      throw ExpressionText.ellipsis();
    }
    Expression last = expressions.value(cursor.position(), null);
    Calculator calculator = targets.calculator();
    targets.addRange(calculator.value(value), calculator.value(last), cursor.source(start));
    return null;
  }

  private Expression powerOfVariable() {
    int start = cursor.position();
    powersOfVariables++;
    Expression exponent = new Constant(BigInteger.ONE);
    if (!cursor.take(VARIABLE).isEmpty()) {
      cursor.skip(SPACES);
      exponent = expressions.power(cursor.position(), null);
    } else if (Character.isLetterOrDigit(cursor.peek(1)) || !cursor.take("x")) {
      String name = cursor.take(Definitions.NAME);
      boolean isOperand = cursor.sees(ExpressionText.OPERATOR);
      cursor.moveTo(start);
      throw isOperand ? Definitions.unknown(name) : Numeral.notANumber(cursor.take(WORD));
    }
    if (cursor.takeOperator("+") || cursor.takeOperator("-")) {
      cursor.moveTo(start);
      throw new InputMistake(
          cursor.ahead(),
          "adds to a power: give a polynomial to polynomial(…), and put a whole exponent in brackets, as in x^(2^255 - 21)");
    }
    return exponent;
  }
}
