package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.addseq.AddSeq;
import org.addseq.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's recipe for homework, through nbgrader. */
class HomeworkIT {
  @TempDir Path course;

  @Test
  void onlyAStudentsOwnShortestChainGetsTheMarks() throws IOException {
    List<String> cells = recipe();
    writeSource(cells);
    nbgrader("generate_assignment", "hw");
    String released = Files.readString(course.resolve("release/hw/chain.ipynb"));
    assertThat(released).doesNotContain("NBGRADER_EXECUTION", "elements()");
    List<Problem> problems = problemsOf(cells.get(0));
    assertThat(problems).doesNotHaveDuplicates().allMatch(one -> one.solve().length() == 10);

    submit("ada", released, "ada", problems.get(0).solve().elements());
    submit("emmy", released, "emmy", problems.get(1).methods().solution("binary").elements());
    submit("sofia", released, "sofia", List.of(1, 2, 5));
    submit("kurt", released, "ada", problems.get(0).solve().elements());
    nbgrader("autograde", "hw");
    nbgrader("export");

    Map<String, String> scores = new LinkedHashMap<>();
    Files.readAllLines(course.resolve("grades.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .forEach(row -> scores.put(row[3], row[row.length - 2]));
    assertThat(scores)
        .isEqualTo(Map.of("ada", "1.0", "emmy", "0.0", "sofia", "0.0", "kurt", "0.0"));
    assertThat(failureOf("emmy")).contains("a shorter one exists");
    assertThat(failureOf("sofia")).contains("5 is not the sum of two earlier elements");
    assertThat(failureOf("kurt")).contains("That is not your id");
  }

  private static List<String> recipe() throws IOException {
    String page = Files.readString(Path.of("docs/classroom.md"));
    return Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(page.substring(page.indexOf("## Homework")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private void writeSource(List<String> cells) throws IOException {
    JsonNode notebook =
        Kernel.JSON.readTree(Notebooks.write(course, cells.toArray(String[]::new)).toFile());
    ((ObjectNode) notebook.at("/metadata/kernelspec")).put("language", "java");
    for (int i = 0; i < cells.size(); i++) {
      ObjectNode role =
          ((ObjectNode) notebook.at("/cells/" + i)).putObject("metadata").putObject("nbgrader");
      role.put("schema_version", 3).put("grade_id", "cell" + i);
      role.put("solution", i == 1).put("locked", i != 1).put("grade", i == 2);
      if (i == 2) {
        role.put("points", 1);
      }
    }
    Path folder = Files.createDirectories(course.resolve("source/hw"));
    Kernel.JSON.writeValue(folder.resolve("chain.ipynb").toFile(), notebook);
  }

  private static List<Problem> problemsOf(String firstCell) throws IOException {
    try (Kernel kernel = Kernel.start()) {
      String targets =
          kernel.run(firstCell + "roster.stream().map(id -> targetOf(id)).toList()").text();
      return Pattern.compile("\\d+")
          .matcher(targets)
          .results()
          .map(n -> AddSeq.sequence(n.group()))
          .toList();
    }
  }

  private void submit(String student, String released, String id, List<?> chain)
      throws IOException {
    assertThat(released).contains("\\\"your id", "1, 2, 3");
    Path folder = Files.createDirectories(course.resolve("submitted/" + student + "/hw"));
    Files.writeString(
        folder.resolve("chain.ipynb"),
        released.replace("\\\"your id", "\\\"" + id).replace("1, 2, 3", chain.toString()));
  }

  private String failureOf(String student) throws IOException {
    Path graded = course.resolve("autograded/" + student + "/hw/chain.ipynb");
    return Kernel.JSON.readTree(graded.toFile()).at("/cells/2/outputs/0/evalue").asText();
  }

  private void nbgrader(String... arguments) throws IOException {
    ProcessBuilder command = SharingTools.command("nbgrader", (Object[]) arguments);
    command.command().add("--CourseDirectory.course_id=chains");
    Program.succeeds(command.directory(course.toFile()));
  }
}
