package org.addseq.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Version;

/** One use of Jupyter, the wheel's or else the private one, through src/main/python. */
final class Jupyter implements AutoCloseable {
  private final boolean isPrivate;
  private final Path python;
  private final Path scratch;

  Jupyter(Platform platform, PrintWriter log) throws IOException {
    Optional<Path> own = platform.wheel().filter(Wheel::hasJupyterLab).map(Wheel::python);
    isPrivate = own.isEmpty();
    python = isPrivate ? new PythonEnvironment(platform, log).python() : own.get();
    scratch = Files.createTempDirectory("addseq");
    Bundle.PYTHON.copyMissingTo(scratch);
  }

  /** Returns a folder that lasts as long as this use. */
  Path scratch() {
    return scratch;
  }

  /** Runs a script that finds its kernel in the given data folder, and returns its exit code. */
  int run(String script, List<String> arguments, Path jupyterData) throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of(python.toString(), "-u", scratch.resolve(script).toString()));
    command.addAll(arguments);
    ProcessBuilder program = new ProcessBuilder(command).inheritIO();
    if (isPrivate) {
      PythonEnvironment.isolate(program);
    }
    program.environment().put("ADDSEQ_VERSION", Version.current());
    putFirst(program, "JUPYTER_PATH", jupyterData);
    putFirst(program, "JUPYTER_CONFIG_PATH", scratch);
    return Children.run(program, this::close);
  }

  @Override
  public synchronized void close() {
    try {
      Disk.delete(scratch);
    } catch (IOException e) {
      // The system clears its temporary folder in time.
    }
  }

  private static void putFirst(ProcessBuilder program, String variable, Path folder) {
    program
        .environment()
        .merge(variable, folder.toString(), (rest, first) -> first + File.pathSeparator + rest);
  }
}
