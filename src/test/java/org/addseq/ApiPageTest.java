package org.addseq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.addseq.testing.ExampleShell;
import org.junit.jupiter.api.Test;

/** Runs the examples of docs/api.md with the kernel's imports. */
class ApiPageTest {
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

  @Test
  void everyExampleGivesWhatThePageSays() throws IOException {
    List<String> examples =
        BLOCK
            .matcher(Files.readString(Path.of("docs/api.md")))
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    assertThat(examples).hasSizeGreaterThan(30);
    try (ExampleShell shell = new ExampleShell()) {
      examples.forEach(shell::run);
    }
  }
}
