package org.addseq;

import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.addseq.core.Goal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;

class AddSeqTest {
  @TempDir Path folder;

  @Test
  void everyFormGivesTheSameProblem() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "name,n\na,41\nb,23\n");

    assertThat(
            List.of(
                sequence(41, 23, 41),
                sequence(new int[] {23, 41}),
                sequence(BigInteger.valueOf(23), BigInteger.valueOf(41)),
                sequence(Set.of(23.0, 41f)),
                sequence(List.of((byte) 23, new BigDecimal("4.10e1"), new AtomicLong(23))),
                sequence("23, 41"),
                sequence(IntColumn.create("n", 23, 41)),
                sequence(DoubleColumn.create("n", 23.0, 41.0)),
                sequence(StringColumn.create("n", "23,0", " 0x29")),
                sequence(file),
                sequence(file, "N")))
        .extracting(Problem::goal)
        .containsOnly(Goal.of(23, 41));
  }

  @Test
  void largeWholeNumbersStayExact() {
    assertThat(sequence(List.of(Long.MAX_VALUE, 0x1p53 - 1)).goal())
        .isEqualTo(Goal.of(Long.MAX_VALUE, (1L << 53) - 1));
  }

  @Test
  void noNumberIsRoundedOrDropped() {
    assertRefused(() -> sequence(List.of(23, 41.5)), "\"41.5\" at index 1 is not a whole number");
    assertRefused(() -> sequence(List.of(Double.NaN)), "\"NaN\" is not a number");
    assertRefused(() -> sequence(Arrays.asList(23, null)), "\"null\" at index 1");
    assertRefused(() -> sequence(List.of(0x1p53)), "lost digits");
    assertRefused(() -> sequence(List.of(0x1p24f)), "lost digits");
    assertRefused(() -> sequence(List.of(new BigDecimal("1e-999999999"))), "not a whole number");
    assertRefused(() -> sequence(List.of(new BigDecimal("1e999999999"))), "16384 bits");
    assertRefused(() -> sequence(BigInteger.ONE.shiftLeft(50_000_000)), "16384 bits");
    assertRefused(() -> sequence(DoubleColumn.create("n", 23, 1.15792e77)), "in row 2");
    assertRefused(() -> sequence(StringColumn.create("n", "23", "many")), "\"many\" in row 2");
    assertRefused(() -> sequence(IntColumn.create("n", 23).appendMissing()), "removeMissing()");
  }

  @Test
  void aSavedSolutionLoadsAsAClaimAndCanBeSolvedAgain() {
    Problem problem =
        sequence(23, 41, 67)
            .minimizeCost(2, 1)
            .maxDepth(8)
            .engine(Engine.SEARCH)
            .timeLimit(Duration.ofMinutes(1));
    Solution solved = problem.solve();
    solved.save(folder.resolve("a.json"));

    Solution loaded = AddSeq.load(folder.resolve("a.json"));
    Solution again = loaded.problem().solve();
    again.save(folder.resolve("b.json"));

    assertThat(loaded.steps()).isEqualTo(solved.steps());
    assertThat(loaded.toString()).contains("the file's claim");
    assertThat(again.toString()).contains("proven optimal").doesNotContain("claim");
    assertThat(folder.resolve("b.json")).hasSameBinaryContentAs(folder.resolve("a.json"));
  }

  @Test
  void theStopButtonEndsReading() {
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> sequence("1..20"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void nothingAndNullGetASentence() {
    assertRefused(AddSeq::sequence, "no targets");
    assertRefused(() -> sequence(List.of()), "no targets");
    assertRefused(() -> sequence((long[]) null), "targets are null");
    assertRefused(() -> sequence((String) null), "targets are null");
    assertRefused(() -> sequence((Path) null), "path is null");
    assertRefused(() -> sequence(folder, null), "column is null");
    assertRefused(() -> AddSeq.load((Path) null), "path is null");
    assertRefused(() -> AddSeq.compare((Tradeoff) null), "trade-off is null");
    assertRefused(AddSeq::compare, "nothing to compare");
    assertRefused(() -> AddSeq.polynomial(null), "polynomial is null");
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }

  @Test
  void aFileCanBeNamedByAString(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("My targets.CSV"), "exponent\n23\n41\n");

    assertThat(AddSeq.sequence(file.toString())).isEqualTo(AddSeq.sequence(23, 41));
    assertThat(AddSeq.sequence("23 41 # from a.csv")).isEqualTo(AddSeq.sequence(23, 41));
    assertRefused(() -> AddSeq.sequence("missing.txt"), "There is no file");
  }
}
