package org.addseq.export;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.addseq.core.Goal;
import org.addseq.testing.OptionOutcomes;
import org.addseq.testing.PlainOutcomes;
import org.addseq.testing.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatexSlowTest {
  @Test
  void nothingRunsOffThePage(@TempDir Path folder) throws Exception {
    Random random = new Random(3);
    Goal congruent =
        Goal.of(LongStream.range(1, 40).map(k -> 10_000_000_000L * k + 7).toArray())
            .withOrder(BigInteger.TEN);
    String body =
        Stream.concat(
                Stream.of(OptionOutcomes.MIXED, OptionOutcomes.shallowest(congruent)),
                Stream.of(40, 256, 4096)
                    .map(bits -> Goal.of(List.of(new BigInteger(bits, random))))
                    .map(PlainOutcomes::binary))
            .map(outcome -> new FigureSource(outcome).latex())
            .collect(joining("\n"));
    Workbench bench = new Workbench(folder);
    String file =
        bench.write(
            "steps.tex",
            "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n"
                + body
                + "\\end{document}\n");

    assertThat(String.join("\n", bench.run("pdflatex", "-interaction=nonstopmode", file)))
        .doesNotContain("Overfull")
        .containsPattern("\\(\\d{2,} pages");
  }
}
