package org.addseq.it;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.addseq.cli.PrivatePython;

/** What the tests share, all of it under target/, so that the user's Jupyter is never touched. */
final class Workspace {
  static final String OPENING_LINE = "sequence(23,41,67).minimizeCost(2,1).maxDepth(8)";

  /** A problem that stays unproven for far longer than any test waits. */
  static final String ENDLESS =
      "sequence(555013, 765433, 987659, 1000003).timeLimit(Duration.ofMinutes(30))";

  static final Path TARGET = Path.of("target").toAbsolutePath();
  static final Path JAR = TARGET.resolve("addseq-kernel.jar");
  static final Path ROOT = TARGET.resolve("integration tests");

  /** Holds the Python environments, which CI keeps from one checkout to the next. */
  static final Path CACHE =
      ROOT.resolve(System.getenv().getOrDefault("ADDSEQ_TEST_CACHE", "cache"));

  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  /** A line for a .pth file. Each Jupyter tool would spend a second on a grammar that none uses. */
  static final String NO_IRI_GRAMMAR = "import sys; sys.modules['rfc3987_syntax'] = None\n";

  private static Path installation;
  private static Path python;

  private Workspace() {}

  /** Returns a prefix in which the built jar has been installed. */
  static synchronized Path installation() throws IOException {
    if (installation == null) {
      installation = emptyFolder("shared installation");
      Program.succeeds(addseq("install", "--prefix", installation));
    }
    return installation;
  }

  static Path libraryJar(String classifier) {
    return TARGET.resolve("addseq-" + System.getProperty("addseq.version") + classifier + ".jar");
  }

  /** Returns the Python of the jar's private environment, which the first call sets up. */
  static synchronized Path python() throws IOException {
    if (python == null) {
      python = PrivatePython.in(environment());
      Files.writeString(Venv.packagesOf(python).resolve("quick_start.pth"), NO_IRI_GRAMMAR);
    }
    return python;
  }

  static Path emptyFolder(String name) throws IOException {
    Path folder = ROOT.resolve(name);
    delete(folder);
    return Files.createDirectories(folder);
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  static Path java(Path home) {
    return home.resolve("bin").resolve("java");
  }

  /** Returns a command of the built jar. */
  static ProcessBuilder addseq(Object... arguments) {
    Stream<Object> launch = Stream.of(java(JAVA_HOME), "-jar", JAR);
    return command(Stream.concat(launch, Arrays.stream(arguments)).toArray());
  }

  /** Returns a quiet run of the Maven that runs the tests, on their JDK. */
  static ProcessBuilder maven(String... arguments) {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    ProcessBuilder maven =
        command(
            Path.of(System.getProperty("maven.home"), "bin", script), "--batch-mode", "--quiet");
    maven.command().addAll(Arrays.asList(arguments));
    maven.environment().put("JAVA_HOME", JAVA_HOME.toString());
    return maven;
  }

  static ProcessBuilder command(Object... words) {
    ProcessBuilder command =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    command.environment().putAll(environment());
    return command;
  }

  private static Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("ADDSEQ_CACHE", CACHE.toString());
    environment.put("JUPYTER_DATA_DIR", ROOT.resolve("jupyter data").toString());
    environment.put("JUPYTER_CONFIG_DIR", ROOT.resolve("jupyter config").toString());
    return environment;
  }
}
