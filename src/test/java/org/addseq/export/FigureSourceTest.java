package org.addseq.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Outcome;
import org.addseq.io.input.TargetText;
import org.addseq.testing.OptionOutcomes;
import org.addseq.testing.PlainOutcomes;
import org.addseq.testing.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureSourceTest {
  private static final Outcome SMALL = PlainOutcomes.binary(Goal.of(1, 3, 7));
  private static final Outcome LARGE = PlainOutcomes.binary(TargetText.read("2^200 + 2^100 + 1"));

  @TempDir Path folder;

  @Test
  void latexHasOneEquationForEachStep() {
    assertThat(new FigureSource(SMALL).latex())
        .endsWith(
            """
            \\begin{align*}
              \\boxed{x^{1}} &= x \\\\
              x^{2} &= x \\cdot x \\\\
              \\boxed{x^{3}} &= x^{2} \\cdot x \\\\
              x^{6} &= (x^{3})^{2} \\\\
              \\boxed{x^{7}} &= x^{6} \\cdot x
            \\end{align*}
            \\endgroup
            """);
  }

  @Test
  void latexFoldsRunsAndNamesLongExponents() {
    assertThat(new FigureSource(LARGE).latex())
        .contains("t_{2} &= x^{2^{100}} \\cdot x", "t_{3} &= t_{2}^{2^{100}}")
        .contains("\\boxed{t_{4}} &= t_{3} \\cdot x");
    assertThat(new FigureSource(PlainOutcomes.binary(Goal.of((1 << 20) - 1))).latex())
        .contains("\\boxed{x^{2^{20} - 1}} &= x^{2^{20} - 2} \\cdot x");
  }

  @Test
  void graphvizFindsEveryOperatorAndWire() throws Exception {
    assertThat(layout(SMALL))
        .containsExactly(
            "node n0",
            "node n1",
            "node n2",
            "node n3",
            "node n4",
            "edge n0 n1",
            "edge n0 n2",
            "edge n0 n4",
            "edge n1 n2",
            "edge n2 n3",
            "edge n3 n4");
    assertThat(layout(LARGE)).hasSize(5 + 6);
    assertThat(new FigureSource(LARGE).dot()).contains("100 squarings");
  }

  @Test
  void latexShowsWhatIsGivenWhatDividesAndWhatStandsForATarget() {
    assertThat(new FigureSource(OptionOutcomes.MIXED).latex())
        .endsWith(
            """
            \\begin{align*}
              x^{3} &\\quad \\text{given} \\\\
              x^{7} &\\quad \\text{given at depth 2} \\\\
              x^{6} &= (x^{3})^{2} \\\\
              \\boxed{x^{9}} &= x^{6} \\cdot x^{3} \\\\
              x^{10} &= x^{7} \\cdot x^{3} \\\\
              x^{20} &= (x^{10})^{2} \\\\
              \\boxed{x^{17}} &= x^{20} / x^{3} \\quad \\text{for } x^{47}
            \\end{align*}
            \\endgroup
            """);
  }

  @Test
  void graphvizDrawsTheUsedGivenPowersAndTellsADivisorApart() throws Exception {
    assertThat(layout(OptionOutcomes.MIXED)).hasSize(8 + 8).doesNotContain("node n2");
    assertThat(new FigureSource(OptionOutcomes.MIXED).dot())
        .contains("n7 -> n8;", "n1 -> n8 [style=dashed];", "given at depth 2")
        .contains("x<sup>17</sup><br/>for x<sup>47</sup>>, shape=hexagon");
  }

  private List<String> layout(Outcome outcome) throws Exception {
    Workbench bench = new Workbench(folder);
    return bench
        .run("dot", "-Tplain", bench.write("graph.dot", new FigureSource(outcome).dot()))
        .stream()
        .filter(line -> line.startsWith("node") || line.startsWith("edge"))
        .map(line -> line.replaceFirst(" \\d.*", ""))
        .toList();
  }
}
