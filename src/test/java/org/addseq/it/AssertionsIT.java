package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.addseq.it.Kernel.Cell;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An assert in a cell is a check that can fail. */
class AssertionsIT {
  @AutoClose private static Kernel kernel;

  @BeforeAll
  static void start() throws IOException {
    kernel = Kernel.start();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          assert sequence(15).solve().length() == 4;                          | 1 | assert sequence(15).solve().length() == 4
          assert 1 < 2;⏎assert 2 < 1 : "got " + 2                             | 2 | got 2
          int n = 3;⏎⏎// why⏎assert n⏎  == 4;                                 | 4 | assert n⏎  == 4
          void m(int n) {⏎  assert n > 0;⏎  assert n > 1;⏎}⏎m(1)              | 3 | assert n > 1
          var some = Stream.of(7).allMatch(k -> {⏎  assert k < 5; return true; }); | 2 | assert k < 5
          class R {⏎  R(int n) { assert n > 0 : "not positive"; } } new R(0) | 2 | not positive
          interface I { static void f() { assert ";".isEmpty(); } } I.f()     | 1 | assert ";".isEmpty()
          enum E { A; E() { assert false : ""; } } E.A                        | 1 | assert false : ""
          class T { public String toString() {⏎assert 1 > 2;⏎return ""; } } new T() | 2 | assert 1 > 2
          ⏎⏎%classpath .⏎assert false;                                        | 4 | assert false
          """)
  void failureShowsItsLineAndMessage(String code, int line, String message) throws IOException {
    Cell cell = kernel.run(code.replace('⏎', '\n'));

    assertThat(cell.kinds()).containsExactly("error");
    assertThat(cell.outputs().get(0).get("ename").asText()).isEqualTo("AssertionError");
    assertThat(cell.outputs().get(0).get("evalue").asText()).isEqualTo(message.replace('⏎', '\n'));
    assertThat(cell.plainError())
        .contains(message.replace('⏎', '\n'), "assert ")
        .containsPattern("cell \\[\\d+], line " + line);
  }

  @Test
  void assertionThatHoldsShowsNothing() throws IOException {
    assertThat(kernel.run("assert sequence(15).solve().length() == 5;").outputs()).isEmpty();
  }

  @Test
  void librariesKeepTheirsOff() throws IOException {
    assertThat(kernel.run("Table.class.desiredAssertionStatus()").text()).isEqualTo("false");
  }

  @Test
  void failureFailsARun() throws IOException {
    Path notebook = Notebooks.write(Workspace.emptyFolder("assertions"), "assert 1 + 1 == 3;");

    assertThat(Program.endsWith(1, Workspace.addseq("run", notebook))).contains("1 + 1 == 3");
  }
}
