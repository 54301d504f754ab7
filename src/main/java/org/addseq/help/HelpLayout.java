package org.addseq.help;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Span;

/** The blocks that help pages and Shift-Tab are made of. */
public final class HelpLayout {
  private static final String MONOSPACE = "font-family:monospace;overflow-wrap:break-word";
  private static final String ROW =
      "display:flex;flex-wrap:wrap;align-items:baseline;column-gap:1em;max-width:64em;padding:0.15em 0;border-top:1px solid rgba(128,128,128,0.3)";
  private static final String INDENT = "    ";
  private static final int TEXT_WIDTH = 96;

  private HelpLayout() {}

  /** A line of a two-column list: some code, and what it does. */
  record CodeLine(String code, Span meaning) {}

  /** Adds each entry's signature and text. Overloads that say the same share it. */
  public static void addEntries(Page page, List<ApiEntry> entries) {
    entries.stream()
        .collect(
            groupingBy(ApiEntry::text, LinkedHashMap::new, mapping(ApiEntry::signature, toList())))
        .forEach(
            (text, signatures) -> {
              addSignatures(page, signatures);
              addText(page, text);
            });
  }

  public static void addSignatures(Page page, List<String> signatures) {
    String html = signatures.stream().map(Html::escape).collect(joining("<br>"));
    page.block(
        gap(page) + String.join("\n", signatures),
        Html.element("p", MONOSPACE + ";margin:0.8em 0 0.2em", Html.element("strong", "", html)));
  }

  public static void addText(Page page, ApiEntry.Text text) {
    for (Span paragraph : text.paragraphs()) {
      page.block(
          wrapped(paragraph.text()),
          Html.element("p", "margin:0.2em 0 0.2em 1.5em;max-width:56em", paragraph.html()));
    }
    if (!text.examples().isEmpty()) {
      page.block(
          text.examples().stream().map(line -> INDENT + INDENT + line).collect(joining("\n")),
          Html.element(
              "pre",
              "margin:0.4em 0 0.4em 1.5em;padding:0.4em 0.8em;max-width:56em;white-space:pre-wrap;border-radius:4px;background-color:rgba(128,128,128,0.14)",
              Html.escape(String.join("\n", text.examples()))));
    }
  }

  /**
   * Adds a titled list. It is no table, so that a narrow window can put a meaning below its code.
   */
  static void addList(Page page, String title, List<CodeLine> lines, int codeColumns) {
    StringBuilder text = new StringBuilder(gap(page) + title);
    String heading =
        Span.of(title).strong().within("p", "margin:0.9em 0 0.2em;font-size:1.1em").html();
    StringBuilder html = new StringBuilder(heading);
    String column = MONOSPACE + ";width:" + (codeColumns * 2 / 3 + 1) + "em;max-width:100%";
    for (CodeLine line : lines) {
      String padding = " ".repeat(codeColumns - line.code.length() + 2);
      text.append("\n  ").append(line.code).append(padding).append(line.meaning.text());
      String code = Html.element("div", column, Html.escape(line.code));
      String meaning = Html.element("div", "flex:1;min-width:18em", line.meaning.html());
      html.append('\n').append(Html.element("div", ROW, code + " " + meaning));
    }
    page.block(text.toString(), html.toString());
  }

  static int codeColumns(Stream<CodeLine> lines) {
    return lines.mapToInt(line -> line.code.length()).max().orElse(0);
  }

  private static String gap(Page page) {
    return page.text().isEmpty() ? "" : "\n";
  }

  private static String wrapped(String paragraph) {
    return paragraph
        .replaceAll("(.{1," + TEXT_WIDTH + "})(?: |$)", INDENT + "$1\n")
        .stripTrailing();
  }
}
