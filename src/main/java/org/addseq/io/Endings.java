package org.addseq.io;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The endings that promise a format. No file gets such an ending and other content. */
public final class Endings {
  private static final Set<String> OWN_NAMES =
      Set.of(
          "acc", "c", "csv", "doc", "docx", "dot", "eps", "gif", "go", "gz", "html", "ipynb",
          "java", "jpeg", "json", "lp", "mps", "ods", "odt", "pdf", "png", "pptx", "svg", "tiff",
          "tsv", "webp", "xls", "xlsx", "xml", "zip");
  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          entry("cert", "certificate"),
          entry("gv", "dot"),
          entry("h", "c"),
          entry("htm", "html"),
          entry("jpg", "jpeg"),
          entry("py", "python"),
          entry("rs", "rust"),
          entry("sv", "verilog"),
          entry("tex", "latex"),
          entry("tif", "tiff"),
          entry("v", "verilog"));

  private Endings() {}

  /** Returns the format's name in lower case, or nothing for an ending that may hold anything. */
  public static Optional<String> formatOf(Path file) {
    String ending = UserFiles.ending(file);
    return Optional.ofNullable(OWN_NAMES.contains(ending) ? ending : OTHER_NAMES.get(ending));
  }
}
