package org.addseq.kernel.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.addseq.kernel.assist.Completer.Completions;
import org.addseq.testing.ExampleShell;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompleterTest {
  private static ExampleShell examples;

  @BeforeAll
  static void start() throws IOException {
    examples = new ExampleShell();
    examples.run("var p = sequence(23);");
    examples.run("int $price = 1;");
  }

  @AfterAll
  static void stop() {
    examples.close();
  }

  @Test
  void theTypedPartOfANameIsReplaced() {
    assertThat(new Completer(examples.shell()).complete("int a;\np.minim + 1", 14))
        .isEqualTo(
            new Completions(
                List.of("minimizeCost(", "minimizeDepth()", "minimizeLength()"), 9, 14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.", "p.t", "p.e", "Engine.AUTO.", "", "int f() { return 1; }\n"})
  void whatEveryObjectHasIsLeftOut(String cell) {
    assertThat(matches(cell))
        .isNotEmpty()
        .doesNotContain(
            "wait(",
            "notify()",
            "notifyAll()",
            "getClass()",
            "hashCode()",
            "equals(",
            "toString()",
            "clone()")
        .noneMatch(name -> name.contains("$"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "p.wa => wait(",
        "p.eq => equals(",
        "p.solve().diagram().toS => toString()",
        "$ => $price",
        "seq => sequence(",
        "for (;;) { var sequel = 1; seq => sequel",
        "int zebra = 1;zeb => zebra",
        "import java.util.ArrayL => ArrayList",
        "int a = 1; import java.time.LocalD => LocalDate",
        "import java.time.*; LocalDate.no => now(",
        "import java.time.LocalDate; LocalDa => LocalDate",
        "static int zebra(int k) { return k; } zeb => zebra(",
        "int zebra = 1; int f() { return zeb => zebra",
        "int f(Problem q) { return q.sol => solve()",
        "record Pair(int first) {} var two = new Pair(1); two.f => first()",
        "import java.io.*; Problem f() { return p; } var q = f(); q.sol => solve()",
        "if (true) { } else if (false) { } var q = p; q.sol => solve()",
        "char c = '\\''; /* \" */ var q = p; q.sol => solve()",
        "p.allOptimal().map(s -> s.len => length()",
        "p.allOptimal().map(Solution::len => length",
        "?maxD => maxDepth",
        "help(\"maxD => maxDepth"
      })
  void offers(String cell, String expected) {
    assertThat(matches(cell)).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"p.", "// p.", "/* p.", "%maven p.", "sequence(2", "nosuch."})
  void offersNothingWhereNoNameFits(String cell) {
    assertThat(matches(cell)).isEmpty();
  }

  @Test
  void goesOnAfterACellThatIsTooDeepForTheCompiler() {
    assertThat(matches("(".repeat(4000))).isEmpty();
    assertThat(matches("p.sol")).containsExactly("solve()");
  }

  private static List<String> matches(String cell) {
    return new Completer(examples.shell()).complete(cell, cell.length()).matches();
  }
}
