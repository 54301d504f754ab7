package org.addseq.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.addseq.engine.plan.ResultCache;
import org.addseq.engine.run.FileJournal;
import org.addseq.testing.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  @TempDir Path home;
  private StringWriter out;
  private StringWriter err;

  private Path folder() {
    return home.resolve("my work/today");
  }

  private int solve(String arguments, Path... checkpoint) {
    ResultCache.SHARED.clear();
    out = new StringWriter();
    err = new StringWriter();
    List<String> words = new ArrayList<>(List.of(arguments.split(" ")));
    for (Path folder : checkpoint) {
      words.add("--checkpoint=" + folder);
    }
    return Threads.with(
        2,
        () ->
            SolveCommand.create(InputStream.nullInputStream(), new Terminal(descriptor -> false))
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(words.toArray(String[]::new)));
  }

  private byte[] tasks() throws IOException {
    return Files.readAllBytes(folder().resolve(CheckpointFolder.TASKS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3^100",
        "3^20",
        "3^30 --tradeoff",
        "3^60 --max-temporaries 3",
        "1277 2311 3659 4903",
        "397 613 787 907 1013 --allow-subtraction"
      })
  void moreEffortGoesOnToTheResultOfAnUnbrokenRun(String problem) throws IOException {
    solve(problem + " --format json --effort 0.012");
    String unbroken = out.toString();
    assertThat(solve(problem + " --effort 0.006 --threads 1", folder())).as("%s", err).isZero();
    byte[] first = tasks();
    assertThat(first).isNotEmpty();

    assertThat(solve(problem + " --format json --effort 0.012 --threads 3", folder())).isZero();
    assertThat(out.toString()).isEqualTo(unbroken);
    assertThat(err.toString()).isEmpty();
    assertThat(tasks()).startsWith(first).hasSizeGreaterThan(first.length);
    try (FileJournal journal = new FileJournal(folder().resolve(CheckpointFolder.TASKS), e -> {})) {
      for (long task = 0; task < 8; task++) {
        assertThat(journal.find(task)).as("task %s reads back", task).isPresent();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3^21                      | \"targets 3486784401\", not \"targets 10460353203\"",
        "3^20 --cost 2,1           | \"cost 1,1\", not \"cost 2,1\"",
        "3^20 --given 3            | given 3@0",
        "3^20 --modulo 3^21        | modulo 10460353203",
        "3^20 --allow-subtraction  | subtraction 1",
        "3^20 --max-depth 40       | max-depth 40",
        "3^20 --minimize-depth     | least first",
        "3^20 --max-temporaries 9  | max-temporaries 9",
        "3^20 --engine windows     | engine windows",
        "3^20 --tradeoff           | question trade-off"
      })
  void anotherProblemIsRefusedByNameAndChangesNothing(String other, String name)
      throws IOException {
    solve("3^20 --effort 0.001", folder());
    byte[] before = tasks();

    assertThat(solve(other + " --effort 0.001", folder())).isEqualTo(2);
    assertThat(err.toString().lines()).singleElement().asString().contains("another problem", name);
    assertThat(tasks()).isEqualTo(before);
    assertThat(solve("3^20 --effort 0.001", folder())).isZero();
  }

  @Test
  void aLongLineIsQuotedWhereItDiffers() {
    solve("1..500 --effort 0.001", folder());
    solve("1..300 302..500 --effort 0.001", folder());
    assertThat(err.toString()).contains("300 301 302", "300 302 303").hasSizeLessThan(500);
  }

  @Test
  void anotherVersionIsRefusedByNameAndChangesNothing() throws IOException {
    solve("3^20 --effort 0.001", folder());
    Path problem = folder().resolve(CheckpointFolder.PROBLEM);
    String older = Files.readString(problem).replaceFirst("by addseq .*", "by addseq 0.9");
    Files.writeString(problem, older);
    byte[] before = tasks();

    assertThat(solve("3^20", folder())).isEqualTo(2);
    assertThat(err.toString()).contains("another version", "addseq 0.9");
    assertThat(problem).hasContent(older);
    assertThat(tasks()).isEqualTo(before);
  }

  @Test
  void whatCannotWorkIsRefusedBeforeAnyFolderIsMade() throws IOException {
    assertThat(solve("191 --engine ilp", folder())).isEqualTo(2);
    assertThat(err.toString()).contains("ojAlgo", "--engine search");
    assertThat(solve("191 --threads 0", folder())).isEqualTo(2);
    assertThat(err.toString()).contains("--threads takes a number from 1");
    assertThat(home).isEmptyDirectory();
    assertThat(solve("191", Files.createFile(home.resolve("file")))).isEqualTo(2);
    assertThat(err.toString()).contains("takes a folder");
  }
}
