package org.addseq.io.input;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in a text that a parser moves through. */
final class TextCursor {
  static final String SPACES = " \t" + Typography.FIXED_SPACE;
  static final String BLANKS = SPACES + "\n\f";

  private static final int CONTEXT = 50;
  private static final Pattern COMMENT = Pattern.compile("#\\h.*|//.*");

  private final String text;
  private int position;

  TextCursor(String text) {
    this.text = text;
  }

  int position() {
    return position;
  }

  void moveTo(int newPosition) {
    position = newPosition;
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** Returns the character this far ahead or behind, or a line end outside the text. */
  char peek(int offset) {
    int index = position + offset;
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  boolean seesOneOf(String characters) {
    return !atEnd() && characters.indexOf(text.charAt(position)) >= 0;
  }

  boolean sees(String token) {
    return text.startsWith(token, position);
  }

  boolean sees(Pattern pattern) {
    return !look(pattern).isEmpty();
  }

  boolean take(String token) {
    boolean found = sees(token);
    position += found ? token.length() : 0;
    return found;
  }

  /** Moves past a match that starts here and returns it, or returns "" if there is none. */
  String take(Pattern pattern) {
    String match = look(pattern);
    position += match.length();
    return match;
  }

  /** Returns the match that starts here, or "" if there is none. */
  String look(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.useTransparentBounds(true).lookingAt() ? matcher.group() : "";
  }

  /** Moves past a run of these characters, and returns whether there was one. */
  boolean skip(String characters) {
    int start = position;
    while (seesOneOf(characters)) {
      position++;
    }
    return position > start;
  }

  void skipBlanksAndComments() {
    do {
      skip(BLANKS);
    } while (seesOneOf("#/") && !take(COMMENT).isEmpty());
  }

  /** Moves past an operator on this line and the blanks around it, if it comes next. */
  boolean takeOperator(String operator) {
    int start = position;
    skip(SPACES);
    if (!take(operator)) {
      position = start;
      return false;
    }
    skip(BLANKS);
    return true;
  }

  /** Returns what {@link #since} gives now, to be cut out only if a message needs it. */
  Supplier<String> source(int start) {
    int end = position;
    return () -> text.substring(start, end).strip();
  }

  String rest() {
    return text.substring(position);
  }

  String since(int start) {
    return text.substring(start, position).strip();
  }

  /** Returns the start of what is left of the line. */
  String ahead() {
    String rest = text.substring(position, Math.min(text.length(), position + CONTEXT));
    return rest.lines().findFirst().orElse("");
  }

  /** Returns the last few characters that were passed. */
  String behind() {
    return since(Math.max(0, position - CONTEXT / 2));
  }

  /** Returns "on line 3" in a text of several lines, and "" in a text of one. */
  String place() {
    long line = 1 + text.chars().limit(position).filter(c -> c == '\n').count();
    return text.strip().contains("\n") ? "on line " + line : "";
  }
}
