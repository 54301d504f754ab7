package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.addseq.it.Kernel.Cell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel always answers, or says why it cannot and exits. */
class HangsIT {
  @AutoClose private static Kernel kernel;

  @BeforeAll
  static void start() throws IOException {
    kernel = Kernel.start();
    kernel.run("var kept = sequence(23).solve();");
  }

  @AfterEach
  void kernelCarriesOnWithItsVariables() throws IOException {
    assertThat(kernel.run("kept.length()").text()).isEqualTo("6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"var a = a;", "int a = a + 1;"})
  void variableCannotStartFromItself(String code) throws IOException {
    assertThat(kernel.run(code).plainError()).contains("a has no value yet");
  }

  static Stream<String> tooDeep() {
    return Stream.of(
        "kept.length()" + " + kept.length()".repeat(20_000),
        "(".repeat(4000) + "1" + ")".repeat(4000),
        "var kept = " + "(".repeat(4000) + "1" + ")".repeat(4000) + ";",
        "{".repeat(20_000) + "}".repeat(20_000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tooDeep")
  void whatOverwhelmsTheCompilerGetsOneSentence(String code) throws IOException {
    assertThat(kernel.run(code).error()).singleElement().asString().contains("split it");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var hog = new ArrayList<long[]>(); while (true) hog.add(new long[1000]);",
        "var hog = new LinkedList<Object>(); while (true) hog.add(new Object());",
        "class Node { Node next; long[] load = new long[99]; } Node hog = null; while (true) { Node n = new Node(); n.next = hog; hog = n; }"
      })
  void variableThatFillsTheHeapIsDropped(String code) throws IOException {
    assertThat(kernel.run(code).error())
        .singleElement()
        .asString()
        .contains("dropped hog to go on", "--heap");
    assertThat(kernel.run("hog").plainError()).contains("hog has lost its value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) turn();",
        "while (true) { turn(); System.out.println(\"more and more\"); }",
        "long fib(int n) { turn(); return n < 2 ? n : fib(n - 1) + fib(n - 2); } fib(99)",
        "while (true) try { turn(); Thread.sleep(1); } catch (Exception e) {}"
      })
  void stopButtonEndsTheUsersOwnLoop(String loop) throws IOException {
    kernel.run(
        "long turns = 0; void turn() { if (turns++ == 0) System.out.println(\"started\"); }");

    assertThat(kernel.runAndStopAt("started", loop).plainError()).startsWith("Stopped.");
    assertThat(kernel.run("long before = turns; Thread.sleep(50); turns - before").text())
        .isEqualTo("0");
  }

  @Test
  void endlessRecursionShowsAShortTrace() throws IOException {
    Cell cell = kernel.run("int down(int n) { return down(n + 1); } down(0)");

    assertThat(cell.plainError()).contains("StackOverflowError", "at down (cell [");
    assertThat(cell.error()).hasSizeLessThan(40);
  }

  @Test
  void kernelThatCannotFreeItsHeapSaysSoAndExits() throws IOException {
    try (Kernel doomed = withSmallHeap()) {
      String code =
          "class Keep { static List<long[]> all = new ArrayList<>(); }"
              + " while (true) Keep.all.add(new long[1000]);";

      assertThat(doomed.send("execute_request", Map.of("code", code)).at("/reply/evalue").asText())
          .contains("out of memory", "restarts");
      assertThat(doomed.awaitExit()).isEqualTo(1);
    }
  }

  /** A library passes no checkpoint, so chance decides whose thread finds the heap full first. */
  @Test
  void heapThatALibraryFillsEndsInOneSentenceEitherWay() throws IOException {
    String code =
        "var hog = new LinkedList<Object>();"
            + " Collections.nCopies(1 << 30, 1).stream().collect(Collectors.toCollection(() -> hog))";
    try (Kernel own = withSmallHeap()) {
      String said;
      try {
        said = own.run(code).plainError() + own.log();
      } catch (AssertionError exited) {
        said = own.log();
      }
      assertThat(said).containsPattern("dropped hog to go on|restarts without its variables");
    }
  }

  /** Filling the default heap would keep the collector busy for much longer. */
  private static Kernel withSmallHeap() throws IOException {
    return new Kernel(
        Workspace.installation(), "addseq", "tcp", Map.of("_JAVA_OPTIONS", "-Xmx192m"));
  }
}
