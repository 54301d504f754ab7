package org.addseq;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;
import org.addseq.core.Given;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.testing.OptionOutcomes;
import org.addseq.testing.PlainOutcomes;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Workbench;
import org.addseq.view.page.CodeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LanguageSlowTest {
  /** 5 generates the whole group of this prime, so a wrong exponent shows. */
  private static final BigInteger PRIME = BigInteger.valueOf(1_000_000_007);

  private static final BigInteger X = BigInteger.valueOf(5);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void codeAgreesWithModPow(Language language) throws Exception {
    List<Outcome> cases = cases(language);
    Harness harness =
        new Harness(
            cases.stream().map(outcome -> code(language, outcome)).toList(),
            prelude(language),
            i -> call(language, "case" + i, cases.get(i)));

    assertThat(harness.run(language, new Workbench(folder)))
        .containsExactlyElementsOf(
            cases.stream()
                .flatMap(LanguageSlowTest::exponents)
                .map(exponent -> X.modPow(exponent, PRIME).toString())
                .toList());
  }

  private static Stream<BigInteger> exponents(Outcome outcome) {
    Goal goal = outcome.goal();
    return goal.hasOrder()
        ? goal.outputs(outcome.sequence()).stream().map(outcome.sequence()::value)
        : goal.targets().stream();
  }

  @Test
  void theCommentSaysWhatIsGivenAndWhatTheResultsStandFor() {
    assertThat(code(Language.PYTHON, OptionOutcomes.MIXED).replace("\n# ", " "))
        .contains(
            "Computes x^9, x^17 with 2 multiplications, 2 squarings, 1 division and depth 5.",
            "they stand for x^9, x^47, as the exponents are congruent modulo 30.",
            "Given: x^3, x^5, x^7 at depth 2.",
            "divide(a, b) must be",
            "def powers(x: T, x3: T, x5: T, x7: T, multiply");
  }

  @Test
  void codeTakesADivisionOnlyIfItSubtracts() {
    assertThat(code(Language.C, PlainOutcomes.binary(Goal.of(5).withSubtraction())))
        .doesNotContain("divi");
  }

  @Test
  void verilogCountsAGivenDepthAndRefusesToDivide() {
    assertThat(code(Language.VERILOG, OptionOutcomes.GIVEN))
        .contains("(given7, x6, x13);  // depth 3", "No input is delayed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code(Language.VERILOG, OptionOutcomes.SIGNED))
        .withMessageContaining("use another language");
  }

  @Test
  void evaluateGivesWhatTheCodeGives() {
    BinaryOperator<BigInteger> times = (a, b) -> a.multiply(b).mod(PRIME);
    for (Outcome outcome : OptionOutcomes.assorted(100)) {
      Solution solution = new Solution(outcome);
      List<BigInteger> expected = exponents(outcome).map(n -> X.modPow(n, PRIME)).toList();

      assertThat(solution.evaluate(X, times, (a, b) -> times.apply(a, b.modInverse(PRIME))))
          .isEqualTo(expected);
      if (divides(outcome)) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> solution.evaluate(X, times))
            .withMessageContaining("evaluate(x, multiply, divide)");
      } else {
        assertThat(solution.evaluate(X, times)).isEqualTo(expected);
      }
    }
  }

  private static boolean divides(Outcome outcome) {
    return outcome.sequence().tally().subtractions() > 0;
  }

  @Test
  void codeMakesExactlyTheOperationsOfItsSequence() throws Exception {
    List<Outcome> cases = cases(Language.PYTHON);
    String call =
        "ops = []; case%s.power%s(%slambda a, b: ops.append('m'), lambda a: ops.append('s')%s); print(*map(ops.count, 'msd'))";
    Harness harness =
        new Harness(
            cases.stream().map(outcome -> code(Language.PYTHON, outcome)).toList(),
            "",
            i ->
                call.formatted(
                    i,
                    cases.get(i).goal().targets().size() > 1 ? "s" : "",
                    "1, ".repeat(1 + cases.get(i).goal().given().size()),
                    divides(cases.get(i)) ? ", lambda a, b: ops.append('d')" : ""));

    assertThat(harness.run(Language.PYTHON, new Workbench(folder)))
        .containsExactlyElementsOf(
            cases.stream()
                .map(outcome -> outcome.sequence().tally())
                .map(
                    tally ->
                        tally.multipliers() + " " + tally.squarers() + " " + tally.subtractions())
                .toList());
  }

  @Test
  void verilogWrapsAroundAtItsWidthByDefault() throws Exception {
    Harness harness =
        new Harness(
            List.of(code(Language.VERILOG, PlainOutcomes.binary(Goal.of(67)))),
            "wire [99:0] y;",
            i -> "powers #(.WIDTH(100)) p(.x(100'd5), .x67(y)); initial #1 $display(\"%0d\", y);");

    assertThat(harness.run(Language.VERILOG, new Workbench(folder)))
        .containsExactly(X.modPow(BigInteger.valueOf(67), TWO.pow(100)).toString());
  }

  @Test
  void aRunOfSquaringsIsALoopInOneVariable() {
    assertThat(code(Language.JAVA, PlainOutcomes.binary(Goal.of(1025))))
        .containsIgnoringWhitespaces(
            """
            T t0 = square.apply(x);
            for (int i = 0; i < 9; i++) t0 = square.apply(t0);  // x^1024
            t0 = multiply.apply(t0, x);  // x^1025
            return t0;
            """);
  }

  @ParameterizedTest
  @EnumSource
  void codeIsAsciiAndShowsHighlighted(Language language) {
    String code = code(language, PlainOutcomes.binary(Goal.of(23, 41)));

    assertThat(code).matches("[ -~\t\n]+\n");
    assertThat(CodeView.of(code).orElseThrow().data().get("text/markdown"))
        .isEqualToIgnoringCase("```" + language + "\n" + code + "```");
  }

  @Test
  void longCodeIsCutInACellAndOtherTextIsLeftAlone() {
    String code =
        code(Language.C, PlainOutcomes.binary(Goal.of(List.of(TWO.pow(400).subtract(ONE)))));

    assertThat(CodeView.of(code).orElseThrow().text())
        .contains("first 300 of " + code.lines().count() + " lines");
    assertThat(CodeView.of("// my own code\nint x;")).isEmpty();
  }

  @Test
  void refusesNull() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code(null, PlainOutcomes.binary(Goal.of(3))))
        .withMessageContaining("Language.JAVA");
  }

  private static String code(Language language, Outcome outcome) {
    return Language.write(language, Netlist.of(outcome));
  }

  private static List<Outcome> cases(Language language) {
    Random random = new Random(6);
    List<Goal> goals =
        new ArrayList<>(
            List.of(
                Goal.of(23, 41, 67),
                Goal.of(1),
                Goal.of(2),
                Goal.of(1, 4, 1024),
                Goal.of(List.of(TWO.pow(255).subtract(BigInteger.valueOf(21)))),
                Goal.of(List.of(ONE, new BigInteger(256, random), new BigInteger(200, random))),
                Goal.of(List.of(sparse(4096, random)))));
    if (language == Language.JAVA) {
      // In one method, either would pass the limit of 65,535 bytes.
      goals.add(Goal.of(List.of(new BigInteger(16_384, random))));
      goals.add(Goal.of(IntStream.rangeClosed(1, 10_000).asLongStream().toArray()));
    }
    List<Outcome> withOptions = OptionOutcomes.assorted(6);
    withOptions.add(OptionOutcomes.shallowest(Goal.of(100).withMoreGiven(odd(20))));
    withOptions.add(
        OptionOutcomes.shallowest(
            Goal.of(List.of(TWO.pow(130).add(TWO.pow(70)).add(ONE)))
                .withMoreGiven(List.of(new Given(TWO.pow(128), 0), new Given(TWO.pow(70), 1)))));
    if (language == Language.JAVA) {
      // These are split into parts, and the last has more given powers than a method may take.
      withOptions.add(
          OptionOutcomes.shallowest(
              Goal.of(List.of(TWO.pow(300).divide(BigInteger.valueOf(7)))).withMoreGiven(odd(1))));
      withOptions.add(OptionOutcomes.shallowest(Goal.of(5, 1000).withMoreGiven(odd(250))));
      withOptions.add(OptionOutcomes.shallowest(Goal.of(5, 1000).withMoreGiven(odd(251))));
    }
    withOptions.removeIf(outcome -> language == Language.VERILOG && divides(outcome));
    return Stream.of(
            goals.stream().map(PlainOutcomes::binary),
            Stream.generate(() -> PlainOutcomes.tangled(RandomGoals.plain(random, 4, 5000), random))
                .limit(8),
            withOptions.stream())
        .flatMap(outcomes -> outcomes)
        .toList();
  }

  private static List<Given> odd(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> Given.of(2L * k + 1, 0)).toList();
  }

  /** Returns an exponent with few ones, since rustc and iverilog are slow on long functions. */
  private static BigInteger sparse(int bits, Random random) {
    return random
        .ints(200, 0, bits)
        .mapToObj(ONE::shiftLeft)
        .reduce(TWO.pow(bits - 1), BigInteger::or);
  }

  private static String prelude(Language language) {
    return switch (language) {
      case JAVA ->
          """
          static long times(long a, long b) { return a * b % 1000000007; }
          static long raised(long a, long n) { return n == 0 ? 1 : times(raised(times(a, a), n / 2), n % 2 == 0 ? 1 : a); }
          static long over(long a, long b) { return times(a, raised(b, 1000000005)); }
          """;
      case C ->
          """
          typedef struct { unsigned long long n; } residue;
          #define ADDSEQ_T residue
          static residue times(residue a, residue b) { return (residue) {a.n * b.n % 1000000007}; }
          static residue square(residue a) { return times(a, a); }
          static residue over(residue a, residue b) {
            for (long n = 1000000005; n > 0; n /= 2, b = square(b)) a = n % 2 ? times(a, b) : a;
            return a;
          }
          """;
      case PYTHON ->
          """
          times = lambda a, b: a * b % 1000000007
          square = lambda a: times(a, a)
          over = lambda a, b: times(a, pow(b, -1, 1000000007))
          """;
      case RUST ->
          """
          #[derive(Clone)] struct Residue(u64);
          fn times(a: &Residue, b: &Residue) -> Residue { Residue(a.0 * b.0 % 1000000007) }
          fn square(a: &Residue) -> Residue { times(a, a) }
          fn over(a: &Residue, b: &Residue) -> Residue {
            let bit = |y: Residue, i| if 1000000005 >> i & 1 == 1 { times(&square(&y), b) } else { square(&y) };
            times(a, &(0..30).rev().fold(Residue(1), bit))
          }
          """;
      case GO ->
          """
          type residue struct{ n uint64 }
          func times(a, b residue) residue { return residue{a.n * b.n % 1000000007} }
          func square(a residue) residue { return times(a, a) }
          func over(a, b residue) residue {
            for n := 1000000005; n > 0; n, b = n/2, square(b) { if n%2 == 1 { a = times(a, b) } }
            return a
          }
          """;
      case VERILOG -> "integer i;";
    };
  }

  /** Returns x and the given powers, then the operators. */
  private static String arguments(Language language, Outcome outcome) {
    String form =
        switch (language) {
          case JAVA -> "%sL";
          case C -> "(residue) {%s}";
          case PYTHON -> "%s";
          case GO -> "residue{%s}";
          case RUST -> "&Residue(%s)";
          case VERILOG -> "30'd%s";
        };
    List<String> inputs = new ArrayList<>(List.of(form.formatted(X)));
    List<String> given =
        outcome.goal().given().stream()
            .map(power -> form.formatted(X.modPow(power.value(), PRIME)))
            .toList();
    inputs.addAll(
        given.size() > 250 ? List.of("List.of(" + String.join(", ", given) + ")") : given);
    return String.join(", ", inputs)
        + switch (language) {
          case JAVA -> ", Run::times, a -> times(a, a)" + (divides(outcome) ? ", Run::over" : "");
          case C, PYTHON, RUST, GO -> ", times, square" + (divides(outcome) ? ", over" : "");
          case VERILOG -> "";
        };
  }

  private static String call(Language language, String name, Outcome outcome) {
    String arguments = arguments(language, outcome);
    int count = outcome.goal().targets().size();
    boolean one = count == 1;
    return switch (language) {
      case JAVA ->
          (one
                  ? "System.out.println(Powers.power(%s));"
                  : "Powers.powers(%s).forEach(System.out::println);")
              .formatted(arguments);
      case C ->
          (one ? "residue y[%2$s] = {%1$s(%3$s)};" : "residue y[%2$s]; %1$s(y, %3$s);")
                  .formatted(name, count, arguments)
              + "for (int i = 0; i < %s; i++) printf(\"%%llu\\n\", y[i].n);".formatted(count);
      case PYTHON ->
          (one ? "print(%s.power(%s))" : "print(*%s.powers(%s), sep='\\n')")
              .formatted(name, arguments);
      case GO ->
          (one
                  ? "fmt.Println(%s.Power(%s).n)"
                  : "for _, y := range %s.Powers(%s) { fmt.Println(y.n) }")
              .formatted(name, arguments);
      case RUST ->
          "for y in &%s { println!(\"{}\", y.0); }"
              .formatted((one ? "[%s::power(%s)]" : "%s::powers(%s)").formatted(name, arguments));
      case VERILOG ->
          """
          wire [29:0] y [0:%1$s];
          powers #(.WIDTH(30), .MODULUS(1000000007)) p(%3$s, %2$s);
          initial #1 for (i = 0; i < %1$s; i = i + 1) $display("%%0d", y[i]);
          """
              .formatted(
                  count,
                  IntStream.range(0, count).mapToObj(i -> "y[" + i + "]").collect(joining(", ")),
                  arguments);
    };
  }
}
