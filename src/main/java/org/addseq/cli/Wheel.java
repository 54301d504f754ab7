package org.addseq.cli;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The Python environment into which pip has installed this jar, as the command addseq describes it.
 *
 * @param hasJupyterLab whether it has all that lab and run need
 * @param jupyterData where pip has put the kernel, if the command needs to know
 * @param isReadByJupyter whether any Jupyter looks there
 */
record Wheel(
    Path python, boolean hasJupyterLab, Optional<Path> jupyterData, boolean isReadByJupyter) {
  static Optional<Wheel> current() {
    boolean hasJupyterLab = Boolean.getBoolean("addseq.wheel.hasJupyterLab");
    boolean isRead = !Boolean.getBoolean("addseq.wheel.isUnread");
    return path("python")
        .map(python -> new Wheel(python, hasJupyterLab, path("jupyterData"), isRead));
  }

  private static Optional<Path> path(String name) {
    return Optional.ofNullable(System.getProperty("addseq.wheel." + name)).map(Path::of);
  }
}
