package org.addseq.io.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a first pass learns of a table: where its header is, and which columns hold numbers. */
final class TableLayout {
  private final String heading;
  private final BitSet numericColumns = new BitSet();
  private TableRow header = TableRow.NONE;
  private TableRow title = TableRow.NONE;
  private TableRow firstData = TableRow.NONE;
  private boolean named;
  private long previousRow;
  private long dataRows;
  private boolean ragged;
  private boolean wordy;

  /** The header is the first row with the wanted heading, or else is found by its shape. */
  TableLayout(SeparatedText rows, @Nullable String wanted) {
    heading = wanted == null ? "" : TableCell.of(wanted).text();
    rows.forEach(this::look);
  }

  private void look(TableRow row) {
    if (!named && !heading.isEmpty() && isHeaderOfWanted(row)) {
      named = true;
      header = row;
      firstData = TableRow.NONE;
      dataRows = 0;
      numericColumns.clear();
    } else if (dataRows > 0 || named || row.hasNumbers() || hasFailedNumber(row)) {
      count(row);
    } else if (replacesHeader(row)) {
      title = header;
      header = row;
    }
    previousRow = row.number();
  }

  /** In a table with no header, "B" or "2" means a column, even if a cell happens to say that. */
  private boolean isHeaderOfWanted(TableRow row) {
    List<Integer> columns = columnsNamed(row);
    if (columns.isEmpty()) {
      return false;
    }
    if (row.hasNumbers()) {
      boolean isPlace =
          IntStream.range(0, row.cells().size()).anyMatch(c -> TableRow.isPlaceOf(c, heading));
      return !isPlace && header.number() == 0 && (labels(row) || (dataRows == 0 && hasWords(row)));
    }
    // One row of numbers above a header of several columns is a title, such as a year.
    return dataRows == 0 || (dataRows == 1 && row.filled().length > firstData.filled().length);
  }

  /** Returns whether the wanted heading starts a row of numbers, and so names that row. */
  boolean labels(TableRow row) {
    int first = row.filled()[0];
    return !row.cell(first).isNumeric()
        && columnsNamed(row).equals(List.of(first))
        && row.cell(first + 1).isNumeric();
  }

  private static boolean hasWords(TableRow row) {
    return row.cells().stream().anyMatch(cell -> !cell.isEmpty() && !cell.isNumeric());
  }

  private static boolean hasFailedNumber(TableRow row) {
    return row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.isFailedNumber());
  }

  /** A full row of words right under a full header is data, so that no word is passed over. */
  private boolean replacesHeader(TableRow row) {
    int width = row.filled().length;
    int headerWidth = header.filled().length;
    return width > headerWidth
        || (width == headerWidth && width == 1)
        || (width >= Math.min(2, headerWidth) && row.number() > previousRow + 1);
  }

  /**
   * Two lines of words above one column are a title and a header, or a header and a spoiled value.
   * They are taken for the second if the upper is one word in lower case or the lower has a number.
   */
  private boolean isTitleTheHeader() {
    int[] column = firstData.filled();
    return column.length == 1
        && title.number() == header.number() - 1
        && Arrays.equals(title.filled(), column)
        && Arrays.equals(header.filled(), column)
        && (title.cell(column[0]).text().matches("\\p{Ll}++")
            || header.cell(column[0]).mentionsNumber());
  }

  private void count(TableRow row) {
    if (dataRows++ == 0) {
      firstData = row;
      header = !named && isTitleTheHeader() ? title : header;
    }
    ragged |= row.cells().size() != firstData.cells().size();
    for (int column = 0; column < row.cells().size(); column++) {
      if (row.cell(column).isNumeric()) {
        numericColumns.set(column);
      } else {
        wordy |= !row.cell(column).isEmpty();
      }
    }
  }

  /** Returns the columns with the wanted heading: in its own letter case, or else in any. */
  List<Integer> columnsNamed(TableRow row) {
    List<Integer> alike =
        IntStream.range(0, row.cells().size())
            .filter(
                column -> !heading.isEmpty() && row.cell(column).text().equalsIgnoreCase(heading))
            .boxed()
            .toList();
    List<Integer> same = alike.stream().filter(c -> row.cell(c).text().equals(heading)).toList();
    return same.isEmpty() ? alike : same;
  }

  /** Returns the header, a title if there is only that, or {@link TableRow#NONE}. */
  TableRow header() {
    return header;
  }

  List<Integer> numericColumns() {
    return numericColumns.stream().boxed().toList();
  }

  /** Returns whether the header has a heading over every column of numbers, or over several. */
  boolean hasHeadings() {
    long headed = numericColumns.stream().filter(column -> !header.cell(column).isEmpty()).count();
    return headed == numericColumns.cardinality() || header.filled().length > 1;
  }

  /** Returns whether the numbers are no table but a list: one row, or lines of uneven length. */
  boolean isList() {
    return !hasHeadings() && (dataRows == 1 || (ragged && !wordy));
  }
}
