package org.addseq;

import static java.lang.Integer.parseInt;
import static java.util.stream.Collectors.joining;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.addseq.core.Sequence;
import org.addseq.core.Step;
import org.junit.jupiter.api.Test;

/** The students' lesson is made from the teacher's copy, and gives no answer away. */
class LessonTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path TEACHERS = Path.of("notebooks/teachers-lesson.ipynb");
  private static final Path STUDENTS = Path.of("notebooks/03-lesson.ipynb");
  private static final Path FRESH = Path.of("target/03-lesson.ipynb");
  private static final Pattern LIST = Pattern.compile("\\b1, 2(, \\d+)+");
  private static final Pattern SUGGESTION = Pattern.compile("(\\d+) in place of \\d+");

  /** A cell that holds a student's answer to a problem. */
  private static final Pattern EXERCISE =
      Pattern.compile(
          "sequence\\((?<targets>[\\d, ]+)\\)(\\.minimizeCost\\((?<cm>\\d+), (?<cs>\\d+)\\))?"
              + "(\\.maxDepth\\((?<depth>\\d+)\\))?\\.check");

  @Test
  void studentsGetTheTeachersCopyWithoutAnswersOrOutputs() throws IOException {
    JsonNode lesson = JSON.readTree(TEACHERS.toFile());
    ArrayNode cells = (ArrayNode) lesson.get("cells");
    cells.removeIf(LessonTest::isAnswer);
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

  @Test
  void noChainBeforeAnExerciseHoldsItsAnswer() throws IOException {
    List<Sequence> seen = new ArrayList<>();
    int exercises = 0;
    for (JsonNode cell : studentsCells()) {
      Matcher exercise = EXERCISE.matcher(text(cell.get("source")));
      if (exercise.lookingAt()) {
        Problem problem = problem(exercise);
        exercises++;
        for (Sequence chain : seen) {
          List<BigInteger> part = partFor(problem.goal().targets(), chain);
          assertThat(!part.isEmpty() && problem.check(part).isShortest())
              .as("%s is answered earlier by %s", exercise.group(), chain.elements())
              .isFalse();
        }
      }
      LIST.matcher(shown(cell))
          .results()
          .map(list -> AddSeq.check(list.group()))
          .filter(Review::isValid)
          .forEach(review -> seen.add(review.solution().outcome().sequence()));
      SUGGESTION
          .matcher(shown(cell))
          .results()
          .forEach(other -> seen.add(sequence(other.group(1)).solve().outcome().sequence()));
    }
    assertThat(exercises).isEqualTo(6);
  }

  @Test
  void theFirstExceptionForTriplesIsNotNamedBeforeItsExercise() throws IOException {
    IntUnaryOperator length = n -> sequence(n).engine(Engine.SEARCH).solve().length();
    int first =
        IntStream.iterate(1, n -> n + 1)
            .filter(n -> length.applyAsInt(3 * n) != length.applyAsInt(n) + 2)
            .findFirst()
            .orElseThrow();
    String all = studentsCells().stream().map(LessonTest::shown).collect(joining("\n"));
    String before = all.substring(0, all.indexOf("l(3n) = l(n) + 2"));

    assertThat(LIST.matcher(before).replaceAll("").split("\\D+")).doesNotContain("" + 3 * first);
  }

  private static Problem problem(Matcher exercise) {
    Problem problem = sequence(exercise.group("targets")).engine(Engine.SEARCH);
    if (exercise.group("cm") != null) {
      problem =
          problem.minimizeCost(parseInt(exercise.group("cm")), parseInt(exercise.group("cs")));
    }
    String depth = exercise.group("depth");
    return depth == null ? problem : problem.maxDepth(parseInt(depth));
  }

  /** Returns the elements that the targets are made from, or none if one is missing. */
  private static List<BigInteger> partFor(List<BigInteger> targets, Sequence chain) {
    if (!chain.elements().containsAll(targets)) {
      return List.of();
    }
    SortedSet<BigInteger> part = new TreeSet<>(targets);
    for (Step step : Lists.reverse(chain.steps())) {
      if (part.contains(step.value())) {
        part.addAll(List.of(step.left(), step.right()));
      }
    }
    return List.copyOf(part);
  }

  private static List<JsonNode> studentsCells() throws IOException {
    return JSON.readTree(TEACHERS.toFile())
        .get("cells")
        .valueStream()
        .filter(cell -> !isAnswer(cell))
        .toList();
  }

  private static boolean isAnswer(JsonNode cell) {
    return cell.at("/metadata/tags").valueStream().anyMatch(tag -> tag.asText().equals("answer"));
  }

  /** Returns a cell's source and what running it prints. */
  private static String shown(JsonNode cell) {
    return cell.path("outputs")
        .valueStream()
        .map(output -> text(output.path("text")) + text(output.path("data").path("text/plain")))
        .collect(joining("\n", text(cell.get("source")) + "\n", ""));
  }

  private static String text(JsonNode lines) {
    return lines.isTextual()
        ? lines.asText()
        : lines.valueStream().map(JsonNode::asText).collect(joining());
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
