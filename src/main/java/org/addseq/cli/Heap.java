package org.addseq.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The option that caps each kernel's heap. */
final class Heap {
  private static final Pattern SIZE = Pattern.compile("([0-9]{1,6}) ?([mg])b?");
  private static final int LEAST_MEGABYTES = 128;

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description = "The most heap that each kernel may take, such as 256m or 2g (default: 512m).")
  String size = "512m";

  /** Returns the size as the JVM takes it. A wrong one would only show as a kernel that dies. */
  String checked() {
    Matcher match = SIZE.matcher(size.toLowerCase(Locale.ROOT));
    if (!match.matches()
        || Long.parseLong(match.group(1)) * (match.group(2).equals("g") ? 1024 : 1)
            < LEAST_MEGABYTES) {
      throw new SetupException(
          "The heap must be a size of at least "
              + LEAST_MEGABYTES
              + "m, not \""
              + size
              + "\": try --heap 512m or --heap 2g.");
    }
    return match.group(1) + match.group(2);
  }
}
