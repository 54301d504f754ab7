package org.addseq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.addseq.AddSeq.help;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.addseq.view.Displays;
import org.addseq.view.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
  @Test
  void theOverviewIsOneShortPageInBothForms() {
    assertThat(help().toString().lines())
        .hasSizeLessThan(60)
        .allMatch(line -> line.length() <= 110);
    assertThat(html(help())).contains("p.maxDepth(8)", "sequence(&quot;2^16");
    assertThat(help(" ")).hasToString(help().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maxDepth",
        "maxDepth()",
        "MAXDEPTH",
        " ?maxdepth; ",
        "maxDepth(8",
        "sequence(1.5).maxDepth(f(8))",
        "Solution.maxDepth"
      })
  void aMemberIsFoundHoweverItIsWritten(String topic) {
    assertThat(help(topic).toString())
        .contains(
            "Problem Problem.maxDepth(int depth)",
            "Polynomial Polynomial.maxDepth(int depth)",
            "in a row",
            "sequence(23, 41, 67).maxDepth(8)");
  }

  @Test
  void anOwnerNarrowsTheSearch() {
    assertThat(help("problem#maxDepth").toString())
        .contains("Problem.maxDepth")
        .doesNotContain("Polynomial");
  }

  @Test
  void everyOverloadIsShownWithItsParameters() {
    assertThat(help("sequence").toString())
        .startsWith("Problem sequence(long... targets)")
        .contains("sequence(Collection<? extends Number> targets)", "column: its heading")
        .doesNotContain("{@");
    assertThat(html(help("sequence"))).contains("Collection&lt;? extends Number&gt;");
  }

  @Test
  void caseTellsATypeFromAMethod() {
    assertThat(help("Bounds").toString()).startsWith("class Bounds").contains("lower()");
    assertThat(help("bounds").toString()).startsWith("Bounds Problem.bounds()");
    assertThat(help("org.addseq.Engine").toString()).contains("PAPER_WITHOUT_CUTS");
  }

  @ParameterizedTest
  @CsvSource({
    "maxDepht,maxDepth",
    "max_depth,maxDepth",
    "minimiseCost,minimizeCost",
    "latex,toLatex",
    "trade-off,tradeoff",
    "seqence,sequence"
  })
  void anUnknownTopicGetsTheNearestNames(String topic, String meant) {
    assertThat(help(topic).toString())
        .contains("nothing named " + topic, "help(\"" + meant + "\")");
  }

  @Test
  void anyTextIsSafeAsATopic() {
    assertThat(html(help("<script>"))).contains("&lt;script&gt;").doesNotContain("<script>");
    assertThat(help("x".repeat(1_000_000)).toString()).hasSizeLessThan(400).contains("help()");
    assertThatIllegalArgumentException().isThrownBy(() -> help(null)).withMessageContaining("null");
  }

  @Test
  void withoutACompilerTheOverviewWorksAndATopicGetsOneSentence() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process program =
        new ProcessBuilder(
                java,
                "--limit-modules",
                "java.desktop",
                "-cp",
                System.getProperty("java.class.path"),
                PrintsHelp.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(program.getInputStream().readAllBytes(), UTF_8))
        .contains("p.maxDepth(8)", "needs a JDK")
        .doesNotContain("Exception");
  }

  static final class PrintsHelp {
    private PrintsHelp() {}

    public static void main(String[] args) {
      System.out.println(help() + "\n" + help("maxDepth"));
    }
  }

  private static String html(Help help) {
    List<Output> shown = new ArrayList<>();
    Displays.show(help, shown::add);
    assertThat(shown).singleElement().extracting(Output::text).isEqualTo(help.toString());
    return shown.get(0).data().get("text/html");
  }
}
