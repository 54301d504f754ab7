package org.addseq.it;

import static org.addseq.it.Workspace.ENDLESS;
import static org.addseq.it.Workspace.OPENING_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.addseq.it.Kernel.Cell;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The installed kernel, after the jar that installed it has been deleted. */
class KernelIT {
  private static final String STOPPED = "Stopped. Your variables are kept.";

  private static Path prefix;
  @AutoClose private static Kernel kernel;

  @BeforeAll
  static void installAndStart() throws IOException {
    prefix = Workspace.emptyFolder("installed kernel");
    Path download = Files.copy(Workspace.JAR, prefix.resolve("download.jar"));
    download.toFile().setReadable(false, false);
    download.toFile().setReadable(true, true);
    Path java = Workspace.java(Workspace.JAVA_HOME);
    Program.succeeds(Workspace.command(java, "-jar", download, "install", "--prefix", prefix));
    Files.delete(download);
    kernel = new Kernel(prefix, "addseq");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void privateDownloadIsInstalledWithOrdinaryPermissions() throws IOException {
    Path spec = prefix.resolve("share/jupyter/kernels/addseq");

    assertThat(Files.getPosixFilePermissions(InstallIT.onlyFile(spec, "*.jar")))
        .isEqualTo(Files.getPosixFilePermissions(spec.resolve("kernel.json")));
  }

  @Test
  void openingLineShowsTheAnswerAndThenTheChart() throws IOException {
    Cell cell = kernel.run(OPENING_LINE);

    assertThat(cell.kinds()).startsWith("execute_result").doesNotContain("stream", "error");
    assertThat(cell.data("text/plain").get(0))
        .containsIgnoringCase("cost 15 (5 multipliers, 5 squarers), depth 8")
        .containsIgnoringCase("proven optimal by ojAlgo");
    assertThat(cell.data("text/html").get(0)).contains("<table");
    assertThat(cell.outputs().get(0).get("data").has("image/png")).isFalse();
    assertThat(cell.data("image/png")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sequence(15)",
        "sequence(15).solve()",
        "sequence(7, 11).tradeoff()",
        "sequence(7, 11).tradeoff().chart()",
        "compare(sequence(15).tradeoff(), sequence(23).tradeoff())",
        "Table.create(\"mine\", IntColumn.create(\"n\", 1, 2))",
        "sequence(15).solve().toCode(Language.C)"
      })
  void displayShowsWhatTheValueOfACellShows(String value) throws IOException {
    Cell asValue = kernel.run(value);
    Cell displayed = kernel.run("display(" + value + ")");

    assertThat(asValue.outputs()).isNotEmpty();
    assertThat(asValue.outputs()).allMatch(output -> output.path("data").size() > 1);
    assertThat(displayed.text().strip()).isEqualTo(asValue.text().strip());
    assertThat(displayed.data("text/html")).isEqualTo(asValue.data("text/html"));
  }

  @Test
  void otherValuesShowAsInIJava() throws IOException {
    assertThat(kernel.run("\"x²³ <b>\"").outputs().get(0).get("data").toString())
        .isEqualTo("{\"text/plain\":\"x²³ <b>\"}");
    assertThat(kernel.run("display(\"<b>a</b>\", \"text/html\")").data("text/html"))
        .containsExactly("<b>a</b>");
    assertThat(kernel.run("display(sequence(7).solve(), \"text/plain\")").data("text/html"))
        .isEmpty();
  }

  @Test
  void everydayNamesNeedNoImport() throws IOException {
    String names =
        "Stream.of(Step.class, Engine.class, Duration.class, Path.class, Table.class,"
            + " DoubleColumn.class, JFreeChart.class, BigInteger.class).count()";

    assertThat(kernel.run(names).text()).isEqualTo("8");
    assertThat(kernel.complete("sequence(23).minim"))
        .containsExactlyInAnyOrder("minimizeCost(", "minimizeDepth()", "minimizeLength()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sequence()",
        "sequence(0)",
        "var negative = sequence(-5);",
        "sequence(7).minimizeCost(-1, 1)",
        "sequence(7).minimizeCost(1, Double.NaN)",
        "sequence(67).maxDepth(6)",
        "display(sequence(67).maxDepth(6))",
        "sequence(Path.of(\"missing.csv\"))"
      })
  void mistakeShowsOneSentence(String mistake) throws IOException {
    Cell cell = kernel.run(mistake);

    assertThat(cell.kinds()).containsExactly("error");
    assertThat(cell.outputs().get(0).get("ename").asText()).isEqualTo("IllegalArgumentException");
    assertThat(cell.error())
        .singleElement()
        .asString()
        .endsWith(".")
        .doesNotContain("\n", "Exception");
  }

  @Test
  void failureOfTheUsersOwnCodeKeepsItsTrace() throws IOException {
    assertThat(kernel.run("Integer.parseInt(\"seven\")").error())
        .anyMatch(line -> line.contains("NumberFormatException"))
        .anyMatch(line -> line.contains("at java.base/java.lang.Integer.parseInt"));
  }

  @Test
  void exceptionShowsItsCausesAndItsPlaceInTheNotebook() throws IOException {
    Cell cell =
        kernel.run(
            """
            int parse(String text) { return Integer.parseInt(text); }
            // The next line fails.
            try { parse("x"); } catch (Exception e) { throw new IOException("outer", e); }
            """);

    assertThat(cell.plainError())
        .containsPattern("^java.io.IOException: outer\\s+at cell \\[\\d+], line 3")
        .contains("Caused by: java.lang.NumberFormatException")
        .containsPattern("at parse \\(cell \\[\\d+], line 1\\)");
  }

  @Test
  void faultOfAddseqKeepsItsTrace() throws IOException {
    Cell cell = kernel.run("new org.addseq.core.SequenceBuilder().build(List.of(BigInteger.TEN))");

    assertThat(cell.plainError()).contains("InternalFault", "at org.addseq.core.SequenceBuilder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%jars none/*.jar", "%maven not-coordinates", "%timeit 1"})
  void magicThatLoadsNothingSaysSo(String magic) throws IOException {
    assertThat(kernel.run(magic).error()).singleElement().asString().endsWith(".");
  }

  @Test
  void fullHeapShowsOneSentenceAndTheKernelGoesOn() throws IOException {
    assertThat(kernel.run("new long[100_000_000]").error())
        .singleElement()
        .asString()
        .contains("--heap");
    assertThat(kernel.run("1 + 1").text()).isEqualTo("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {ENDLESS, ENDLESS + ".solve()", "display(" + ENDLESS + ")"})
  void stopButtonEndsTheWorkAndKeepsVariables(String work) throws IOException {
    kernel.run("int kept = 42;");

    Cell cell = kernel.runAndStop(work);

    assertThat(cell.statuses()).anyMatch(line -> line.matches(".*best so far.*lower bound.*"));
    assertThat(cell.kinds()).containsExactly("display_data", "error");
    assertThat(cell.text())
        .startsWith("Stopped.")
        .contains("not proven optimal")
        .doesNotContain("longer search");
    assertThat(cell.error()).containsExactly(STOPPED + " bestSoFar() returns the sequence above.");
    assertThat(kernel.run("bestSoFar()").text()).isEqualTo(cell.text());
    assertThat(kernel.run("kept").text()).isEqualTo("42");
    // Work that went on in the background would report its progress in this cell.
    assertThat(kernel.run("Thread.sleep(600);").statuses()).isEmpty();
  }

  @Test
  void progressOfAnEarlierCellNeverShowsInALaterOne() throws IOException {
    kernel.run(
        "var stray = new Thread(%s::solve); stray.start(); Thread.sleep(300);".formatted(ENDLESS));

    assertThat(kernel.run("Thread.sleep(1500); stray.interrupt(); stray.join();").statuses())
        .isEmpty();
  }

  @Test
  void stopButtonWorksWhileTheCellIsBeingCompiled() throws IOException {
    assertThat(kernel.runAndStopAtOnce("int a = 1; int b = 2; " + ENDLESS).error())
        .singleElement()
        .asString()
        .startsWith(STOPPED);
  }

  @Test
  void failureCancelsTheCellsQueuedBehindIt() throws IOException {
    assertThat(kernel.runAll("int step = 1;", "sequence(0)", "step = 2;", "step = 3;"))
        .containsExactly("ok", "error", "aborted", "aborted");
    assertThat(kernel.run("step").text()).isEqualTo("1");
  }

  @Test
  void progressLeavesNoTraceAmongTheOutputs() throws IOException {
    Cell cell =
        kernel.run(
            """
            System.out.println("before");
            display("between");
            var brief = %s.timeLimit(Duration.ofSeconds(2)).solve();
            System.out.println("after");
            """
                .formatted(ENDLESS));

    assertThat(cell.statuses()).isNotEmpty();
    assertThat(cell.kinds()).doesNotContain("error");
    assertThat(cell.data("text/plain")).containsExactly("between");
    assertThat(cell.reply().get("outputs").findValuesAsText("text"))
        .containsExactly("before\n", "after\n");
  }
}
