package org.addseq.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import org.addseq.cli.solve.SolveCommand;
import org.addseq.cli.solve.ThreadLimit;
import org.addseq.cli.solve.VerifyCommand;
import org.addseq.core.Version;
import org.addseq.kernel.KernelMain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The main class of addseq-kernel.jar. */
@Command(
    name = "java -jar addseq-kernel.jar",
    description = "Addition sequences in a Java notebook.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Launcher {
  private final Platform platform;
  private final PrintWriter out;

  private Launcher(Platform platform, PrintWriter out) {
    this.platform = platform;
    this.out = out;
  }

  /** Runs one command and exits: with 1 if it fails, with 2 if the arguments are wrong. */
  public static void main(String[] args) throws Exception {
    // Jupyter's way in, which is not for people and should not wait for picocli to load.
    // "jupyter run" adds its own arguments.
    if (args.length >= 2 && args[0].equals("kernel")) {
      KernelMain.main(new String[] {args[1]});
      return;
    }
    Utf8Names.rerunIfGarbled(args).ifPresent(System::exit);
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    System.exit(commandLine(Platform.current(), out).execute(args));
  }

  static CommandLine commandLine(Platform platform, PrintWriter out) {
    CommandLine commands =
        new CommandLine(new Launcher(platform, out))
            .addSubcommand(new LabCommand(platform, out))
            .addSubcommand(new RunCommand(platform, out))
            .setOut(out)
            .addSubcommand(SolveCommand.create())
            .addSubcommand(VerifyCommand.create())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(Launcher::explain);
    if (platform.wheel().isPresent()) {
      commands.setCommandName("addseq");
    }
    commands.getCommandSpec().version(Version.inFull());
    // Picocli asks only the top command's handler, so that one passes on what is solve's.
    var sentence = SolveCommand.create().getParameterExceptionHandler();
    var usage = commands.getParameterExceptionHandler();
    return commands.setParameterExceptionHandler(
        (mistake, arguments) ->
            (mistake.getCommandLine().getCommandName().equals("solve") ? sentence : usage)
                .handleParseException(mistake, arguments));
  }

  @Command(description = "Adds the kernel to a Jupyter that you already have, or sets its limits.")
  void install(@ArgGroup @Nullable Location location, @Mixin Heap heap, @Mixin ThreadLimit threads)
      throws IOException {
    boolean replacedAll = true;
    for (KernelSpec spec : specs(location)) {
      replacedAll &= spec.install(heap.checked(), threads.checked());
      out.println("Installed the kernel \"Java (addseq)\" in " + spec.folder());
    }
    if (!replacedAll) {
      out.println(
          "Running kernels keep the earlier version until they are shut down, not just restarted;"
              + " the next install then removes its files.");
    }
    if (platform.wheel().filter(wheel -> !wheel.isReadByJupyter()).isEmpty()) {
      return;
    }
    if (location == null) {
      out.println(
          "This Python environment has no Jupyter, so the last folder serves your others. They need"
              + " jupyterlab-widgets for widgets. Run addseq uninstall before you remove addseq.");
    } else if (location.sysPrefix) {
      out.println("No Jupyter reads that folder yet: install one there, or use --user.");
    }
  }

  @Command(description = "Removes what install added.")
  void uninstall(@ArgGroup @Nullable Location location) throws IOException {
    for (KernelSpec spec : specs(location)) {
      out.println((spec.uninstall() ? "Removed " : "No kernel is installed in ") + spec.folder());
    }
  }

  private List<KernelSpec> specs(@Nullable Location location) {
    List<Path> folders =
        location == null ? Location.byDefault(platform) : List.of(location.jupyterData(platform));
    return folders.stream().map(folder -> new KernelSpec(platform, folder)).toList();
  }

  private static int explain(Exception failure, CommandLine command, ParseResult unused)
      throws Exception {
    PrintWriter err = command.getErr();
    if (failure instanceof SetupException || failure instanceof IllegalArgumentException) {
      err.println(failure.getMessage());
    } else if (failure instanceof AccessDeniedException denied) {
      err.println("You may not write " + denied.getFile() + ": choose a folder of your own.");
    } else if (failure instanceof FileAlreadyExistsException inTheWay) {
      err.println(inTheWay.getFile() + " is a file where a folder is needed: choose another.");
    } else if (failure instanceof IOException) {
      err.println("A file could not be read or written: " + failure.getMessage());
    } else {
      throw failure;
    }
    return 1;
  }
}
