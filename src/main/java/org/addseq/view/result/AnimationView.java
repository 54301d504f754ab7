package org.addseq.view.result;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.view.Output;
import org.addseq.view.diagram.DiagramView;
import org.addseq.view.diagram.Wiring;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Palette;
import org.addseq.view.page.Span;
import org.addseq.view.page.Switch;
import org.addseq.view.page.Wording;

/** A circuit as frames, one for each of its nodes. All frames have the same layout and size. */
public final class AnimationView {
  private static final int MOST_PICTURED_FRAMES = 16;

  /** A caption of up to this many letters fits at full size. */
  private static final int CAPTION_LETTERS = 15;

  private static final int CAPTION_PERCENT = 300;

  private final Outcome outcome;
  private final Wiring wiring;
  private final DiagramView diagram;
  private final List<Integer> elements;
  private final int percent;

  public AnimationView(Outcome outcome) {
    this.outcome = outcome;
    diagram = new DiagramView(outcome);
    wiring = new Wiring(outcome);
    elements =
        IntStream.range(outcome.sequence().inputs() - 1, wiring.size())
            .filter(i -> wiring.startOfRun(i) == i)
            .boxed()
            .toList();
    int letters = elements.stream().mapToInt(i -> sum(i).text().length()).max().orElseThrow();
    percent = CAPTION_PERCENT * CAPTION_LETTERS / Math.max(CAPTION_LETTERS, letters);
  }

  public int lastFrame() {
    return elements.size() - 1;
  }

  /** Returns a frame for a running notebook. It shrinks to the window, and never wraps. */
  public String frame(int frame) {
    int element = elements.get(frame);
    String caption =
        Html.element("div", "flex:0 0 26em;font-size:min(1em,1.75cqw)", caption(element));
    String circuit = Html.element("div", "flex:1;min-width:0", diagram.projection(element));
    return Html.element(
        "div", "container-type:inline-size;display:flex;column-gap:1em", caption + circuit);
  }

  /** Returns the steps in words, one to a line. */
  public String text() {
    Page page = new Page().line(Wording.goal(outcome.goal()));
    elements.forEach(element -> page.line(position(element), ": ", sum(element)));
    elements.stream().flatMap(this::meanings).limit(1).forEach(page::note);
    return page.text();
  }

  /** Returns a frame for a reader with no kernel, who can pick another unless they are many. */
  public Output picture(int chosen) {
    boolean few = elements.size() <= MOST_PICTURED_FRAMES;
    List<String> panels =
        IntStream.rangeClosed(few ? 0 : chosen, few ? lastFrame() : chosen)
            .mapToObj(frame -> still(elements.get(frame)))
            .toList();
    List<String> labels = elements.stream().map(i -> String.valueOf(wiring.stepNumber(i))).toList();
    return new Page()
        .block(
            text(),
            panels.size() == 1 ? panels.get(0) : Switch.html("step", labels, panels, chosen))
        .note("In a running notebook this plays step by step.")
        .output();
  }

  private String still(int element) {
    return Html.element(
        "div",
        "display:flex;flex-wrap:wrap;column-gap:1em;align-items:flex-start",
        Html.element("div", "flex:0 0 26em;max-width:100%;margin:0.5em 0", caption(element))
            + Html.element(
                "div",
                "flex:1 1 %spx;min-width:0;margin:0.5em 0".formatted(diagram.width()),
                diagram.still(element)));
  }

  private String caption(int element) {
    return line(160, position(element))
        + line(percent, sum(element).strong())
        + line(percent * 3 / 4, product(element))
        + line(160, remarks(element))
        + meanings(element).map(meaning -> line(130, Span.of(meaning))).collect(joining());
  }

  /** Explains each name in a step's sum. */
  private Stream<String> meanings(int element) {
    return Stream.of(sum(element).text().split(" "))
        .distinct()
        .flatMap(name -> Wiring.meaning(name).stream());
  }

  /** A fixed height keeps what follows in place, whether or not the line has exponents. */
  private static String line(int percent, Span content) {
    String style = "font-size:%s%%;line-height:1.6;height:1.7em;white-space:nowrap";
    return content.within("div", style.formatted(percent)).html();
  }

  private Span position(int element) {
    return wiring.isInput(element)
        ? Span.of("Start")
        : Span.of("Step ", wiring.stepNumber(element), " of ", outcome.sequence().length());
  }

  private Span sum(int element) {
    Sequence sequence = wiring.sequence();
    Span name = wiring.name(element);
    if (wiring.isInput(element)) {
      return Span.of(
          Wording.numbers(
              IntStream.rangeClosed(0, element).mapToObj(sequence::value).toList(),
              CAPTION_LETTERS));
    }
    return squarers(element) > 1
        ? Span.of(name, " = ", operand(source(element)), " × ", Span.raised(2, squarers(element)))
        : Span.of(
            name,
            " = ",
            operand(sequence.left(element)),
            Wording.sign(sequence.step(element)),
            operand(sequence.right(element)));
  }

  private Span operand(int element) {
    Span name = wiring.name(element);
    return name.text().contains(" ") ? Span.of("(", name, ")") : name;
  }

  private Span product(int element) {
    Sequence sequence = wiring.sequence();
    if (wiring.isInput(element)) {
      return element == 0 ? Span.of(Span.power(1), " is given") : Span.of("These are given");
    }
    if (wiring.isLarge()) {
      return Span.of(Span.count(sequence.value(element).bitLength(), "bit"));
    }
    return Span.of(
        Span.power(sequence.value(element)),
        " = ",
        Span.power(sequence.value(sequence.left(element))),
        sequence.isSubtraction(element) ? " / " : " · ",
        Span.power(sequence.value(sequence.right(element))));
  }

  private Span remarks(int element) {
    Span target =
        wiring.isTarget(element)
            ? Span.of(" ", StepGrid.target(wiring, element, false))
            : Span.EMPTY;
    if (wiring.isInput(element)) {
      return element == 0 ? target : Span.EMPTY;
    }
    Span operator =
        squarers(element) > 1
            ? Span.of(Span.count(squarers(element), "squarer")).tinted(Palette.SQUARER)
            : StepGrid.operator(wiring.sequence().step(element));
    return Span.of(operator, " depth ", wiring.sequence().depth(element), target);
  }

  /** Returns how many squarers a node stands for: several, where a run of them is folded. */
  private int squarers(int element) {
    Sequence sequence = wiring.sequence();
    return sequence.isSquarer(element)
        ? sequence.depth(element) - sequence.depth(source(element))
        : 0;
  }

  private int source(int element) {
    return wiring.startOfRun(wiring.sequence().left(element));
  }
}
