package org.addseq.cli;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The private Python environment with the pinned Jupyter. It is made on first use. */
final class PythonEnvironment {
  private static final String REQUIREMENTS = "requirements.txt";
  private static final String LEAST_VERSION = "3.10";

  private final Platform platform;
  private final PrintWriter log;
  private final byte[] requirements;
  private final Path folder;
  private final Path finished;

  PythonEnvironment(Platform platform, PrintWriter log) throws IOException {
    this.platform = platform;
    this.log = log;
    this.requirements = Bundle.PYTHON.file(REQUIREMENTS);
    String pins = Hashing.sha256().hashBytes(requirements).toString().substring(0, 8);
    this.folder = platform.cache().resolve("python-" + pins);
    this.finished = folder.resolve("finished");
  }

  /** Returns the environment's Python, after setting it up if need be. */
  Path python() throws IOException {
    if (!isReady()) {
      String system = systemPython();
      Files.createDirectories(platform.cache());
      Path lockFile = platform.cache().resolve("setup.lock");
      try (FileChannel lock =
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (lock.tryLock() == null) {
          log.println("Waiting for another addseq, which is setting up Python.");
          lock.lock();
        }
        if (!isReady()) {
          create(system);
        }
      }
    }
    return platform.pythonIn(folder);
  }

  /** The mark is written last, and an upgrade of the system's Python may break what it marks. */
  private boolean isReady() {
    String finds = "import importlib.util as u; assert u.find_spec('jupyterlab')";
    return Files.exists(finished)
        && Children.ask(platform.pythonIn(folder).toString(), "-I", "-c", finds).isPresent();
  }

  private void create(String system) throws IOException {
    log.println("First use: making a private Python environment in " + folder);
    Disk.delete(folder);
    step(
        List.of(system, "-m", "venv", folder.toString()),
        "Python could not make an environment in " + folder + ": see its message above.");
    log.println("Installing JupyterLab into it. This takes about a minute, once.");
    Path pins = Files.write(folder.resolve(REQUIREMENTS), requirements);
    String python = platform.pythonIn(folder).toString();
    step(
        List.of(python, "-m", "pip", "install", "-q", "--disable-pip-version-check", "-r" + pins),
        "JupyterLab could not be installed: check the network, then run this command again.");
    Files.createFile(finished);
  }

  private String systemPython() {
    String isRecent =
        "import sys; assert sys.version_info >= (" + LEAST_VERSION.replace('.', ',') + ")";
    String python =
        platform.pythons().stream()
            .filter(command -> Children.ask(command, "-c", isRecent).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new SetupException(
                        "Python "
                            + LEAST_VERSION
                            + " or newer was not found: install it (from python.org, or with"
                            + " \"sudo apt install python3 python3-venv\"), or set ADDSEQ_PYTHON"
                            + " to its path."));
    if (Children.ask(python, "-c", "import venv, ensurepip").isEmpty()) {
      throw new SetupException(
          "Python lacks its venv module: install it (on Debian and Ubuntu, with"
              + " \"sudo apt install python3-venv\").");
    }
    return python;
  }

  private static void step(List<String> command, String failure) throws IOException {
    ProcessBuilder program = new ProcessBuilder(command).inheritIO();
    isolate(program);
    if (Children.run(program) != 0) {
      throw new SetupException(failure);
    }
  }

  /** Keeps the user's own Python packages from standing in for the pinned ones. */
  static void isolate(ProcessBuilder program) {
    program.environment().keySet().removeAll(List.of("PYTHONPATH", "PYTHONHOME", "PIP_USER"));
  }
}
