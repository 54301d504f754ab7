package org.addseq.view.page;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.addseq.core.Numbers;

/** A run of text in both of its forms. Every factory escapes what it is given. */
public record Span(String text, String html) {
  public static final Span EMPTY = new Span("", "");

  /** Joins spans, numbers and strings. A long number loses its middle. */
  public static Span of(Object... parts) {
    StringBuilder text = new StringBuilder();
    StringBuilder html = new StringBuilder();
    for (Object part : parts) {
      Span span = part instanceof Span given ? given : plain(part);
      text.append(span.text);
      html.append(span.html);
    }
    return new Span(text.toString(), html.toString());
  }

  /** Returns x to a power: {@code x^23} in plain text, and just x for the power 1. */
  public static Span power(Object exponent) {
    return raised(of("x").within("i", ""), exponent);
  }

  /** Returns a base with an exponent, or the base alone if the exponent is 1. */
  public static Span raised(Object base, Object exponent) {
    Span up = of(exponent);
    return up.text.equals("1")
        ? of(base)
        : of(base, new Span("^" + up.text, up.within("sup", "").html));
  }

  /** Returns a count with its noun, such as "1 step" or "5 steps". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static Span code(String code) {
    return of(code).within("code", "");
  }

  public Span strong() {
    return within("strong", "");
  }

  /** Returns this span on a translucent patch of the colour, which reads well in any theme. */
  public Span tinted(Palette hue) {
    return within("span", "padding:0.1em 0.45em;border-radius:4px;background-color:" + hue.tint());
  }

  public Span within(String tag, String style) {
    return new Span(text, Html.element(tag, style, html));
  }

  private static Span plain(Object value) {
    String text =
        value instanceof BigInteger whole
            ? Numbers.brief(whole)
            : value instanceof BigDecimal cost ? Numbers.plain(cost) : String.valueOf(value);
    return new Span(text, Html.escape(text));
  }
}
