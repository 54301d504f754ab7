package org.addseq.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.addseq.Problem;
import org.addseq.engine.run.Workers;
import org.addseq.testing.ExternalSolver.Result;

/** OR-Tools CP-SAT on the paper's model, from a Python environment that is made under target/. */
final class CpSat {
  private static final Path HOME = Path.of("target", "ortools").toAbsolutePath();
  private static final Path SCRIPT = Path.of("src/test/python/cp_sat.py").toAbsolutePath();

  private CpSat() {}

  static CpSat installed() throws IOException, InterruptedException {
    Build.run("python3", "-m", "venv", HOME.toString());
    Build.run(HOME.resolve("bin/pip").toString(), "install", "-q", "ortools==9.15.6755");
    return new CpSat();
  }

  /** It gets as many threads as addseq. The times leave out starting Python and reading a model. */
  List<Result> solve(List<Problem> problems, Duration cap)
      throws IOException, InterruptedException {
    String python = HOME.resolve("bin/python").toString();
    List<String> command =
        new ArrayList<>(
            List.of(python, SCRIPT.toString(), "" + cap.toSeconds(), "" + Workers.limit()));
    for (int i = 0; i < problems.size(); i++) {
      Path model = HOME.resolve(i + ".mps");
      command.add(Files.writeString(model, problems.get(i).model().toMps()).toString());
    }
    Path output = HOME.resolve("results.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      if (process.waitFor() != 0) {
        throw new IOException("CP-SAT failed");
      }
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output).stream().map(CpSat::result).toList();
  }

  private static Result result(String line) {
    String[] parts = line.split(" ", -1);
    Duration time = Duration.ofNanos(Math.round(1e9 * Double.parseDouble(parts[0])));
    boolean proven = parts.length > 1;
    return new Result(time, proven, proven ? Double.parseDouble(parts[1]) : Double.NaN);
  }
}
