package org.addseq.kernel.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import org.addseq.help.ApiEntry;
import org.addseq.help.ApiIndex;
import org.addseq.testing.ExampleShell;
import org.addseq.view.Output;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bar marks the cursor. */
class InspectorSlowTest {
  private static ExampleShell examples;

  @BeforeAll
  static void start() throws IOException {
    examples = new ExampleShell();
    examples.run("var p = sequence(23);");
    examples.run("int n = 8;");
  }

  @AfterAll
  static void stop() {
    examples.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p.|maxDepth(8)",
        "p.max|Depth(8)",
        "p.maxDepth|",
        "p.maxDepth (|",
        "p.maxDepth(8|).solve()",
        "p.maxDepth(8)|",
        "p.maxDepth(n|)",
        "p.maxDepth(unknown|",
        "p.maxDepth((1 + |2))",
        "p.maxDepth(Math.max(7, 8) + |",
        "p.maxDepth(\"a(|b\".length())",
        "sequence(23)\n  .minimizeCost(2, 1) // it's (\n  .maxDepth(|",
        "%maven a:b:1\nvar q = sequence(5);\nq.maxDepth(|",
        "import java.time.*;\nstatic Problem f() { return p; }\nvar q = f();\nq.maxD|epth(3);\nq",
        "Problem f(Problem q) { return q.maxDepth(|",
        "for (int d = 5; d < 9; d++) { var q = sequence(d); q.max|Depth(d); }",
        "var p = p.minimizeDepth(); p.maxDepth(|",
        "Stream.of(p).map(q -> q.maxDepth(|",
        "Stream.of(8).map(p::max|Depth)",
        "Stream.of(8).reduce(p, Problem::max|Depth, null)"
      })
  void ourMemberShowsItsJavadoc(String cell) {
    assertThat(text(cell))
        .contains("Problem Problem.maxDepth(int depth)", "operators in a row")
        .doesNotContain("Polynomial");
  }

  @Test
  void everyEntryOfTheApiIsRecognised() {
    for (ApiEntry entry : ApiIndex.entries()) {
      String cell =
          entry.isType() ? entry.name() : "((%s) null).%s".formatted(entry.owner(), entry.name());
      assertThat(text(cell + "|")).as(cell).contains(entry.signature());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "sequence(23, 41, | => sequence(long... targets)",
        "n| => int n",
        "|p => Targets, and what to minimise",
        "var s| = p.solve() => Solution s",
        "String n| = \"a\"; => String n",
        "Engine.SEA|RCH => Exact search",
        "import org.addseq.Sol|ution; => A verified addition sequence",
        "Math.ma|x(1, 2) => long Math.max(long",
        "new ArrayList<String>(| => ArrayList<E>(int",
        "int twice|(int k) { return 2 * k; } => int twice(int k)",
        "import java.time.*; LocalDate.o|f( => LocalDate.of(int"
      })
  void aNameShowsWhatItIs(String cell, String expected) {
    assertThat(text(cell)).contains(expected);
  }

  @Test
  void aUsersTypeDoesNotGetOurJavadoc() throws IOException {
    String own = "class Problem { int solve() { return 1; } }";
    assertThat(text(own + " new Problem().sol|ve()")).isEqualTo("int Problem.solve()");
    try (ExampleShell other = new ExampleShell()) {
      other.run(own);
      assertThat(new Inspector(other.shell()).inspect("new Problem().solve()", 16))
          .map(Output::text)
          .contains("int Problem.solve()");
    }
  }

  @Test
  void typeArgumentsAreEscaped() {
    assertThat(inspect("List.of(1).stream().ma|p(").orElseThrow().data().get("text/html"))
        .contains("Stream&lt;R&gt;")
        .doesNotContain("<R>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|",
        "1 + |",
        "nosuch|",
        "p.nosuch(|",
        "if (|",
        "// p.solve|",
        "\"p|",
        "))|",
        "var a = a; a|"
      })
  void whatHasNoMeaningGetsNothing(String cell) {
    assertThat(inspect(cell)).isEmpty();
  }

  private static String text(String cell) {
    return inspect(cell).map(Output::text).orElse("");
  }

  private static Optional<Output> inspect(String cell) {
    return new Inspector(examples.shell()).inspect(cell.replace("|", ""), cell.indexOf('|'));
  }
}
