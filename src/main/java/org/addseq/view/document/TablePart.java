package org.addseq.view.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * As many of a table's columns as fit across a page.
 *
 * @param rows the cells, the headings first
 * @param widths of the columns in letters, with the gap between two
 */
record TablePart(List<List<Markup>> rows, List<Integer> widths) {
  static final int PAGE_LETTERS = 76;
  static final int GAP = 2;
  static final int LONGEST_WORD = 24;

  /** Wraps cells and, if that is not enough, splits the table. Each part has the first column. */
  static List<TablePart> of(Markup table) {
    // A row that spans the table only holds what opens on a click.
    List<List<Markup>> rows =
        table
            .all("tr")
            .map(Markup::children)
            .filter(row -> row.get(0).attribute("colspan").isEmpty())
            .toList();
    int[] least = widest(rows, TablePart::leastWidth);
    int[] most = widest(rows, String::length);
    List<TablePart> parts = new ArrayList<>();
    int next = 1;
    do {
      List<Integer> columns = new ArrayList<>(List.of(0));
      int spare = PAGE_LETTERS - least[0];
      for (; next < least.length && least[next] <= spare; next++) {
        columns.add(next);
        spare -= least[next];
      }
      parts.add(
          new TablePart(
              rows.stream().map(row -> columns.stream().map(row::get).toList()).toList(),
              widened(columns, least, most, spare)));
    } while (next < least.length);
    return parts;
  }

  boolean isLeftAligned(int column) {
    return rows.get(0).get(column).hasStyle("text-align:left");
  }

  /** Deals the spare letters out in turn, so that short cells are the first to stay whole. */
  private static List<Integer> widened(List<Integer> columns, int[] least, int[] most, int spare) {
    int[] widths = least.clone();
    for (int turn = 0; spare > 0 && turn < PAGE_LETTERS * columns.size(); turn++) {
      int column = columns.get(turn % columns.size());
      if (widths[column] < most[column]) {
        widths[column]++;
        spare--;
      }
    }
    return columns.stream().map(column -> widths[column]).toList();
  }

  private static int[] widest(List<List<Markup>> rows, ToIntFunction<String> letters) {
    return IntStream.range(0, rows.get(0).size())
        .map(
            i ->
                rows.stream()
                    .mapToInt(row -> letters.applyAsInt(row.get(i).text()))
                    .max()
                    .orElse(0))
        .map(width -> Math.max(1, width) + GAP)
        .toArray();
  }

  /** A cell wraps between words, to about three lines. */
  private static int leastWidth(String text) {
    int longest = Arrays.stream(text.split("\\s")).mapToInt(String::length).max().orElse(0);
    return Math.min(Math.max(longest, text.length() / 3), LONGEST_WORD);
  }
}
