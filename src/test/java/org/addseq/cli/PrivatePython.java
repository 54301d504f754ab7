package org.addseq.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** Lends the launcher's Python environment to the integration tests. */
public final class PrivatePython {
  private PrivatePython() {}

  public static Path in(Map<String, String> environment) throws IOException {
    Platform platform = new Platform(System.getProperty("os.name"), environment);
    PrintWriter log = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    return new PythonEnvironment(platform, log).python();
  }
}
