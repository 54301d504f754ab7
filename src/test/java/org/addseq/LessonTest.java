package org.addseq;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The students' lesson is made from the teacher's copy. */
class LessonTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path TEACHERS = Path.of("notebooks/teachers-lesson.ipynb");
  private static final Path STUDENTS = Path.of("notebooks/03-lesson.ipynb");
  private static final Path FRESH = Path.of("target/03-lesson.ipynb");

  @Test
  void studentsGetTheTeachersCopyWithoutAnswersOrOutputs() throws IOException {
    JsonNode lesson = JSON.readTree(TEACHERS.toFile());
    ArrayNode cells = (ArrayNode) lesson.get("cells");
    cells.removeIf(
        cell -> cell.at("/metadata/tags").valueStream().anyMatch(t -> t.asText().equals("answer")));
    for (JsonNode cell : cells) {
      if (cell.has("outputs")) {
        ((ObjectNode) cell).putNull("execution_count").putArray("outputs");
      }
    }
    Files.writeString(FRESH, asJupyterWrites(lesson));

    assertThat(JSON.readTree(STUDENTS.toFile()))
        .withFailMessage("%s differs from %s: replace it with %s.", STUDENTS, TEACHERS, FRESH)
        .isEqualTo(lesson);
    assertThat(STUDENTS).content().doesNotContain("**Answer");
  }

  private static String asJupyterWrites(JsonNode notebook) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter(" ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter);
    return JSON.writer(printer).writeValueAsString(notebook) + "\n";
  }
}
