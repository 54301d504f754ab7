package org.addseq;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.addseq.AddSeq.check;
import static org.addseq.AddSeq.load;
import static org.addseq.AddSeq.sequence;
import static org.addseq.AddSeq.verify;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.addseq.core.EngineId;
import org.addseq.core.Goal;
import org.addseq.core.InternalFault;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.engine.SolverRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationTest {
  private static final Path STORED = Path.of("src/test/resources/certificates");

  @TempDir Path folder;

  private static String fifteen() throws IOException {
    return Files.readString(STORED.resolve("fifteen.cert"));
  }

  private static Solution searched(Problem problem) {
    return problem.engine(Engine.SEARCH).solve();
  }

  @Test
  void storedCertificatesOfFormat1StillProveTheirCosts() {
    assertThat(verify(STORED.resolve("fifteen.cert")).toString().lines())
        .containsExactly(
            "Proven optimal: 5 steps",
            "The goal is to make 15.",
            "The certificate's sequence meets it in 5 steps (3 multipliers, 2 squarers), and no sequence meets it in fewer than 5.",
            "Checked: 5 steps and 1 lemma.");
    Verification weighted = verify(STORED.resolve("weights-and-depth.cert").toString());
    assertThat(weighted.isOptimal()).isTrue();
    assertThat(weighted.toString())
        .contains("15, 23 within depth 5", "a multiplier costs 10, a squarer 8");
  }

  @Test
  void holdsTheSolutionsOwnStepsAndAlwaysTheSameLemmas() throws IOException {
    assertThat(check(1, 2, 3, 6, 9, 15).solution().certificate()).isEqualTo(fifteen());
    Problem stored = sequence(15, 23).minimizeCost(1, 0.8).minimizeDepth();
    assertThat(stored.check(1, 2, 3, 4, 7, 8, 15, 23).solution().certificate())
        .isEqualTo(Files.readString(STORED.resolve("weights-and-depth.cert")));
  }

  @Test
  void holdsNoLemmaThatNothingUses() {
    String certificate = searched(sequence(47)).certificate();
    List<String> lemmas = certificate.lines().filter(line -> line.startsWith("lemma")).toList();
    assertThat(lemmas)
        .hasSizeGreaterThan(10)
        .noneMatch(lemma -> verify(certificate.replace(lemma + "\n", "")).isOptimal());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, weights 1 1",
    "2^2000, 2, 1, weights 2 1",
    "'15, 15*2^300', 1, 1, weights 1 1",
    "1..300, 1, 1, weights 1 1",
    "'23, 41', 1, 0.3333333333333333, weights 10000000000000000 3333333333333333",
    "47, 2.5, 0.25, weights 250 25",
    "47, 20, 10, weights 20 10",
    "47, 3, 0, weights 3 0",
    "32, 1, 2, weights 1 2",
    "23, 1e300, 1e-300, weights 1000"
  })
  void certifiesAnyTargetsAndWeights(String targets, double cm, double cs, String weights) {
    String certificate = searched(sequence(targets).minimizeCost(cm, cs)).certificate();
    assertThat(certificate.contains("\n" + weights)).isTrue();
    assertThat(verify(certificate).isOptimal()).isTrue();
  }

  @Test
  void certifiesALoadedOrUnprovenSequenceIfItIsOptimal() {
    Path file = folder.resolve("191.json");
    Solution unproven = sequence(191).engine(Engine.WINDOWS).effort(0.01).solve();
    unproven.save(file);

    assertThat(unproven.isOptimal()).isFalse();
    assertThat(verify(load(file).certificate()).lowerBound()).isEqualTo(11);
    assertThat(verify(file).toString()).contains("line 1", "load(file).certificate()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> unproven.save(folder.resolve("191.cert")))
        .withMessageContaining("certificate()");
  }

  @Test
  void beatingASequenceIsAFaultOnlyIfAnEngineCalledItOptimal() {
    assertThatIllegalStateException()
        .isThrownBy(check(1, 2, 3, 6, 7, 14, 15).solution()::certificate)
        .isNotInstanceOf(InternalFault.class)
        .withMessageContaining("not optimal: it has length 6, and another 5");
    assertThatThrownBy(falselyOptimal(false)::certificate).isInstanceOf(InternalFault.class);
    assertThatThrownBy(falselyOptimal(true)::certificate)
        .isNotInstanceOf(InternalFault.class)
        .hasMessageContaining("not optimal");
  }

  private static Solution falselyOptimal(boolean loaded) {
    Sequence binary = SolverRuns.binary(Goal.of(15));
    var source = new Outcome.Source(EngineId.SEARCH, "a test", loaded);
    return new Solution(new Outcome(Goal.of(15), binary, binary.tally(), source));
  }

  @Test
  void saysWhyThereIsNoCertificate() {
    Problem plain = sequence(23);
    for (Problem other :
        List.of(
            plain.given(3), plain.modulo(66), plain.allowSubtraction(), plain.maxTemporaries(3))) {
      assertThatIllegalArgumentException()
          .isThrownBy(other.solve()::certificate)
          .withMessageStartingWith("There is no certificate for a problem with ");
    }
    Solution best = searched(sequence(607));
    Problem hurried = sequence(607).timeLimit(Duration.ofMillis(1));
    assertThatIllegalStateException()
        .isThrownBy(new Solution(hurried, best.outcome())::certificate)
        .withMessageContainingAll("out of reach", "timeLimit(");
    assertThatIllegalStateException()
        .isThrownBy(searched(sequence("2^40 + 3"))::certificate)
        .withMessageContaining("out of reach")
        .withMessageNotContaining("effort");
  }

  @Test
  void aCutFileNeverPasses() {
    String whole = searched(sequence(23, 31).maxDepth(6)).certificate().strip();
    for (int end = 0; end < whole.length(); end++) {
      assertThat(verify("\n" + whole.substring(0, end)).isOptimal()).as("at %s", end).isFalse();
    }
  }

  @Test
  void aFileWithoutItsLastLemmaProvesLess() throws IOException {
    Verification cut = verify(fifteen().replace("lemma 5 : 15\n", ""));
    assertThat(List.of(cut.isValid(), cut.isOptimal(), cut.lowerBound()))
        .isEqualTo(List.of(true, false, 4.0));
    assertThat(cut.toString()).startsWith("Rejected").contains("line 8", "only 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lemma 5       | lemma 6             | 9 | the case 15 = 1 + 14 shows only 5
          step 6 3      | step 6 4            | 7 | uses 4, which no earlier step makes
          goal 15       | goal 14             | 3 | 14, which no step makes
          goal 15       | goal 15@4           | 3 | at depth 4 or less, and the steps make it at depth 5
          goal 15       | goal 15 9           | 3 | 9 is not above 15
          goal 15       | goal ١٥             | 3 | "[U+0661][U+0665]" is not a number
          goal 15       | goal 15@9999999999  | 3 | limit of 2147483646
          weights 1 1   | weights 0 1         | 2 | the first above 0
          certificate 1 | certificate 2       | 1 | no other format
          5 : 15        | 5 :                 | 9 | nor a whole lemma
          5 : 15        | 1 : 1000001         | 9 | limit of 1000000
          """)
  void aRejectionNamesTheLineAndTheCause(String good, String bad, int line, String cause)
      throws IOException {
    Verification verdict = verify(fifteen().replace(good, bad));
    assertThat(List.of(verdict.isValid(), verdict.isOptimal(), verdict.lowerBound()))
        .isEqualTo(List.of(false, false, 0.0));
    assertThat(verdict.toString()).contains("Rejected at line " + line + ":", cause);
  }

  @Test
  void aSlowOrHugeFileMeetsALimitBeforeAnyLemmaIsTried() throws IOException {
    String wrong = fifteen() + "lemma 99 : 15\n";
    assertThat(verify(wrong + "lemma 1 : 1000000\n".repeat(2000)).toString())
        .contains("line 2010", "limit of 1000000000 units of work");
    assertThat(verify(wrong + "lemma 1 : 2\n".repeat(1_000_000)).toString())
        .contains("limit of 4000000 words");
    assertThat(verify(wrong + "lemma 1 :" + " 2".repeat(20_000)).toString())
        .contains("limit of 10000 members");
    assertThat(verify(wrong + "step 1 " + "1".repeat(4001)).toString())
        .contains("limit of 4000 digits");
    assertThat(verify(wrong + " ".repeat(32 << 20)).toString()).contains("limit of 32 MB");
  }

  @Test
  void readsWhatEditorsAndShellsMakeOfIt() throws IOException {
    String pasted = "\uFEFF# from a letter\r\n\r\n" + fifteen().indent(2).replace("\n", " \r\n");
    Path file = folder.resolve("no ending");

    assertThat(verify(pasted).isOptimal()).isTrue();
    assertThat(verify(Files.writeString(file, pasted).toString()).isOptimal()).isTrue();
    assertThat(verify(Files.writeString(file, pasted, UTF_16LE)).isOptimal()).isTrue();
    assertThat(verify("").isValid()).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> verify("missing.cert"))
        .withMessageStartingWith("There is no file");
  }
}
