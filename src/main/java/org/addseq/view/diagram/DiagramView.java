package org.addseq.view.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.PolynomialCircuit;
import org.addseq.core.Outcome;
import org.addseq.core.Phrase;
import org.addseq.core.Refusal;
import org.addseq.core.Setting;
import org.addseq.view.Output;
import org.addseq.view.diagram.LayeredGraph.Slot;
import org.addseq.view.diagram.Node.Kind;
import org.addseq.view.page.Grid;
import org.addseq.view.page.Html;
import org.addseq.view.page.Page;
import org.addseq.view.page.Span;
import org.addseq.view.page.Wording;

/** The display of a sequence or a polynomial as a circuit, in rows by depth. */
public final class DiagramView {
  private static final int MOST_GATES = 400;
  private static final int MOST_THUMBNAIL_GATES = 36;
  private static final int THUMBNAIL_WIDTH = 900;
  private static final int THUMBNAIL_HEIGHT = 1350;

  private final LayeredGraph circuit;
  private final String description;
  private final CircuitSvg drawing;

  /** Lays the diagram out, or refuses one that nobody could read. */
  public DiagramView(Outcome outcome) {
    this(outcome, new Wiring(outcome));
  }

  /** Lays out a polynomial's whole circuit, or refuses one that nobody could read. */
  public DiagramView(PolynomialCircuit whole) {
    this(
        Schematic.of(whole.netlist()),
        description(whole),
        Phrase.inJava("use table() to see its figures, or toCode to read it", "export it as code"));
  }

  private DiagramView(Outcome outcome, Wiring wiring) {
    this(
        Schematic.of(wiring),
        description(outcome),
        Phrase.of(
            "use %s to see its rows, or %s to draw it with Graphviz",
            Phrase.inJava("byDepth()", Setting.FORMAT.to("csv")),
            Phrase.inJava("toDot()", Setting.FORMAT.to("dot"))));
  }

  private DiagramView(Schematic schematic, String description, Phrase ifTooLarge) {
    int gates = schematic.nodes().size() - 1;
    if (gates > MOST_GATES) {
      throw Refusal.of(
          "This diagram would have %s nodes and the limit is %s: %s.",
          gates, MOST_GATES, ifTooLarge);
    }
    circuit = new LayeredGraph(schematic);
    this.description = description;
    drawing = new CircuitSvg(circuit, description);
  }

  private static String description(Outcome outcome) {
    return "Circuit of %s in depth %s.%s"
        .formatted(
            Wording.operators(outcome.sequence().tally()).replaceFirst(",([^,]*)$", " and$1"),
            outcome.sequence().depth(),
            // An unfinished chain that has reached no target is drawn as one for 1.
            outcome.goal().targets().equals(List.of(BigInteger.ONE))
                ? ""
                : " " + Wording.goal(outcome.goal()));
  }

  private static String description(PolynomialCircuit whole) {
    Netlist netlist = whole.netlist();
    return "Circuit of %s, %s and %s in depth %s, by %s."
        .formatted(
            Wording.operators(netlist.tally()),
            Span.count(netlist.adders(), "adder"),
            Span.count(netlist.shifts(), "shift"),
            whole.depth(),
            whole.scheme());
  }

  /** Returns the diagram as HTML if it is small enough to stand beside the steps, else nothing. */
  public static String thumbnail(Outcome outcome, Wiring wiring) {
    if (wiring.size() == 1 || wiring.isLarge() || wiring.size() > MOST_THUMBNAIL_GATES) {
      return "";
    }
    DiagramView view = new DiagramView(outcome, wiring);
    boolean fits = view.drawing.width <= THUMBNAIL_WIDTH && view.drawing.height <= THUMBNAIL_HEIGHT;
    return fits ? view.html() : "";
  }

  /** Returns the diagram as HTML or, if it has too many nodes, a note that says so. */
  public static String pictureOrNote(Outcome outcome) {
    try {
      return new DiagramView(outcome).html();
    } catch (IllegalArgumentException tooLarge) {
      return new Page().note("The circuit is too large to draw here.").output().html();
    }
  }

  /** Returns, as an image, the circuit at the step that makes an element. */
  public String still(int element) {
    return html(drawing.svgAt(element));
  }

  /**
   * Returns the same for a widget, sized to the window. A circuit that would get too small to read
   * is cropped around the step. It is inline SVG, since an image would flicker as the next loads.
   */
  public String projection(int element) {
    String sizes =
        "--room:max(200px,100vh - 260px);--dot:clamp(0.8px,min(100cqw/%1$s,var(--room)/%2$s),2px);--across:calc(%1$s*var(--dot));--down:calc(%2$s*var(--dot));"
            .formatted(drawing.width, drawing.height);
    String place =
        "<svg style='position:absolute;max-width:none;width:var(--across);height:var(--down);left:min(0px,max(100%% - var(--across),50%% - %s*var(--dot)));top:min(0px,max(100%% - var(--down),50%% - %s*var(--dot)))' "
            .formatted(drawing.xOf(element), drawing.yOf(element));
    return Html.element(
        "div",
        "container-type:inline-size",
        Html.element(
            "div",
            sizes + "position:relative;overflow:hidden;height:min(var(--room),var(--down))",
            drawing.svgAt(element).replaceFirst("<svg ", place)));
  }

  public int width() {
    return drawing.width;
  }

  public String svg() {
    return drawing.svg();
  }

  /** Returns the SVG of a figure that stands alone: it has a caption, and spells its targets. */
  public static String figure(Outcome outcome) {
    Wiring wiring = new Wiring(outcome);
    Schematic schematic = Schematic.of(wiring).withTargetsSpelled(wiring);
    return new CircuitSvg(new LayeredGraph(schematic), description(outcome))
        .svgUnder(CircuitCaption.of(outcome, wiring));
  }

  public static String figure(PolynomialCircuit whole) {
    DiagramView view = new DiagramView(whole);
    return view.drawing.svgUnder(CircuitCaption.of(whole, view.description));
  }

  public String text() {
    String key =
        Stream.of(Kind.values())
            .filter(kind -> kind != Kind.INPUT)
            .filter(
                kind ->
                    kind == Kind.MULTIPLIER || kind == Kind.SQUARER || circuit.schematic.has(kind))
            .map(kind -> kind.around(CircuitSvg.name(kind)) + "  ")
            .collect(Collectors.joining());
    Grid rows = new Grid("depth", key + circuit.schematic.targetName() + "*").alignLeft(1);
    for (int row = 0; row < circuit.rows.size(); row++) {
      rows.row(
          circuit.depth(row),
          circuit.rows.get(row).stream()
              .filter(slot -> slot.isGate)
              .sorted(Comparator.comparingInt(slot -> slot.element))
              .map(this::text)
              .collect(Collectors.joining(" ")));
    }
    String path =
        circuit.slots().stream()
            .filter(slot -> slot.isGate && slot.isCritical)
            .map(slot -> circuit.node(slot).label())
            .collect(Collectors.joining(" → "));
    Page page = new Page().line(description).table(rows).line("Critical path: ", path);
    circuit.schematic.key().forEach(page::note);
    return page.text();
  }

  /** Wraps the SVG in an image, the one form of it that an untrusted notebook shows. */
  public Output output() {
    return Output.html(text(), html());
  }

  private String html() {
    return html(svg());
  }

  /** A wide circuit shrinks until all of it is in view, and unfolds to its full size. */
  private String html(String svg) {
    String base64 = Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
    if (drawing.width <= THUMBNAIL_WIDTH) {
      return Html.image("image/svg+xml", base64, drawing.width, description);
    }
    String image =
        "<img alt=\"%s\" width=\"%s\" style=\"max-width:%s;height:auto;border-radius:8px\" src=\"data:image/svg+xml;base64,%s\">";
    String alt = Html.escape(description);
    // With no width of its own, the scrolling part cannot widen a column that holds it.
    String fullSize =
        Html.element(
            "div",
            "width:0;min-width:100%;overflow-x:auto",
            image.formatted(alt, drawing.width, "none", base64));
    return new Page()
        .block("", image.formatted(alt, drawing.width, "100%", base64))
        .folded("Full size, to scroll through", new Page().block("", fullSize))
        .output()
        .html();
  }

  private String text(Slot gate) {
    Node node = circuit.node(gate);
    return node.kind().around(node.label()) + (node.isTarget() ? "*" : "");
  }
}
