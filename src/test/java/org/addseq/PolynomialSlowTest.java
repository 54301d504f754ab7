package org.addseq;

import static org.addseq.AddSeq.polynomial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.addseq.testing.Workbench;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tech.tablesaw.api.Table;

class PolynomialSlowTest {
  private static final Polynomial EXAMPLE = polynomial("3x^67 - 0.5x^41 + x^23 + 7");
  private static final List<Polynomial> CASES =
      Stream.concat(
              Stream.of("Horner", "Estrin", "Paterson", "term by term").map(EXAMPLE::scheme),
              Stream.of(
                      "3x^67 - 0.5x^41 + x^23 + 7",
                      "x - x^3/6 + x^5/120",
                      "-x^64 - x",
                      "1e-25x^2 - 12345678901x + 1e25",
                      "3.14159x^2 - x/3 + 0.12345678901234567890123",
                      "x",
                      "-2/3",
                      "0",
                      IntStream.range(0, 150)
                          .mapToObj(n -> n + "x^" + n)
                          .collect(Collectors.joining("-")))
                  .map(AddSeq::polynomial))
          .toList();

  @TempDir Path folder;

  @Test
  void evaluatesExactly() {
    assertThat(EXAMPLE.evaluate(2)).hasToString("442721856669525999623");
    assertThat(EXAMPLE.evaluate(BigInteger.ONE.negate())).hasToString("3.5");
    assertThat(polynomial("x^2/3 + x/6").evaluate(new BigDecimal("0.70"))).hasToString("0.28");
    assertThat(polynomial("x^3 - 1000").evaluate(new BigDecimal("1e1"))).hasToString("0");
    assertThat(polynomial("x/3").evaluate(1)).hasToString("0." + "3".repeat(34));
    assertThat(polynomial("x^1099511627776").evaluate(-1)).hasToString("1");
  }

  @Test
  void refusesAnExactValueOfBillionsOfDigits() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> polynomial("x^1099511627776").evaluate(2))
        .withMessageContaining("as a double");
  }

  @Test
  void takesItsPowersFromAnOptimalSequenceUnderTheOptions() {
    Polynomial weighted = EXAMPLE.minimizeCost(2, 1).maxDepth(8);

    assertThat(weighted.powers().solve().cost()).isEqualTo(15);
    assertThat(row(weighted.table(), 0)).startsWith("addition sequence", "17");
    assertThat(EXAMPLE.minimizeDepth().powers().solve().depth()).isEqualTo(7);
    assertThatIllegalArgumentException().isThrownBy(() -> EXAMPLE.maxDepth(6));
  }

  @Test
  void countsEveryMethod() {
    Table table = polynomial("5x^4 + 3x^2 + x + 1").table();

    assertThat(table.columnNames())
        .containsExactly(
            "method",
            "cost",
            "depth",
            "multipliers",
            "squarers",
            "by a constant",
            "adders",
            "shifts");
    assertThat(row(table, 0))
        .containsExactly("addition sequence", "4", "4", "0", "2", "2", "3", "0");
    assertThat(row(table, 1)).containsExactly("Horner's rule", "4", "7", "2", "1", "1", "3", "0");
    assertThat(row(table, 2)).containsExactly("term by term", "5", "4", "0", "3", "2", "3", "0");
  }

  @Test
  void saysSoWhereHornerWins() {
    List<Output> outputs = new ArrayList<>();
    Displays.show(polynomial("7x^3 + 3x^2 - 6x + 5"), outputs::add);

    assertThat(outputs.get(0).text())
        .startsWith("7x^3 + 3x^2 - 6x + 5: cost 5, depth 4\nHorner's rule is cheaper but deeper.");
    assertThat(outputs.get(0).data().get("text/html")).contains("3<i>x</i><sup>2</sup> − 6");
  }

  @Test
  void saysWhyItIsDeeperThanItsLimit() {
    List<Output> outputs = new ArrayList<>();
    Displays.show(
        polynomial("x - x^3/6 + x^5/120 - x^7/5040 + x^9/362880").maxDepth(4), outputs::add);

    assertThat(outputs.get(0).text())
        .contains("depth 7 (4 to make the powers, 3 more to combine them)\n", "tradeoff().at(");
  }

  @ParameterizedTest
  @EnumSource(names = "VERILOG", mode = EnumSource.Mode.EXCLUDE)
  void codeGivesTheSameDoubleAsEvaluate(Language language) throws Exception {
    String call =
        switch (language) {
          case JAVA -> "System.out.println(Polynomials.polynomial(-0.96875)); /* %s */";
          case C -> "printf(\"%%.17g\\n\", case%s(-0.96875));";
          case PYTHON -> "print(case%s.polynomial(-0.96875))";
          case GO -> "fmt.Println(case%s.Polynomial(-0.96875))";
          default -> "println!(\"{}\", case%s::polynomial(-0.96875));";
        };

    List<String> printed =
        new Harness(code(language), "", call::formatted).run(language, new Workbench(folder));

    assertThat(printed.stream().map(Double::valueOf))
        .containsExactlyElementsOf(CASES.stream().map(p -> p.evaluate(-0.96875)).toList());
  }

  @Test
  void verilogIsRightToItsLastFewBits() throws Exception {
    String call =
        """
        wire signed [219:0] y;
        polynomial #(.WIDTH(220), .FRACTION(100)) p(-220'sd31 <<< 95, y);
        initial #1 $display("%0d", y);
        """;

    List<String> printed =
        new Harness(code(Language.VERILOG), "", i -> call)
            .run(Language.VERILOG, new Workbench(folder));

    assertThat(printed).hasSameSizeAs(CASES);
    for (int i = 0; i < CASES.size(); i++) {
      assertThat(new BigDecimal(printed.get(i)).divide(BigDecimal.valueOf(2).pow(100)))
          .isCloseTo(
              CASES.get(i).evaluate(new BigDecimal("-0.96875")), within(new BigDecimal("1e-23")));
    }
  }

  private static List<String> code(Language language) {
    return CASES.stream().map(polynomial -> polynomial.toCode(language)).toList();
  }

  private static List<String> row(Table table, int row) {
    return table.columns().stream().map(column -> column.getString(row)).toList();
  }
}
