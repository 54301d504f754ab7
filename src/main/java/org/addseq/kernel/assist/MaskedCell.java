package org.addseq.kernel.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * A cell, which may be unfinished, with its comments, magics and the insides of its quotes blanked.
 * Every char keeps its place, and every bracket that is left is Java's.
 */
final class MaskedCell {
  private final String cell;
  private final StringBuilder code;
  private final BitSet blankedCursors = new BitSet();

  MaskedCell(String cell) {
    this.cell = cell;
    code = new StringBuilder(cell);
    char last = ';';
    for (int at = 0; at < cell.length(); ) {
      char c = cell.charAt(at);
      if (cell.startsWith("//", at) || (c == '%' && (last == ';' || last == '}'))) {
        at = blank(at, endOf("\n", at), "");
      } else if (cell.startsWith("/*", at)) {
        at = blank(at, endOf("*/", at + 2), "*/");
      } else if (c == '"' || c == '\'') {
        at = blankQuoted(at, cell.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(c));
        last = c;
      } else {
        last = Character.isWhitespace(c) ? last : c;
        at++;
      }
    }
  }

  String code() {
    return code.toString();
  }

  /** Returns whether the cursor is outside every comment, magic and pair of quotes. */
  boolean isCode(int cursor) {
    return !blankedCursors.get(cursor);
  }

  /** Returns where the name or number that reaches up to the cursor starts. */
  int wordStart(int cursor) {
    int start = cursor;
    while (start > 0 && Character.isJavaIdentifierPart(code.codePointBefore(start))) {
      start = code.offsetByCodePoints(start, -1);
    }
    return start;
  }

  int wordEnd(int cursor) {
    int end = cursor;
    while (end < code.length() && Character.isJavaIdentifierPart(code.codePointAt(end))) {
      end = code.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** Returns the places of the round brackets that are open at the cursor, innermost first. */
  List<Integer> openBrackets(int cursor) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < cursor; at++) {
      if (code.charAt(at) == '(') {
        open.push(at);
      } else if (code.charAt(at) == ')') {
        open.poll();
      }
    }
    return List.copyOf(open);
  }

  /** Returns the place after each semicolon and closing brace that no bracket encloses. */
  List<Integer> statementEnds() {
    List<Integer> ends = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth = Math.max(0, depth - 1);
      }
      if (depth == 0 && (c == ';' || c == '}')) {
        ends.add(at + 1);
      }
    }
    return ends;
  }

  private int endOf(String closer, int from) {
    int found = cell.indexOf(closer, from);
    return found < 0 ? cell.length() : found;
  }

  /** Blanks a comment up to and with its closer, and returns the place after it. */
  private int blank(int from, int to, String closer) {
    int end = Math.min(to + closer.length(), cell.length());
    erase(from, end);
    blankedCursors.set(from + 1, to + 1);
    return end;
  }

  private int blankQuoted(int start, String quote) {
    int from = start + quote.length();
    int to = from;
    while (to < cell.length()
        && !cell.startsWith(quote, to)
        && (quote.length() > 1 || cell.charAt(to) != '\n')) {
      to = Math.min(to + (cell.charAt(to) == '\\' ? 2 : 1), cell.length());
    }
    erase(from, to);
    blankedCursors.set(from, to + 1);
    if (quote.equals("'") && to > from + 1 && cell.startsWith(quote, to)) {
      // An escape such as '\n' must stay one char.
      code.replace(from, to + 1, " '" + " ".repeat(to - from - 1));
    }
    return cell.startsWith(quote, to) ? to + quote.length() : to;
  }

  private void erase(int from, int to) {
    for (int at = from; at < to; at++) {
      code.setCharAt(at, cell.charAt(at) == '\n' ? '\n' : ' ');
    }
  }
}
