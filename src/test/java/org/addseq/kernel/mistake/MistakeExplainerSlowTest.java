package org.addseq.kernel.mistake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.addseq.kernel.cell.Remark;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakeExplainerSlowTest {
  private static final ShellScope NOTEBOOK =
      new ShellScope(
          """
          int n = 5;
          var xs = List.of(3, 5);
          var p = sequence(15).engine(Engine.SEARCH);
          var s = p.solve();
          int l(int n) { return n; }
          """);

  private MistakeExplainer explainer = new MistakeExplainer(NOTEBOOK, new SavedNotebook(""));

  @AfterAll
  static void close() {
    NOTEBOOK.close();
  }

  /** The last column is what the offered code must equal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          check(1, 2, 3, 6 12, 15).isValid()      | 6 12       | comma              | true
          l(3n)                                   | 3n         | `3 * n`            | 15
          sequence([23,41])                       | [23,41]    | `sequence(23, 41)` | sequence(23, 41)
          sequence((23, 41))                      | (23, 41)   | `sequence(23, 41)` | sequence(23, 41)
          sequence(2**61-1)                       | 2**61-1    | "2**61-1"          | sequence((1L << 61) - 1)
          sequence(n**2)                          | n**2       | n * n              | sequence(25)
          l(2**n - 1)                             | 2**n       | (1 << n) - 1       | 31
          2**127 - 1                              | 2**127 - 1 | BigInteger         | BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE)
          l(2³ − 1)                               | ³          | powers             | 7
          p.depth(4)                              | depth      | `maxDepth`         | p.maxDepth(4)
          sequence(x^23, x^41)                    | x^23, x^41 | quotes             | sequence(23, 41)
          sequence(12345678901)                   | 12345678901 | 12345678901L      | sequence("12345678901")
          sequence(1e6)                           | 1e6        | "1e6"              | sequence(1000000)
          sequence(“2^5−1”)                       | “2^5−1”    | straight           | sequence(31)
          sequence('2^5-1')                       | '2^5-1'    | double quotes      | sequence(31)
          sequence("2^5-1)                        | "2^5-1)    | never closed       | sequence(31)
          sequence(23, 41.maxDepth(6)             | §§         | never closed       | sequence(23, 41).maxDepth(6)
          sequence(n // 2)                        | //         | comment            | sequence(2)
          sequence(range(1, 4))                   | range(1, 4) | IntStream.range(1, 4) | sequence(1, 2, 3)
          sequence([i*i for i in range(1, 4)])    | [i*i for i in range(1, 4)] | stream | sequence(1, 4, 9)
          True and not len(xs) > 3                | True       | `true`             | true
          Sequence(15)                            | Sequence   | `sequence`         | sequence(15)
          p.maxdepth(4)                           | maxdepth   | `maxDepth`         | p.maxDepth(4)
          p.length()                              | length     | `.solve()` first   | 5
          p.solve().maxDepth(4)                   | solve().maxDepth(4) | before    | p.maxDepth(4).solve()
          s.optimal                               | optimal    | isOptimal()        | true
          length(p)                               | length(p)  | after a dot        | 5
          sequence(23, max_depth=6)               | (23, max_depth=6) | no names    | sequence(23).maxDepth(6)
          p.minimizeCost(squarer=1, multiplier=2) | (squarer=1, multiplier=2) | no names | p.minimizeCost(2, 1)
          p.timeLimit(10)                         | 10         | Duration           | p.timeLimit(Duration.ofMillis(10_000))
          p.engine("ilp")                         | "ilp"      | Engine.ILP         | p.engine(Engine.ILP)
          xs[-1]                                  | [-1]       | get                | 5
          pow(3, n, 7)                            | pow(3, n, 7) | modPow           | BigInteger.valueOf(5)
          BigInteger.TEN % n                      | BigInteger.TEN % n | methods    | BigInteger.ZERO
          n < 2^3                                 | 2^3        | not a power        | true
          """)
  void offeredExpressionMeansWhatWasTyped(String typed, String marked, String says, String meant) {
    Remark remark = explain(typed);

    assertThat(typed.substring(remark.start(), remark.end())).isEqualTo(marked);
    assertThat(remark.sentence()).contains(says);
    assertThat(NOTEBOOK.valueOf("Objects.equals(" + offerOf(remark) + ", " + meant + ")"))
        .isEqualTo("true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = 7                                                       | a              | 7
          int big = 12345678901;                                      | big            | 12345678901
          int cost = s.cost();                                        | cost           | 5.0
          long[] made = sequence(3).solve().elements();               | made[2]        | 3
          Solution best = p;                                          | best.length()  | 5
          def twice(m):⏎    if m > 0:⏎        return 2m⏎    return 0  | twice(4)       | 8
          t = 0  # so far⏎for i in range(1, 5):⏎    t += i            | t              | 10
          """)
  void offeredStatementsDoWhatWasTyped(String typed, String probe, String value) {
    NOTEBOOK.valueOf(offerOf(explain(typed.replace('⏎', '\n'))));

    assertThat(NOTEBOOK.valueOf(probe)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          print(n)             | Write `System.out.println(n)`
          print(zz)            | `zz` is not defined
          range(5)             | Write `IntStream.range(0, 5)`
          system.out.println() | Write `System.out.println()`
          int w = 5⏎w + 1      | A semicolon is missing at the end of this statement. Write `int w = 5;`
          problem.solve()      | run the cells above
          problem              | put a line such as `var problem = 15;` before it.
          p.minimizeCost(2)    | takes `(double, double)`, not `(int)`
          s.frobnicate()       | It has animate, byDepth, cost
          import numpy as np   | Java, not Python
          n +                  | ends in the middle
          l(1, 2)              | `l` takes `(int)`
          "a" * 3              | operator '*'; first type: String; second type: int.
          """)
  void remarkSaysWhatToDoInPlainWords(String typed, String says) {
    assertThat(explain(typed.replace('⏎', '\n')).sentence())
        .contains(says)
        .doesNotContain("location:", "REPL", "$JShell", "java.lang", "org.addseq");
  }

  @Test
  void everyExampleOfACallRuns() {
    assertThat(
            NOTEBOOK.valueOf(
                "List.of(" + String.join(", ", WrongTypeAdviser.EXAMPLES.values()) + ").size()"))
        .isEqualTo(String.valueOf(WrongTypeAdviser.EXAMPLES.size()));
  }

  @Test
  void nameFromAnotherCellIsPreferredToANearName(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("lesson.ipynb");
    Files.writeString(
        file,
        """
        {"cells": [
          {"cell_type": "code", "source": ["int other = 1,\\n", "N = 2;"]},
          {"cell_type": "code", "source": "%jars lib/*.jar\\nint half = 4;"},
          {"cell_type": "code", "source": "later(3)"},
          {"cell_type": "code", "source": "int later(int k) { return k; }"}]}
        """);
    explainer = new MistakeExplainer(NOTEBOOK, new SavedNotebook(file.toString()));

    assertThat(explain("sequence(N)").sentence()).contains("earlier cell", "run the cells above");
    assertThat(explain("half").sentence()).contains("the one with `int half = 4`, which");
    assertThat(explain("later(3)").sentence()).contains("further down");
  }

  @Test
  void oddErrorsStillGetARemark() {
    String deep = "(".repeat(4000) + "[";
    CompileError beyond = new CompileError("compiler.err.other", "in REPL.$JShell$12.A", 5, 9000);

    assertThat(explainer.explain("", beyond).traceback()).hasSize(1);
    assertThat(explainer.explain("n", beyond).sentence()).endsWith(": in A.");
    assertThat(explainer.explain(deep, beyond).traceback()).hasSize(3);
  }

  private Remark explain(String cell) {
    List<CompileError> errors = NOTEBOOK.run(cell).errors();
    assertThat(errors).isNotEmpty();
    return explainer.explain(cell, errors.get(0));
  }

  private static String offerOf(Remark remark) {
    assertThat(remark.sentence()).contains(" Write");
    return remark.sentence().replaceFirst("(?s).* Write:?\\s", "").replace("`", "");
  }
}
