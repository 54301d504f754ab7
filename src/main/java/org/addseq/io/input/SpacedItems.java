package org.addseq.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Watches items that stand one space apart, for those that could as well be one number. */
final class SpacedItems {
  /** A product of more factors is unheard of, and a list need not be remembered. */
  private static final int MOST_FACTORS = 40;

  private static final int SHOWN_CHARACTERS = 40;
  private static final Pattern SIGN = Pattern.compile("(?<![eE])[-+]");
  private static final Pattern POWER = Pattern.compile("[\\d)](?:\\^|\\*\\*)");
  private static final Pattern ENDS_IN_POWER = Pattern.compile("(?:\\^|\\*\\*)[({]?\\d++[)}]?\\z");
  private static final Pattern DIGITS = Pattern.compile("\\p{XDigit}++");
  private static final Pattern BINARY = Pattern.compile("0[bB][01]++");
  private static final Pattern BITS = Pattern.compile("[01]{4,}+");

  private final List<String> run = new ArrayList<>();

  /** Takes the text of an item, and whether the next follows it after one space. */
  void add(String item, boolean goesOn) {
    if (!run.isEmpty()) {
      requireNoDigitGroups(run.get(run.size() - 1), item);
    }
    if (run.size() > MOST_FACTORS) {
      run.set(MOST_FACTORS, item);
    } else {
      run.add(item);
    }
    if (!goesOn) {
      if (run.size() > 1 && run.size() <= MOST_FACTORS) {
        requireNoProduct();
      }
      run.clear();
    }
  }

  private static void requireNoDigitGroups(String before, String item) {
    if ((BINARY.matcher(before).matches() && BITS.matcher(item).matches())
        || (DIGITS.matcher(before).matches() && Subscripted.BASE.matcher(item).find())) {
      throw new InputMistake(
          before + " " + item,
          "can be one number in groups or a list: leave out the spaces, or put commas between targets");
    }
  }

  /** Papers write 2^372 3^239 - 1, or 1 + 2^5 3^2: powers side by side, and a sum at one end. */
  private void requireNoProduct() {
    List<String> sums = run.stream().filter(SIGN.asPredicate()).toList();
    if (sums.size() != 1 || run.stream().noneMatch(POWER.asPredicate())) {
      return;
    }
    String sum = sums.get(0);
    boolean first =
        sum.equals(run.get(0))
            && ENDS_IN_POWER.matcher(sum).find()
            && POWER.matcher(run.get(1)).find();
    if (first || sum.equals(run.get(run.size() - 1))) {
      String written = String.join(" ", run);
      throw new InputMistake(
          written,
          written.length() > SHOWN_CHARACTERS
              ? "can be one number or a list: put * between factors, or commas between targets"
              : "can be the number %s or the list %s: write the one that you mean"
                  .formatted(String.join(" * ", run), String.join(", ", run))
                  .replace('\n', ' '));
    }
  }
}
