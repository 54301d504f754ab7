package org.addseq;

import static org.addseq.AddSeq.load;
import static org.addseq.AddSeq.loadTradeoff;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedTradeoffTest {
  private static final Path FROZEN = Path.of("src/test/resources/saved/tradeoff-1.json");

  @TempDir Path folder;

  @Test
  void aTradeoffComesBackWholeAndIsSavedAgainIdentically() {
    Problem set = sequence(31, 38, 39, 43, 51, 55, 56).minimizeCost(2, 1).effort(3);
    String file = folder.resolve("t.JSON").toString();
    Path again = folder.resolve("again.json");
    for (Tradeoff saved :
        List.of(
            set.tradeoff(),
            set.tradeoff(7, 400),
            sequence(1).tradeoff(),
            sequence(5).given(5).tradeoff(),
            sequence(23, 62).given(3).givenAtDepth(2, 7).modulo(66).allowSubtraction(2).tradeoff(),
            sequence(15).tradeoff(Integer.MAX_VALUE - 1, Integer.MAX_VALUE - 1),
            sequence("3^50").effort(0.001).tradeoff())) {
      saved.save(file);
      Tradeoff loaded = loadTradeoff(file);
      loaded.save(again);

      int depth = saved.curve().toDepth();
      assertThat(loaded).isEqualTo(saved);
      assertThat(loaded.table().printAll()).isEqualTo(saved.table().printAll());
      assertThat(loaded.at(depth).problem()).isEqualTo(saved.at(depth).problem());
      assertThat(again).hasSameBinaryContentAs(Path.of(file));
    }
  }

  /** The file is frozen: every later release must still read it. */
  @Test
  void readsTheFirstVersionAndShowsItsProofsAsClaims() {
    Tradeoff loaded = loadTradeoff(FROZEN);

    assertThat(loaded.table().intColumn("operators").asList()).containsExactly(6, 5, 5);
    assertThat(loaded.at(20).length()).isEqualTo(5);
    assertThat(loaded.toString()).contains("file's claim").doesNotContain("proven");
  }

  @Test
  void noDamageLoadsAsSomethingElse() throws IOException {
    String json = Files.readString(FROZEN);
    Path file = folder.resolve("t.json");
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder damaged = new StringBuilder(json);
      int place = random.nextInt(json.length());
      char other = "019x\"{]-".charAt(random.nextInt(8));
      damaged.setCharAt(place, json.charAt(place) == other ? '#' : other);
      Files.writeString(file, damaged);

      assertThatIllegalArgumentException()
          .as(damaged.toString())
          .isThrownBy(() -> loadTradeoff(file))
          .withMessageStartingWith("t.json is ");
    }
  }

  @Test
  void theWrongKindOfFileOrNameGetsTheFix() {
    Path solution = folder.resolve("s.json");
    sequence(15).solve().save(solution);

    refused(() -> load(FROZEN), "read it with loadTradeoff");
    refused(() -> loadTradeoff(solution), "read it with load.");
    refused(() -> loadTradeoff(" "), "name is empty");
    refused(() -> loadTradeoff("a\0b"), "No file can have that name");
    refused(() -> loadTradeoff(FROZEN).save(folder.resolve("t.csv")), ".json for the sequences");
  }

  private static void refused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }
}
