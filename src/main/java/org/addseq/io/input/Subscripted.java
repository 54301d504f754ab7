package org.addseq.io.input;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number with its base below it, as textbooks write it: 1011₂, (1011)_2 or FF_{16}. */
final class Subscripted {
  /** The end of such a number. */
  static final Pattern BASE = Pattern.compile("[₀-₉]{1,2}+|_\\{\\d\\d?+}|_(?:2|8|10|16)(?!\\w)");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<digits>\\(\\p{XDigit}[\\p{XDigit}\\h]*+\\)|\\p{XDigit}(?:\\p{XDigit}|_(?=\\p{XDigit}++[_₀-₉]))*+)(?<base>"
              + BASE
              + ")");
  private static final Pattern BINARY_LITERAL = Pattern.compile("0[bB][01_]++");
  private static final int LARGEST_BASE = 16;

  private Subscripted() {}

  /** Moves past such a number and returns it, or returns null if none starts here. */
  static @Nullable BigInteger take(TextCursor cursor) {
    String written = cursor.look(NUMBER);
    Matcher parts = NUMBER.matcher(written);
    if (!parts.matches() || BINARY_LITERAL.matcher(written).matches()) {
      return null;
    }
    String digits = parts.group("digits").replaceAll("[()\\h_]", "");
    int base = base(parts.group("base"));
    boolean valid =
        base >= 2
            && base <= LARGEST_BASE
            && digits.chars().allMatch(c -> Character.digit(c, base) >= 0);
    // Programmers group decimal digits with underscores too.
    boolean couldBeDecimal = written.matches("[\\d_]++");
    if (couldBeDecimal && !valid) {
      return null;
    }
    if (!valid) {
      throw new InputMistake(
          written, "is not a number in base " + base + ": use a base from 2 to 16, and its digits");
    }
    if (digits.length() > Calculator.MOST_BITS) {
      throw Numeral.tooLarge(written);
    }
    if (couldBeDecimal && base != 2) {
      throw new InputMistake(
          written,
          "can be a number in base %1$s or a decimal with an underscore: write _{%1$s} for the base, or leave out the underscore"
              .formatted(base));
    }
    cursor.take(written);
    return new BigInteger(digits, base);
  }

  private static int base(String subscript) {
    return subscript
        .chars()
        .map(Character::getNumericValue)
        .filter(digit -> digit >= 0)
        .reduce(0, (tens, digit) -> 10 * tens + digit);
  }
}
