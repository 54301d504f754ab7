package org.addseq.cli.solve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.addseq.Language;
import org.addseq.Model;
import org.addseq.Solution;
import org.addseq.Tradeoff;
import org.addseq.figure.FigureFiles;
import org.addseq.io.Endings;
import org.addseq.io.UserFiles;
import org.addseq.view.Displays;
import org.addseq.view.chart.SystemFonts;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A value of --format, and the text that it makes of a result. */
record OutputFormat(String name) {
  private static final List<String> FOR_TRADEOFFS = List.of("text", "json", "csv", "svg");
  private static final List<String> ALL =
      Stream.of(
              FOR_TRADEOFFS.stream(),
              Stream.of("latex", "dot", "acc", "certificate", "lp", "mps"),
              Arrays.stream(Language.values()).map(one -> one.name().toLowerCase(Locale.ROOT)))
          .flatMap(names -> names)
          .toList();

  /** The names, for the command's help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ALL.iterator();
    }
  }

  static OutputFormat chosen(@Nullable String flag, @Nullable Path output, boolean tradeoff) {
    Optional<String> promised = Optional.ofNullable(output).flatMap(Endings::formatOf);
    if (promised.isPresent() && !ALL.contains(promised.get())) {
      throw new IllegalArgumentException(
          "solve does not write .%s files: name an .svg file for a figure, a .csv file for a table, or a .txt file."
              .formatted(UserFiles.ending(output)));
    }
    String ending = output == null ? "" : UserFiles.ending(output);
    String name =
        flag == null
            ? promised.orElse(ALL.contains(ending) ? ending : "text")
            : flag.toLowerCase(Locale.ROOT);
    List<String> allowed = tradeoff ? FOR_TRADEOFFS : ALL;
    if (!allowed.contains(name)) {
      throw ProblemOptions.refusal(
          tradeoff ? "The format of a trade-off" : "--format",
          "one of " + String.join(", ", allowed),
          name);
    }
    if (!promised.orElse(name).equals(name)) {
      throw new IllegalArgumentException(
          "--format %s would go into a .%s file: change the ending, or leave out --format."
              .formatted(name, ending));
    }
    if (tradeoff && name.equals("svg") && !SystemFonts.AVAILABLE) {
      throw new IllegalArgumentException(
          "Java finds no fonts to draw the chart with: install some, as with \"%s\", or use --format csv."
              .formatted(SystemFonts.INSTALL));
    }
    return new OutputFormat(name);
  }

  /** Returns whether this states the problem for another solver, so that nothing is solved. */
  boolean isModel() {
    return name.equals("lp") || name.equals("mps");
  }

  boolean isCertificate() {
    return name.equals("certificate");
  }

  String of(Model model) {
    return name.equals("lp") ? model.toLp() : model.toMps();
  }

  String of(Solution solution) {
    return switch (name) {
      case "text" -> Displays.text(solution, Flags.SHELL);
      case "json" -> solution.toJson();
      case "csv" -> csv(solution.table());
      case "svg" -> solution.diagram().toSvg();
      case "latex" -> solution.toLatex();
      case "acc" -> solution.toAcc();
      case "dot" -> solution.toDot();
      default -> solution.toCode(Language.valueOf(name.toUpperCase(Locale.ROOT)));
    };
  }

  String of(Tradeoff tradeoff) {
    return switch (name) {
      case "text" -> Displays.text(tradeoff, Flags.SHELL);
      case "csv" -> csv(tradeoff.table());
      case "json" -> tradeoff.toJson();
      default -> FigureFiles.svgOf(tradeoff.chart());
    };
  }

  private static String csv(Table table) {
    return table.write().toString("csv").replace("\r\n", "\n");
  }
}
