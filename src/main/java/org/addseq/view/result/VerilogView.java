package org.addseq.view.result;

import java.util.function.Consumer;
import org.addseq.circuit.FixedPoint;
import org.addseq.view.Output;
import org.addseq.view.page.CodeView;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a module promises, and then its text.
 *
 * @param formats those of a polynomial, or null for powers
 */
public record VerilogView(
    String name, boolean pipelined, int depth, @Nullable FixedPoint formats, boolean defaultRange) {
  public void show(String source, Consumer<Output> screen) {
    Page page =
        new Page()
            .headline(
                "Module ",
                name,
                pipelined
                    ? ": pipelined, latency " + Span.count(depth, "cycle")
                    : ": combinational, depth " + depth);
    if (formats != null) {
      page.line(
          "WIDTH %s and FRACTION %s, with %s bits inside. For x from %s, y is within %s of the exact value, or %s with the rounding of x."
              .formatted(
                  formats.ports().width(),
                  formats.ports().fraction(),
                  formats.inner().width(),
                  formats.range(),
                  FixedPoint.brief(formats.error()),
                  FixedPoint.brief(formats.errorWithInput())));
      if (defaultRange) {
        page.callout(
            Palette.ORANGE,
            "That range is a default. State your own, as in ",
            Span.code(".range(-1, 1)"),
            ": a narrower one takes fewer bits.");
      }
    }
    page.note(
        Span.code("source()"),
        " gives this text, and ",
        Span.code("testBench()"),
        " a test of it.");
    screen.accept(page.output());
    CodeView.of(source).ifPresent(screen);
  }
}
