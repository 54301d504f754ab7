package org.addseq.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

  /** A wheel's own Jupyter would take the kernel that pip installed before the user's. */
  static List<Path> byDefault(Platform platform) {
    Optional<Path> own = platform.wheel().flatMap(Wheel::jupyterData);
    return own.isPresent() && platform.wheel().orElseThrow().isReadByJupyter()
        ? List.of(own.get())
        : Stream.concat(own.stream(), Stream.of(platform.jupyterData())).toList();
  }

  Path jupyterData(Platform platform) {
    if (user) {
      return platform.jupyterData();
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
