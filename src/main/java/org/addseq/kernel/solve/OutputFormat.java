package org.addseq.kernel.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.addseq.Language;
import org.addseq.Solution;
import org.addseq.Tradeoff;
import org.addseq.io.UserFiles;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A value of --format, and the text that it makes of a result. */
record OutputFormat(String name) {
  private static final List<String> FOR_TRADEOFFS = List.of("text", "json", "csv", "svg");
  private static final List<String> ALL =
      Stream.of(
              FOR_TRADEOFFS.stream(),
              Stream.of("latex", "dot", "acc"),
              Arrays.stream(Language.values()).map(one -> one.name().toLowerCase(Locale.ROOT)))
          .flatMap(names -> names)
          .toList();
  private static final Map<String, String> BY_ENDING =
      Map.of("tex", "latex", "gv", "dot", "py", "python", "rs", "rust", "v", "verilog", "h", "c");

  /** The names, for the command's help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ALL.iterator();
    }
  }

  static OutputFormat chosen(@Nullable String flag, @Nullable Path output, boolean tradeoff) {
    String ending = output == null ? "" : UserFiles.ending(output);
    if (flag == null && List.of("png", "pdf").contains(ending)) {
      throw new IllegalArgumentException("solve writes figures as SVG only: name an .svg file.");
    }
    String byEnding = ALL.contains(ending) ? ending : BY_ENDING.getOrDefault(ending, "text");
    String name = flag == null ? byEnding : flag.toLowerCase(Locale.ROOT);
    List<String> allowed = tradeoff ? FOR_TRADEOFFS : ALL;
    if (!allowed.contains(name)) {
      throw ProblemOptions.refusal(
          tradeoff ? "The format of a trade-off" : "--format",
          "one of " + String.join(", ", allowed),
          name);
    }
    return new OutputFormat(name);
  }

  String of(Solution solution) throws IOException {
    return switch (name) {
      case "text" -> ShellWording.of(solution.toString());
      case "json" -> saved(solution::save);
      case "csv" -> csv(solution.table());
      case "svg" -> solution.diagram().toSvg();
      case "latex" -> solution.toLatex();
      case "acc" -> solution.toAcc();
      case "dot" -> solution.toDot();
      default -> solution.toCode(Language.valueOf(name.toUpperCase(Locale.ROOT)));
    };
  }

  String of(Tradeoff tradeoff) throws IOException {
    return switch (name) {
      case "text" -> ShellWording.of(tradeoff.toString());
      case "csv" -> csv(tradeoff.table());
      default -> saved(tradeoff::save);
    };
  }

  private static String csv(Table table) {
    return table.write().toString("csv").replace("\r\n", "\n");
  }

  /** Going through a file gives the very bytes that save() writes in a notebook. */
  private String saved(Consumer<Path> save) throws IOException {
    Path file = Files.createTempFile("addseq", "." + name);
    try {
      save.accept(file);
      return Files.readString(file);
    } finally {
      Files.delete(file);
    }
  }
}
