package org.addseq.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.addseq.engine.run.Journal.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileJournalTest {
  @TempDir Path folder;

  private FileJournal open() throws IOException {
    return new FileJournal(
        folder.resolve("tasks"),
        failure -> {
          throw new AssertionError(failure);
        });
  }

  private static Entry entry(long number) {
    return new Entry(0, number, "result " + number);
  }

  /** Adds those that the file lacks, and returns the numbers of those that it had. */
  private List<Long> goOnTo(int count) throws IOException {
    try (FileJournal journal = open()) {
      return LongStream.range(0, count)
          .filter(
              number -> {
                if (journal.find(number).isEmpty()) {
                  journal.keep(number, entry(number));
                  return false;
                }
                assertThat(journal.find(number)).contains(entry(number));
                return true;
              })
          .boxed()
          .toList();
    }
  }

  @Test
  void aFileThatIsCutOrDamagedAnywhereKeepsTheWholeRecordsBeforeThat() throws IOException {
    Path file = folder.resolve("tasks");
    goOnTo(3);
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 0x40;
      for (byte[] left : List.of(Arrays.copyOf(whole, at), damaged)) {
        Files.write(file, left);
        assertThat(goOnTo(3)).as("byte %s", at).hasSize(3 * at / whole.length);
        assertThat(Files.readAllBytes(file)).isEqualTo(whole);
      }
    }
  }

  @Test
  void tasksAfterAGapAreFound() throws IOException {
    try (FileJournal journal = open()) {
      journal.keep(0, entry(0));
      journal.keep(3, entry(3));
    }
    assertThat(goOnTo(5)).containsExactly(0L, 3L);
    assertThat(goOnTo(5)).containsExactly(0L, 3L, 4L);
  }

  @Test
  void aFileMakesNoObjectButAValue() throws IOException {
    try (FileJournal journal = open()) {
      journal.keep(0, new Entry(0, 0, new File("any")));
    }
    try (FileJournal journal = open()) {
      assertThat(journal.find(0)).isEmpty();
    }
  }
}
