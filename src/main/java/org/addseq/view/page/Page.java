package org.addseq.view.page;

import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Dialect;
import org.addseq.view.Output;

/**
 * Builds one {@link Output} from headlines, paragraphs and tables, as HTML and as plain text at
 * once. A method that takes parts joins them with {@link Span#of}, which escapes them.
 */
public final class Page {
  private final List<String> text = new ArrayList<>();
  private final List<String> html = new ArrayList<>();
  private final Dialect dialect;

  public Page() {
    this(Dialect.JAVA);
  }

  /** Starts a page whose advice is for the users of a dialect. */
  public Page(Dialect dialect) {
    this.dialect = dialect;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Adds the answer in one line, large enough for the back of a room. */
  public Page headline(Object... parts) {
    return paragraph("font-size:1.35em;margin:0.3em 0", Span.of(parts).strong());
  }

  public Page line(Object... parts) {
    return paragraph("font-size:1.1em;margin:0.3em 0", Span.of(parts));
  }

  /** Adds small print. */
  public Page note(Object... parts) {
    return paragraph("opacity:0.8;margin:0.3em 0", Span.of(parts));
  }

  /** Adds a line that must not be missed, with a coloured bar beside it. */
  public Page callout(Palette hue, Object... parts) {
    return paragraph(
        "font-size:1.1em;margin:0.5em 0;padding:0.2em 0.7em;border-left:4px solid " + hue.hex(),
        Span.of(parts));
  }

  public Page table(Grid grid) {
    grid.addTo(this);
    return this;
  }

  /** Adds a part that opens on a click. Plain text, which cannot fold, leaves it out. */
  public Page folded(String summary, Page content) {
    String handle = Html.element("summary", "cursor:pointer", Html.escape(summary));
    html.add(Html.element("details", "margin:0.3em 0", handle + String.join("\n", content.html)));
    return this;
  }

  /** Adds another page, with a picture's HTML, if there is any, beside it where there is room. */
  public Page withPicture(Page content, String picture) {
    String body = String.join("\n", content.html);
    if (picture.isEmpty()) {
      return block(content.text(), body);
    }
    String columns = Html.element("div", "", body) + Html.element("div", "margin:0.5em 0", picture);
    return block(
        content.text(), Html.element("div", "display:flex;flex-wrap:wrap;column-gap:2em", columns));
  }

  /** Adds a block in both forms. The caller has escaped the HTML. */
  public Page block(String blockText, String blockHtml) {
    text.add(blockText);
    html.add(blockHtml);
    return this;
  }

  public String text() {
    return String.join("\n", text);
  }

  public Output output() {
    // The classes keep MathJax from typesetting what lies between two dollar signs of a user's.
    return Output.html(
        text(),
        "<div class=\"tex2jax_ignore mathjax_ignore\">\n" + String.join("\n", html) + "\n</div>");
  }

  private Page paragraph(String style, Span content) {
    return block(content.text(), Html.element("p", style, content.html()));
  }
}
