package org.addseq.kernel.cell;

/** The line of a cell on which a span starts, clipped to fit a window and cut around the span. */
public record LineExcerpt(String before, String marked, String after) {
  private static final int WIDTH = 96;
  private static final int LONGEST_MARK = 50;

  static LineExcerpt of(String cell, int start, int end) {
    int from = Math.min(start, cell.stripTrailing().length());
    int lineStart = cell.lastIndexOf('\n', from - 1) + 1;
    int lineBreak = cell.indexOf('\n', from);
    int lineEnd = lineBreak < 0 ? cell.length() : lineBreak;
    int to = Math.max(from, Math.min(end, lineEnd));
    String marked = head(cell.substring(from, to).stripTrailing(), LONGEST_MARK);
    String after = cell.substring(to, lineEnd).stripTrailing();
    int room = WIDTH - width(marked);
    String before = tail(cell.substring(lineStart, from), Math.max(room / 2, room - width(after)));
    String label =
        cell.strip().contains("\n")
            ? "line " + (cell.chars().limit(from).filter(c -> c == '\n').count() + 1) + ":  "
            : "";
    return new LineExcerpt(
        label + printable(before), printable(marked), printable(head(after, room - width(before))));
  }

  /** Returns the line that marks the span where bold and colour are lost. */
  String carets() {
    return " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked)));
  }

  /** Returns the text, or its start if it has more characters than fit. */
  public static String head(String text, int room) {
    return width(text) <= room ? text : text.substring(0, text.offsetByCodePoints(0, room)) + "…";
  }

  private static String tail(String text, int room) {
    return width(text) <= room
        ? text
        : "…" + text.substring(text.offsetByCodePoints(text.length(), -room));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  /** A tab would shift the carets, and an escape character would restyle the output. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }
}
