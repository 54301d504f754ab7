package org.addseq.io.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.addseq.circuit.Coefficient;
import org.addseq.circuit.PolynomialTerms;
import org.addseq.circuit.PolynomialTerms.Term;
import org.addseq.core.Limits;

/**
 * Reads a polynomial in any one letter, and collects like terms.
 *
 * <pre>
 * polynomial = [ "p(x) =" ] [ sign ] term { sign term }
 * term       = factor { "*" factor | power | "/" number }
 * factor     = number | "(" [ sign ] number [ "/" number ] ")" | power
 * power      = letter [ ("^" | "**") digits ]            the digits may be in brackets
 * </pre>
 */
public final class PolynomialText {
  /** Both terms of a coefficient then fit a double, which exported code needs. */
  private static final int COEFFICIENT_BITS = 1_000;

  private static final int EXPONENT_BITS = 64;
  private static final int MOST_FACTORS = 100;
  private static final String BLANKS = " \t\n\f" + Typography.FIXED_SPACE;
  private static final Pattern NAME = Pattern.compile("\\s*+\\p{L}\\w*+(?:\\(\\p{L}\\))?\\s*+=");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern SHORT_NUMBER =
      Pattern.compile("[\\d.]{1,400}(?:[eE][+-]?0*\\d{1,3})?");
  private static final Pattern EXPONENT =
      Pattern.compile("\\d++(?![.,^])|\\(\\s*+\\d++\\s*+\\)|\\{\\s*+\\d++\\s*+\\}");

  private final TextCursor cursor;
  private final Map<BigInteger, Coefficient> terms = new TreeMap<>(Comparator.reverseOrder());
  private char variable;

  private PolynomialText(String text) {
    cursor = new TextCursor(text);
  }

  public static PolynomialTerms read(String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException(
          "The polynomial is empty: give one such as polynomial(\"3x^67 - 0.5x^41 + 7\").");
    }
    PolynomialText parser = new PolynomialText(Typography.plain(text));
    try {
      return parser.polynomial();
    } catch (InputMistake mistake) {
      throw mistake.at(parser.cursor.place());
    }
  }

  private PolynomialTerms polynomial() {
    cursor.take(NAME);
    int count = 0;
    do {
      if (++count > Limits.TARGETS) {
        throw new InputMistake(
            cursor.ahead(), "goes past the limit of " + Limits.TARGETS + " terms: use fewer");
      }
      Term term = term();
      terms.merge(term.exponent(), term.coefficient(), (a, b) -> checked(a.plus(b)));
    } while (cursor.seesOneOf("+-"));
    if (!cursor.atEnd()) {
      throw unexpected();
    }
    return new PolynomialTerms(
        terms.entrySet().stream()
            .filter(entry -> entry.getValue().signum() != 0)
            .map(entry -> new Term(entry.getValue(), entry.getKey()))
            .toList());
  }

  /** Reads a term with its sign, and the blanks after it. */
  private Term term() {
    // The second sign is that of "x^2 + -3x".
    Coefficient coefficient = sign().times(sign());
    BigInteger exponent = BigInteger.ZERO;
    int factors = 0;
    boolean divides = false;
    do {
      if (++factors > MOST_FACTORS) {
        throw new InputMistake(cursor.behind(), "has too many factors: multiply them out");
      }
      if (divides) {
        coefficient = checked(coefficient.times(reciprocal()));
      } else if (seesLetter()) {
        exponent = exponent.add(power());
      } else {
        coefficient = checked(coefficient.times(factor()));
      }
      divides = take("/");
    } while (divides || take("*") || seesLetter());
    if (exponent.bitLength() > EXPONENT_BITS) {
      throw exponentTooLarge();
    }
    return new Term(coefficient, exponent);
  }

  private Coefficient sign() {
    return take("+") || !take("-") ? Coefficient.ONE : Coefficient.ONE.negate();
  }

  private Coefficient factor() {
    int start = cursor.position();
    if (!take("(")) {
      return number();
    }
    Coefficient value = sign();
    if (!seesLetter()) {
      value = value.times(number());
      value = take("/") ? value.times(reciprocal()) : value;
    }
    if (!take(")")) {
      cursor.moveTo(start);
      throw unexpected();
    }
    return value;
  }

  private Coefficient reciprocal() {
    Coefficient divisor = number();
    if (divisor.signum() == 0) {
      throw new InputMistake(cursor.behind(), "divides by zero: correct the divisor");
    }
    return divisor.inverse();
  }

  private Coefficient number() {
    cursor.skip(BLANKS);
    String number = cursor.take(NUMBER);
    if (number.isEmpty()) {
      throw unexpected();
    }
    if (!SHORT_NUMBER.matcher(number).matches()) {
      throw coefficientTooLong();
    }
    if (cursor.sees(",") && Numeral.isDigit(cursor.peek(1))) {
      throw new InputMistake(
          number + cursor.ahead(),
          "has a comma that can mark decimals or thousands: write 0.5 or 1024");
    }
    return checked(Coefficient.of(new BigDecimal(number)));
  }

  private BigInteger power() {
    int start = cursor.position();
    char letter = cursor.peek(0);
    if (variable != 0 && letter != variable) {
      throw new InputMistake(
          cursor.ahead(),
          "has the letter %s, but the variable is %s: write a sum of terms in one variable"
              .formatted(letter, variable));
    }
    variable = letter;
    cursor.moveTo(start + 1);
    if (!take("^") && !take("**")) {
      return BigInteger.ONE;
    }
    cursor.skip(BLANKS);
    String digits = cursor.take(EXPONENT).replaceAll("\\D", "");
    if (digits.isEmpty()) {
      cursor.moveTo(start);
      throw new InputMistake(
          cursor.ahead(), "needs an exponent of plain digits: write a power such as x^23");
    }
    if (digits.length() > EXPONENT_BITS) {
      throw exponentTooLarge();
    }
    return new BigInteger(digits);
  }

  private Coefficient checked(Coefficient value) {
    if (value.numerator().abs().max(value.denominator()).bitLength() > COEFFICIENT_BITS) {
      throw coefficientTooLong();
    }
    return value;
  }

  private boolean seesLetter() {
    cursor.skip(BLANKS);
    return Character.isLetter(cursor.peek(0));
  }

  private boolean take(String token) {
    cursor.skip(BLANKS);
    return cursor.take(token);
  }

  private InputMistake unexpected() {
    return cursor.atEnd()
        ? new InputMistake(cursor.behind(), "ends too soon: finish the last term")
        : new InputMistake(
            cursor.ahead(),
            "is not what a polynomial has there: write a sum of terms, such as 3x^67 - x^3/6 + 0.5");
  }

  private InputMistake coefficientTooLong() {
    return new InputMistake(
        cursor.behind(),
        "has a coefficient past the limit of 300 digits, above or below the line: scale or round it");
  }

  private InputMistake exponentTooLarge() {
    return new InputMistake(
        cursor.behind(),
        "has an exponent past the limit of "
            + EXPONENT_BITS
            + " bits: give large exponents to sequence(…)");
  }
}
