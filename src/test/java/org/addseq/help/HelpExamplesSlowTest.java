package org.addseq.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.addseq.help.HelpLayout.CodeLine;
import org.addseq.testing.ExampleShell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpExamplesSlowTest {
  private static final Pattern FILE_NAME = Pattern.compile("\\w+\\.(csv|json|svg|png|pdf)(?=\")");

  /** The examples of bestSoFar() take it that a solve has been stopped. */
  private static final String STOP =
      """
      try {
        Thread.currentThread().interrupt();
        sequence(1087).solve();
      } catch (java.util.concurrent.CancellationException stopped) {
        Thread.interrupted();
      }
      """;

  @TempDir Path folder;

  @Test
  void everyLineOfTheOverviewRuns() throws IOException {
    List<String> lines =
        OverviewPage.SECTIONS.stream()
            .flatMap(section -> section.lines().stream())
            .map(CodeLine::code)
            .toList();
    assertThat(lines).hasSizeGreaterThan(20);
    run(lines);
  }

  @Test
  void everyExampleInTheJavadocGivesWhatItSays() throws IOException {
    List<String> lines =
        ApiIndex.entries().stream().flatMap(entry -> entry.text().examples().stream()).toList();
    assertThat(lines).hasSizeGreaterThan(50);
    run(lines);
  }

  private void run(List<String> lines) throws IOException {
    Files.writeString(folder.resolve("targets.csv"), "exponent\n23\n41\n");
    String inFolder = Matcher.quoteReplacement(folder.toString().replace('\\', '/'));
    try (ExampleShell shell = new ExampleShell()) {
      shell.run(STOP);
      lines.forEach(line -> shell.run(FILE_NAME.matcher(line).replaceAll(inFolder + "/$0")));
    }
  }
}
