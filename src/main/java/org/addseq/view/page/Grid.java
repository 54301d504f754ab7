package org.addseq.view.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.addseq.core.Phrase;
import org.addseq.core.Setting;

/**
 * A table to look at, for a {@link Page}. A long one loses its middle and says so. It needs no
 * Tablesaw, whose start-up would hold back the first answer.
 */
public final class Grid {
  private static final int MOST_ROWS = 50;
  private static final int HEAD_ROWS = 20;
  private static final int TAIL_ROWS = 10;
  private static final int LONGEST_UNBROKEN = 24;
  private static final String CELL = "padding:0.25em 0.8em;text-align:";
  private static final String FOLD =
      "<tr><td colspan=\"%s\" style=\"padding:0 0 0 1em;border-left:2px solid gray;text-align:left;font-size:0.95em\">%s</td></tr>\n";

  private final List<Span> header;
  private final List<List<Span>> rows = new ArrayList<>();
  private final BitSet leftAligned = new BitSet();
  private final Map<Integer, String> folds = new HashMap<>();
  private int mostRows = MOST_ROWS;
  private int rowCount;
  private IntFunction<List<Span>> rowAt = rows::get;
  private IntFunction<List<String>> exactRowAt = row -> texts(rowAt.apply(row));
  private Phrase whereTheRestIs = Phrase.of("");

  /** Starts a table with these headings. A heading or a cell is anything {@link Span#of} takes. */
  public Grid(Object... headings) {
    header = spans(headings);
  }

  /** Aligns columns of words, counted from 0, to the left. All others are aligned right. */
  public Grid alignLeft(int... columns) {
    Arrays.stream(columns).forEach(leftAligned::set);
    return this;
  }

  public Grid row(Object... cells) {
    rows.add(spans(cells));
    rowCount++;
    return this;
  }

  /** Puts a part that opens on a click under the last row, across a table that is never cut. */
  public Grid folded(String summary, Page content) {
    folds.put(rowCount - 1, new Page().folded(summary, content).output().html());
    return this;
  }

  /** Gives all rows at once, in place of {@link #row}. Only those that show are kept. */
  public Grid rows(int count, IntFunction<Object[]> cells) {
    rowCount = count;
    rowAt = row -> spans(cells.apply(row));
    return this;
  }

  /** Gives each row in full, where its cells show rounded, shortened or not at all. */
  Grid exactRows(IntFunction<List<String>> cells) {
    exactRowAt = cells;
    return this;
  }

  /** Lets a table whose every row matters grow longer before it is cut. */
  public Grid cutAbove(int count) {
    mostRows = count;
    return this;
  }

  /** Has the note under a cut table say where to find every step, or whatever a row is. */
  public Grid whenCutFindEvery(String row) {
    whereTheRestIs =
        Phrase.of(" %s has every %s.", Phrase.inJava("table()", Setting.FORMAT.to("csv")), row);
    return this;
  }

  void addTo(Page page) {
    List<List<Span>> shown = new ArrayList<>();
    for (int row = 0; row < rowCount; row++) {
      if (isCut(row)) {
        shown.add(header.stream().map(heading -> Span.of("…")).toList());
        row = rowCount - TAIL_ROWS;
      }
      shown.add(rowAt.apply(row));
    }
    page.block(text(shown), html(shown) + Transcript.of("row", rowCount, this::unshown));
    if (rowCount > mostRows) {
      page.note(
          "Showing the first %s and the last %s of %s rows.%s"
              .formatted(HEAD_ROWS, TAIL_ROWS, rowCount, whereTheRestIs.in(page.dialect())));
    }
  }

  private boolean isCut(int row) {
    return rowCount > mostRows && row >= HEAD_ROWS && row < rowCount - TAIL_ROWS;
  }

  private String unshown(int row) {
    List<String> exact = exactRowAt.apply(row);
    return !isCut(row) && exact.equals(texts(rowAt.apply(row))) ? "" : String.join(" | ", exact);
  }

  private static List<String> texts(List<Span> row) {
    return row.stream().map(Span::text).toList();
  }

  private String html(List<List<Span>> shown) {
    StringBuilder html = new StringBuilder("<table style=\"font-size:1.05em;margin:0.5em 0\">");
    html.append("<thead>").append(htmlRow("th", header)).append("</thead><tbody>\n");
    for (int row = 0; row < shown.size(); row++) {
      html.append(htmlRow("td", shown.get(row))).append('\n');
      if (folds.containsKey(row)) {
        html.append(FOLD.formatted(header.size(), folds.get(row)));
      }
    }
    return html.append("</tbody></table>").toString();
  }

  private String htmlRow(String tag, List<Span> row) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int column = 0; column < row.size(); column++) {
      String text = row.get(column).text();
      String style = CELL + (leftAligned.get(column) ? "left" : "right");
      if (text.length() <= LONGEST_UNBROKEN && text.contains(" ")) {
        style += ";white-space:nowrap";
      }
      html.append(Html.element(tag, style, row.get(column).html()));
    }
    return html.append("</tr>").toString();
  }

  private String text(List<List<Span>> shown) {
    int[] widths = header.stream().mapToInt(Grid::width).toArray();
    for (List<Span> row : shown) {
      Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
    }
    List<String> lines = new ArrayList<>();
    lines.add(textRow(header, widths));
    lines.add(
        textRow(Arrays.stream(widths).mapToObj(n -> Span.of("-".repeat(n))).toList(), widths));
    shown.forEach(row -> lines.add(textRow(row, widths)));
    return String.join("\n", lines);
  }

  private String textRow(List<Span> row, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      String padding = " ".repeat(widths[column] - width(row.get(column)));
      String text = row.get(column).text().replace('\n', ' ');
      cells.add(leftAligned.get(column) ? text + padding : padding + text);
    }
    return String.join("  ", cells).stripTrailing();
  }

  private static int width(Span cell) {
    return cell.text().codePointCount(0, cell.text().length());
  }

  private static List<Span> spans(Object[] cells) {
    return Arrays.stream(cells).map(Span::of).toList();
  }
}
