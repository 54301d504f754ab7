package org.addseq.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.addseq.AddSeq;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.Tradeoff;
import org.addseq.core.InternalFault;
import org.addseq.core.Refusal;
import org.addseq.engine.plan.Solving;
import org.addseq.engine.run.Workers;
import org.addseq.io.UserFiles;
import org.addseq.kernel.ProgressWatcher;
import org.addseq.view.result.LimbNote;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Solves one problem, and writes the result and nothing else to standard output. */
@Command(
    name = "solve",
    description = "Solves for the targets and prints the result, with no notebook.",
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:Done.",
      "2:Bad input.",
      "3:No proof, under --require-optimal. The result is written all the same. Or no certificate.",
      "130:Stopped by Ctrl-C. The best so far is written."
    })
public final class SolveCommand implements Callable<Integer> {
  static final int BAD_INPUT = 2;
  static final int UNPROVEN = 3;
  private static final int STOPPED = 130;

  @Mixin ProblemOptions options = new ProblemOptions();

  @Option(names = "--tradeoff", description = "Solve at every depth limit that makes a difference.")
  boolean tradeoff;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      completionCandidates = OutputFormat.Names.class,
      description =
          "One of ${COMPLETION-CANDIDATES} (default: text, or by the ending of --output).")
  @Nullable String format;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the result to this file.")
  @Nullable Path output;

  @Option(names = "--require-optimal", description = "Exit with 3 unless the result is proven.")
  boolean requireOptimal;

  @Mixin ThreadLimit threads = new ThreadLimit();

  @Option(
      names = "--checkpoint",
      paramLabel = "FOLDER",
      description = "Keep the work in this folder, and go on from what it holds.")
  @Nullable Path checkpoint;

  @Spec
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  CommandSpec spec;

  private final InputStream in;
  private final Terminal terminal;

  private SolveCommand(InputStream in, Terminal terminal) {
    this.in = in;
    this.terminal = terminal;
  }

  public static CommandLine create() {
    return create(System.in, Terminal.SYSTEM);
  }

  static CommandLine create(InputStream in, Terminal terminal) {
    return new CommandLine(new SolveCommand(in, terminal))
        .setOut(terminal.output())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (mistake, arguments) -> {
              mistake.getCommandLine().getErr().println(UsageMistakes.sentence(mistake));
              return BAD_INPUT;
            });
  }

  @Override
  public Integer call() throws IOException {
    try {
      OutputFormat form = OutputFormat.chosen(format, output, tradeoff);
      if (form.isModel() && requireOptimal) {
        throw new IllegalArgumentException(
            "--format %s writes the model and solves nothing: leave out --require-optimal."
                .formatted(form.name()));
      }
      if (output != null) {
        UserFiles.requireWritable(output);
      }
      Problem problem = options.problem(in, terminal);
      if (form.isModel()) {
        String model = form.of(problem.model());
        write(form, unused -> model);
        return 0;
      }
      ProgressWatcher.install(terminal.statusLine(err()));
      threads.checked().ifPresent(Workers::limitTo);
      try (CtrlC signal = new CtrlC()) {
        return form.isCertificate() ? certify(problem, form, signal) : solve(problem, form, signal);
      }
    } catch (IllegalArgumentException refusal) {
      err().println(Refusal.message(refusal, Flags.SHELL));
      return BAD_INPUT;
    }
  }

  private int solve(Problem problem, OutputFormat form, CtrlC signal) throws IOException {
    boolean proven;
    try {
      if (tradeoff) {
        Tradeoff curve = search(problem::tradeoff, signal);
        write(form, as -> as.of(curve));
        proven = !requireOptimal || curve.table().booleanColumn("optimal").all();
      } else {
        Solution solution = search(problem::solve, signal);
        write(form, as -> as.of(solution));
        if (!form.name().equals("text")) {
          LimbNote.of(solution.targets()).ifPresent(err()::println);
        }
        proven = solution.isOptimal();
      }
    } catch (CancellationException stop) {
      write(form, as -> as.of(AddSeq.bestSoFar()));
      err().println("Stopped: the result is the best sequence so far.");
      return STOPPED;
    }
    if (requireOptimal && !proven) {
      String longer = options.allowance().longer().in(Flags.SHELL);
      err().println("The result is not proven optimal: try " + longer + ".");
      return UNPROVEN;
    }
    return 0;
  }

  private <T> T search(Supplier<T> work, CtrlC signal) throws IOException {
    if (checkpoint == null) {
      return signal.stoppable(work);
    }
    try (CheckpointFolder folder = new CheckpointFolder(checkpoint, err())) {
      return signal.stoppable(() -> Solving.withCheckpoint(folder::open, work));
    }
  }

  /** Writes a whole certificate or nothing, since no other result may pass for one. */
  private int certify(Problem problem, OutputFormat form, CtrlC signal) throws IOException {
    // The API refuses these too, but only after a search that may be long.
    for (String flag : List.of("--given", "--modulo", "--allow-subtraction", "--max-temporaries")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new IllegalArgumentException(
            "There is no certificate for a problem with %s: leave that out, or choose another format."
                .formatted(flag));
      }
    }
    String certificate;
    try {
      certificate = search(() -> problem.solve().certificate(), signal);
    } catch (CancellationException stop) {
      err().println("Stopped: there is no certificate.");
      return STOPPED;
    } catch (InternalFault fault) {
      throw fault;
    } catch (IllegalStateException none) {
      err().println(Refusal.message(none, Flags.SHELL));
      return UNPROVEN;
    }
    write(form, unused -> certificate);
    return 0;
  }

  /** A result that cannot go into its file is printed, so that the search is not lost. */
  private void write(OutputFormat form, Function<OutputFormat, String> result) throws IOException {
    if (output == null) {
      print(result.apply(form));
      return;
    }
    String text = null;
    try {
      text = ended(result.apply(form));
      byte[] bytes = text.getBytes(UTF_8);
      UserFiles.write(output, file -> file.write(bytes));
    } catch (IllegalArgumentException refusal) {
      print(text == null ? result.apply(new OutputFormat("text")) : text);
      throw refusal;
    }
  }

  private static String ended(String text) {
    return text.endsWith("\n") ? text : text + "\n";
  }

  private void print(String result) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    out.print(ended(result));
    if (out.checkError()) {
      throw new IOException("standard output is closed or full");
    }
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
