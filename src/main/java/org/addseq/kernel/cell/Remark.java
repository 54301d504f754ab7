package org.addseq.kernel.cell;

import java.util.ArrayList;
import java.util.List;
import org.addseq.view.Output;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;

/**
 * A sentence about a span of a cell.
 *
 * @param sentence plain text, with code between backquotes
 * @param start the offset in the cell, or -1 if the sentence has no place
 */
public record Remark(String sentence, String cell, int start, int end) {
  // No colours: the theme's own text colour is the only one that reads on pink and on dark red.
  private static final String BOLD = "\u001b[1m";
  private static final String BOLD_UNDERLINED = "\u001b[1;4m";
  private static final String PLAIN = "\u001b[0m";

  /** Returns the lines of a Jupyter error: the place, carets under it, and the sentence. */
  public List<String> traceback() {
    List<String> lines = new ArrayList<>();
    if (hasPlace()) {
      LineExcerpt place = LineExcerpt.of(cell, start, end);
      lines.add(place.before() + BOLD_UNDERLINED + place.marked() + PLAIN + place.after());
      lines.add(place.carets());
    }
    String printable = sentence.replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
    lines.addAll(printable.replaceAll("`([^`\n]+)`", BOLD + "$1" + PLAIN).lines().toList());
    return lines;
  }

  /** Returns a warning that is hard to miss, to show ahead of the cell's own output. */
  public Output warning() {
    List<Span> parts = new ArrayList<>();
    parts.add(Span.of(Span.of("Warning:").strong().tinted(Palette.ORANGE), " "));
    String[] pieces = sentence.split("`", -1);
    for (int i = 0; i < pieces.length; i++) {
      parts.add(i % 2 == 0 ? Span.of(pieces[i]) : Span.code(pieces[i]));
    }
    Page page = new Page().callout(Palette.ORANGE, parts.toArray());
    if (hasPlace()) {
      LineExcerpt place = LineExcerpt.of(cell, start, end);
      Span marked = Span.of(place.marked()).strong().tinted(Palette.ORANGE);
      Span line = Span.of(place.before(), marked, place.after());
      page.block(
          line.text() + "\n" + place.carets(),
          Html.element("pre", "margin:0.3em 0 0.8em 1em", line.html()));
    }
    return page.output();
  }

  private boolean hasPlace() {
    return start >= 0 && !cell.isBlank();
  }
}
