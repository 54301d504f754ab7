package org.addseq.io.input;

import java.util.regex.Pattern;

/** Finds digits that one reader takes for a list and another for a single number. */
final class AmbiguousDigits {
  private static final String START = "(?<!\\d[,\\u00A0])[1-9]\\d{0,2}+";
  private static final Pattern GROUPS =
      Pattern.compile(
          START
              + "(?:(?:,\\d{3})++(?!,?\\w)|(?:\\u00A0\\d{3})++(?!\\u00A0?\\w)"
              + "|(?: [1-9]\\d\\d(?!\\w)){0,5}+ 0\\d\\d(?: \\d{3})*+(?!\\w))");
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<!\\d,)\\d++,0++(?!,?\\w)");
  private static final Pattern PADDED_GROUP = Pattern.compile("\\D0");
  private static final int SHOWN_CHARACTERS = 40;

  private AmbiguousDigits() {}

  /** Refuses the number at the cursor if its separators could group thousands or mark decimals. */
  static void requireOne(TextCursor cursor) {
    String groups = cursor.look(GROUPS);
    if (!groups.isEmpty() && !isArrayLiteral(cursor, groups)) {
      throw numberOrList(groups);
    }
    String decimal = cursor.look(ZERO_DECIMALS);
    if (!decimal.isEmpty()) {
      throw new InputMistake(
          decimal,
          "can be a number with a decimal comma or a list that holds 0, which is no target: leave out the comma and the zeros");
    }
  }

  /** Returns the mistake of digit groups such as 1,024 or 65 537. */
  static InputMistake numberOrList(String groups) {
    if (groups.length() > SHOWN_CHARACTERS) {
      return new InputMistake(
          groups,
          "can be one number or a list: leave out the separators, or put a comma and a space between targets");
    }
    return new InputMistake(
        groups,
        "can be the number %s or the list %s: write the one that you mean"
            .formatted(groups.replaceAll("\\D", ""), groups.replaceAll("\\D0{0,2}", ", ")));
  }

  /**
   * Returns whether the groups are all that a bracket holds, as in [127,255], and none is padded.
   */
  private static boolean isArrayLiteral(TextCursor cursor, String groups) {
    return "[{".indexOf(cursor.peek(-1)) >= 0
        && cursor.peek(-2) != '^'
        && "]}".indexOf(cursor.peek(groups.length())) >= 0
        && !PADDED_GROUP.matcher(groups).find();
  }
}
