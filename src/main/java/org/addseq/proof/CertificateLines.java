package org.addseq.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Limits;
import org.addseq.core.Numbers;
import org.addseq.proof.Demand.Member;

/** Reads a certificate's lines as words, numbers and sets. It is strict, as any checker must be. */
final class CertificateLines {
  static final int MOST_WORDS = 4_000_000;
  static final int MOST_DIGITS = 4_000;

  /** Enough for any two doubles as weights. */
  static final int MOST_DIGITS_OF_COST = 700;

  private static final int QUOTED_LETTERS = 30;

  /** Ends a check. */
  static final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Verdict.Rejected verdict;

    Rejection(int line, String cause, boolean overLimit) {
      verdict = new Verdict.Rejected(line, cause, overLimit);
    }
  }

  private final String text;
  private int position;
  private int linesRead;
  private int line = 1;
  private int wordCount;

  CertificateLines(String text) {
    this.text = text;
    position = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Returns the number of the last line that was neither blank nor a comment. */
  int line() {
    return line;
  }

  /** Returns the words of the next line that is neither blank nor a comment, or none at the end. */
  List<String> next() {
    List<String> words = new ArrayList<>();
    while (words.isEmpty() && position < text.length()) {
      int end = text.indexOf('\n', position);
      end = end < 0 ? text.length() : end;
      linesRead++;
      while (position < end) {
        int start = position;
        while (position < end && !isSpace(text.charAt(position))) {
          position++;
        }
        if (position == start) {
          position++;
        } else if (words.isEmpty() && text.charAt(start) == '#') {
          position = end;
        } else {
          line = linesRead;
          requireAtMost(++wordCount, MOST_WORDS, "words in a certificate");
          requireAtMost(words.size() - 2L, Limits.TARGETS, "members in a set");
          words.add(text.substring(start, position));
        }
      }
      position++;
    }
    return words;
  }

  /** Returns whether the line just read had a line feed. */
  boolean wasEnded() {
    return position <= text.length();
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\r';
  }

  BigInteger number(String word, int mostDigits) {
    boolean digits = !word.isEmpty();
    for (int i = 0; i < word.length(); i++) {
      digits &= word.charAt(i) >= '0' && word.charAt(i) <= '9';
    }
    if (!digits || (word.length() > 1 && word.charAt(0) == '0')) {
      throw wrong(
          "%s is not a number: write digits from 0 to 9, with no sign and no leading zero."
              .formatted(quoted(word)));
    }
    requireAtMost(word.length(), mostDigits, "digits in this number");
    return new BigInteger(word);
  }

  Demand set(List<String> words) {
    requireAtMost(words.size(), Limits.TARGETS, "members in a set");
    List<Member> members = new ArrayList<>();
    BigInteger last = BigInteger.ONE;
    for (String word : words) {
      int at = word.indexOf('@');
      BigInteger value = number(at < 0 ? word : word.substring(0, at), MOST_DIGITS);
      if (value.compareTo(last) <= 0) {
        throw wrong(
            "A set ascends from above 1, and %s is not above %s."
                .formatted(Numbers.brief(value), Numbers.brief(last)));
      }
      members.add(new Member(value, at < 0 ? Goal.ANY_DEPTH : deadline(word.substring(at + 1))));
      last = value;
    }
    return new Demand(members);
  }

  private int deadline(String word) {
    BigInteger deadline = number(word, MOST_DIGITS);
    requireAtMost(deadline, Goal.ANY_DEPTH - 1, "for a deadline");
    return deadline.intValue();
  }

  void requireAtMost(BigInteger amount, int limit, String what) {
    requireAtMost(
        amount.bitLength() < Long.SIZE ? amount.longValue() : Long.MAX_VALUE, limit, what);
  }

  /** The words fit "the limit of 1000 …". */
  void requireAtMost(long amount, long limit, String what) {
    if (amount > limit) {
      throw new Rejection(line, "This goes past the limit of " + limit + " " + what + ".", true);
    }
  }

  Rejection wrong(String cause) {
    return new Rejection(line, cause, false);
  }

  /** Spells out all but plain ASCII, which shows what looks like a digit or a space and is none. */
  private static String quoted(String word) {
    StringBuilder shown = new StringBuilder("\"");
    word.codePoints()
        .limit(QUOTED_LETTERS)
        .forEach(c -> shown.append(c > ' ' && c <= '~' ? (char) c : "[U+%04X]".formatted(c)));
    return shown + (word.length() > QUOTED_LETTERS ? "…\"" : "\"");
  }
}
