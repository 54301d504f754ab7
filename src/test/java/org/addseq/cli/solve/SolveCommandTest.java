package org.addseq.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.addseq.AddSeq.load;
import static org.addseq.AddSeq.loadTradeoff;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.addseq.Engine;
import org.addseq.Language;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.kernel.StatusLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String JAVA = "[a-z]\\(|\\b[a-z]{3,}[A-Z]";

  @TempDir Path folder;
  private String input = "";
  private Terminal terminal = new Terminal(descriptor -> false);
  private StringWriter out;
  private StringWriter err;

  @Test
  void everyOptionOfAProblemHasAFlag() {
    Problem plain = sequence(23);
    Map<String, Map.Entry<String, Problem>> flags =
        Map.ofEntries(
            flag("minimizeLength", "--cost=1,1", plain.minimizeLength()),
            flag("minimizeCost", "--cost=1, 0.8", plain.minimizeCost(1, 0.8)),
            flag("maxDepth", "--max-depth=6", plain.maxDepth(6)),
            flag("minimizeDepth", "--minimize-depth", plain.maxDepth(5)),
            flag("maxTemporaries", "--max-temporaries=2", plain.maxTemporaries(2)),
            flag("given", "--given=5, 3", plain.given(3, 5)),
            flag("givenAtDepth", "--given=7@2,3", plain.given(3).givenAtDepth(2, 7)),
            flag("modulo", "--modulo=2^4", plain.modulo(16)),
            flag("allowSubtraction", "--allow-subtraction=0.5", plain.allowSubtraction(0.5)),
            flag("engine", "--engine=Search", plain.engine(Engine.SEARCH)),
            flag("effort", "--effort=2.5", plain.effort(2.5)),
            flag("timeLimit", "--time-limit=1.5m", plain.timeLimit(Duration.ofSeconds(90))));
    Path file = folder.resolve("result.json");

    flags
        .values()
        .forEach(
            flag -> {
              assertThat(solve("23", flag.getKey(), "--output", file.toString())).isZero();
              assertThat(load(file).problem()).as(flag.getKey()).isEqualTo(flag.getValue());
            });
    assertThat(Arrays.stream(Problem.class.getMethods()))
        .filteredOn(method -> method.getReturnType() == Problem.class)
        .allMatch(method -> flags.containsKey(method.getName()));
  }

  @Test
  void givenPowersHaveAnySize() {
    Path file = folder.resolve("result.json");

    assertThat(solve("2^130+8", "--given=007,2^128@1,pow(2,(64)),9..10@2", "--output=" + file))
        .isZero();
    assertThat(load(file).problem())
        .isEqualTo(
            sequence("2^130+8").given("7, 2^64").givenAtDepth(1, "2^128").givenAtDepth(2, 9, 10));
  }

  @Test
  void optionsComeBeforeTheDepthLimitAndNeverTakeATarget() {
    Path file = folder.resolve("result.json");
    String flags =
        "--max-depth 2 --allow-subtraction 3 62 --cost 2,1 --given 32 --modulo 66 --given 5@1 --output ";
    List<String> arguments = new ArrayList<>(List.of(flags.split(" ")));
    arguments.add(file.toString());

    assertThat(solve(arguments.toArray(String[]::new))).as("%s", err).isZero();
    assertThat(load(file).problem())
        .isEqualTo(
            sequence(3, 62)
                .minimizeCost(2, 1)
                .allowSubtraction()
                .given(32)
                .givenAtDepth(1, 5)
                .modulo(66)
                .maxDepth(2));
  }

  private static Map.Entry<String, Map.Entry<String, Problem>> flag(
      String option, String flag, Problem means) {
    return Map.entry(option, Map.entry(flag, means));
  }

  @Test
  void eachFormatIsWhatTheApiGivesAndNothingElse() {
    Solution solution = sequence(7, 13).solve();

    assertThat(printed("7", "13")).isEqualTo(solution.toString().strip());
    assertThat(printed("7", "13", "--format=svg")).isEqualTo(solution.diagram().toSvg().strip());
    assertThat(printed("7", "13", "--format=latex")).isEqualTo(solution.toLatex().strip());
    assertThat(printed("7", "13", "--format=dot")).isEqualTo(solution.toDot().strip());
    assertThat(printed("13", "--format=acc")).isEqualTo(sequence(13).solve().toAcc().strip());
    assertThat(printed("3", "--format=csv").lines())
        .containsExactly(
            "step,value,left,right,operator,depth,target",
            "1,2,1,1,squarer,1,false",
            "2,3,2,1,multiplier,2,true");
    for (Language language : Language.values()) {
      assertThat(printed("7", "13", "--format", language.name().toLowerCase(Locale.ROOT)))
          .isEqualTo(solution.toCode(language).strip());
    }
  }

  @Test
  void aTradeoffHasItsFourFormats() throws IOException {
    assertThat(printed("15", "--tradeoff")).startsWith("6 operators at depth 4");
    assertThat(printed("15", "--tradeoff", "--format=csv").lines()).hasSize(3);
    assertThat(printed("15", "--tradeoff", "--format=svg"))
        .contains("<svg", "Operators versus depth");
    Path file =
        Files.writeString(folder.resolve("t"), printed("15", "--tradeoff", "--format=json"));
    assertThat(loadTradeoff(file)).isEqualTo(sequence(15).tradeoff());
  }

  @Test
  void targetsComeFromArgumentsAFileOrStandardInput() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "id,exponent\n1,23\n2,41\n");

    assertThat(printed("127", "255", "511")).contains("Targets 127, 255, 511.");
    assertThat(printed("2^5", "-", "1")).contains("Target 31.");
    assertThat(printed("--file", file.toString(), "--column=exponent")).contains("Targets 23, 41.");
    input = "\uFEFFexponent\r\n23\r\n41\r\n";
    assertThat(printed()).contains("Targets 23, 41.");
    input = "2^5 - 1\n";
    assertThat(printed("-")).contains("Target 31.");
  }

  @Test
  void anUnprovenResultIsWrittenAndFailsOnlyIfAProofIsRequired() {
    assertThat(printed("3^50", "--effort=0.001")).contains("not proven", "as in --effort 10.");
    assertThat(solve("3^50", "--effort=0.001", "--require-optimal")).isEqualTo(3);
    assertThat(out.toString()).contains("not proven");
    assertThat(solve("3^50", "--effort=0.001", "--require-optimal", "--tradeoff")).isEqualTo(3);
    assertThat(solve("3^50", "--time-limit=20ms", "--require-optimal")).isEqualTo(3);
    assertThat(err.toString()).contains("try --time-limit 10s.");
    assertThat(solve("15", "--require-optimal", "--tradeoff")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          67 --max-depth 6                    | use --max-depth 7 or more
          67 --max-depth six                  | --max-depth cannot be "six": give a whole number.
          67 --max-depth                      | --max-depth needs a value
          67 --maxdepth 8                     | try --max-depth
          67 --cost 2                         | as in --cost 2,1
          67 --cost 1,0,5                     | as in --cost 2,1
          67 --cost 0,1                       | try --cost 2,1
          67 --cost 2,1 --cost 3,1            | given twice
          67 --given 3 --max-depth 2          | (--given and --modulo can lower it)
          67 --cost 1,-1                      | try --cost 2,1
          67 --cost 1e999,1                   | try --cost 2,1
          67 --allow-subtraction=1e999        | try --allow-subtraction=1
          3 5 --max-temporaries 1             | use --max-temporaries 2 or more
          255 --max-depth 9 --max-temporaries 1 | use --max-temporaries 2 or more, or allow more depth
          x^2+1                               | take a polynomial to a notebook
          2..999 --effort 0.001 --format svg  | use --format csv to see its rows, or --format dot
          67 --given 0                        | try --given 3,5
          67 --given 3,,5                     | as in --given 3,5
          67 --given 2^16384                  | 16384 bits
          67 --given 3@                       | --given 7@2 for a depth
          67 --given 7@99999                  | comes last, as in --given 7@2
          67 --modulo 0                       | try --modulo 66
          67 --modulo 3,5                     | try --modulo 66
          67 --allow-subtraction=0            | try --allow-subtraction=1
          67 --allow-subtraction=cheap        | as in --allow-subtraction=3
          67 --effort 0                       | try --effort 10
          67 --effort lots                    | give a number
          67 --effort 2 --time-limit 3s       | give one
          67 --time-limit soon                | such as 500ms
          67 --time-limit 0                   | try --time-limit 30s
          67 --engine fast                    | one of auto, ilp
          67 --format cobol                   | one of text, json
          67 --tradeoff --format rust         | The format of a trade-off
          67 --output chart.png               | .svg
          67 --output steps.xlsx              | does not write .xlsx
          67 --format svg --output chart.pdf  | does not write .pdf
          67 --format json --output steps.csv | would go into a .csv file
          3^999 --output nowhere/at/all.rs    | There is no folder
          67 --file t.csv                     | not both
          missing.json                        | There is no file
          --file missing.csv                  | There is no file
          0                                   | targets of 1 or more
          2.5                                 | 2.5
          --tradeoff                          | as in addseq solve 23 41 67
          """)
  void aMistakeIsOneSentenceWithTheFix(String arguments, String words) {
    terminal = new Terminal(descriptor -> true);

    assertThat(solve(arguments.split(" "))).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString().lines()).singleElement().asString().contains(words).endsWith(".");
    assertThat(err.toString()).doesNotContainPattern(JAVA);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'a,b c;1,2;3,4'             |              | as in --column "b c".
          'a,$(b);1,2;3,4'            |              | as in --column "B".
          'n,n;1,2;3,4'               | --column=n   | as in --column "A".
          '{"format": "addseq"}'      |              | open its file in a notebook.
          """)
  void aMistakeInAFileIsWordedForTheShell(String rows, String flag, String words) {
    input = rows.replace(';', '\n');

    assertThat(flag == null ? solve() : solve(flag)).isEqualTo(2);
    assertThat(err.toString()).contains(words);
  }

  @Test
  void aUsersOwnWordsAreNotRespelled() {
    assertThat(solve("--file", "maxDepth(3).csv")).isEqualTo(2);
    assertThat(err.toString()).contains("maxDepth(3).csv");
  }

  @Test
  void theAdviceUnderAResultNamesFlags() {
    assertThat(printed("2..99"))
        .endsWith("--format csv has every step.")
        .doesNotContainPattern(JAVA);
    assertThat(printed("3^50", "--effort=0.001", "--tradeoff"))
        .contains("as in --effort 10.")
        .doesNotContainPattern(JAVA);
  }

  @Test
  void aResultThatItsFileCannotTakeIsPrinted() {
    Path file = folder.resolve("two.acc");

    assertThat(solve("7", "11", "--output", file.toString())).isEqualTo(2);
    assertThat(out.toString().strip()).isEqualTo(sequence(7, 11).solve().toString());
    assertThat(file).doesNotExist();
  }

  @Test
  void writesThePapersModelAndSolvesNothing() {
    Problem problem = sequence(7, 13).minimizeCost(2, 1).maxDepth(4);
    Path file = folder.resolve("model.mps");

    assertThat(printed("7", "13", "--cost=2,1", "--max-depth=4", "--format=lp"))
        .isEqualTo(problem.model().toLp().strip());
    assertThat(printed("7", "13", "--cost=2,1", "--max-depth=4", "--output=" + file)).isEmpty();
    assertThat(file).hasContent(problem.model().toMps());
    assertThat(solve("5000", "--format=lp")).isEqualTo(2);
    assertThat(solve("7", "--format=lp", "--require-optimal")).isEqualTo(2);
    assertThat(solve("7", "--format=lp", "--tradeoff")).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void writesAWholeCertificateOrNothing() {
    Path file = folder.resolve("proof.cert");

    assertThat(solve("607", "--effort=0.0001", "--output=" + file)).isEqualTo(3);
    assertThat(out.toString()).isEmpty();
    assertThat(solve("607", "--engine=search", "--effort=0.002", "--output=" + file)).isEqualTo(3);
    assertThat(err.toString()).contains("out of reach", "--effort 10");
    assertThat(solve("31", "--allow-subtraction", "--output=" + file)).isEqualTo(2);
    assertThat(err.toString()).contains("no certificate for a problem with --allow-subtraction");
    assertThat(out.toString()).isEmpty();
    assertThat(file).doesNotExist();

    assertThat(printed("23", "--output=" + file)).isEmpty();
    assertThat(file).hasContent(sequence(23).solve().certificate());
    assertThat(file).hasContent(printed("23", "--format=certificate"));
  }

  @Test
  void progressShowsOnlyOnATerminal() {
    StringWriter shown = new StringWriter();
    terminal.statusLine(new PrintWriter(shown)).show("Working");
    assertThat(shown.toString()).isEmpty();

    StatusLine line =
        new Terminal(descriptor -> descriptor == 2).statusLine(new PrintWriter(shown));
    line.show("Working");
    line.hide();
    assertThat(shown.toString()).matches("\rWorking +\r\r +\r");
  }

  private String printed(String... arguments) {
    assertThat(solve(arguments)).as("%s", err).isZero();
    assertThat(err.toString()).isEmpty();
    return out.toString().strip();
  }

  private int solve(String... arguments) {
    out = new StringWriter();
    err = new StringWriter();
    return SolveCommand.create(new ByteArrayInputStream(input.getBytes(UTF_8)), terminal)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err, true))
        .execute(arguments);
  }
}
