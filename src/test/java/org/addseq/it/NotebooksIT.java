package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The committed notebooks. The students' lesson has no outputs, and runs as the teacher's. */
@Execution(ExecutionMode.CONCURRENT)
class NotebooksIT {
  static List<Path> notebooks() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("notebooks"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("(\\d\\d|teachers)-.*\\.ipynb"))
          .filter(file -> !file.endsWith("03-lesson.ipynb"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void runsAndGivesItsSavedOutputs(Path notebook) throws IOException {
    Path copy =
        Workspace.emptyFolder("copy of " + notebook.getFileName()).resolve(notebook.getFileName());
    Files.copy(notebook, copy);

    ProcessBuilder run = Workspace.addseq("run", copy, "--check");
    // Long searches need the whole JIT, as users have it.
    run.environment().remove("JAVA_TOOL_OPTIONS");

    Program.succeeds(run);
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void wasRunFromTheTopWithoutWarnings(Path notebook) throws IOException {
    JsonNode saved = Kernel.JSON.readTree(notebook.toFile());

    assertThat(saved.at("/metadata/kernelspec/name").asText()).isEqualTo("addseq");
    List<JsonNode> cells =
        saved.get("cells").valueStream().filter(cell -> cell.has("outputs")).toList();
    for (int i = 0; i < cells.size(); i++) {
      assertThat(cells.get(i).get("execution_count").asInt()).isEqualTo(i + 1);
      assertThat(cells.get(i).get("outputs").findValuesAsText("name")).doesNotContain("stderr");
    }
  }
}
