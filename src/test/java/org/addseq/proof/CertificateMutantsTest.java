package org.addseq.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.addseq.core.Allowance;
import org.addseq.core.Goal;
import org.addseq.core.Weights;
import org.addseq.engine.SolverRuns;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.testing.BruteForce;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the two checkers to the same verdicts, and those to the truth. */
class CertificateMutantsTest {
  private static final Path CHECKER = Path.of("kernel-spec/wheel/addseq/checker.py");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,20}");

  /** What one language's library takes for a digit, a space or a line's end, and another's not. */
  private static final List<String> STRAY =
      List.of(
          "0",
          "+",
          "-",
          "_",
          ".0",
          "e0",
          "@",
          "@0",
          "@5",
          ":",
          "#",
          " # x",
          " ",
          "\t",
          "\r",
          "\n",
          "\r\n",
          "\f",
          "\u000B",
          "\u001C",
          "\u0085",
          "\u00A0",
          "\u2028",
          "\uFEFF",
          "\0",
          "٣",
          "３",
          "²",
          "@2147483646",
          "@2147483647",
          "9".repeat(701),
          "9".repeat(4001));

  private static final List<byte[]> MUTANTS = mutants();

  private static List<byte[]> mutants() {
    Random random = new Random(1);
    List<byte[]> mutants = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      Goal goal = RandomGoals.mixed(random, 3, 23);
      goal = i % 10 == 0 ? goal.withWeights(Weights.of(1, 1 / 3.0)) : goal;
      var outcome = SolverRuns.solve(new SearchSolver(), goal, Effort.standard());
      String whole = new CertificateWriter(outcome, Allowance.STANDARD).write();
      for (int j = 0; j < 50; j++) {
        String text = mutated(j % 3 == 0 ? mutated(whole, random) : whole, random);
        mutants.add(
            switch (j) {
              case 0 -> ("\uFEFF" + text).getBytes(UTF_16LE);
              case 1 -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8);
              case 2 -> (text + "# é").getBytes(ISO_8859_1);
              default -> text.getBytes(UTF_8);
            });
      }
    }
    return mutants;
  }

  private static String mutated(String text, Random random) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    if (numbers.isEmpty()) {
      return text;
    }
    MatchResult number = numbers.get(random.nextInt(numbers.size()));
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int line = random.nextInt(lines.size());
    String stray = STRAY.get(random.nextInt(STRAY.size()));
    switch (random.nextInt(10)) {
      case 0 -> lines.remove(line);
      case 1 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 2 -> lines.add(line, lines.get(line));
      case 3 -> lines.set(line, lines.get(line).replaceFirst("@[0-9]+", ""));
      case 4 -> {
        return text.substring(0, random.nextInt(text.length()));
      }
      case 5 -> {
        return new StringBuilder(text).insert(random.nextInt(text.length()), stray).toString();
      }
      case 6 -> {
        int at = random.nextBoolean() ? number.start() : number.end();
        return new StringBuilder(text).insert(at, stray).toString();
      }
      default -> {
        BigInteger near =
            new BigInteger(number.group()).add(BigInteger.valueOf(random.nextInt(4) - 1));
        return text.substring(0, number.start()) + near + text.substring(number.end());
      }
    }
    return String.join("\n", lines);
  }

  @Test
  void bothCheckersGiveTheSameVerdicts(@TempDir Path folder) throws Exception {
    for (int i = 0; i < MUTANTS.size(); i++) {
      Files.write(folder.resolve(Integer.toString(i)), MUTANTS.get(i));
    }
    List<String> python =
        new Workbench(folder)
            .run(
                "python3",
                Path.of("src/test/python/verdicts.py").toAbsolutePath().toString(),
                CHECKER.toAbsolutePath().toString(),
                Integer.toString(MUTANTS.size()));
    for (int i = 0; i < MUTANTS.size(); i++) {
      assertThat(python.get(i))
          .as("%.2000s", new String(MUTANTS.get(i), UTF_8))
          .isEqualTo(brief(new CertificateChecker().check(MUTANTS.get(i))));
    }
    assertThat(python.stream().filter(line -> line.startsWith("between")).count())
        .isBetween(1000L, 4000L);
  }

  private static String brief(Verdict verdict) {
    return verdict instanceof Verdict.Sound sound
        ? "between %s and %s"
            .formatted(
                sound.bound().toBigInteger(), sound.weights().cost(sound.steps()).toBigInteger())
        : "line " + ((Verdict.Rejected) verdict).line();
  }

  @Test
  void noMutantProvesMoreThanIsTrue() {
    Map<Goal, BigDecimal> optima = new HashMap<>();
    for (byte[] mutant : MUTANTS) {
      if (new CertificateChecker().check(mutant) instanceof Verdict.Sound sound) {
        BigDecimal enough = sound.weights().cost(sound.steps());
        List<BigInteger> targets = new ArrayList<>(List.of(BigInteger.ONE));
        int tightest = Goal.ANY_DEPTH;
        for (Demand.Member member : sound.goal().members()) {
          targets.add(member.value());
          tightest = Math.min(tightest, member.deadline());
        }
        Goal goal = Goal.of(targets).withWeights(sound.weights());
        if (tightest >= goal.leastDepth()) {
          enough =
              enough.min(
                  optima.computeIfAbsent(
                      goal.withMaxDepth(tightest),
                      key -> key.weights().cost(new BruteForce(key).best())));
        }
        assertThat(sound.bound()).as(new String(mutant, UTF_8)).isLessThanOrEqualTo(enough);
      }
    }
    assertThat(optima.size()).isGreaterThan(150);
  }

  @Test
  void thePythonCheckerIsShortEnoughToRead() throws Exception {
    assertThat(Files.readAllLines(CHECKER).size()).isLessThan(100);
  }
}
