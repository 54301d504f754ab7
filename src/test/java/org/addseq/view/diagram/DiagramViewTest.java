package org.addseq.view.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.testing.DisplayExamples;
import org.addseq.testing.RandomGoals;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class DiagramViewTest {
  @Test
  void operatorsDifferInShapeAndTargetsAreMarked() {
    Document svg = svg(DisplayExamples.opening());
    assertThat(svg.select(".squarer text").eachText())
        .containsExactlyInAnyOrder("2", "4", "8", "18", "44");
    assertThat(svg.select(".multiplier text").eachText())
        .containsExactlyInAnyOrder("9", "22", "23", "41", "67");
    assertThat(svg.select(".target text").eachText()).containsExactlyInAnyOrder("23", "41", "67");
    assertThat(svg.select(".squarer rect").eachAttr("rx")).containsOnly("0");
    assertThat(svg.select(".multiplier rect").eachAttr("rx")).doesNotContain("0");
    assertThat(svg.select(".critical path")).hasSize(8);
  }

  @Test
  void plainTextHasTheRowsAndTheCriticalPath() {
    assertThat(new DiagramView(DisplayExamples.opening()).text())
        .contains("    7  (23)* [44]\n")
        .endsWith("Critical path: 1 → 2 → 4 → 8 → 9 → 18 → 22 → 44 → 67");
  }

  @Test
  void isWellFormedAndTheSameEveryTime() throws Exception {
    for (Outcome outcome :
        List.of(DisplayExamples.proven(Goal.of(1)), DisplayExamples.curve25519())) {
      String svg = new DiagramView(outcome).svg();
      var parsed =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
      assertThat(parsed.getDocumentElement().getNamespaceURI()).endsWith("/2000/svg");
      assertThat(new DiagramView(outcome).svg()).isEqualTo(svg);
    }
  }

  @Test
  void gatesStayApartAndNoWireRunsThroughOne() {
    for (Outcome outcome : variedOutcomes()) {
      Document svg = svg(outcome);
      Element root = svg.child(0);
      Rectangle2D card =
          new Rectangle2D.Double(0, 0, number(root, "width"), number(root, "height"));
      List<Rectangle2D> gates =
          svg.select(".squarer, .multiplier").stream().map(gate -> box(gate.child(0))).toList();
      for (Rectangle2D gate : gates) {
        assertThat(card.contains(gate)).isTrue();
        assertThat(gates.stream().filter(gate::intersects).count()).isEqualTo(1);
      }
      for (Element wire : svg.select(".wires path")) {
        List<Point2D> points = points(wire);
        assertThat(gates)
            .filteredOn(gate -> !gate.contains(points.get(0)) && !gate.contains(points.get(1)))
            .noneMatch(gate -> points.stream().anyMatch(gate::contains));
      }
    }
  }

  @Test
  void everyGateIsWiredToItsOperands() {
    for (Outcome outcome : variedOutcomes()) {
      Wiring wiring = new Wiring(outcome);
      if (!wiring.isLarge()) {
        for (LayeredGraph.Slot slot : new LayeredGraph(Schematic.of(wiring)).slots()) {
          assertThat(slot.above.stream().map(input -> input.element).toList())
              .isEqualTo(
                  slot.isGate ? wiring.sequence().operands(slot.element) : List.of(slot.element));
        }
      }
    }
  }

  @Test
  void untanglingRemovesMostCrossings() {
    int before = 0;
    int after = 0;
    for (Outcome outcome : DisplayExamples.setA().points()) {
      LayeredGraph circuit = new LayeredGraph(Schematic.of(new Wiring(outcome)));
      before += CrossingReducer.crossings(circuit.rows);
      CrossingReducer.untangle(circuit.rows);
      after += CrossingReducer.crossings(circuit.rows);
    }
    assertThat(after).isLessThan(before / 3);
  }

  @Test
  void aRunOfSquarersIsOneNodeForALargeExponent() {
    assertThat(svg(DisplayExamples.curve25519()).select(".squarer")).hasSize(12);
  }

  @Test
  void aDiagramTooLargeToReadIsRefusedAndLeftOutOfTheSolution() {
    Outcome large = DisplayExamples.windowed(DisplayExamples.randomGoal(1, 200, 20), 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DiagramView(large))
        .withMessageContaining("the limit is 400: use byDepth()");
    assertThat(DiagramView.thumbnail(large, new Wiring(large))).isEmpty();
  }

  @Test
  void aWideCircuitShrinksToFitAndUnfoldsToItsFullSize() {
    Goal wide = Goal.of(LongStream.rangeClosed(1, 64).toArray());
    Document page = Jsoup.parse(new DiagramView(DisplayExamples.shallowest(wide)).output().html());
    assertThat(page.selectFirst("img").attr("style"))
        .contains("max-width:100%")
        .doesNotContain("min-width");
    assertThat(page.select("details img").attr("style")).contains("max-width:none");
  }

  private static List<Outcome> variedOutcomes() {
    Random random = new Random(5);
    Stream<Outcome> seeded =
        IntStream.range(0, 30)
            .mapToObj(i -> RandomGoals.plain(random, 1 + i % 10, i < 20 ? 63 : 5000))
            .flatMap(
                goal ->
                    Stream.of(DisplayExamples.shallowest(goal), DisplayExamples.windowed(goal, 3)));
    Stream<Outcome> large =
        Stream.of(
            DisplayExamples.curve25519(),
            DisplayExamples.windowed(DisplayExamples.randomGoal(2, 2, 64), 4));
    return Stream.of(seeded, large, DisplayExamples.setA().points().stream())
        .flatMap(s -> s)
        .toList();
  }

  /** Returns the two ends of "M x y V y C x y x y x y V y", then points along its curve. */
  private static List<Point2D> points(Element wire) {
    double[] n =
        Arrays.stream(wire.attr("d").substring(1).split("[VC ]"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<Point2D> points =
        new ArrayList<>(List.of(new Point2D.Double(n[0], n[1]), new Point2D.Double(n[7], n[9])));
    for (int i = 0; i <= 40; i++) {
      double t = i / 40.0;
      points.add(
          new Point2D.Double(bezier(t, n[0], n[3], n[5], n[7]), bezier(t, n[2], n[4], n[6], n[8])));
    }
    return points;
  }

  private static double bezier(double t, double a, double b, double c, double d) {
    double s = 1 - t;
    return s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d;
  }

  private static Rectangle2D box(Element rect) {
    return new Rectangle2D.Double(
        number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }

  private static Document svg(Outcome outcome) {
    return Jsoup.parse(new DiagramView(outcome).svg(), Parser.xmlParser());
  }
}
