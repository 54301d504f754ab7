package org.addseq.kernel.cli;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The Python environment into which pip has installed this jar, as the command addseq describes it.
 *
 * @param hasJupyterLab whether it has all that lab and run need
 * @param jupyterData where pip has put the kernel, if the command needs to know
 */
record Wheel(Path python, boolean hasJupyterLab, Optional<Path> jupyterData) {
  static Optional<Wheel> current() {
    boolean hasJupyterLab = Boolean.getBoolean("addseq.wheel.hasJupyterLab");
    return path("python").map(python -> new Wheel(python, hasJupyterLab, path("jupyterData")));
  }

  private static Optional<Path> path(String name) {
    return Optional.ofNullable(System.getProperty("addseq.wheel." + name)).map(Path::of);
  }
}
