package org.addseq;

import static org.addseq.testing.Workbench.jdk;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.addseq.testing.Workbench;

/**
 * Builds many generated files, as they are, into one program with warnings as errors, and runs it.
 * File i is the package, module or function {@code case}i.
 *
 * @param prelude declarations that the calls share
 * @param call for each file, statements that print its results
 */
record Harness(List<String> files, String prelude, IntFunction<String> call) {
  List<String> run(Language language, Workbench bench) throws IOException, InterruptedException {
    return switch (language) {
      case JAVA -> java(bench);
      case C -> c(bench);
      case PYTHON -> python(bench);
      case GO -> go(bench);
      case RUST -> rust(bench);
      case VERILOG -> verilog(bench);
    };
  }

  private List<String> java(Workbench bench) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(jdk("javac"), "-J-XX:TieredStopAtLevel=1", "-Xlint:all", "-Werror"));
    for (int i = 0; i < files.size(); i++) {
      String caller = "public class Run { %s public static void run() { %s } }";
      command.add(
          bench.write(
              "case" + i + "/Run.java",
              "package case"
                  + i
                  + ";\n"
                  + files.get(i)
                  + caller.formatted(prelude, call.apply(i))));
    }
    String calls = each(i -> "case" + i + ".Run.run();");
    command.add(
        bench.write(
            "Main.java", "class Main { public static void main(String[] a) {" + calls + "} }"));
    bench.run(command.toArray(String[]::new));
    return bench.run(jdk("java"), "-cp", ".", "Main");
  }

  private List<String> c(Workbench bench) throws IOException, InterruptedException {
    writeFiles(bench, ".c");
    String include =
        """
        #define power case%1$s
        #define powers case%1$s
        #define polynomial case%1$s
        #include "case%1$s.c"
        #undef power
        #undef powers
        #undef polynomial
        """;
    bench.write(
        "main.c",
        "#include <stdio.h>\n%s\n%s\nint main(void) {\n%s}\n"
            .formatted(prelude, each(include::formatted), each(i -> "{" + call.apply(i) + "}")));
    bench.run(
        "gcc -std=c99 -pedantic -Wall -Wextra -Werror -ffp-contract=off main.c -o main".split(" "));
    bench.run("gcc", "-Wall", "-Werror", "-c", "case0.c");
    return bench.runBuilt("main");
  }

  private List<String> python(Workbench bench) throws IOException, InterruptedException {
    writeFiles(bench, ".py");
    bench.write("main.py", prelude + "\n" + each(i -> "import case" + i + "\n" + call.apply(i)));
    return bench.run("python3", "-W", "error", "main.py");
  }

  private List<String> rust(Workbench bench) throws IOException, InterruptedException {
    writeFiles(bench, ".rs");
    bench.write(
        "main.rs",
        "#![allow(clippy::all)]\n%s%sfn main() {%s}"
            .formatted(each(i -> "#[deny(clippy::all)] mod case" + i + ";"), prelude, each(call)));
    // This is rustc with Clippy's lints.
    bench.run("clippy-driver", "-D", "warnings", "main.rs");
    return bench.runBuilt("main");
  }

  private List<String> go(Workbench bench) throws IOException, InterruptedException {
    for (int i = 0; i < files.size(); i++) {
      bench.write("cases/case" + i + "/powers.go", files.get(i));
    }
    bench.write("go.mod", "module harness\n\ngo 1.18\n");
    bench.write(
        "main.go",
        "package main\nimport \"fmt\"\n%s%s\nfunc main() {\n%s}\n"
            .formatted(
                each("import case%1$s \"harness/cases/case%1$s\""::formatted),
                prelude,
                each(call)));
    assertThat(bench.run("gofmt", "-s", "-d", "cases")).isEmpty();
    // Without the folder's name in them, unchanged packages come from Go's cache.
    bench.run("go", "vet", "-trimpath", "./cases/...");
    bench.run("go", "build", "-trimpath", "-o", "main");
    return bench.runBuilt("main");
  }

  /** Modules share one name space, so each file gets a simulation of its own. */
  private List<String> verilog(Workbench bench) throws IOException, InterruptedException {
    writeFiles(bench, ".v");
    List<String> output = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      bench.write("main.v", "module main;\n" + prelude + call.apply(i) + "\nendmodule\n");
      output.addAll(bench.run("iverilog", "-g2005", "-Wall", "main.v", "case" + i + ".v"));
      output.addAll(bench.run("vvp", "a.out"));
    }
    return output;
  }

  private void writeFiles(Workbench bench, String extension) throws IOException {
    for (int i = 0; i < files.size(); i++) {
      bench.write("case" + i + extension, files.get(i));
    }
  }

  private String each(IntFunction<String> line) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < files.size(); i++) {
      lines.append(line.apply(i)).append('\n');
    }
    return lines.toString();
  }
}
