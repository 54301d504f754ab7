package org.addseq.io.input;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.addseq.core.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Reads targets as people type and paste them, by recursive descent in one pass.
 *
 * <pre>
 * list    = { item }                     apart by commas, semicolons, spaces or lines
 * item    = "(" list ")" | letter "^" power | "x" | value [ ".." value ]
 * value   = product { ("+" | "-") product } | product "&lt;&lt;" product
 * product = power { ("*" | "/") power }
 * power   = ("+" | "-") power | (numeral | "(" value ")") [ "^" power ]
 * </pre>
 *
 * Any kind of bracket does for a parenthesis, and {@code **} for {@code ^}.
 */
public final class TargetText {
  /** A name for the whole list, as in "T = {23, 41}". */
  static final Pattern LABEL = Pattern.compile("\\s*+\\p{L}[\\p{L}_ ]*+[=:]");

  private static final int MOST_LEVELS = 100;
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String SPACES = " \t" + Typography.FIXED_SPACE;
  private static final String BLANKS = SPACES + "\n\f";
  private static final String SEPARATORS = BLANKS + ",;\"'`$";
  private static final Pattern FILLER = Pattern.compile("and\\b|#\\h.*|\\.\\s*+\\z");
  private static final Pattern VARIABLE = Pattern.compile("\\p{L}\\h*+(?:\\^|\\*\\*)");

  /** Zero, a negative number, or a variable, which among targets would stand for 1. */
  private static final Pattern NO_ORDER =
      Pattern.compile("\\A\\s*+(?:0++|-\\d++)\\s*+\\z|(?<!\\w)\\p{L}");

  private static final Pattern WORD = Pattern.compile("[^\\s\\h,;]++");

  private final TextCursor cursor;
  private final TargetSet targets;
  private int level;

  private TargetText(String text, TargetSet targets) {
    this.cursor = new TextCursor(text.replace("\\{", "{").replace("\\}", "}"));
    this.targets = targets;
  }

  public static Goal read(String text) {
    return gather(text, new TargetSet()).toGoal();
  }

  static TargetSet gather(String text, TargetSet targets) {
    TargetText parser = new TargetText(Typography.plain(text), targets);
    try {
      parser.cursor.take(LABEL);
      parser.wholeText();
    } catch (InputMistake mistake) {
      throw mistake.at(parser.cursor.place());
    }
    return targets;
  }

  /** Reads the one number that is an order. */
  public static BigInteger readOrder(String text) {
    if (text.isBlank() || NO_ORDER.matcher(text).find()) {
      throw new IllegalArgumentException("An order must be a number of 1 or more: try modulo(66).");
    }
    List<BigInteger> numbers = read(text).targets();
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

  private void wholeText() {
    list(false);
    if (!cursor.atEnd()) {
      throw new InputMistake(
          cursor.ahead(), "closes a bracket that is not open: remove the bracket");
    }
  }

  /**
   * Reads items up to a closing bracket. A bracket that holds one value may turn out to be an
   * operand, as in (2^5 - 1) * 3, so that value is returned and not added.
   */
  private @Nullable BigInteger list(boolean inBrackets) {
    skipSeparators();
    for (boolean first = true; !atEndOfList(); first = false) {
      int start = cursor.position();
      BigInteger value = item();
      int end = cursor.position();
      requireSeparator(start);
      if (value != null && first && inBrackets && atEndOfList()) {
        return value;
      }
      if (value != null) {
        int next = cursor.position();
        cursor.moveTo(end);
        targets.add(value, source(start));
        cursor.moveTo(next);
      }
    }
    return null;
  }

  private boolean atEndOfList() {
    return cursor.atEnd() || cursor.seesOneOf(CLOSERS);
  }

  private void skipSeparators() {
    do {
      cursor.skip(SEPARATORS);
    } while (cursor.seesOneOf("a#.") && !cursor.take(FILLER).isEmpty());
  }

  private void requireSeparator(int start) {
    int end = cursor.position();
    cursor.skip(BLANKS);
    if (cursor.seesOneOf("+-*/^")) {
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
  private @Nullable BigInteger item() {
    int start = cursor.position();
    if (Character.isLetter(cursor.peek(0))) {
      return powerOfVariable();
    }
    BigInteger atom = null;
    if (cursor.seesOneOf(OPENERS)) {
      atom = bracketed(() -> list(true));
      if (atom == null) {
        return null;
      }
    }
    BigInteger value = value(start, atom);
    if (!takeOperator("...") && !takeOperator("..")) {
      return value;
    }
    if (cursor.seesOneOf(",;")) {
      throw ellipsis();
    }
    targets.addRange(value, value(cursor.position(), null), source(start));
    return null;
  }

  private BigInteger powerOfVariable() {
    int start = cursor.position();
    BigInteger exponent = BigInteger.ONE;
    if (!cursor.take(VARIABLE).isEmpty()) {
      cursor.skip(SPACES);
      exponent = power(cursor.position(), null);
    } else if (Character.isLetterOrDigit(cursor.peek(1)) || !cursor.take("x")) {
      throw Numeral.notANumber(cursor.take(WORD));
    }
    if (takeOperator("+") || takeOperator("-")) {
      cursor.moveTo(start);
      throw new InputMistake(
          cursor.ahead(),
          "adds to a power: give a polynomial to polynomial(…), and put a whole exponent in brackets, as in x^(2^255 - 21)");
    }
    return exponent;
  }

  /** In this rule and those below it, {@code atom} is the first operand if that is read already. */
  private BigInteger value(int start, @Nullable BigInteger atom) {
    BigInteger value = product(start, atom);
    boolean shifted = takeOperator("<<");
    if (shifted) {
      value = apply(value, '<', product(cursor.position(), null), start);
    }
    boolean summed = false;
    for (char sign = takeSign(start, true); sign != 0; sign = takeSign(start, false)) {
      value = apply(value, sign, product(cursor.position(), null), start);
      summed = true;
    }
    if (summed && (shifted || takeOperator("<<"))) {
      cursor.moveTo(start);
      throw new InputMistake(
          cursor.ahead(),
          "can shift before or after it adds: use brackets, as in (1 << 255) - 21 or 1 << (255 - 21)");
    }
    return value;
  }

  /** Returns the plus or minus that follows, or 0. */
  private char takeSign(int start, boolean first) {
    int end = cursor.position();
    boolean spaced = cursor.skip(SPACES);
    char sign = cursor.peek(0);
    boolean attached = spaced && Numeral.isDigit(cursor.peek(1));
    cursor.moveTo(end);
    if (sign != '+' && sign != '-') {
      return 0;
    }
    if (first && attached && Numeral.isShort(cursor.since(start))) {
      cursor.skip(SPACES);
      cursor.take(WORD);
      throw new InputMistake(
          cursor.since(start),
          "can be one expression or two targets: put a space after the sign, or a comma before it");
    }
    takeOperator(String.valueOf(sign));
    return sign;
  }

  private BigInteger product(int start, @Nullable BigInteger atom) {
    BigInteger value = power(start, atom);
    while (true) {
      char operator = takeOperator("*") ? '*' : takeOperator("/") ? '/' : 0;
      if (operator == 0) {
        return value;
      }
      value = apply(value, operator, power(cursor.position(), null), start);
    }
  }

  private BigInteger power(int start, @Nullable BigInteger atom) {
    if (atom == null && (cursor.take("-") || cursor.take("+"))) {
      boolean negative = cursor.peek(-1) == '-';
      cursor.skip(SPACES);
      BigInteger operand = nested(() -> power(cursor.position(), null));
      return negative ? operand.negate() : operand;
    }
    BigInteger base = atom != null ? atom : atom();
    return takeOperator("^") || takeOperator("**")
        ? apply(base, '^', nested(() -> power(cursor.position(), null)), start)
        : base;
  }

  private BigInteger atom() {
    if (cursor.seesOneOf(OPENERS)) {
      return bracketed(() -> value(cursor.position(), null));
    }
    if (cursor.sees("..")) {
      throw ellipsis();
    }
    AmbiguousDigits.requireOne(cursor);
    String numeral = cursor.take(Numeral.EXTENT);
    if (!numeral.isEmpty()) {
      return targets.calculator().counted(Numeral.read(numeral), () -> numeral);
    }
    if (atEndOfList() || cursor.seesOneOf(SEPARATORS)) {
      throw new InputMistake(cursor.behind(), "lacks a number at its end: finish the expression");
    }
    throw Numeral.notANumber(cursor.look(WORD).isEmpty() ? cursor.ahead() : cursor.look(WORD));
  }

  private <T extends @Nullable BigInteger> T bracketed(Supplier<T> content) {
    int start = cursor.position();
    String closer = String.valueOf(CLOSERS.charAt(OPENERS.indexOf(cursor.peek(0))));
    cursor.moveTo(start + 1);
    cursor.skip(BLANKS);
    T value = nested(content);
    cursor.skip(BLANKS);
    if (!cursor.take(closer)) {
      throw new InputMistake(cursor.since(start), "is not closed: put " + closer + " after it");
    }
    return value;
  }

  private <T extends @Nullable BigInteger> T nested(Supplier<T> rule) {
    if (++level > MOST_LEVELS) {
      throw new InputMistake(
          cursor.behind(),
          "is nested deeper than the limit of " + MOST_LEVELS + " levels: write it more simply");
    }
    T value = rule.get();
    level--;
    return value;
  }

  /** Moves past an operator on this line and the blanks around it, if it comes next. */
  private boolean takeOperator(String operator) {
    int start = cursor.position();
    cursor.skip(SPACES);
    if (!cursor.take(operator)) {
      cursor.moveTo(start);
      return false;
    }
    cursor.skip(BLANKS);
    return true;
  }

  private BigInteger apply(BigInteger a, char operator, BigInteger b, int start) {
    return targets.calculator().apply(a, operator, b, source(start));
  }

  private Supplier<String> source(int start) {
    return () -> cursor.since(start);
  }

  private static InputMistake ellipsis() {
    return new InputMistake(
        "...", "leaves the targets to guess: list them, or write a range as 1..20");
  }
}
