package org.addseq.io.input;

import java.util.List;
import java.util.stream.IntStream;

/** One row of a table, numbered from 1 as a spreadsheet shows it. */
record TableRow(long number, List<TableCell> cells) {
  static final TableRow NONE = new TableRow(0, List.of());

  /** Returns a spreadsheet's name for a column: A, B, …, AA. */
  static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Returns whether a text is the letter of a column, or its place counted from 1. */
  static boolean isPlaceOf(int column, String place) {
    return place.equals(letter(column)) || place.equals(String.valueOf(column + 1));
  }

  TableCell cell(int column) {
    return column < cells.size() ? cells.get(column) : TableCell.EMPTY;
  }

  /** Returns the columns whose cells are not empty. */
  int[] filled() {
    return IntStream.range(0, cells.size()).filter(column -> !cell(column).isEmpty()).toArray();
  }

  boolean hasNumbers() {
    return cells.stream().anyMatch(TableCell::isNumeric);
  }
}
