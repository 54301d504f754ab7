package org.addseq.kernel;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** What every kernel needs before its first cell. */
final class Startup {
  private Startup() {}

  /** Keeps libraries from printing into cells, and charts from looking for a screen. */
  static void quietLibraries() {
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  /** Returns the script that imports the API. */
  static String imports() {
    return script("spec/startup.jshell");
  }

  static String script(String resource) {
    try {
      return Resources.toString(
          Resources.getResource(Startup.class, resource), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
