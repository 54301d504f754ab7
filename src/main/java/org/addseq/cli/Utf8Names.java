package org.addseq.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * On Linux, Java reads arguments and file names in the locale's encoding, once and for all at its
 * start. With no locale, or one that is named but not generated, that is ASCII. Java then has to
 * start in the locale that every Linux has. The wheels' java.py does the same.
 */
final class Utf8Names {
  private static final String LOCALE = "C.UTF-8";
  private static final Path OWN_COMMAND = Path.of("/proc/self/cmdline");
  private static final char UNREADABLE = '\uFFFD';

  /** Goes before a command, which then has the shell's process. */
  static final List<String> STARTER =
      List.of(
          "/bin/sh",
          "-c",
          "case $(locale charmap 2>&1) in ANSI*|*locale:*) export LC_ALL=%s; esac; exec \"$@\""
              .formatted(LOCALE),
          "addseq");

  private Utf8Names() {}

  /** Runs this command again if Java could not read a name, and returns its exit code. */
  static OptionalInt rerunIfGarbled(String[] arguments) throws IOException {
    boolean garbled =
        Stream.of(
                Arrays.stream(arguments),
                System.getenv().values().stream(),
                Stream.of(System.getProperty("user.dir"), System.getProperty("user.home")))
            .flatMap(names -> names)
            .anyMatch(name -> name.indexOf(UNREADABLE) >= 0);
    if (!garbled
        || !US_ASCII.aliases().contains(System.getProperty("sun.jnu.encoding"))
        || LOCALE.equals(System.getenv("LC_ALL"))
        || !Files.exists(OWN_COMMAND)) {
      return OptionalInt.empty();
    }
    // Java would garble the words again, so the shell spells their bytes from octal.
    StringBuilder script = new StringBuilder("exec \"$(printf '");
    for (char octet : Files.readString(OWN_COMMAND, ISO_8859_1).toCharArray()) {
      script.append(octet == 0 ? "')\" \"$(printf '" : "\\%03o".formatted((int) octet));
    }
    script.setLength(script.lastIndexOf(" \""));
    ProcessBuilder again = new ProcessBuilder("/bin/sh", "-c", script.toString()).inheritIO();
    again.environment().put("LC_ALL", LOCALE);
    return OptionalInt.of(Children.run(again));
  }
}
