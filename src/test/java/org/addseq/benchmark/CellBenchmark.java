package org.addseq.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.addseq.kernel.shell.CellText;
import org.addseq.kernel.shell.Shell;
import org.addseq.kernel.slip.SlipFinder;

/** Times cells with the kernel's checks and guards, beside a bare JShell. */
public final class CellBenchmark {
  private static final int ROUNDS = 21;
  private static final List<String> CELLS =
      List.of(
          "sequence(23, 41, 67).minimizeCost(2, 1).maxDepth(8)",
          "var problem = sequence(23, 41, 67).minimizeCost(1, 0.5);",
          "sequence(2^255 - 19).minimizeCost(1, 1/2)",
          "int n = 5; long sum = 0; for (int i = 0; i < n; i++) { sum += (1 << i) / n; } sum",
          "int ones(long n) { return n == 0 ? 0 : (int) (n & 1) + ones(n / 2); }");

  private CellBenchmark() {}

  /** Prints a Markdown table of medians. Each cell is run again and again, as when it is edited. */
  public static void main(String[] args) throws IOException {
    String imports = Files.readString(Path.of("kernel-spec/startup.jshell"));
    Shell ours = new Shell(List.of());
    SlipFinder slips = new SlipFinder(ours);
    ours.evaluate(new CellText(imports, 0), warning -> {});
    System.out.println(
        "| cell | bare JShell, ms | addseq, ms | ratio |\n| --- | ---: | ---: | ---: |");
    try (JShell bare = JShell.builder().executionEngine("local").build()) {
      evaluate(bare, imports);
      for (String cell : CELLS) {
        long[] peer = new long[ROUNDS];
        long[] checked = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          peer[round] = nanos(() -> evaluate(bare, cell));
          checked[round] =
              nanos(
                  () -> {
                    slips.read(cell).forEach(remark -> remark.warning());
                    ours.evaluate(new CellText(cell, 1), warning -> {});
                  });
        }
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %.0f | %.0f | %.2f |%n",
            cell,
            median(peer) / 1e6,
            median(checked) / 1e6,
            median(checked) / median(peer));
      }
    }
  }

  private static void evaluate(JShell shell, String cell) {
    CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(cell);
    while (next.completeness().isComplete()) {
      shell.eval(next.source());
      next = shell.sourceCodeAnalysis().analyzeCompletion(next.remaining());
    }
  }

  private static long nanos(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return System.nanoTime() - start;
  }

  private static double median(long[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
