package org.addseq.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where things are on Linux, macOS and Windows. */
record Platform(String osName, Map<String, String> environment, Optional<Wheel> wheel) {
  Platform(String osName, Map<String, String> environment) {
    this(osName, environment, Optional.empty());
  }

  static Platform current() {
    return new Platform(System.getProperty("os.name"), System.getenv(), Wheel.current());
  }

  /** Returns the user's Jupyter data folder, by the rules of jupyter_core.paths. */
  Path jupyterData() {
    return path("JUPYTER_DATA_DIR").orElseGet(this::defaultJupyterData);
  }

  /** Returns the folder for what addseq can make again: the Python environment and lab's kernel. */
  Path cache() {
    return path("ADDSEQ_CACHE").orElseGet(() -> userCache().resolve("addseq"));
  }

  /** Returns the commands that may start Python, the likeliest first. */
  List<String> pythons() {
    return variable("ADDSEQ_PYTHON")
        .or(() -> wheel.map(installed -> installed.python().toString()))
        .map(List::of)
        .orElse(isWindows() ? List.of("python", "py") : List.of("python3", "python"));
  }

  Path pythonIn(Path venv) {
    return isWindows() ? venv.resolve("Scripts/python.exe") : venv.resolve("bin/python");
  }

  Path java() {
    return Path.of(System.getProperty("java.home"), "bin", isWindows() ? "java.exe" : "java");
  }

  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
  }

  private Path defaultJupyterData() {
    if (isMac()) {
      return inHome("Library/Jupyter");
    }
    if (isWindows()) {
      return path("APPDATA").map(data -> data.resolve("jupyter")).orElse(inHome(".jupyter/data"));
    }
    return path("XDG_DATA_HOME").orElse(inHome(".local/share")).resolve("jupyter");
  }

  private Path userCache() {
    if (isMac()) {
      return inHome("Library/Caches");
    }
    return isWindows()
        ? path("LOCALAPPDATA").orElse(inHome("AppData/Local"))
        : path("XDG_CACHE_HOME").orElse(inHome(".cache"));
  }

  private Path inHome(String folder) {
    return home().resolve(folder);
  }

  // Jupyter follows these variables, and Java's user.home does not.
  private Path home() {
    return path(isWindows() ? "USERPROFILE" : "HOME")
        .orElse(Path.of(System.getProperty("user.home")));
  }

  private Optional<Path> path(String name) {
    return variable(name).map(value -> Path.of(value).toAbsolutePath());
  }

  boolean isWindows() {
    return osName.startsWith("Windows");
  }

  boolean isLinux() {
    return osName.startsWith("Linux");
  }

  private boolean isMac() {
    return osName.startsWith("Mac");
  }
}
