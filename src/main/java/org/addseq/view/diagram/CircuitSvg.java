package org.addseq.view.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.addseq.view.diagram.LayeredGraph.Slot;
import org.addseq.view.diagram.Node.Kind;
import org.addseq.view.page.Caption;
import org.addseq.view.page.Html;
import org.addseq.view.page.Palette;

/** A circuit as SVG, on a white card. Wires bend only between rows, and gates lie only in rows. */
final class CircuitSvg {
  private static final int GATE = 30;
  private static final int RING = 4;
  private static final int BAND = GATE + 2 * RING;
  private static final int TRUNK = 14;
  private static final int PORT = 9;
  private static final int LETTER = 10;
  private static final int TOP = 30;
  private static final int GUTTER = 66;
  private static final int MARGIN = 18;
  private static final int CAPTION_WIDTH = 720;
  private static final int LEGEND_ITEM = 120;
  private static final int LEGEND_LINE = 28;
  private static final String INK = Palette.INK.hex();
  private static final String GREY = "#59636e";
  private static final String WIRE = "stroke='#848d97' stroke-width='1.6'";
  private static final String CRITICAL_WIRE = "stroke='" + INK + "' stroke-width='4.5'";
  private static final String PRESENT_WIRE =
      "stroke='" + Palette.RED.hex() + "' stroke-width='4.5'";
  private static final String COMING = "stroke='#d0d5db' stroke-width='1.4' stroke-dasharray='4 4'";
  private static final int HALO = 9;
  private static final int WHOLE = Integer.MAX_VALUE;
  private static final String RAISED =
      "<tspan dy='-6' font-size='12'>$1</tspan><tspan dy='6'>$2</tspan>";

  final int width;
  final int height;
  private final LayeredGraph circuit;
  private final int[] rowY;
  private final double left;
  private final List<String> legend = new ArrayList<>();
  private final int legendColumns;
  private final String description;
  private final StringBuilder svg = new StringBuilder();

  private record Colours(String outline, String fill, String targetFill) {
    static Colours of(Kind kind) {
      return switch (kind) {
        case INPUT -> new Colours(GREY, "#eef0f2", GREY);
        case MULTIPLIER ->
            new Colours(Palette.MULTIPLIER.hex(), "#e0eef6", Palette.MULTIPLIER.hex());
        case SQUARER -> new Colours("#b97f00", "#fcf1d9", Palette.SQUARER.hex());
        case SUBTRACTION -> new Colours("#a8497e", "#f8e6f0", Palette.SUBTRACTION.hex());
        case ADDER, SUBTRACTOR -> new Colours("#007a59", "#dff3ed", "#5fd0b1");
        case SHIFT -> new Colours(GREY, "#fff", "#d0d5db");
      };
    }
  }

  CircuitSvg(LayeredGraph circuit, String description) {
    this.circuit = circuit;
    this.description = description;
    CrossingReducer.untangle(circuit.rows);
    double span =
        ColumnPlacer.place(circuit, slot -> slot.isGate ? gateWidth(slot) + 2 * RING : TRUNK);
    width = (int) Math.max(GUTTER + span + MARGIN, 2 * LEGEND_ITEM + 2 * MARGIN);
    left = GUTTER + (width - GUTTER - MARGIN - span) / 2;
    rowY = new int[circuit.rows.size()];
    for (int row = 0; row < rowY.length; row++) {
      rowY[row] = row == 0 ? TOP + BAND / 2 : rowY[row - 1] + BAND + roomToBend(row);
    }
    Schematic schematic = circuit.schematic;
    legend.addAll(List.of("multiplier", "squarer", schematic.targetName(), "path"));
    for (Kind kind : List.of(Kind.SUBTRACTION, Kind.ADDER, Kind.SUBTRACTOR, Kind.SHIFT)) {
      if (schematic.has(kind)) {
        legend.add(kind == Kind.SUBTRACTOR ? "subtracted" : name(kind));
      }
    }
    if (!schematic.isPolynomial() && schematic.has(Kind.INPUT)) {
      legend.add("given");
    }
    legendColumns = width >= 4 * LEGEND_ITEM + 2 * MARGIN ? 4 : 2;
    int legendLines = (legend.size() + legendColumns - 1) / legendColumns + schematic.key().size();
    height = legendTop() + LEGEND_LINE * legendLines;
  }

  long xOf(int element) {
    return x(gate(element));
  }

  int yOf(int element) {
    return rowY[gate(element).row];
  }

  private Slot gate(int element) {
    return circuit.slots().stream()
        .filter(slot -> slot.isGate && slot.element == element)
        .findFirst()
        .orElseThrow();
  }

  String svg() {
    return svgAt(WHOLE);
  }

  /** Draws the step that makes an element highlighted, and the later ones as empty outlines. */
  synchronized String svgAt(int present) {
    svg.setLength(0);
    open(0, 0);
    draw(present);
    return svg.toString();
  }

  /** Draws the whole circuit below a caption, on a card that is wide enough for both. */
  synchronized String svgUnder(Caption caption) {
    int side = Math.max(0, CAPTION_WIDTH - width) / 2;
    int top = caption.height(width + 2 * side);
    svg.setLength(0);
    open(side, top);
    for (Caption.Line line : caption.lines(width + 2 * side)) {
      add(
          "<text x='%s' y='%s' font-size='%s' text-anchor='start' fill='%s'%s>%s</text>"
              .formatted(
                  Caption.MARGIN - side,
                  line.baseline() + RING - top,
                  Caption.FONT_SIZE,
                  INK,
                  line.bold() ? " font-weight='bold'" : "",
                  Html.escape(line.text())));
    }
    draw(WHOLE);
    return svg.toString();
  }

  /** Starts the card, with room to each side of the circuit and above it. */
  private void open(int side, int top) {
    int across = width + 2 * side;
    int down = height + top;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='%s %s %s %s' role='img' font-family='Helvetica, Arial, sans-serif' font-size='16' text-anchor='middle'>"
            .formatted(across, down, -side, -top, across, down));
    add("<title>%s</title>".formatted(Html.escape(description)));
    String corner = top == 0 ? "" : "x='%s' y='%s' ".formatted(-side, -top);
    add("<rect %swidth='%s' height='%s' rx='8' fill='#fff'/>".formatted(corner, across, down));
  }

  private void draw(int present) {
    add("<text x='32' y='22' font-size='14' fill='%s'>depth</text>".formatted(GREY));
    for (int row = 0; row < rowY.length; row++) {
      add("<path d='M54 %sH%s' stroke='#eceef1'/>".formatted(rowY[row], width - MARGIN / 2));
      add(
          "<text x='32' y='%s' fill='%s'>%s</text>"
              .formatted(rowY[row] + 5, GREY, circuit.depth(row)));
    }
    if (present == WHOLE) {
      drawWires("wires", WIRE, (upper, lower) -> !upper.isCritical || !lower.isCritical);
      drawWires(
          "critical wires", CRITICAL_WIRE, (upper, lower) -> upper.isCritical && lower.isCritical);
    } else {
      drawWires("coming wires", COMING, (upper, lower) -> !feeds(lower, 0, present));
      drawWires("wires", WIRE, (upper, lower) -> feeds(lower, 0, present - 1));
      drawWires("present wires", PRESENT_WIRE, (upper, lower) -> feeds(lower, present, present));
    }
    for (Slot slot : circuit.slots()) {
      if (slot.isGate && slot.element > present) {
        drawBox(slot, 0, "class='coming' fill='#fff' " + COMING);
      } else if (slot.isGate) {
        if (slot.element == present || isInput(present)) {
          drawBox(slot, HALO, "class='present' fill='#ffe2cc' " + PRESENT_WIRE);
        }
        drawGate(slot);
        markSubtracted(slot);
      }
    }
    drawLegend(present == WHOLE);
    add("</svg>");
  }

  private boolean isInput(int element) {
    Node node = circuit.schematic.nodes().get(element);
    return node != null && node.kind() == Kind.INPUT;
  }

  static String name(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns whether a slot is the gate of an element in a range, or on a trunk that leads to one.
   */
  private static boolean feeds(Slot slot, int first, int last) {
    return slot.isGate
        ? slot.element >= first && slot.element <= last
        : slot.below.stream().anyMatch(next -> feeds(next, first, last));
  }

  private void drawBox(Slot slot, int margin, String paint) {
    int across = gateWidth(slot) + 2 * margin;
    int down = GATE + 2 * margin;
    boolean square = isInput(slot.element) || circuit.node(slot).kind() == Kind.SQUARER;
    drawRectangle(x(slot), rowY[slot.row], across, down, square ? margin : down / 2, paint);
  }

  private void drawRectangle(long x, int y, int across, int down, int corner, String paint) {
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' rx='%s' %s/>"
            .formatted(x - across / 2, y - down / 2, across, down, corner, paint));
  }

  private void drawWires(String name, String paint, BiPredicate<Slot, Slot> belongs) {
    add("<g class='%s' fill='none' %s>".formatted(name, paint));
    for (Slot lower : circuit.slots()) {
      for (Slot upper : lower.above) {
        if (belongs.test(upper, lower)) {
          drawWire(upper, lower);
        }
      }
    }
    add("</g>");
  }

  private void drawWire(Slot upper, Slot lower) {
    long from = x(upper) + port(upper, lower);
    long to = x(lower) + inputPort(lower, upper);
    int top = rowY[upper.row] + GATE / 2;
    int bottom = rowY[lower.row] - GATE / 2;
    int middle = (top + bottom) / 2;
    add(
        "<path d='M%s %sV%sC%s %s %s %s %s %sV%s'/>"
            .formatted(
                from, rowY[upper.row], top, from, middle, to, middle, to, bottom, rowY[lower.row]));
  }

  /** Returns how far from a gate's centre a wire meets it: on the side that the wire runs to. */
  private long port(Slot slot, Slot otherEnd) {
    return slot.isGate ? Math.round(Math.max(-PORT, Math.min(PORT, (otherEnd.x - slot.x) / 4))) : 0;
  }

  /** Keeps a gate's two inputs apart when both come from one side: the nearer one gives way. */
  private long inputPort(Slot gate, Slot input) {
    long port = port(gate, input);
    for (Slot other : gate.above) {
      long taken = port(gate, other);
      if (Math.abs(other.x - gate.x) > Math.abs(input.x - gate.x)
          && Math.abs(taken - port) < PORT) {
        return taken - (other.x > input.x ? PORT : -PORT);
      }
    }
    return port;
  }

  private void drawGate(Slot slot) {
    Node node = circuit.node(slot);
    boolean target = slot.element > 0 && node.isTarget();
    Kind kind = node.kind();
    add("<g class='%s%s'>".formatted(name(kind), target ? " target" : ""));
    drawShape(kind, target, x(slot), rowY[slot.row], gateWidth(slot), GATE);
    add(
        "<text x='%s' y='%s' fill='%s'%s>%s</text></g>"
            .formatted(
                x(slot),
                rowY[slot.row] + 6,
                target && (kind == Kind.MULTIPLIER || kind == Kind.INPUT) ? "#fff" : INK,
                target ? " font-weight='bold'" : "",
                node.label().replaceAll("\\^([0-9]+)(.*)", RAISED)));
  }

  /** Puts a bubble where the wire of the operand that is taken away meets a gate. */
  private void markSubtracted(Slot gate) {
    Node node = circuit.node(gate);
    for (Slot input : gate.above) {
      if (node.kind() == Kind.SUBTRACTOR
          && input.element == node.operands().get(node.operands().size() - 1)) {
        drawBubble(x(gate) + inputPort(gate, input), rowY[gate.row] - GATE / 2 - RING);
      }
    }
  }

  private void drawBubble(long x, int y) {
    add(
        "<circle cx='%s' cy='%s' r='%s' fill='#fff' stroke='%s' stroke-width='2'/>"
            .formatted(x, y, RING, INK));
  }

  private void drawShape(Kind kind, boolean target, long x, int y, int across, int down) {
    if (target) {
      drawOutline(kind, "#fff", x, y, across + 2 * RING, down + 2 * RING);
    }
    drawOutline(
        kind, target ? Colours.of(kind).targetFill() : Colours.of(kind).fill(), x, y, across, down);
  }

  private void drawOutline(Kind kind, String fill, long x, int y, int across, int down) {
    String paint =
        "fill='%s' stroke='%s' stroke-width='2'".formatted(fill, Colours.of(kind).outline());
    if (kind == Kind.INPUT) {
      int r = down / 2;
      int half = across / 2;
      add(
          "<path d='M%s %sh%sv%sl%s %sl%s %sz' %s/>"
              .formatted(x - half, y - r, 2 * half, r + 4, -half, r - 4, -half, 4 - r, paint));
    } else if (kind == Kind.SHIFT) {
      drawRectangle(x, y, across, down, RING, paint + " stroke-dasharray='4 3'");
    } else if (kind == Kind.SUBTRACTION || kind == Kind.ADDER || kind == Kind.SUBTRACTOR) {
      int r = down / 2;
      int tip = down / 4;
      int flat = across - tip;
      add(
          "<path d='M%s %sh%sl%s %sl%s %sh%sl%s %sz' %s/>"
              .formatted(x - flat / 2, y - r, flat, tip, r, -tip, r, -flat, -tip, -r, paint));
    } else {
      drawRectangle(x, y, across, down, kind == Kind.SQUARER ? 0 : down / 2, paint);
    }
  }

  private void drawLegend(boolean whole) {
    List<String> names = new ArrayList<>(legend);
    names.set(names.indexOf("path"), whole ? "critical path" : "this step");
    int first = (width - legendColumns * LEGEND_ITEM) / 2 + MARGIN;
    for (int i = 0; i < names.size(); i++) {
      int x = first + i % legendColumns * LEGEND_ITEM;
      int y = legendTop() + i / legendColumns * LEGEND_LINE + RING;
      switch (names.get(i)) {
        case "multiplier" -> drawShape(Kind.MULTIPLIER, false, x, y, 18, 18);
        case "squarer" -> drawShape(Kind.SQUARER, false, x, y, 16, 16);
        case "subtraction" -> drawShape(Kind.SUBTRACTION, false, x, y, 16, 16);
        case "given" -> drawShape(Kind.INPUT, false, x, y, 18, 18);
        case "adder" -> drawShape(Kind.ADDER, false, x, y, 16, 16);
        case "shift" -> drawShape(Kind.SHIFT, false, x, y, 16, 16);
        case "subtracted" -> drawBubble(x, y);
        case "target", "result" -> drawShape(circuit.schematic.targetKind(), true, x, y, 12, 12);
        default ->
            add(
                "<path d='M%s %sh20' %s/>"
                    .formatted(x - 10, y, whole ? CRITICAL_WIRE : PRESENT_WIRE));
      }
      drawLegendText(x + 17, y, names.get(i));
    }
    List<String> key = circuit.schematic.key();
    for (int i = 0; i < key.size(); i++) {
      drawLegendText(first - PORT, height - (key.size() - i) * LEGEND_LINE + RING, key.get(i));
    }
  }

  private void drawLegendText(int x, int y, String text) {
    add(
        "<text x='%s' y='%s' font-size='14' text-anchor='start' fill='%s'>%s</text>"
            .formatted(x, y + 5, INK, text.replaceAll("\\^(k)(.*)", RAISED)));
  }

  private int legendTop() {
    return rowY[rowY.length - 1] + BAND + RING;
  }

  /** Returns the space above a row: more where wires cross or run far sideways. */
  private int roomToBend(int row) {
    double farthest = 0;
    for (Slot lower : circuit.rows.get(row)) {
      for (Slot upper : lower.above) {
        farthest = Math.max(farthest, Math.abs(lower.x - upper.x));
      }
    }
    int crossings = CrossingReducer.crossings(List.of(circuit.rows.get(row)));
    return (int) Math.min(160, 4 + farthest / 8 + 5 * crossings);
  }

  private int gateWidth(Slot slot) {
    int letters = circuit.node(slot).label().length();
    return letters <= 2 ? GATE : LETTER * letters + 12;
  }

  private long x(Slot slot) {
    return Math.round(left + slot.x);
  }

  private void add(String element) {
    svg.append(element).append('\n');
  }
}
