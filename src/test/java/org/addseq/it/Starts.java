package org.addseq.it;

import static org.addseq.it.Workspace.JAVA_HOME;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/** Measures how soon the jar and the built wheels start, in turns, for docs/install.md. */
public final class Starts {
  private static final int ROUNDS = 7;
  private static final Object[] SOLVE = {"solve", 23, 41, 67, "--cost", "2,1", "--max-depth", 8};

  private Starts() {}

  /** Prints a Markdown table. */
  public static void main(String[] args) throws Exception {
    Venv bundled = installed("timed platform wheel", Venv.platformWheel());
    Venv pure = installed("timed pure wheel", Venv.pureWheel());
    Map<String, String> jdk = Map.of("JAVA_HOME", JAVA_HOME.toString());
    ProcessBuilder pureSolve = pure.addseq(SOLVE);
    pureSolve.environment().putAll(jdk);

    Map<String, Callable<Double>> rows = new LinkedHashMap<>();
    rows.put("Kernel, installed jar", () -> ready(Kernel.start()));
    rows.put("Kernel, platform wheel", () -> ready(bundled.kernel(bundled.prefix(), Map.of())));
    rows.put("Kernel, pure wheel", () -> ready(pure.kernel(pure.prefix(), jdk)));
    rows.put("`solve`, jar", () -> ended(Workspace.addseq(SOLVE)));
    rows.put("`solve`, platform wheel", () -> ended(bundled.addseq(SOLVE)));
    rows.put("`solve`, pure wheel", () -> ended(pureSolve));
    rows.put(
        "`java -version`", () -> ended(Workspace.command(Workspace.java(JAVA_HOME), "-version")));

    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, Callable<Double>> row : rows.entrySet()) {
        seconds.computeIfAbsent(row.getKey(), name -> new ArrayList<>()).add(row.getValue().call());
      }
    }
    System.out.printf("| seconds | median | worst |%n| --- | --- | --- |%n");
    seconds.forEach(
        (name, times) -> {
          times.sort(null);
          System.out.printf(
              Locale.ROOT,
              "| %s | %.2f | %.2f |%n",
              name,
              times.get(ROUNDS / 2),
              times.get(ROUNDS - 1));
        });
  }

  private static Venv installed(String name, Path wheel) throws IOException {
    Venv venv = Venv.create(name);
    venv.pip("install", "--no-deps", wheel);
    venv.borrowJupyter();
    return venv;
  }

  /** The stand-in for a missing Java would start sooner, so the kernel has to prove itself. */
  private static double ready(Kernel kernel) throws IOException {
    try (kernel) {
      if (!kernel.run("6 * 7").text().equals("42")) {
        throw new IllegalStateException("The kernel does not work: " + kernel.log());
      }
      return kernel.secondsToStart();
    }
  }

  private static double ended(ProcessBuilder command) throws IOException {
    long start = System.nanoTime();
    Program.succeeds(command);
    return (System.nanoTime() - start) / 1e9;
  }
}
