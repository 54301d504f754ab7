package org.addseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.addseq.io.Endings;
import org.addseq.io.UserFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Executes a notebook without a browser. */
@Command(name = "run", description = "Runs a notebook without a browser; fails if a cell fails.")
final class RunCommand implements Callable<Integer> {
  private final Platform platform;
  private final PrintWriter out;

  @Parameters(paramLabel = "NOTEBOOK", description = "An .ipynb file.")
  Path notebook = Path.of("");

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write the result as one web page that needs no network.")
  @Nullable Path html;

  @Option(names = "--update", description = "Save the new outputs in the notebook.")
  boolean update;

  @Option(
      names = "--check",
      description = "Fail if a saved output differs, cells tagged \"timings\" aside.")
  boolean check;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give another value to a variable of the cell tagged \"parameters\".")
  List<String> settings = new ArrayList<>();

  @Mixin Heap heap = new Heap();

  RunCommand(Platform platform, PrintWriter out) {
    this.platform = platform;
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    String heapSize = heap.checked();
    List<String> arguments = arguments();
    try (Jupyter jupyter = new Jupyter(platform, out)) {
      new KernelSpec(platform, jupyter.scratch()).link(heapSize);
      return jupyter.run("run.py", arguments, jupyter.scratch());
    }
  }

  private List<String> arguments() throws IOException {
    if (!Files.isRegularFile(notebook)) {
      throw new SetupException("There is no notebook " + notebook + ": name an .ipynb file.");
    }
    List<String> arguments = new ArrayList<>(List.of(notebook.toAbsolutePath().toString()));
    if (html != null) {
      if (!Endings.formatOf(html).orElse("html").equals("html")) {
        throw new SetupException(
            "--html writes a web page, not a .%s file: name an .html file, which a browser can print as PDF."
                .formatted(UserFiles.ending(html)));
      }
      Files.createDirectories(requireNonNullElse(html.toAbsolutePath().getParent(), html));
      requireWritable(html);
      arguments.add("--html=" + html.toAbsolutePath().normalize());
    }
    if (update) {
      requireWritable(notebook);
      arguments.add("--update");
    }
    if (check) {
      arguments.add("--check");
    }
    if (!settings.isEmpty()) {
      arguments.add(
          "--set=" + String.join("&", settings.stream().map(RunCommand::encoded).toList()));
    }
    return arguments;
  }

  /** As in a URL, a value comes through any locale and any system's quoting. */
  private static String encoded(String setting) {
    List<String> sides = List.of(setting.split("=", 2));
    if (sides.size() < 2 || sides.get(0).isBlank()) {
      throw new SetupException(
          "--set takes a name and a value, as in --set n=23, and not \"%s\".".formatted(setting));
    }
    return URLEncoder.encode(sides.get(0).strip(), UTF_8)
        + "="
        + URLEncoder.encode(sides.get(1), UTF_8);
  }

  private static void requireWritable(Path file) {
    try {
      UserFiles.requireWritable(file);
    } catch (IllegalArgumentException refusal) {
      throw new SetupException(String.valueOf(refusal.getMessage()));
    }
  }
}
