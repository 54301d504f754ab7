package org.addseq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.addseq.testing.ExampleShell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the examples of the manual with the kernel's imports. */
class ApiPageSlowTest {
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

  @ParameterizedTest
  @CsvSource({"api.md, 30", "options.md, 6", "chains.md, 6", "hardware.md, 6"})
  void everyExampleGivesWhatThePageSays(String page, int moreThan) throws IOException {
    List<String> examples =
        BLOCK
            .matcher(Files.readString(Path.of("docs", page)))
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    assertThat(examples).hasSizeGreaterThan(moreThan);
    try (ExampleShell shell = new ExampleShell()) {
      examples.forEach(shell::run);
    }
  }
}
