package org.addseq.io.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.addseq.core.Limits;

/** Reads one written number exactly, or refuses it. */
final class Numeral {
  /** All that belongs to one numeral. It takes in letters too, so that "23a" is refused whole. */
  static final Pattern EXTENT =
      Pattern.compile(
          "\\d++(?:[.,]\\d++(?=[eE][+-]\\d))?+(?:\\.\\d++)?+[eE][+-]\\d++\\w*+|\\.?\\d(?:\\w++|[.'](?=\\d))*+");

  /** The type of a literal in JavaScript, Rust, C or Java. */
  static final String SUFFIX = "n|[ui](?:8|16|32|64|128|size)|[uU][lL]{0,2}|[lL]{1,2}[uU]?";

  private static final Pattern FINAL_SUFFIX = Pattern.compile("(?:" + SUFFIX + ")\\z");
  private static final Pattern PREFIXED = Pattern.compile("(?i)0(x[\\da-f]+|b[01]+|o[0-7]+)");
  private static final Pattern WHOLE = Pattern.compile("\\d++|\\d{1,3}(?:'\\d{3})++");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[.,]\\d{3})++");
  private static final Pattern DECIMAL = Pattern.compile("\\d*+(?:[.,]\\d++)?(?:[eE][+-]?\\d++)?");
  private static final Pattern TYPED_POWER_OF_TEN = Pattern.compile("\\d++[eE]\\d++");
  private static final Pattern LONG_EXPONENT = Pattern.compile("[eE][+-]?0*+\\d{5}");
  private static final int LONG_DIGITS = 18;

  private Numeral() {}

  /** Returns whether the text is a few digits and nothing else, as nearly all input is. */
  static boolean isShort(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= LONG_DIGITS;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Reads decimal, hex, binary or octal digits. A point or a comma is a decimal mark. */
  static BigInteger read(String written) {
    if (isShort(written)) {
      return BigInteger.valueOf(Long.parseLong(written));
    }
    if (written.length() > 2 * Limits.BITS) {
      throw tooLarge(written);
    }
    String text = FINAL_SUFFIX.matcher(written).replaceFirst("").replace("_", "");
    if (PREFIXED.matcher(text).matches()) {
      int radix =
          switch (Character.toLowerCase(text.charAt(1))) {
            case 'x' -> 16;
            case 'o' -> 8;
            default -> 2;
          };
      return new BigInteger(text.substring(2), radix);
    }
    if (WHOLE.matcher(text).matches()) {
      return new BigInteger(text.replace("'", ""));
    }
    if (GROUPED.matcher(text).matches()) {
      throw grouped(written);
    }
    if (!text.isEmpty() && DECIMAL.matcher(text).matches()) {
      return decimal(written, text);
    }
    throw notANumber(written);
  }

  private static BigInteger decimal(String written, String text) {
    if (LONG_EXPONENT.matcher(text).find()) {
      throw text.contains("-") ? fraction(written) : tooLarge(written);
    }
    BigDecimal value = new BigDecimal(text.replace(',', '.'));
    if (value.scale() < 0 && !TYPED_POWER_OF_TEN.matcher(text).matches()) {
      throw rounded(written);
    }
    try {
      return value.toBigIntegerExact();
    } catch (ArithmeticException e) {
      throw fraction(written);
    }
  }

  private static InputMistake grouped(String written) {
    String joined = written.replaceAll("\\D", "");
    return written.length() - joined.length() > 1
        ? new InputMistake(
            written, "has separators in it: write " + joined + " if it is one number")
        : new InputMistake(
            written,
            "can be the number %s or the decimal %s: write a whole number with no separator"
                .formatted(joined, written.replace(',', '.')));
  }

  static InputMistake notANumber(String written) {
    boolean hex = written.length() > 5 && written.matches("\\p{XDigit}+");
    return new InputMistake(
        written,
        hex
            ? "is not a decimal number: put 0x before a hex number, and no spaces in it"
            : "is not a number: remove it, or write one such as 23, 0x17 or 2^5 - 9");
  }

  static InputMistake fraction(String written) {
    return new InputMistake(written, "is not a whole number: a target is an exponent such as 23");
  }

  static InputMistake rounded(String written) {
    return new InputMistake(
        written,
        "may have lost digits to rounding: give the exact value as text, in hex or as an expression such as 2^255 - 21");
  }

  static InputMistake tooLarge(String written) {
    return new InputMistake(
        written, "is larger than the limit of " + Limits.BITS + " bits: use a smaller number");
  }
}
