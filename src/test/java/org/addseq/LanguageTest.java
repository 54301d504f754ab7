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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.testing.PlainOutcomes;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Workbench;
import org.addseq.view.page.CodeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LanguageTest {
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
            i -> call(language, "case" + i, cases.get(i).goal().targets().size()));

    assertThat(harness.run(language, new Workbench(folder)))
        .containsExactlyElementsOf(
            cases.stream()
                .flatMap(outcome -> outcome.goal().targets().stream())
                .map(target -> X.modPow(target, PRIME).toString())
                .toList());
  }

  @Test
  void codeMakesExactlyTheOperationsOfItsSequence() throws Exception {
    List<Outcome> cases = cases(Language.PYTHON);
    String call =
        "ops = []; case%s.power%s(1, lambda a, b: ops.append('m'), lambda a: ops.append('s')); print(ops.count('m'), ops.count('s'))";
    Harness harness =
        new Harness(
            cases.stream().map(outcome -> code(Language.PYTHON, outcome)).toList(),
            "",
            i -> call.formatted(i, cases.get(i).goal().targets().size() > 1 ? "s" : ""));

    assertThat(harness.run(Language.PYTHON, new Workbench(folder)))
        .containsExactlyElementsOf(
            cases.stream()
                .map(outcome -> outcome.sequence().tally())
                .map(tally -> tally.multipliers() + " " + tally.squarers())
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

    assertThat(code).matches("[ -~\n]+\n");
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
    return Stream.concat(
            goals.stream().map(PlainOutcomes::binary),
            Stream.generate(() -> PlainOutcomes.tangled(RandomGoals.plain(random, 4, 5000), random))
                .limit(8))
        .toList();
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
      case JAVA -> "static long times(long a, long b) { return a * b % 1000000007; }";
      case C ->
          """
          typedef struct { unsigned long long n; } residue;
          #define ADDSEQ_T residue
          static residue times(residue a, residue b) { return (residue) {a.n * b.n % 1000000007}; }
          static residue square(residue a) { return times(a, a); }
          static const residue x = {5};
          """;
      case PYTHON -> "operators = (lambda a, b: a * b % 1000000007, lambda a: a * a % 1000000007)";
      case RUST ->
          """
          #[derive(Clone)] struct Residue(u64);
          fn times(a: &Residue, b: &Residue) -> Residue { Residue(a.0 * b.0 % 1000000007) }
          fn square(a: &Residue) -> Residue { times(a, a) }
          """;
      case VERILOG -> "integer i;";
    };
  }

  private static String call(Language language, String name, int count) {
    boolean one = count == 1;
    return switch (language) {
      case JAVA ->
          (one
                  ? "System.out.println(Powers.power(%s));"
                  : "Powers.powers(%s).forEach(System.out::println);")
              .formatted("5L, Run::times, a -> times(a, a)");
      case C ->
          (one
                      ? "residue y[%2$s] = {%1$s(x, times, square)};"
                      : "residue y[%2$s]; %1$s(y, x, times, square);")
                  .formatted(name, count)
              + "for (int i = 0; i < %s; i++) printf(\"%%llu\\n\", y[i].n);".formatted(count);
      case PYTHON ->
          (one ? "print(%s.power(5, *operators))" : "print(*%s.powers(5, *operators), sep='\\n')")
              .formatted(name);
      case RUST ->
          "for y in &%s { println!(\"{}\", y.0); }"
              .formatted(
                  (one ? "[%s::power(%s)]" : "%s::powers(%s)")
                      .formatted(name, "&Residue(5), times, square"));
      case VERILOG ->
          """
          wire [29:0] y [0:%1$s];
          powers #(.WIDTH(30), .MODULUS(1000000007)) p(30'd5, %2$s);
          initial #1 for (i = 0; i < %1$s; i = i + 1) $display("%%0d", y[i]);
          """
              .formatted(
                  count,
                  IntStream.range(0, count).mapToObj(i -> "y[" + i + "]").collect(joining(", ")));
    };
  }
}
