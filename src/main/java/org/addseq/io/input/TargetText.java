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
import org.addseq.core.Phrase;
import org.addseq.core.Refusal;
import org.addseq.core.Setting;
import org.addseq.io.acc.AccReader;
import org.addseq.io.acc.AccScript;
import org.addseq.io.input.Expression.Constant;
import org.jspecify.annotations.Nullable;

/**
 * Reads targets as people type and paste them, by recursive descent in one pass.
 *
 * <pre>
 * list = { [ name "=" ] item }           apart by commas, semicolons, spaces or lines
 * item = "(" list ")" | letter "^" power | "x" | value [ ".." value [ "step" value ] ]
 * </pre>
 *
 * {@link ExpressionText} has the rules for a value and a power. Blanks alone keep items apart only
 * where nothing else can be meant: see {@link SpacedItems} and {@link AmbiguousDigits}.
 */
public final class TargetText {
  /** A name for the whole list, as in "T = {23, 41}" or "prime1: 00:c3". */
  static final Pattern LABEL =
      Pattern.compile("\\s*+\\p{L}(?:[\\p{L}_ ]|(?<=[\\p{L}_])\\d++)*+[=:]");

  static final String SEPARATORS = BLANKS + ",;\"'`$";

  private static final int QUOTED_END = 20;
  private static final Pattern FILLER = Pattern.compile("and\\b|\\.\\s*+\\z");
  private static final Pattern VARIABLE = Pattern.compile("\\p{L}\\h*+(?:\\^|\\*\\*)");
  private static final Pattern EXPONENT_BEFORE_BASE = Pattern.compile("\\d++(?=\\p{L}\\^)");
  private static final Pattern NEXT_BASE =
      Pattern.compile("\\h*+[*/]?+\\h*+\\p{L}(?![\\p{L}\\w]|\\h*+[=:])");
  private static final Pattern MORE_ON_THE_LINE =
      Pattern.compile("[ \\u00A0]++(?!and\\b)[\\p{L}\\w(\\[{]");
  private static final Pattern STEP = Pattern.compile("(?i)\\h++step\\b\\h*+");

  /** A literal before "//", unless it is a decimal and a plain divisor follows. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?!\\d++\\h++//\\h*+(?:\\(|\\d++(?! *+(?:[\\^<]|\\*\\*|(?!and|mod)\\p{L}))))\\d\\w*+\\h++//\\h");

  private static final Pattern NOT_POSITIVE = Pattern.compile("\\s*+(?:0++|-\\d++)?+\\s*+");

  private final TextCursor cursor;
  private final TargetSet targets;
  private final Definitions definitions;
  private final ExpressionText expressions;
  private int powersOfVariables;

  private TargetText(String text, TargetSet targets, Definitions definitions) {
    this.cursor = new TextCursor(text.replace("\\{", "{").replace("\\}", "}"));
    this.targets = targets;
    this.definitions = definitions;
    this.expressions = new ExpressionText(cursor, targets.calculator(), definitions);
  }

  public static Goal read(String text) {
    return AccScript.isRatherThanTargets(text)
        ? Goal.of(List.of(AccReader.read(text, "the script").exponent()))
        : gather(text, new TargetSet()).toGoal();
  }

  static TargetSet gather(String text, TargetSet targets) {
    return parsed(text, targets).targets;
  }

  /** Reads the one number that is an order. */
  public static BigInteger readOrder(String text) {
    TargetText parser = NOT_POSITIVE.matcher(text).matches() ? null : parsed(text, new TargetSet());
    // Among targets, x would stand for 1.
    if (parser == null || parser.powersOfVariables > 0 || parser.targets.isEmpty()) {
      throw Refusal.of("An order must be a number of 1 or more: try %s.", Setting.MODULO.to(66));
    }
    List<BigInteger> numbers = parser.targets.toGoal().targets();
    if (numbers.size() > 1) {
      throw Refusal.of(
          "An order is one number, and %s has %s: try %s.",
          InputMistake.quote(text), numbers.size(), Setting.MODULO.to(66));
    }
    return numbers.get(0);
  }

  /** Reads powers that are at hand, whose limits in all are not those of targets. */
  public static List<BigInteger> readGiven(String text) {
    List<BigInteger> powers =
        NOT_POSITIVE.matcher(text).matches() ? List.of() : gather(text, new TargetSet()).values();
    if (powers.isEmpty()) {
      throw Refusal.of(
          "A given power must be 1 or more, not %s: try %s.",
          InputMistake.quote(text), Setting.GIVEN.to(3, 5));
    }
    return powers;
  }

  /** Adds what a piece of a larger input holds. The caller says where a mistake lies. */
  static void readInto(TargetSet targets, String plainText) {
    new TargetText(plainText, targets, new Definitions()).wholeText();
  }

  /** Returns whether a spelling gives targets, and so is fit for advice. */
  static boolean reads(String spelling, Definitions definitions) {
    try {
      new TargetText(spelling, new TargetSet(), definitions).list(false);
      return true;
    } catch (InputMistake mistake) {
      return false;
    }
  }

  /** Returns whether a text's first fault spans a line end, which rows of a table would hide. */
  static boolean failsAcrossLines(String plainText) {
    TargetText parser = new TargetText(plainText, new TargetSet(), new Definitions());
    try {
      parser.skipLabel();
      parser.list(false);
      return false;
    } catch (InputMistake mistake) {
      return mistake.spansLines();
    }
  }

  private static TargetText parsed(String text, TargetSet targets) {
    TextDecoding.requireNoJsonObject(text, "The text");
    TargetText parser = new TargetText(Typography.plain(text), targets, new Definitions());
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
    SpacedItems neighbours = new SpacedItems(definitions);
    skipSeparators();
    for (boolean first = true; !atEndOfList(); first = false) {
      int start = cursor.position();
      String name = takeDefinedName();
      int valueStart = cursor.position();
      int powersBefore = powersOfVariables;
      Expression value = atEndOfList() ? null : item();
      boolean isPower = powersOfVariables > powersBefore;
      int end = cursor.position();
      boolean spaced = cursor.sees(MORE_ON_THE_LINE);
      requireSeparator(start);
      if (value != null && name.isEmpty() && !isPower && first && inBrackets && atEndOfList()) {
        return value;
      }
      int next = cursor.position();
      spaced &= !seesDefinition();
      // In "T = 23 41" and "y = x^23" the name is only a label, and a chain must keep its order.
      boolean label = (spaced && Numeral.isDigit(cursor.peek(0))) || isPower || targets.isChain();
      cursor.moveTo(end);
      if (value == null) {
        neighbours.end();
      } else {
        try {
          keep(label ? "" : name, value, valueStart);
        } catch (InputMistake fault) {
          neighbours.hold(fault);
        }
        neighbours.add(cursor.since(valueStart), spaced);
      }
      cursor.moveTo(next);
    }
    neighbours.end();
    return null;
  }

  private void keep(String name, Expression value, int start) {
    BigInteger number = targets.calculator().value(value);
    if (name.isEmpty()) {
      targets.add(number, cursor.source(start));
    } else {
      definitions.define(name, number, cursor.source(start), cursor.position());
    }
  }

  private boolean seesDefinition() {
    return !Numeral.isDigit(cursor.peek(0)) && cursor.sees(Definitions.HEAD);
  }

  /** Moves past the head of a definition and returns its name, or returns "" if none is here. */
  private String takeDefinedName() {
    if (!seesDefinition()) {
      return "";
    }
    String head = cursor.take(Definitions.HEAD);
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
    if (cursor.sees(ExpressionText.OPERATOR)) {
      cursor.moveTo(start);
      throw ExpressionText.notAnOperand(cursor.ahead());
    }
    String last = cursor.since(Math.max(start, end - QUOTED_END));
    cursor.skipBlanksAndComments();
    if (cursor.seesOneOf("+-*/^%")) {
      throw new InputMistake(
          last + "\n" + cursor.ahead(),
          "can go on from the line before or be a target of its own: move the operator to the end of that line, or leave it out");
    }
    skipSeparators();
    if (cursor.position() == end && !atEndOfList()) {
      boolean atBracket = cursor.seesOneOf(OPENERS) || Numeral.isDigit(cursor.peek(0));
      cursor.take(WORD);
      throw atBracket
          ? new InputMistake(
              cursor.since(start),
              "is not a number: put * between factors, or a comma between targets")
          : Numeral.notANumber(cursor.since(start));
    }
  }

  /** Returns the item's value, or null if it was a list or a range and has been added. */
  private @Nullable Expression item() {
    int start = cursor.position();
    if (cursor.sees(REMARK)) {
      throw new InputMistake(
          cursor.ahead(),
          "can be a division or a comment: leave out the spaces around // to divide, or start the comment with #");
    }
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
    boolean dots = cursor.takeOperator("...");
    if (!dots && !cursor.takeOperator("..=") && !cursor.takeOperator("..")) {
      return value;
    }
    BigInteger first = targets.calculator().value(value);
    // The dots of "3, 5, 7 ... 15" carry on a pattern.
    if ((dots && targets.jumpsTo(first)) || cursor.seesOneOf(",;")) {
      throw ExpressionText.ellipsis();
    }
    BigInteger last = number();
    BigInteger step = cursor.take(STEP).isEmpty() ? BigInteger.ONE : number();
    targets.addRange(first, last, step, cursor.source(start));
    return null;
  }

  private BigInteger number() {
    return targets.calculator().value(expressions.value(cursor.position(), null));
  }

  private Expression powerOfVariable() {
    int start = cursor.position();
    char base = cursor.peek(0);
    powersOfVariables++;
    Expression exponent = new Constant(BigInteger.ONE);
    if (!cursor.take(VARIABLE).isEmpty()) {
      cursor.skip(SPACES);
      String digits = cursor.take(EXPONENT_BEFORE_BASE);
      exponent =
          digits.isEmpty()
              ? expressions.power(cursor.position(), null)
              : new Constant(Numeral.read(digits));
    } else if (Character.isLetterOrDigit(cursor.peek(1)) || !cursor.take("x")) {
      String name = cursor.take(Definitions.NAME);
      boolean isOperand = cursor.sees(ExpressionText.OPERATOR);
      cursor.moveTo(start);
      throw isOperand ? Definitions.unknown(name) : Numeral.notANumber(cursor.take(WORD));
    }
    String next = cursor.look(NEXT_BASE);
    if (!targets.keepsToBase(base) || !(next.isEmpty() || next.endsWith(String.valueOf(base)))) {
      cursor.moveTo(start);
      throw new InputMistake(
          cursor.ahead(),
          "brings in a second base, and a product or list of powers of several bases is not supported: give powers of one base, as in x^22, x^18");
    }
    if (cursor.takeOperator("+") || cursor.takeOperator("-")) {
      cursor.moveTo(start);
      throw new InputMistake(
          cursor.ahead(),
          Phrase.of(
              "adds to a power: %s, and put a whole exponent in brackets, as in x^(2^255 - 21)",
              Phrase.inJava(
                  "give a polynomial to polynomial(…)", "take a polynomial to a notebook")));
    }
    return exponent;
  }
}
