package org.addseq.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.addseq.AddSeq;
import org.addseq.it.Kernel.Cell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both wheels, as pip installs them where there is no Java. */
@DisabledOnOs(OS.WINDOWS)
class WheelIT {
  private static final String INFO =
      "addseq-" + System.getProperty("addseq.version") + ".dist-info";
  private static final String WHAT_TO_INSTALL = "install a JDK, 17 or newer";
  private static final String HEAP_MEGABYTES = "Runtime.getRuntime().maxMemory() >> 20";

  private static Venv bundled;
  private static Venv pure;

  @TempDir Path folder;

  @BeforeAll
  static void buildAndInstall() throws IOException {
    // Only the profile's last step, since other tests are using the jar.
    Program.succeeds(Workspace.maven("-Pwheel", "exec:exec@wheels"));
    bundled = Venv.create("platform wheel");
    bundled.pip("install", "--no-deps", Venv.platformWheel());
    bundled.borrowJupyter();
    pure = Venv.create("pure wheel");
    pure.pip("install", "--no-deps", Venv.pureWheel());
    pure.borrowJupyter();
  }

  @Test
  void kernelNeedsNoJavaAndNoFurtherStep() throws IOException {
    Files.writeString(folder.resolve("json.py"), "raise SystemExit('A file of the student')");

    try (Kernel kernel = bundled.kernel(folder, Map.of())) {
      Cell opening = kernel.run(Workspace.OPENING_LINE);
      assertThat(opening.kinds()).doesNotContain("stream", "error");
      assertThat(opening.data("text/html").get(0)).contains("<table", "proven optimal");
      assertThat(opening.data("image/png")).hasSize(2);

      assertThat(kernel.run("ProcessHandle.current().pid()").text())
          .as("Jupyter's child is the JVM itself, so a kill or an orphan is as with the jar")
          .isEqualTo(String.valueOf(kernel.pid()));
      assertThat(kernel.runAndStop(Workspace.ENDLESS).error()).hasSize(1);
      assertThat(Integer.valueOf(kernel.run(HEAP_MEGABYTES).text())).isBetween(480, 512);
      assertRuntimeServesEveryFeature(kernel);
      assertThat(kernel.log()).isEmpty();
    }
  }

  private void assertRuntimeServesEveryFeature(Kernel kernel) throws IOException {
    assertThat(kernel.run("System.getProperty(\"java.vm.info\")").text()).contains("sharing");
    for (String ending : List.of("svg", "png", "pdf")) {
      kernel.run("sequence(7, 11).tradeoff().save(\"figure." + ending + "\")");
      assertThat(folder.resolve("figure." + ending)).isNotEmptyFile();
    }
    String tls = "javax.net.ssl.SSLContext.getDefault().getDefaultSSLParameters()";
    assertThat(kernel.run("List.of(" + tls + ".getCipherSuites())").text()).contains("ECDHE");
    // Without the agent, declaring a again would reset b.
    kernel.runAll("int a = 1;", "int b = a + 41;", "int a = 2;", "import java.util.function.*;");
    assertThat(kernel.run("b").text()).isEqualTo("42");
  }

  @Test
  void commandPassesOnItsNameExitCodesAndCtrlC() throws IOException {
    assertThat(Program.endsWith(2, bundled.addseq())).contains("Usage: addseq [");
    assertThat(Program.succeeds(bundled.addseq("solve", "--help"))).contains("Usage: addseq solve");

    ProcessBuilder solve =
        bundled.addseq("solve", "3^60", "--time-limit", "5m", "--format", "json");
    // The command asks sh whether it is on a terminal.
    solve.environment().put("PATH", "/bin");
    solve.command().addAll(0, List.of(pure.python().toString(), "src/test/python/on_terminal.py"));
    Path saved = Files.writeString(folder.resolve("best.json"), Program.endsWith(130, solve));
    assertThat(AddSeq.load(saved).length()).isBetween(96, 130);
  }

  @Test
  void bothCheckersRunFromTheWheel() throws IOException {
    String file = folder.resolve("23.cert").toString();
    Program.succeeds(bundled.addseq("solve", "23", "--output", file));
    ProcessBuilder python =
        new ProcessBuilder(pure.python().toString(), "-m", "addseq.checker", file);

    assertThat(Program.succeeds(bundled.addseq("verify", file))).contains("Proven optimal");
    assertThat(Program.succeeds(python)).contains("Proven optimal");
    Files.writeString(Path.of(file), Files.readString(Path.of(file)).replaceAll("lemma.*", ""));
    assertThat(Program.endsWith(1, python)).contains("Rejected");
  }

  @Test
  void aLocaleThatIsNotGeneratedHidesNoFile() throws IOException {
    // The shell spells the names, which the tests' own Java may be unable to.
    String script =
        """
        set -e; home=$(printf 'jos\\303\\251'); work=$(printf '\\303\\234bung')
        mkdir "$home" "$work"; echo 15 >"$work/t.csv"; cp -al "$1" "$home/venv"
        unset LC_ALL LC_CTYPE; export LANG=xx_XX.UTF-8
        "$home/venv/bin/python" -m addseq solve --file "$work/t.csv"
        """;
    Path near = Workspace.emptyFolder("no locale");
    ProcessBuilder shell = Workspace.command("/bin/sh", "-c", script, "sh", bundled.prefix());
    try {
      assertThat(Program.succeeds(shell.directory(near.toFile()))).startsWith("5 steps");
    } finally {
      Program.succeeds(Workspace.command("rm", "-r", near));
    }
  }

  @Test
  void runUsesTheEnvironmentsJupyter() throws IOException {
    Path notebook = Notebooks.write(folder, HEAP_MEGABYTES + " < 200");

    assertThat(Program.succeeds(bundled.addseq("run", notebook, "--update", "--heap", "200m")))
        .doesNotContain("First use");

    assertThat(Kernel.JSON.readTree(notebook.toFile()).findValue("text/plain"))
        .hasToString("[\"true\"]");
    assertThat(bundled.prefix().resolve("cache")).doesNotExist();
  }

  @Test
  void papermillSetsParametersOfThisKernelOnly() throws IOException {
    Path notebook =
        Notebooks.write(
            folder,
            "long n = 15; String targets = \"15\"; var on = false; var title = \"\";\n//parameters",
            "n * 1_000_000_000 + \" \" + targets.length() + on + title");
    Path result = folder.resolve("result.ipynb");
    String text = "\"; \\u0022\n%jars x";

    Program.succeeds(
        papermill(
            notebook, result, "-p", "n", 23, "-p", "targets", 127, "-p", "on", "True", "-r",
            "title", text));

    assertThat(ParametersIT.lastValue(result)).isEqualTo("23000000000 3true" + text);
    assertThat(Program.endsWith(1, papermill(notebook, result, "-p", "m", 1)))
        .contains("it declares n, targets, on, title.")
        .doesNotContain("Traceback");
    assertThat(Program.endsWith(1, papermill(notebook, result, "-p", "n", 1, "-k", "java")))
        .contains("No parameter translator");
    assertThat(Program.endsWith(1, papermill(Notebooks.write(folder, "1"), result, "-p", "n", 1)))
        .contains("no code cell tagged");
  }

  /** The sharing tools are only lent to this one command. */
  private static ProcessBuilder papermill(Object... arguments) throws IOException {
    ProcessBuilder command = bundled.addseq(arguments);
    command.command().set(0, bundled.python().toString());
    command.command().addAll(1, List.of("-m", "papermill", "--language", "java"));
    command
        .environment()
        .put("PYTHONPATH", Venv.packagesOf(SharingTools.venv().python()).toString());
    return command;
  }

  @Test
  void pipBringsWidgetsAndRemovesAllEvenAfterTheHeapIsSet() throws IOException {
    Venv venv = Venv.create("uninstalled wheel");
    List<Path> before = filesIn(venv);
    venv.pip("install", Venv.platformWheel());
    Path data = venv.prefix().resolve("share/jupyter");
    assertThat(data.resolve("labextensions/@jupyter-widgets")).isNotEmptyDirectory();

    assertThat(Program.endsWith(1, venv.addseq("install", "--heap", "lots")).lines())
        .singleElement()
        .asString()
        .contains("try --heap 512m");
    assertThat(Program.succeeds(venv.addseq("install"))).contains("has no Jupyter");
    Path forUser = venv.userData().resolve("kernels/addseq");
    assertThat(forUser.resolve("kernel.json")).content().contains(venv.python().toString());
    Program.succeeds(venv.addseq("uninstall"));
    assertThat(List.of(data.resolve("kernels/addseq"), forUser)).noneMatch(Files::exists);
    Path borrowed = venv.borrowJupyter();
    Program.succeeds(venv.addseq("install", "--heap", "256m"));
    assertThat(forUser).doesNotExist();
    try (Kernel kernel = venv.kernel(folder, Map.of())) {
      assertThat(Integer.valueOf(kernel.run(HEAP_MEGABYTES).text())).isBetween(240, 256);
    }
    Files.delete(borrowed);

    venv.pip("uninstall", "--yes", "addseq", "jupyterlab-widgets", "latex2mathml");
    assertThat(filesIn(venv)).isEqualTo(before);
    assertThat(data.resolve("kernels/addseq")).doesNotExist();
  }

  @Test
  void withNoJavaEveryCellSaysWhatToInstall() throws IOException {
    try (Kernel kernel = pure.kernel(folder, Map.of())) {
      for (String code : List.of(Workspace.OPENING_LINE, "1 + 1")) {
        assertThat(kernel.run(code).error())
            .singleElement()
            .asString()
            .contains("found no Java", WHAT_TO_INSTALL);
      }
      assertThat(kernel.complete("seq")).isEmpty();
      assertThat(kernel.send("kernel_info_request", Map.of()).findValue("file_extension").asText())
          .isEqualTo(".java");
      kernel.send("shutdown_request", Map.of("restart", false));
      assertThat(kernel.awaitExit()).isZero();
    }
  }

  @Test
  void pureWheelRunsOnJavaHomeEvenInAnotherPythonsJupyter() throws IOException {
    Map<String, String> variables = Map.of("JAVA_HOME", Workspace.JAVA_HOME.toString(), "PATH", "");

    try (Kernel kernel = new Kernel(pure.prefix(), "addseq", "tcp", variables)) {
      assertThat(kernel.run("sequence(15).solve().length()").text()).isEqualTo("5");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "true,  1.8.0_402, '',                  'is version 8, which is too old'",
    "true,  11.0.22,   java.base jdk.jshell, 'is version 11, which is too old'",
    "true,  21.0.2,    java.base,           is only a JRE",
    "false, 1.8.0_402, '',                  'is version 8, which is too old'",
    "false, 21,        java.base@21,        is only a JRE",
    "false, '',        '',                  does not run"
  })
  void unfitJavaGetsOneSentenceUnlessThePathHasAFitOne(
      boolean hasReleaseFile, String version, String modules, String fault) throws IOException {
    String answers = "case $1 in -version) echo 'java version \"%s\"' >&2;; *) echo '%s'; esac";
    Path java = fakeJava(folder, hasReleaseFile ? "exit 1" : answers.formatted(version, modules));
    if (hasReleaseFile) {
      Files.writeString(
          folder.resolve("release"),
          "JAVA_VERSION=\"%s\"\nMODULES=\"%s\"\n".formatted(version, modules));
    }
    ProcessBuilder solve = pure.addseq("solve", 15);
    solve.environment().put("JAVA_HOME", folder.toString());

    assertThat(Program.endsWith(1, solve).lines())
        .singleElement()
        .asString()
        .contains(java + " " + fault, WHAT_TO_INSTALL);

    solve.environment().put("PATH", fitJava("on the path").getParent().toString());
    assertThat(Program.succeeds(solve).strip()).isEqualTo("on the path");
  }

  @Test
  void javaHomeComesBeforeThePath() throws IOException {
    ProcessBuilder solve = pure.addseq("solve", 15);
    solve.environment().put("JAVA_HOME", fitJava("at home").getParent().getParent().toString());
    solve.environment().put("PATH", fitJava("on the path").getParent().toString());

    assertThat(Program.succeeds(solve).strip()).isEqualTo("at home");
  }

  @Test
  void wheelsAreSmallRecordedAndNameNoPathOfThisMachine() throws IOException {
    for (Path file : List.of(Venv.pureWheel(), Venv.platformWheel())) {
      assertThat(Files.size(file)).isLessThan(100_000_000);
      try (ZipFile wheel = new ZipFile(file.toFile())) {
        List<String> record = new ArrayList<>(List.of(INFO + "/RECORD,,"));
        for (ZipEntry entry : Collections.list(wheel.entries())) {
          byte[] content = wheel.getInputStream(entry).readAllBytes();
          String text = new String(content, ISO_8859_1);
          assertThat(List.of(Workspace.TARGET, Workspace.JAVA_HOME))
              .as(entry.getName())
              .noneMatch(path -> text.contains(path.toString()));
          if (!entry.getName().endsWith("/RECORD")) {
            byte[] hash = Hashing.sha256().hashBytes(content).asBytes();
            String digest = Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
            record.add(entry.getName() + ",sha256=" + digest + "," + content.length);
          }
        }
        assertThat(info(wheel, "RECORD").lines()).containsExactlyInAnyOrderElementsOf(record);
      }
    }
  }

  @Test
  void platformWheelCarriesTheNotices() throws IOException {
    try (ZipFile wheel = new ZipFile(Venv.platformWheel().toFile())) {
      assertThat(info(wheel, "METADATA"))
          .contains("WITH Classpath-exception-2.0", "License-File: jar/THIRD-PARTY.txt");
      assertThat(info(wheel, "licenses/LICENSE")).isEqualTo(Files.readString(Path.of("LICENSE")));
      assertThat(info(wheel, "licenses/java-runtime/LICENSE")).contains("\"CLASSPATH\" EXCEPTION");
      assertThat(info(wheel, "licenses/java-runtime.txt"))
          .contains(System.getProperty("java.version"), "source");
    }
  }

  private Path fitJava(String name) throws IOException {
    Path java = fakeJava(folder.resolve(name), "echo " + name);
    Files.writeString(
        folder.resolve(name).resolve("release"), "JAVA_VERSION=\"17\"\nMODULES=\"jdk.jshell\"\n");
    return java;
  }

  private static Path fakeJava(Path home, String script) throws IOException {
    Files.createDirectories(home.resolve("bin"));
    Path java = Files.writeString(Workspace.java(home), "#!/bin/sh\n" + script + "\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return java;
  }

  private static String info(ZipFile wheel, String name) throws IOException {
    return new String(
        wheel.getInputStream(wheel.getEntry(INFO + "/" + name)).readAllBytes(), UTF_8);
  }

  private static List<Path> filesIn(Venv venv) throws IOException {
    try (Stream<Path> paths = Files.walk(venv.prefix())) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
