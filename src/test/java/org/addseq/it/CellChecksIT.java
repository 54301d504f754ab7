package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.addseq.it.Kernel.Cell;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings and explained mistakes, as a notebook receives them. */
class CellChecksIT {
  @AutoClose private static Kernel kernel;

  @BeforeAll
  static void start() throws IOException {
    Path notebook = Notebooks.write(Workspace.emptyFolder("cell checks"), "var seven = 7;");
    Map<String, String> session = Map.of("JPY_SESSION_NAME", notebook.toString());
    kernel = new Kernel(Workspace.installation(), "addseq", "tcp", session);
    kernel.run(
        "int n = 5, x = 3, mask = 12; int l(int n) { return sequence(n).solve().length(); }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sequence(2^255-19).solve()                | is 238 | "2^255-19"
          sequence(1<<40).solve()                   | is 256 | 1L<<40
          sequence(23).minimizeCost(1, 1/2).solve() | is 0   | 0.5
          """)
  void warningComesFirstAndTheCellStillRuns(String code, String value, String spelling)
      throws IOException {
    Cell cell = kernel.run(code);

    assertThat(cell.kinds()).startsWith("display_data").contains("execute_result");
    assertThat(cell.data("text/plain").get(0)).startsWith("Warning").contains(value, spelling);
  }

  @Test
  void pythonsDivisionIsWarnedOf() throws IOException {
    assertThat(kernel.run("15 // 2").text()).contains("Warning", "starts a comment");
  }

  @Test
  void slipIsFollowedThroughAVariable() throws IOException {
    assertThat(kernel.run("int big = 2^20;").text()).contains("is 22", "1 << 20");
    assertThat(kernel.run("l(big)").text()).contains("big comes from an earlier cell");
    assertThat(kernel.run("big = 1 << 20; l(big)").text()).isEqualTo("20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mask ^ 0b1010", "7 / 2"})
  void ordinaryJavaShowsOnlyItsValue(String code) throws IOException {
    assertThat(kernel.run(code).kinds()).containsExactly("execute_result");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check(1, 2, 3, 6 12, 15) | check(1, 2, 3, 6, 12, 15)
          l(3n)                    | l(3 * n)
          sequence([23,41])        | sequence(23, 41)
          sequence(2**61-1)        | sequence("2**61-1")
          print(x)                 | System.out.println(x)
          range(5)                 | IntStream.range(0, 5)
          sequence(12345678901)    | sequence(12345678901L)
          sequence(1e6)            | sequence("1e6")
          Sequence(15)             | Write sequence(15)
          sequence(15).maxdepth(4) | sequence(15).maxDepth(4)
          sequence(15).length()    | sequence(15).solve().length()
          sequence(23, 41          | sequence(23, 41)
          1(n) == 3                | l(n) == 3
          .hint()                  | in the same cell
          sequence(seven)          | the one with var seven = 7, which
          """)
  void mistakeGetsTheFixWithThePlaceMarked(String code, String fix) throws IOException {
    String error = String.join("\n", kernel.run(code).error()).replaceAll("\u001b\\[.*?m", "");

    assertThat(error).startsWith(code).containsPattern("\n *\\^+\n").contains(fix);
  }
}
