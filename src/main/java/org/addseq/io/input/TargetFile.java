package org.addseq.io.input;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.addseq.core.Goal;
import org.addseq.core.Phrase;
import org.addseq.core.Refusal;
import org.addseq.core.Setting;
import org.addseq.io.UserFiles;
import org.addseq.io.acc.AccReader;
import org.addseq.io.acc.AccScript;
import org.jspecify.annotations.Nullable;

/** Reads targets from text, CSV and TSV files, as spreadsheets and editors save them. */
public final class TargetFile {
  private static final int MOST_MEGABYTES = 10;
  private static final int LISTED_COLUMNS = 12;

  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?(?:total|sum):?");

  private final String name;
  private final SeparatedText rows;
  private final TableLayout layout;
  private final TargetSet targets;

  private TargetFile(String name, String text, @Nullable String heading, TargetSet targets) {
    this.targets = targets;
    this.name = name;
    rows = new SeparatedText(text, name);
    layout = new TableLayout(rows, heading);
  }

  /** Reads the column with a heading, letter or number; or, given null, the file's only numbers. */
  public static Goal read(Path file, @Nullable String column) {
    String name = UserFiles.name(file);
    if (name.endsWith(".numbers") && Files.isDirectory(file)) {
      throw TextDecoding.workbook(name);
    }
    return read(UserFiles.read(file, MOST_MEGABYTES), name, column);
  }

  /** Reads a stream as it would a file. */
  public static Goal read(InputStream in, String name, @Nullable String column) throws IOException {
    byte[] content = in.readNBytes(MOST_MEGABYTES << 20);
    if (in.read() >= 0) {
      throw new IllegalArgumentException(
          "There is more than the limit of %s MB in %s: give only the targets."
              .formatted(MOST_MEGABYTES, name));
    }
    return read(content, name, column);
  }

  private static Goal read(byte[] content, String name, @Nullable String column) {
    String text = text(content, name);
    return name.toLowerCase(Locale.ROOT).endsWith(".acc") || AccScript.isRatherThanTargets(text)
        ? Goal.of(List.of(AccReader.read(text, name).exponent()))
        : gather(text, name, column, new TargetSet()).toGoal();
  }

  static String text(byte[] content, String name) {
    String text = TextDecoding.text(content, name).replace("\r\n", "\n").replace('\r', '\n');
    TextDecoding.requireNoJsonObject(text, name);
    return text;
  }

  static TargetSet gather(String text, String name, @Nullable String column, TargetSet targets) {
    if (column == null && TypedText.is(text)) {
      return TargetText.gather(text, targets);
    }
    TargetFile table = new TargetFile(name, text, column, targets);
    if (column == null) {
      table.addOnlyNumbers();
    } else {
      table.addNamed(column);
    }
    if (targets.isEmpty() && column == null && text.chars().anyMatch(Character::isDigit)) {
      // Its digits are in no cell of numbers, so only the reader of text can say what they are.
      TargetText.gather(text, targets);
    }
    if (targets.isEmpty()) {
      throw new IllegalArgumentException(
          "There are no numbers in %s%s: put the targets in one column or one row."
              .formatted(
                  column == null ? "" : "column " + InputMistake.quote(column) + " of ", name));
    }
    return targets;
  }

  private void addOnlyNumbers() {
    List<Integer> numeric = layout.numericColumns();
    if (layout.isList() || numeric.isEmpty()) {
      forEachDataRow(this::addAllOf);
    } else if (numeric.size() == 1) {
      addColumn(numeric.get(0));
    } else if (targets.isChain()) {
      throw new IllegalArgumentException(
          "%s has numbers in the columns %s: keep only the chain's elements."
              .formatted(name, listed(numeric)));
    } else {
      throw Refusal.of(
          "%s has numbers in the columns %s: choose one, as in %s.",
          name, listed(numeric), choice(numeric.get(numeric.size() - 1)));
    }
  }

  private void addNamed(String heading) {
    TableRow header = layout.header();
    List<Integer> columns = layout.columnsNamed(header);
    if (columns.size() > 1) {
      throw Refusal.of(
          "%s has %s columns named %s: rename one, or choose by letter, as in %s.",
          name,
          columns.size(),
          InputMistake.quote(heading),
          Setting.COLUMN.to(InputMistake.quote(TableRow.letter(columns.get(0)))));
    }
    if (columns.isEmpty()) {
      addColumn(columnAt(heading));
    } else if (layout.labels(header) && !layout.numericColumns().contains(columns.get(0))) {
      addAllOf(header);
    } else if (layout.isList()) {
      forEachDataRow(this::addAllOf);
    } else {
      addColumn(columns.get(0));
    }
  }

  /** Returns the column of numbers with this spreadsheet letter, or this place counted from 1. */
  private int columnAt(String place) {
    List<Integer> numeric = layout.numericColumns();
    for (int column : numeric) {
      if (TableRow.isPlaceOf(column, place)) {
        return column;
      }
    }
    throw new IllegalArgumentException(
        "%s has no column %s: %s."
            .formatted(
                name,
                InputMistake.quote(place),
                numeric.isEmpty()
                    ? "it has no numbers at all, so check that it is the right file"
                    : "its numbers are in " + listed(numeric)));
  }

  private void addColumn(int column) {
    int width = layout.hasHeadings() ? layout.header().cells().size() : 0;
    forEachDataRow(
        row -> {
          int[] filled = row.filled();
          if (width > 1 && filled[filled.length - 1] >= width && row.cell(column + 1).isNumeric()) {
            throw new IllegalArgumentException(
                "Row %s of %s has more cells than the header, so a comma may have split a number: write numbers with no separators in them."
                    .formatted(row.number(), name));
          }
          if (filled[0] < column && TOTAL.matcher(row.cell(filled[0]).text()).matches()) {
            throw new IllegalArgumentException(
                "Row %s of %s is a total: delete it, or rename it if it is a target."
                    .formatted(row.number(), name));
          }
          add(row, column);
        });
  }

  /** Adds every cell of a row but a label at its start. */
  private void addAllOf(TableRow row) {
    int[] filled = row.filled();
    TableCell first = row.cell(filled[0]);
    boolean labelled =
        filled.length > 1
            && !first.isNumeric()
            && !first.isFailedNumber()
            && !first.mentionsNumber();
    Arrays.stream(filled).skip(labelled ? 1 : 0).forEach(column -> add(row, column));
  }

  private void add(TableRow row, int column) {
    TableCell cell = row.cell(column);
    try {
      if (!cell.isEmpty()) {
        cell.addTo(targets);
      }
    } catch (InputMistake mistake) {
      String where = row.cells().size() > 1 ? ", column " + label(column) : "";
      throw mistake.at("in row " + row.number() + where + " of " + name);
    }
  }

  private void forEachDataRow(Consumer<TableRow> action) {
    rows.forEach(
        row -> {
          if (row.number() > layout.header().number()) {
            action.accept(row);
          }
        });
  }

  private String listed(List<Integer> columns) {
    return columns.stream().limit(LISTED_COLUMNS).map(this::label).collect(joining(", "))
        + (columns.size() > LISTED_COLUMNS ? " and more" : "");
  }

  /** A heading that is cut short, or that Java or a shell would read as code, gives way. */
  private Phrase choice(int column) {
    String label = label(column);
    boolean plain = label.matches("\"[^\"\\\\$`!…]*\"");
    return Setting.COLUMN.to(plain ? label : InputMistake.quote(TableRow.letter(column)));
  }

  /** Returns a column's heading, or else its letter, in quotes. */
  private String label(int column) {
    TableCell heading = layout.hasHeadings() ? layout.header().cell(column) : TableCell.EMPTY;
    return InputMistake.quote(heading.isEmpty() ? TableRow.letter(column) : heading.text());
  }
}
