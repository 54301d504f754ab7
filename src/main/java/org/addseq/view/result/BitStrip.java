package org.addseq.view.result;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.addseq.core.Numbers;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;

/** A large target in binary, with a bracket under each window. Windows that overlap are stacked. */
final class BitStrip {
  private static final int BITS_PER_LINE = 64;
  private static final int MOST_LINES = 10;
  private static final int HEAD_LINES = 3;
  private static final int TAIL_LINES = 1;
  private static final int MOST_LANES = 12;
  private static final int MOST_FAMILIAR_ONES = 10;
  private static final int NO_WINDOW = -1;

  private final BigInteger target;
  private final List<WindowTerm> windows;
  private final int lineCount;

  /** Characters from the highest bit of the first line on, as are the arrays below. */
  private final String bits;

  private final List<char[]> lanes = new ArrayList<>();
  private final int[] windowAt;

  BitStrip(Wiring wiring, BigInteger target) {
    this.target = target;
    windows = WindowTerm.of(wiring, target);
    lineCount = (target.bitLength() + BITS_PER_LINE - 1) / BITS_PER_LINE;
    bits = " ".repeat(lineCount * BITS_PER_LINE - target.bitLength()) + target.toString(2);
    windowAt = new int[bits.length()];
    Arrays.fill(windowAt, NO_WINDOW);
    for (int i = 0; i < windows.size() && lanes.size() <= MOST_LANES; i++) {
      mark(i);
    }
    if (lanes.size() > MOST_LANES) {
      lanes.clear();
      Arrays.fill(windowAt, NO_WINDOW);
    }
  }

  void addTo(Page page) {
    page.line(
        "The bits of ",
        Numbers.brief(target),
        lanes.isEmpty()
            ? ":"
            : ", as a sum of " + Span.count(windows.size(), "window") + " (values in decimal):");
    List<Object> parts = new ArrayList<>();
    for (int line = 0; line < lineCount; line++) {
      if (lineCount > MOST_LINES && line == HEAD_LINES) {
        int skipped = (lineCount - HEAD_LINES - TAIL_LINES) * BITS_PER_LINE;
        parts.add(margin("") + "… " + skipped + " bits not shown …\n\n");
        line = lineCount - TAIL_LINES;
      }
      addLine(line * BITS_PER_LINE, parts);
    }
    Span strip = Span.of(parts.toArray());
    page.block(
        strip.text().stripTrailing(),
        Html.element(
            "pre",
            "font-family:DejaVu Sans Mono,Menlo,Consolas,monospace;font-size:1.15em;"
                + "line-height:1.25;margin:0.5em 0;white-space:pre;overflow-x:auto",
            strip.html()));
    if (lanes.size() > 1) {
      page.note("Windows that overlap are added with carries, so their own bits do not show.");
    }
  }

  private void addLine(int from, List<Object> parts) {
    int to = from + BITS_PER_LINE;
    parts.add(margin(String.valueOf(Math.min(bits.length() - from, target.bitLength()) - 1)));
    for (int start = from, end = from; start < to; start = end) {
      while (end < to && windowAt[end] == windowAt[start]) {
        end++;
      }
      Span run = Span.of(bits.substring(start, end));
      Palette hue = windowAt[start] % 2 == 0 ? Palette.SKY : Palette.PURPLE;
      parts.add(
          windowAt[start] == NO_WINDOW ? run : run.within("b", "background-color:" + hue.tint()));
    }
    parts.add("\n");
    for (char[] lane : lanes) {
      String brackets = new String(lane, from, BITS_PER_LINE).stripTrailing();
      if (!brackets.isEmpty()) {
        parts.add(margin("") + brackets + "\n");
      }
    }
  }

  /** Returns the gutter, which holds the position of a line's first bit. */
  private String margin(String position) {
    return " ".repeat(String.valueOf(target.bitLength()).length() - position.length())
        + position
        + "  ";
  }

  private void mark(int index) {
    WindowTerm window = windows.get(index);
    int start = bits.length() - window.end();
    // Windows come highest first, so a lane that is free at the start is free from there on.
    char[] lane = lanes.stream().filter(l -> l[start] == ' ').findFirst().orElseGet(this::newLane);
    String bracket = bracket(window.value(), start % BITS_PER_LINE);
    bracket.getChars(0, bracket.length(), lane, start);
    Arrays.fill(windowAt, start, start + bracket.length(), index);
  }

  private char[] newLane() {
    char[] lane = " ".repeat(bits.length()).toCharArray();
    lanes.add(lane);
    return lane;
  }

  /** Returns a bracket as wide as the value, labelled if there is room without a line break. */
  private static String bracket(BigInteger value, int column) {
    int width = value.bitLength();
    if (width == 1) {
      return "╵";
    }
    String label = width <= WindowTerm.MOST_SMALL_BITS ? value.toString() : "";
    if (width > MOST_FAMILIAR_ONES && value.bitCount() == width) {
      label = " " + width + " ones ";
    }
    int inner = width - 2;
    int onFirstLine = Math.min(inner, BITS_PER_LINE - column - 1);
    int onSecondLine = Math.min(inner - onFirstLine, BITS_PER_LINE);
    int room = Math.max(onFirstLine, onSecondLine);
    if (label.length() > room) {
      return "└" + "─".repeat(inner) + "┘";
    }
    int before = (room == onFirstLine ? 0 : onFirstLine) + (room - label.length()) / 2;
    return "└" + "─".repeat(before) + label + "─".repeat(inner - before - label.length()) + "┘";
  }
}
