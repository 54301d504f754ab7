package org.addseq.kernel.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a Jupyter, as "jupyter kernelspec install" has them. */
final class Location {
  @Option(names = "--user", description = "For every Jupyter of this user (the jar's default).")
  boolean user;

  @Option(names = "--sys-prefix", description = "For the active Python or conda environment.")
  boolean sysPrefix;

  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description = "In DIR/share/jupyter/kernels/addseq.")
  @Nullable Path prefix;

  Path jupyterData(Platform platform) {
    if (user) {
      return platform.jupyterData();
    }
    if (prefix == null && !sysPrefix) {
      // Jupyter would take the kernel that pip installed before one in the user's folder.
      return platform.wheel().flatMap(Wheel::jupyterData).orElseGet(platform::jupyterData);
    }
    return (prefix == null ? activePrefix(platform) : prefix).resolve("share").resolve("jupyter");
  }

  private static Path activePrefix(Platform platform) {
    return platform.pythons().stream()
        .flatMap(python -> Children.ask(python, "-c", "import sys; print(sys.prefix)").stream())
        .findFirst()
        .map(Path::of)
        .orElseThrow(
            () ->
                new SetupException(
                    "No Python was found for --sys-prefix: activate the environment that has"
                        + " Jupyter, or name it with --prefix DIR."));
  }
}
