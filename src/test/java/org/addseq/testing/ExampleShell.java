package org.addseq.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;

/** A JShell with the kernel's imports, in which every line must run. */
public final class ExampleShell implements AutoCloseable {
  private final JShell shell = JShell.builder().executionEngine("local").build();

  public ExampleShell() throws IOException {
    shell.addToClasspath(System.getProperty("java.class.path"));
    run("import java.util.*;");
    Files.readAllLines(Path.of("kernel-spec/startup.jshell")).forEach(this::run);
  }

  public JShell shell() {
    return shell;
  }

  /** Runs a line, and compares its value with what follows {@code // →}, if anything does. */
  public void run(String example) {
    String[] parts = example.split(" *// → ", 2);
    if (parts.length == 1) {
      evaluate(example);
    } else {
      assertThat(evaluate("String.valueOf(" + parts[0] + ")"))
          .as(example)
          .isEqualTo('"' + parts[1] + '"');
    }
  }

  @Override
  public void close() {
    shell.close();
  }

  private String evaluate(String code) {
    SnippetEvent event = shell.eval(code).get(0);
    assertThat(event.status()).as(code).isEqualTo(Snippet.Status.VALID);
    assertThat(event.exception()).as(code).isNull();
    return event.value();
  }
}
