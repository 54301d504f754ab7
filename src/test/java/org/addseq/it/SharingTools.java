package org.addseq.it;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The Python tools that people hand notebooks to, beside the pinned Jupyter. */
final class SharingTools {
  private static final Path REQUIREMENTS =
      Path.of("src/test/python/requirements.txt").toAbsolutePath();

  private static Venv venv;

  private SharingTools() {}

  /** Returns their environment, which the first call sets up. */
  static synchronized Venv venv() throws IOException {
    if (venv == null) {
      Venv tools = new Venv(Workspace.CACHE.resolve("sharing tools"));
      Path installed = tools.prefix().resolve("requirements.txt");
      if (Files.notExists(installed) || Files.mismatch(installed, REQUIREMENTS) >= 0) {
        Venv.create(tools.prefix().toString()).borrowJupyter();
        tools.pip("install", "--quiet", "--requirement", REQUIREMENTS);
        Files.copy(REQUIREMENTS, installed);
      }
      venv = tools;
    }
    return venv;
  }

  /** Returns "python -m module …", which finds the built jar's kernel. */
  static ProcessBuilder command(String module, Object... arguments) throws IOException {
    ProcessBuilder command = Workspace.command(arguments);
    command.command().addAll(0, List.of(venv().python().toString(), "-m", module));
    Path data = Workspace.python().getParent().resolveSibling("share/jupyter");
    command
        .environment()
        .put(
            "JUPYTER_PATH",
            Workspace.installation().resolve("share/jupyter") + File.pathSeparator + data);
    String programs = venv().python().getParent() + File.pathSeparator;
    command.environment().compute("PATH", (name, rest) -> programs + rest);
    return command;
  }
}
