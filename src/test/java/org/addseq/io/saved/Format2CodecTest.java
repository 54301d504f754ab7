package org.addseq.io.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Outcome;
import org.addseq.core.Outcome.Source;
import org.addseq.core.Sequence;
import org.addseq.core.Sequence.Operation;
import org.addseq.core.Tally;
import org.addseq.core.Weights;
import org.addseq.testing.OptionOutcomes;
import org.addseq.testing.PlainOutcomes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Format2CodecTest {
  private static final Path EXAMPLE = Path.of("src/test/resources/saved/format-2.json");
  private static final Source LOADED = new Source(EngineId.SEARCH, "exact search", true);

  @TempDir Path folder;

  static SavedSolution example() {
    Goal goal =
        OptionOutcomes.MIXED
            .goal()
            .withWeights(Weights.of(1, 0.8).withSubtraction(3))
            .withMaxDepth(6);
    Outcome outcome =
        new Outcome(goal, OptionOutcomes.MIXED.sequence(), new Tally(1, 0, 0), LOADED);
    return new SavedSolution(outcome, EngineId.AUTO, 10, null);
  }

  @Test
  void readsTheExample() {
    assertThat(SavedSolution.load(EXAMPLE)).isEqualTo(example());
  }

  @Test
  void everyOptionComesBackAndIsNeverWrittenAsFormat1() {
    for (Outcome outcome : OptionOutcomes.assorted(60)) {
      assertNeedsFormat2(outcome, 1, Duration.ofSeconds(30));
    }
    assertNeedsFormat2(PlainOutcomes.binary(Goal.of(5).withSubtraction()), 1, null);
  }

  @Test
  void anEffortOrAnotherOrderOfStepsNeedsFormat2() {
    Sequence fourFirst =
        new Sequence(List.of(new Operation(0, 0), new Operation(1, 1), new Operation(1, 0)));

    assertNeedsFormat2(new Outcome(Goal.of(3, 4), fourFirst, Tally.NONE, LOADED), 1, null);
    assertNeedsFormat2(PlainOutcomes.binary(Goal.of(23)), 1e-30, null);
  }

  @Test
  void stepsMayGoFarPastTheTargets() {
    Goal goal = Goal.of(3).withOrder(BigInteger.TWO.pow(5000).subtract(BigInteger.valueOf(3)));
    Sequence doublings =
        new Sequence(IntStream.range(0, 5000).mapToObj(i -> new Operation(i, i)).toList());

    assertNeedsFormat2(new Outcome(goal, doublings, Tally.NONE, LOADED), 1, null);
  }

  private void assertNeedsFormat2(Outcome outcome, double effort, Duration timeLimit) {
    Outcome claimed =
        new Outcome(outcome.goal(), outcome.sequence(), outcome.sequence().tally(), LOADED);
    SavedSolution saved = new SavedSolution(claimed, EngineId.ILP, effort, timeLimit);
    Path file = folder.resolve("s.json");
    saved.save(file);

    assertThat(file).content().contains("\"version\": 2");
    assertThat(SavedSolution.load(file)).isEqualTo(saved);
    assertThatExceptionOfType(InternalFault.class)
        .isThrownBy(() -> Format1Codec.encode(saved, "0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "subtracts": true       | "subtracts": false          | step 5 is not the sum
          "subtracts": true,      | ''                          | "steps[4].subtracts"
          "left": 6, "right": 1   | "left": 1, "right": 6       | positive difference
          "left": 6               | "left": 7                   | step 5 does not take two earlier
          "left": 6               | "left": -1                  | step 5 does not take two earlier
          "subtractionCost": "3"  | "subtractionCost": null     | subtraction that is not allowed
          "subtractionCost": "3"  | "subtractionCost": "0"      | not a problem that can be solved
          "subtractionCost": "3"  | "subtractionCost": "1.2.3"  | cost of an operator
          "subtractionCost": "3"  | "subtractionCost": "4"      | its cost
          "order": "30"           | "order": null               | no step makes the target 47
          "order": "30"           | "order": "0"                | not a problem that can be solved
          "order": "30"           | "order": "-30"              | its order is not a whole number
          "order": "30"           | "order": "15"               | checksum
          "value": "3"            | "value": "4"                | an input is not a given power
          "value": "5"            | "value": "five"             | a given power is not a whole number
          "value": "5"            | "value": "50"               | checksum
          "depth": 2              | "depth": 4                  | deeper than the limit
          "depth": 2              | "depth": -2                 | not a problem that can be solved
          "subtractions": 0       | "subtractions": -1          | lower bound
          "subtractions": 1       | "subtractions": 2           | counts
          "effort": "10"          | "effort": "0"               | its effort
          "effort": "10"          | "effort": "20"              | checksum
          "timeLimit": null       | "timeLimit": "PT1S"         | its effort
          "version": 2            | "version": 1                | missing, unknown or wrong
          """)
  void refusesAnEditedFile(String before, String after, String message) throws IOException {
    String json = Files.readString(EXAMPLE);
    assertThat(json).contains(before);

    assertRefused(json.replace(before, after), message);
  }

  @Test
  void endlessDoublingsDoNotFillTheMemory() throws IOException {
    String doublings =
        IntStream.range(2, 100_000)
            .mapToObj("{\"left\":%1$s,\"right\":%1$s,\"subtracts\":false},"::formatted)
            .collect(Collectors.joining("", "\"steps\": [", ""));

    assertRefused(
        Files.readString(EXAMPLE).replace("\"steps\": [", doublings),
        "larger than any problem needs");
  }

  @Test
  void noDamageLoadsAsSomethingElse() throws IOException {
    String json = Files.readString(EXAMPLE);
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder damaged = new StringBuilder(json);
      int place = random.nextInt(json.length());
      char other = "179x\"{]-".charAt(random.nextInt(8));
      damaged.setCharAt(place, json.charAt(place) == other ? '#' : other);

      assertRefused(damaged.toString(), "s.json is ");
    }
  }

  private void assertRefused(String json, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("s.json"), json);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> SavedSolution.load(file))
        .withMessageContaining(message);
  }
}
