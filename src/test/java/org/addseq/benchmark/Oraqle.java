package org.addseq.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** oraqle's {@code gen_pareto_front}, from a Python environment that is made under target/. */
final class Oraqle {
  static final int CAP_SECONDS = 180;

  private static final Path HOME = Path.of("target", "oraqle").toAbsolutePath();
  private static final Path SCRIPT = Path.of("src/test/python/oraqle_front.py").toAbsolutePath();

  record Point(int depth, int multipliers, int squarers) {}

  /** The seconds are processor time, without starting Python. */
  record Front(List<Point> points, double seconds) {}

  private Oraqle() {}

  /** oraqle does not declare the packages that it imports. */
  static Oraqle installed() throws IOException, InterruptedException {
    Build.run("python3", "-m", "venv", HOME.toString());
    String pip = HOME.resolve("bin/pip").toString();
    Build.run(pip, "install", "-q", "oraqle==0.1.5", "python-sat==1.9.dev24", "sympy==1.14.0");
    return new Oraqle();
  }

  /** Returns nothing if the cap ends it. An order of 0 stands for none. */
  Optional<Front> front(int target, int order, double squarer)
      throws IOException, InterruptedException {
    // oraqle keeps its answers in the working directory, so each problem gets a new one.
    Path directory = Files.createTempDirectory(HOME, "run");
    Path output = directory.resolve("front.txt");
    String python = HOME.resolve("bin/python").toString();
    Process process =
        new ProcessBuilder(python, SCRIPT.toString(), "" + target, "" + order, "" + squarer)
            .directory(directory.toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        if (process
            .info()
            .totalCpuDuration()
            .filter(t -> t.toSeconds() >= CAP_SECONDS)
            .isPresent()) {
          return Optional.empty();
        }
      }
    } finally {
      process.destroyForcibly();
    }
    if (process.exitValue() != 0) {
      throw new IOException("oraqle failed on " + target);
    }
    List<String> lines = Files.readAllLines(output);
    List<Point> points = lines.stream().skip(1).map(Oraqle::point).toList();
    return Optional.of(new Front(points, Double.parseDouble(lines.get(0))));
  }

  private static Point point(String line) {
    String[] parts = line.split(" ", -1);
    return new Point(
        Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
  }
}
