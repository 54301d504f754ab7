package org.addseq.kernel.shell;

/**
 * A cell as it was run.
 *
 * @param number what the notebook shows in brackets beside it, or 0 if it shows none
 */
public record CellText(String code, int number) {
  /** Returns "cell [3], line 2" for a place in the code. */
  String place(int offset, int linesBelow) {
    long line = 1 + linesBelow + code.chars().limit(offset).filter(c -> c == '\n').count();
    return (number > 0 ? "cell [" + number + "], " : "") + "line " + line;
  }
}
