package org.addseq.core;

import static java.util.stream.Collectors.joining;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.addseq.AddSeq;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.Tradeoff;
import org.junit.jupiter.api.Test;

class RefusalTest {
  private static final Path SOURCES = Path.of("src/main/java/org/addseq");

  /** What the command line runs below the API. */
  private static final List<String> SHARED =
      List.of("cli", "core", "engine", "figure", "io", "proof");

  /** Java's own wording, what only a notebook does, and a verdict that names both ways. */
  private static final Set<String> FOR_JAVA_ALONE =
      Set.of(
          "Dialect",
          "OptimalSequences",
          "ForwardOptima",
          "TargetValues",
          "PolynomialText",
          "SavedText",
          "CertificateChecker");

  private static final Pattern LITERAL =
      Pattern.compile("(inJava\\([^\"]*+)?\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");

  @Test
  void javaGetsAPlainExceptionAndAnyDialectItsOwnWords() {
    Throwable thrown = catchThrowable(() -> sequence(67).minimizeCost(0, 1));

    assertThat(thrown)
        .isExactlyInstanceOf(IllegalArgumentException.class)
        .hasNoCause()
        .hasMessage("A multiplier must cost more than 0, not 0.0: try minimizeCost(2, 1).");
    assertThat(Refusal.message(thrown, (setting, values) -> setting + "=" + values))
        .isEqualTo("A multiplier must cost more than 0, not 0.0: try COST=[2, 1].");
  }

  @Test
  void codeThatTheShellRunsNamesJavaCallsOnlyToJava() throws IOException {
    Pattern call =
        Pattern.compile(
            Stream.of(AddSeq.class, Problem.class, Solution.class, Tradeoff.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(Method::getName)
                .collect(joining("|", "\\b(?:", ")\\(")));
    List<String> naming = new ArrayList<>();
    for (String part : SHARED) {
      try (Stream<Path> files = Files.walk(SOURCES.resolve(part))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = file.getFileName().toString().replace(".java", "");
          Matcher text =
              LITERAL.matcher(Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", ""));
          while (!FOR_JAVA_ALONE.contains(name) && text.find()) {
            if (text.group(1) == null && call.matcher(text.group(2)).find()) {
              naming.add(name + ": " + text.group(2));
            }
          }
        }
      }
    }
    assertThat(naming).as("texts that need a Setting or Phrase.inJava").isEmpty();
  }
}
