package org.addseq;

import static java.util.stream.Collectors.joining;
import static org.addseq.AddSeq.polynomial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.testing.OptionOutcomes;
import org.addseq.testing.PlainOutcomes;
import org.addseq.testing.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerilogSlowTest {
  private static final Polynomial SINE = quick("x - x^3/6 + x^5/120 - x^7/5040 + x^9/362880");
  private static final Polynomial SHIFTS = quick("-2x^4 + x^3/8 - 3x + 0.1");
  private static final List<String> SCHEMES =
      List.of("addition sequence", "Horner", "Estrin", "Paterson", "term by term");
  private static final int SAMPLES = 60;
  private static final int EXHAUSTIVE = 600;

  @TempDir Path folder;

  /** What a module's opening comment says. */
  private record Promise(
      int width,
      int fraction,
      BigDecimal low,
      BigDecimal high,
      BigDecimal error,
      BigDecimal total) {
    private static final Pattern HEADER =
        Pattern.compile(
            "WIDTH = (\\d+) bits with FRACTION = (\\d+) .* x from (\\S+) to (\\S+)\\. .* bound: (\\S+), .* bound is (\\S+)\\. ");

    static Promise of(Verilog module) {
      Matcher said = HEADER.matcher(module.source().replace("\n// ", " "));
      assertThat(said.find()).isTrue();
      return new Promise(
          Integer.parseInt(said.group(1)),
          Integer.parseInt(said.group(2)),
          new BigDecimal(said.group(3)),
          new BigDecimal(said.group(4)),
          new BigDecimal(said.group(5)),
          new BigDecimal(said.group(6)));
    }

    BigDecimal one() {
      return BigDecimal.valueOf(2).pow(fraction);
    }

    BigInteger nearest(BigDecimal x) {
      return x.multiply(one()).setScale(0, RoundingMode.HALF_EVEN).toBigInteger();
    }

    BigDecimal value(BigInteger code) {
      return new BigDecimal(code).divide(one());
    }

    /** Returns real numbers from end to end: one for every value of a narrow port, or more. */
    List<BigDecimal> inputs() {
      BigInteger values = nearest(high).subtract(nearest(low));
      int steps =
          values.compareTo(BigInteger.valueOf(EXHAUSTIVE)) < 0 ? values.intValue() + 2 : SAMPLES;
      return IntStream.rangeClosed(0, steps)
          .mapToObj(i -> high.subtract(low).multiply(BigDecimal.valueOf(i)))
          .map(part -> low.add(part.divide(BigDecimal.valueOf(steps), 30, RoundingMode.DOWN)))
          .toList();
    }
  }

  private record Trial(Polynomial polynomial, Verilog module, Promise promise) {
    Trial(Polynomial polynomial, Verilog module) {
      this(polynomial, module, Promise.of(module));
    }
  }

  @Test
  void theStatedBoundsHoldAndAreNotFarFromTheTruth() throws Exception {
    List<Trial> trials = trials();
    StringBuilder design = new StringBuilder();
    StringBuilder steps = new StringBuilder();
    for (int i = 0; i < trials.size(); i++) {
      Promise promise = trials.get(i).promise();
      design.append(
          "reg signed [%2$s:0] x%1$s; wire signed [%2$s:0] y%1$s; p%1$s m%1$s(x%1$s, y%1$s);\n"
              .formatted(i, promise.width() - 1));
      for (BigDecimal x : promise.inputs()) {
        steps.append(
            "x%1$s = %2$s256'd%3$s; #1 $display(\"%%0d\", y%1$s);\n"
                .formatted(i, x.signum() < 0 ? "-" : "", promise.nearest(x).abs()));
      }
    }

    Iterator<String> printed =
        simulate(
                IntStream.range(0, trials.size())
                    .mapToObj(i -> trials.get(i).module().named("p" + i).source())
                    .collect(joining()),
                "module main;\n%sinitial begin\n%send\nendmodule\n".formatted(design, steps))
            .iterator();

    int close = 0;
    for (Trial trial : trials) {
      Promise promise = trial.promise();
      BigDecimal worst = BigDecimal.ZERO;
      for (BigDecimal x : promise.inputs()) {
        BigDecimal y = promise.value(new BigInteger(printed.next()));
        BigDecimal onPort = promise.value(promise.nearest(x));
        worst = worst.max(y.subtract(trial.polynomial().evaluate(onPort)).abs());
        assertThat(y).isCloseTo(trial.polynomial().evaluate(x), within(promise.total()));
      }
      assertThat(worst).as("%s", trial).isLessThanOrEqualTo(promise.error());
      close += worst.doubleValue() > promise.error().doubleValue() / 4 ? 1 : 0;
    }
    assertThat(close).isGreaterThan(trials.size() / 2);
  }

  private static List<Trial> trials() {
    Random random = new Random(15);
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, 10)
              .mapToObj(
                  n ->
                      "%s %sx^%s/%s"
                          .formatted(
                              random.nextBoolean() ? "+" : "-",
                              1 + random.nextInt(9),
                              n,
                              1 + random.nextInt(16)))
              .collect(joining(" "));
      Polynomial polynomial = quick(text).scheme(SCHEMES.get(i % SCHEMES.size()));
      double low = (random.nextInt(36) - 26) / 10.0;
      double tolerance = List.of(0.5, 0.1, 1e-3, 1e-9).get(i % 4);
      Verilog module = polynomial.verilog();
      Trial trial =
          new Trial(
              polynomial,
              module.range(low, low + (1 + random.nextInt(16)) / 8.0).tolerance(tolerance));
      assertThat(trial.promise().total()).isLessThanOrEqualTo(BigDecimal.valueOf(tolerance));
      trials.add(trial);
      if (i < 10) {
        trials.add(new Trial(polynomial, module));
      }
    }
    return trials;
  }

  @Test
  void theSineIsRightAtThreeOnTheReleasedPorts() throws Exception {
    List<String> printed = atThree("polynomial", 32, 16);

    assertThat(printed).hasSize(1);
    assertThat(Double.parseDouble(printed.get(0)) / 65536).isCloseTo(0.1453125, within(3.1e-5));
  }

  @Test
  void tooFewBitsAndAnInputOutOfRangeAreNotSilent() throws Exception {
    List<String> narrow = atThree("polynomial #(12, 8)", 12, 8);

    assertThat(narrow.get(0)).contains("needs 16 bits before the point and 16 after it");
    assertThat(narrow.get(1)).isEqualTo("37");
    assertThat(atThree("polynomial #(32'd12, 32'd16)", 12, 8).get(0)).isEqualTo(narrow.get(0));
    assertThat(
            new Workbench(folder)
                .run(
                    "yosys",
                    "-p",
                    "hierarchy -top main",
                    "design.v",
                    new Workbench(folder)
                        .write("top.v", "module main; polynomial #(12, 8) p(); endmodule")))
        .anyMatch(line -> line.contains("the error bound needs"));
    assertThat(
            simulate(
                SINE.verilog().range(-1, 1).source(),
                "module main; reg [17:0] x; polynomial p(x, ); initial #1 x = 65537; endmodule"))
        .containsExactly("Warning: in main.p, x is outside -1 to 1.");
    assertThat(
            simulate(
                powers(3).source(),
                "module main; powers #(8, 257) p(8'd2, ); powers #(8, 256) q(8'd2, ); endmodule"))
        .singleElement()
        .asString()
        .contains("main.p", "MODULUS does not fit");
  }

  private List<String> atThree(String module, int width, int fraction) throws Exception {
    return simulate(
        SINE.toCode(Language.VERILOG),
        """
        module main;
          wire signed [%1$s-1:0] y;
          %2$s p(.x(%1$s'd3 << %3$s), .y(y));
          initial #1 $display("%%0d", y);
        endmodule
        """
            .formatted(width, module, fraction));
  }

  /** Returns every kind of module, each plain and then pipelined, named m0, m1, and so on. */
  private static List<Verilog> assorted() {
    List<Verilog> modules =
        Stream.of(
                powers(23, 41, 67),
                powers(1),
                powers(1, 4, 1L << 42),
                new Solution(OptionOutcomes.GIVEN).verilog(),
                AddSeq.sequence(62, 128, 3).modulo(66).solve().verilog(),
                SINE.verilog(),
                SINE.scheme("Estrin").verilog().range(-3.2, 3.2).tolerance(1e-12),
                SHIFTS.scheme("term by term").verilog().range(0, 1).tolerance(0.5),
                quick("1e-25x^2 - 12345678901x + 1e25").verilog(),
                quick("4x").verilog().range(0, 0.1),
                quick("-2/3").verilog())
            .flatMap(module -> Stream.of(module, module.pipelined()))
            .toList();
    return IntStream.range(0, modules.size()).mapToObj(i -> modules.get(i).named("m" + i)).toList();
  }

  @Test
  void everyTestBenchPasses() throws Exception {
    for (Verilog module : assorted()) {
      assertThat(simulate(module.source(), module.testBench()))
          .as("%s", module)
          .containsExactly("PASS");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "false, a * a, a + a",
    "false, '#(WIDTH, 2)', '#(WIDTH, 1)'",
    "true, 'fixed(3, 1)', 'fixed(301, 100)'",
    "true, >>> 3, >> 3",
    "true, posedge clk, *",
    "true, assign y = t, // assign y = t"
  })
  void aTestBenchFailsOnAPlantedFault(boolean fixedPoint, String right, String wrong)
      throws Exception {
    Verilog module = (fixedPoint ? SHIFTS.verilog().range(-1, 1) : powers(23, 41)).pipelined();
    String faulty = module.source().replace(right, wrong);

    assertThat(faulty).isNotEqualTo(module.source());
    assertThat(simulate(faulty, module.testBench())).endsWith("FAIL").doesNotContain("PASS");
  }

  @Test
  void verilatorHasNothingToSay() throws Exception {
    Workbench bench = new Workbench(folder);
    for (Verilog module : assorted()) {
      assertThat(bench.run("verilator", "--lint-only", bench.write("m.v", module.source())))
          .isEmpty();
    }
    bench.write("m.v", SHIFTS.toCode(Language.VERILOG));
    assertThat(bench.run("verilator", "--lint-only", "-GWIDTH=90", "-GFRACTION=30", "m.v"))
        .isEmpty();
  }

  @Test
  void yosysTakesAllInOneDesignAndItsGatesPassTheTestBench() throws Exception {
    Workbench bench = new Workbench(folder);
    Verilog narrow = SHIFTS.verilog().range(-0.5, 0.5).tolerance(0.2).pipelined();
    bench.write("all.v", assorted().stream().map(Verilog::source).collect(joining()));
    bench.write("narrow.v", narrow.source());

    assertThat(bench.run("yosys", "-q", "-p", "synth -run :fine; check -assert", "all.v"))
        .isEmpty();
    assertThat(
            bench.run(
                "yosys",
                "-q",
                "-p",
                "synth -flatten -top polynomial; write_verilog gates.v",
                "narrow.v"))
        .isEmpty();
    bench.write("tb.v", narrow.testBench().replaceFirst("#\\(.*\\) tested", "tested"));
    bench.run("iverilog", "gates.v", "tb.v");
    assertThat(bench.run("vvp", "a.out")).containsExactly("PASS");
  }

  @ParameterizedTest
  @CsvSource({
    "my sine, my_sine",
    "2fast, my_2fast",
    "module, my_module",
    "logic, my_logic",
    "x23, my_x23",
    "'', my_module",
    "a;/*, a_"
  })
  void aBadNameIsRefusedWithAGoodOne(String bad, String good) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> powers(3).named(bad))
        .withMessageContaining("named(\"" + good + "\")");
    assertThat(powers(3).named(good).source()).contains("module " + good + " #(");
  }

  @Test
  void refusesWhatCannotBeMet() {
    assertThatIllegalArgumentException()
        .isThrownBy(SINE.verilog().range(-1, 1).tolerance(1e-90)::source)
        .withMessageContaining("-1 to 1 and a tolerance of 1e-90, this circuit needs");
    assertThatIllegalArgumentException()
        .isThrownBy(quick("x^1099511627776").verilog().range(0, 2)::source)
        .withMessageContaining("narrow the range");
    assertThatIllegalArgumentException().isThrownBy(() -> SINE.verilog().range(1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> SINE.verilog().tolerance(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> powers(3).range(0, 1))
        .withMessageContaining("MODULUS");
  }

  private List<String> simulate(String design, String main) throws Exception {
    Workbench bench = new Workbench(folder);
    assertThat(
            bench.run(
                "iverilog", "-g2005", bench.write("design.v", design), bench.write("main.v", main)))
        .isEmpty();
    return bench.run("vvp", "a.out");
  }

  private static Polynomial quick(String text) {
    return polynomial(text).engine(Engine.SEARCH);
  }

  private static Verilog powers(long... targets) {
    return new Solution(PlainOutcomes.binary(Goal.of(targets))).verilog();
  }
}
