package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What Jupyter's messaging protocol asks of a kernel. */
class ProtocolIT {
  @AutoClose private static Kernel kernel;

  @BeforeAll
  static void start() throws IOException {
    kernel = Kernel.start();
  }

  @Test
  void jupytersOwnSuitePasses() throws IOException {
    Path suite = Workspace.emptyFolder("kernel test");
    Path python = Workspace.python();
    Program.succeeds(
        Workspace.command(
            python,
            "-m",
            "pip",
            "install",
            "--no-deps",
            "--target",
            suite,
            "jupyter_kernel_test==0.7.0"));
    ProcessBuilder tests = Workspace.command(python, "-B", "src/test/python/conformance.py");
    tests.environment().put("PYTHONPATH", suite.toString());
    tests
        .environment()
        .put("JUPYTER_PATH", Workspace.installation().resolve("share/jupyter").toString());

    assertThat(Program.succeeds(tests))
        .containsPattern("test_kernel_info .* ok")
        .containsPattern("test_inspect .* ok")
        .containsPattern("test_history .* ok");
  }

  @Test
  void silentRequestRunsButPublishesNothingAndIsNotCounted() throws IOException {
    int count = execute("1", Map.of()).at("/reply/execution_count").asInt();

    JsonNode silent =
        execute("int quiet = 5; System.out.println(1); quiet", Map.of("silent", true));

    assertThat(silent.get("published")).isEmpty();
    assertThat(silent.at("/reply/execution_count").asInt()).isEqualTo(count);
    assertThat(kernel.run("quiet").text()).isEqualTo("5");
  }

  @Test
  void requestOutsideTheHistoryShowsItsValueAndIsNotCounted() throws IOException {
    int count = execute("40 + 1", Map.of()).at("/reply/execution_count").asInt();

    JsonNode aside = execute("40 + 2", Map.of("store_history", false));

    assertThat(aside.findValuesAsText("text/plain")).containsExactly("42");
    assertThat(aside.at("/reply/execution_count").asInt()).isEqualTo(count);
    assertThat(
            kernel
                .send("history_request", Map.of("hist_access_type", "tail", "n", 1))
                .at("/reply/history"))
        .hasToString("[[1," + count + ",\"40 + 1\"]]");
  }

  @Test
  void missingFieldsHaveTheirDefaults() throws IOException {
    int count = execute("1", Map.of()).at("/reply/execution_count").asInt();

    assertThat(execute("2", Map.of()).at("/reply/execution_count").asInt()).isEqualTo(count + 1);
    assertThat(
            kernel
                .send("complete_request", Map.of("code", "sequence(7).maxD"))
                .at("/reply/matches"))
        .hasToString("[\"maxDepth(\"]");
    assertThat(
            kernel
                .send("inspect_request", Map.of("code", "sequence(7).maxDepth("))
                .at("/reply/data/text~1plain")
                .asText())
        .contains("operators in a row");
  }

  @Test
  void fieldsOfAReplyComeInOneOrder() throws IOException {
    assertThat(
            Lists.newArrayList(
                kernel.send("kernel_info_request", Map.of()).get("reply").fieldNames()))
        .hasSizeGreaterThan(5)
        .isSorted();
  }

  @Test
  void terminalGetsEachOutputOfASlowCellOnce() throws IOException {
    String slow =
        "System.out.println(\"before\"); var brief = %s.timeLimit(Duration.ofSeconds(2)).solve();";

    JsonNode published =
        execute(slow.formatted(Workspace.ENDLESS), Map.of("allow_stdin", true)).get("published");

    assertThat(published.findValuesAsText("text/plain"))
        .anyMatch(line -> line.startsWith("Working"));
    assertThat(published.findValuesAsText("text")).containsExactly("before\n");
  }

  @Test
  void terminalGetsAWidgetsTextOnceAndAProgramNoWidget() throws IOException {
    String play = "sequence(15).play()";

    JsonNode forUser = execute(play, Map.of("allow_stdin", true)).get("published");
    JsonNode forProgram = execute(play, Map.of("allow_stdin", false)).get("published");

    assertThat(forUser.findValues("model_id")).hasSize(1);
    assertThat(forProgram.findValuesAsText("type")).doesNotContain("comm_open");
    for (JsonNode published : List.of(forUser, forProgram)) {
      assertThat(
              published
                  .valueStream()
                  .filter(message -> !message.get("type").asText().equals("update_display_data"))
                  .map(message -> message.at("/data/text~1plain").asText()))
          .filteredOn(text -> text.contains("Make 15"))
          .hasSize(1);
    }
  }

  @Test
  void voilaGetsWidgetsThoughItTakesNoInput() throws IOException {
    var environment = Map.of("VOILA_PREHEAT", "False");
    try (Kernel voila = new Kernel(Workspace.installation(), "addseq", "tcp", environment)) {
      assertThat(voila.run("sequence(15).play()").reply().findValues("model_id")).hasSize(1);
    }
  }

  @Test
  void withoutIdsACellOfTheSameTextEndsAWidgetsSearch() throws IOException {
    String explore = "if (explores) display(%s.explore());".formatted(Workspace.ENDLESS);
    kernel.run("boolean explores = true;");
    execute(explore, Map.of("allow_stdin", true));
    assertThat(kernel.run("explores = false; " + Kernel.EXPLORES).text()).isEqualTo("true");

    kernel.run(explore);

    assertThat(kernel.run("while (%s) Thread.sleep(10);".formatted(Kernel.EXPLORES)).error())
        .isEmpty();
  }

  @Test
  void userExpressionsGiveTheirValuesOrTheirErrors() throws IOException {
    var asked = Map.of("user_expressions", Map.of("good", "base + 1", "bad", "sequence(0)"));

    JsonNode values = execute("int base = 6;", asked).at("/reply/user_expressions");

    assertThat(values.get("good").at("/data/text~1plain").asText()).isEqualTo("7");
    assertThat(values.findValuesAsText("status")).containsExactlyInAnyOrder("ok", "error");
    assertThat(values.at("/bad/evalue").asText()).contains("1 or more");
  }

  @Test
  void everyReplyHasAStatus() throws IOException {
    for (String type : new String[] {"kernel_info_request", "comm_info_request"}) {
      assertThat(kernel.send(type, Map.of()).at("/reply/status").asText()).isEqualTo("ok");
    }
    String nested = "(".repeat(20_000) + "1";
    for (String type :
        new String[] {"complete_request", "inspect_request", "is_complete_request"}) {
      assertThat(
              kernel
                  .send(type, Map.of("code", nested, "cursor_pos", 20_001))
                  .at("/reply/status")
                  .asText())
          .isNotEmpty();
    }
  }

  @Test
  void cursorPositionsCountCodePoints() throws IOException {
    String code = "/* 😀😀😀 */ sequence(7).maxD";
    int end = code.codePointCount(0, code.length());

    JsonNode reply =
        kernel.send("complete_request", Map.of("code", code + " ", "cursor_pos", end)).get("reply");

    assertThat(reply.get("matches")).hasToString("[\"maxDepth(\"]");
    assertThat(reply.get("cursor_start").asInt()).isEqualTo(end - 4);
    assertThat(reply.get("cursor_end").asInt()).isEqualTo(end);
  }

  @Test
  void helpIsAtHand() throws IOException {
    String open = "sequence(7).maxDepth(";

    assertThat(
            kernel
                .send("inspect_request", Map.of("code", open, "cursor_pos", open.length()))
                .at("/reply/data/text~1plain")
                .asText())
        .contains("operators in a row");
    assertThat(kernel.run("?maxDepth").text())
        .contains("operators in a row")
        .isEqualTo(kernel.run("maxDepth?").text());
    assertThat(kernel.run("?").text()).isEqualTo(kernel.run("help()").text()).contains("tradeoff");
    assertThat(kernel.complete("sequence(7).")).contains("solve()").doesNotContain("notify()");
  }

  @Test
  void cellThatAsksForInputGetsItOrIsStopped() throws IOException {
    String ask = "new Scanner(System.in).nextLine()";

    assertThat(kernel.runAndType(ask, null).at("/reply/evalue").asText()).startsWith("Stopped.");
    assertThat(kernel.runAndType(ask, "typed").findValuesAsText("text/plain"))
        .containsExactly("typed");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void unixSocketsAndIJavasSettingsWork() throws IOException {
    Path script =
        Files.writeString(Workspace.emptyFolder("start-up").resolve("mine.jsh"), "int first = 20;");
    var settings =
        Map.of(
            "IJAVA_STARTUP_SCRIPTS_PATH", script.toString(),
            "IJAVA_STARTUP_SCRIPT", "int second = first + 3;",
            "IJAVA_COMPILER_OPTS", "-g -parameters",
            "IJAVA_TIMEOUT", "5 SECONDS");
    try (Kernel overIpc = new Kernel(Workspace.installation(), "addseq", "ipc", settings)) {
      assertThat(overIpc.run("second").text()).isEqualTo("23");
      assertThat(overIpc.run("while (true) {}").plainError()).startsWith("Stopped.");
    }
  }

  private static JsonNode execute(String code, Map<String, ?> options) throws IOException {
    Map<String, Object> content = new HashMap<>(Map.of("code", code));
    content.putAll(options);
    return kernel.send("execute_request", content);
  }
}
