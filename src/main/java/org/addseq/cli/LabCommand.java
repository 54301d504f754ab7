package org.addseq.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens the tour in JupyterLab. */
@Command(name = "lab", description = "Opens the tour in JupyterLab, which it sets up if need be.")
final class LabCommand implements Callable<Integer> {
  private final Platform platform;
  private final PrintWriter out;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description =
          "The folder to work in (default: addseq-notebooks). It gets the notebooks that it"
              + " lacks; none is overwritten.")
  Path folder = Path.of("addseq-notebooks");

  @Option(names = "--port", description = "The first port to try (default: 8888).")
  int port = 8888;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Mixin Heap heap = new Heap();

  LabCommand(Platform platform, PrintWriter out) {
    this.platform = platform;
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    String heapSize = heap.checked();
    if (port < 0 || port > 65_535) {
      throw new SetupException("There is no port " + port + ": try --port 8888.");
    }
    try (Jupyter jupyter = new Jupyter(platform, out)) {
      Bundle.NOTEBOOKS.copyMissingTo(folder);
      Path originals = jupyter.scratch().resolve("originals");
      Bundle.NOTEBOOKS.copyMissingTo(originals);

      out.println("Preparing the kernel.");
      // A wheel's spec is quickly written, and must not outlast "pip uninstall".
      Path jupyterData =
          platform.wheel().isPresent() ? jupyter.scratch() : platform.cache().resolve("lab");
      new KernelSpec(platform, jupyterData).install(heapSize, OptionalInt.empty());

      out.println("Starting JupyterLab in " + folder.toAbsolutePath() + ". Ctrl-C stops it.");
      List<String> arguments = new ArrayList<>();
      arguments.add(folder.toAbsolutePath().toString());
      arguments.addAll(List.of("--originals=" + originals, "--port=" + port));
      if (noBrowser) {
        arguments.add("--no-browser");
      }
      return jupyter.run("lab.py", arguments, jupyterData);
    }
  }
}
